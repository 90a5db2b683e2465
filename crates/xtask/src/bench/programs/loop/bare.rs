type Acceleration = f64;

fn bounce(steps: u32) -> (f64, f64) {
    let (weight, mass, step, floor) = (19.6, 2.0, 0.001, 0.0);
    let (mut height, mut speed) = (10.0, 0.0);
    let mut highest = floor;
    for _ in 0..steps {
        let acceleration: Acceleration = weight / mass;
        speed -= acceleration * step;
        height += speed * step;
        if height < floor {
            speed = -speed * 0.999;
            height = floor + (floor - height);
        }
        if height > highest {
            highest = height;
        }
    }
    (height, highest)
}

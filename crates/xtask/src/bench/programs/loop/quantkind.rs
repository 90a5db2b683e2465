use quantkind::si::symbols::{N, kg, m, s};
use quantkind::{Per, Pow, QuantityIn, si};

type Acceleration = QuantityIn<Per<si::Metre, Pow<si::Second, 2>>>;

fn bounce(steps: u32) -> (f64, f64) {
    let (weight, mass, step, floor) = (19.6 * N, 2.0 * kg, 0.001 * s, 0.0 * m);
    let (mut height, mut speed) = (10.0 * m, 0.0 * m / s);
    let mut highest = floor;
    for _ in 0..steps {
        let acceleration: Acceleration = (weight / mass).convert();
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
    (height.value(), highest.value())
}

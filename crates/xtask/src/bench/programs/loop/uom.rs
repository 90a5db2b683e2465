use uom::si::f64::{Acceleration, Force, Length, Mass, Time, Velocity};
use uom::si::{force::newton, length::meter, mass::kilogram, time::second, velocity::meter_per_second};

fn bounce(steps: u32) -> (f64, f64) {
    let (weight, mass) = (Force::new::<newton>(19.6), Mass::new::<kilogram>(2.0));
    let (step, floor) = (Time::new::<second>(0.001), Length::new::<meter>(0.0));
    let (mut height, mut speed) = (Length::new::<meter>(10.0), Velocity::new::<meter_per_second>(0.0));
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
    (height.value, highest.value)
}

// The mean speed of a trip in m/s, and the kinetic energy of a car at that speed in kJ.
fn main() {
    let (speed, energy) = trip(90.0, 1.5, 1200.0);
    println!("{speed} {energy}");
}

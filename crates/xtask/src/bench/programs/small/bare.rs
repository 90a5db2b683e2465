fn trip(kilometres: f64, hours: f64, kilograms: f64) -> (f64, f64) {
    let speed = kilometres * 1000.0 / (hours * 3600.0);
    (speed, kilograms * speed * speed / 2.0 / 1000.0)
}

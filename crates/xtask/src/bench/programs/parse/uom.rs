fn metres(text: &str) -> f64 {
    text.parse::<uom::si::f64::Length>().unwrap().value
}

fn metres(text: &str) -> f64 {
    text.strip_suffix(" km").unwrap().parse::<f64>().unwrap() * 1000.0
}

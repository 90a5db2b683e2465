use quantkind::percent;

fn main() {
    let _ = 5.0 * percent + 1.0;
}

use quantkind::percent;

fn main() {
    let _ = (5 * percent).number();
}

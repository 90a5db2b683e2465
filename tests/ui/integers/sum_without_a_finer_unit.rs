use quantkind::si::symbols::cm;
use quantkind::yard_pound::inch;

fn main() {
    let _ = 1 * inch + 1 * cm;
}

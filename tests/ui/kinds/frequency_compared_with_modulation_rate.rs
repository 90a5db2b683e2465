use quantkind::iec::symbols::Bd;
use quantkind::si::symbols::Hz;

fn main() {
    let _ = 5.0 * Hz == 3.0 * Bd;
}

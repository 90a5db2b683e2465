use quantkind::si::symbols::{Bq, Hz};

fn main() {
    let _ = 50.0 * Hz + 3.0 * Bq;
}

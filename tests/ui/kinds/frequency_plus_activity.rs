use quantkind::si::symbols::{Bq, Hz};

fn main() {
    let _ = 5.0 * Hz + 3.0 * Bq;
}

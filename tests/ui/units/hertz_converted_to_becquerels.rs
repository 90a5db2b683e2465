use quantkind::si::symbols::{Bq, Hz};

fn main() {
    let _ = (3.0 * Hz).to(Bq);
}

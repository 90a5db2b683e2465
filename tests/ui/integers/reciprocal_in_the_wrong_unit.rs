use quantkind::si::symbols::{Hz, m};

fn main() {
    let _ = (50 * Hz).recip_to(m);
}

use quantkind::{KindOf, conversion, isq};

fn main() {
    let _ = conversion::<KindOf<isq::Width>, isq::Length>();
}

use quantkind::{Pow, isq};

fn main() {
    let _: Option<Pow<isq::Length, 1, 0>> = None;
}

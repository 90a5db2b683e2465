use quantkind::{Common, isq};

fn main() {
    let _: Option<Common<isq::Frequency, isq::Activity>> = None;
}

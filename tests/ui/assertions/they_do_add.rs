use quantkind::{assert_not_addable, isq};

fn main() {
    assert_not_addable!(isq::Width, isq::Height);
}

use quantkind::si;

fn main() {
    let _ = si::ice_point + 2.0 * si::metre;
}

mod system {
    quantkind::quantity_system! {
        extends quantkind::si;
        span: lenght;
        reach: length *;
        pace: speed, duration / length;
        nothing = "nil" 0 * metre;
    }
}

fn main() {}

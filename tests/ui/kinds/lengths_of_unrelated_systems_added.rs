use quantkind::si::symbols::m;

mod own {
    quantkind::quantity_system! {
        length: base "L";
        metre = "m" kind_of length;
    }
}

fn main() {
    let _ = 5.0 * own::metre + 3.0 * m;
}

use quantkind::si::symbols::{V, m};
use quantkind::Vector;

mod waves {
    quantkind::quantity_system! {
        extends quantkind::isq;
        field_phasor: electric_field_strength, complex;
    }
}

fn main() {
    let _ = waves::FieldPhasor::new(Vector::new([1.0, 2.0]), V / m);
}

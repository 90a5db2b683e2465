mod system {
    quantkind::quantity_system! {
        extends quantkind::si;
        span: lenght;
        wingspan: span;
        cubit = "cb" 0.45 * metre, kind_of span;
        origin root: span;
    }
}

mod further {
    quantkind::quantity_system! {
        extends crate::system;
        tip: wingspan;
        palm = "pm" cubit / 7;
    }
}

use quantkind::{Quantity, si};
use system::symbols::cb;

fn main() {
    let span: Quantity<system::Span, system::Cubit> = system::span(2.0 * system::cubit);
    let tip = further::Tip::new(1.0, si::kilo(further::palm));
    println!("{} {}", span + 1.0 * cb, system::root + tip);
}

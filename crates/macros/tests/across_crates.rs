//! Extends the system of another crate, with no dependency on the crate that this in turn extends.

use quantkind::{Conversion, conversion, isq, si};

mod station {
    quantkind::quantity_system! {
        extends test_pumps::system;
        inlet_head: suction_head;
        outlet_head: head;
        horse = "hs" 15 * hand;
    }
}

#[test]
fn quantities_come_from_every_crate_on_the_way() {
    assert_eq!(conversion::<station::InletHead, test_pumps::system::SuctionHead>(), Conversion::Implicit);
    assert_eq!(conversion::<station::InletHead, station::OutletHead>(), Conversion::Cast);
    assert_eq!(conversion::<station::OutletHead, isq::Height>(), Conversion::Explicit);
}

#[test]
fn units_come_from_a_crate_that_is_no_dependency() {
    assert_eq!((1 * station::horse).value_in(si::milli(si::metre)), 15 * 1016 / 10);
}

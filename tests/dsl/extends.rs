//! Each way to name and combine extended systems. Those that cross crates are in `crates/macros/tests`.

use quantkind::{Conversion, angular, conversion, isq, si};

use crate::same;

mod root {
    quantkind::quantity_system! {
        extends quantkind::si;
        head: height, is_kind;
        smoot = "smoot" 1.702 * metre;
    }
}

mod left {
    quantkind::quantity_system! {
        extends crate::extends::root;
        suction_head: head;
        smoot = "smoot" 2 * root::smoot;
    }
}

mod right {
    quantkind::quantity_system! {
        extends super::root;
        discharge_head: head;
    }
}

mod diamond {
    use super::{left, right as other};

    quantkind::quantity_system! {
        total_head: head;
        inlet_head: suction_head;
        outlet_head: other::discharge_head;
        long_smoot = left::smoot;
        short_smoot = other::smoot;
        first_smoot = root::smoot;
        gap: isq::width;

        extends left, other;
    }
}

#[test]
fn a_system_brings_in_what_it_extends() {
    assert_eq!(conversion::<root::Head, isq::Height>(), Conversion::Explicit);
    assert_eq!(conversion::<diamond::Gap, isq::Width>(), Conversion::Implicit);
}

#[test]
fn both_sides_of_a_diamond_share_its_top() {
    assert_eq!(conversion::<diamond::InletHead, root::Head>(), Conversion::Implicit);
    assert_eq!(conversion::<diamond::InletHead, diamond::OutletHead>(), Conversion::Cast);
}

#[test]
fn a_local_definition_wins_and_can_use_the_one_that_it_hides() {
    assert_eq!((1 * left::smoot).value_in(root::smoot), 2);
}

#[test]
fn a_qualifier_picks_one_systems_view() {
    assert!(same::<diamond::LongSmoot, left::Smoot>());
    assert!(same::<diamond::ShortSmoot, root::Smoot>());
    assert!(same::<diamond::FirstSmoot, root::Smoot>());
}

#[test]
fn a_name_that_two_shipped_systems_define_takes_a_qualifier() {
    mod turns {
        quantkind::quantity_system! {
            extends ::quantkind::si as metric;
            extends quantkind::angular;
            strong = "s" 2 * pi * angular::radian;
            weak = "w" 2 * pi * metric::radian;
            full = quantkind::angular::revolution;
        }
    }
    assert_eq!((1 * turns::strong).value_in(angular::degree), 360);
    assert_eq!((1 * turns::weak).value_in(si::degree), 360);
    assert!(same::<turns::Full, angular::Revolution>());
}

#[test]
fn a_system_extends_its_child_or_its_parent_even_inside_a_function() {
    mod outer {
        pub mod inner {
            quantkind::quantity_system! { count: dimensionless, is_kind; }
        }
        quantkind::quantity_system! {
            extends self::inner;
            sheep: count;
        }
        pub mod leaf {
            quantkind::quantity_system! {
                extends super;
                lambs: sheep;
            }
        }
    }
    assert_eq!(conversion::<outer::leaf::Lambs, outer::inner::Count>(), Conversion::Implicit);
}

mod wrapper {
    pub use super::root::*;

    quantkind::quantity_system! {
        extends super::root;
        static_head: head;
    }
}

#[test]
fn a_system_may_re_export_the_one_that_it_extends() {
    mod further {
        quantkind::quantity_system! {
            extends crate::extends::wrapper;
            tank_head: static_head;
        }
    }
    assert_eq!(conversion::<further::TankHead, wrapper::Head>(), Conversion::Implicit);
}

#[test]
fn every_shipped_system_can_be_extended_at_once() {
    mod all {
        use quantkind::{astronomy, cgs, constants, engineering, iau, iec, imperial, isq_angle, typographic, usc};

        quantkind::quantity_system! {
            extends quantkind::isq, astronomy, cgs, constants, engineering, iau, iec, imperial, isq_angle, typographic, usc;
            pipe_reynolds_number: reynolds_number;
            light_second = "ls" speed_of_light * second;
            barrel = "bbl" 36 * imperial::gallon;
        }
    }
    assert_eq!(conversion::<all::PipeReynoldsNumber, isq::ReynoldsNumber>(), Conversion::Implicit);
    assert_eq!((1 * all::light_second).value_in(si::metre), 299_792_458);
    assert_eq!((1 * all::barrel).value_in(quantkind::imperial::gallon), 36);
}

#[test]
fn a_name_that_a_feature_adds_to_the_isq_makes_none_ambiguous() {
    mod plant {
        pub mod flow {
            quantkind::quantity_system! {
                reynolds_number: dimensionless, is_kind;
            }
        }
        pub mod pipes {
            quantkind::quantity_system! {
                extends quantkind::isq, super::flow;
                own: reynolds_number;
                shipped: isq::reynolds_number;
            }
        }
    }
    assert_eq!(conversion::<plant::pipes::Own, plant::flow::ReynoldsNumber>(), Conversion::Implicit);
    assert_eq!(conversion::<plant::pipes::Shipped, isq::ReynoldsNumber>(), Conversion::Implicit);
}

//! `is_kind` on a quantity with a dimension: two heads that are heights, and do not mix.

use quantkind::Conversion::{Explicit, Implicit, Never};
use quantkind::si::symbols::{Hz, cm, kHz, m, s};
use quantkind::{ConvertsTo, Kind, KindOf, One, Quantity, addable, conversion, isq, si};

use self::heads::{FluidHead, SpecificGravity, SuctionHead, WaterHead, fluid_head, specific_gravity, water_head};
use crate::{assert_same, describe};

mod heads {
    quantkind::quantity_system! {
        extends quantkind::isq;
        fluid_head: height, is_kind;
        water_head: height, is_kind;
        suction_head: fluid_head;
        specific_gravity: dimensionless;
    }
}

type Metres<S> = Quantity<S, si::Metre>;
type Gravity = Quantity<SpecificGravity, One>;

#[test]
fn a_subkind_takes_the_units_of_its_parent() {
    assert_eq!(describe(fluid_head(75.0 * cm).to(m)), "fluid_head: 0.75 m");
}

#[test]
fn a_subkind_is_a_kind_of_its_own() {
    assert_same::<Kind<FluidHead>, KindOf<FluidHead>>();
    assert_same::<Kind<WaterHead>, KindOf<WaterHead>>();
    assert_same::<Kind<SuctionHead>, KindOf<FluidHead>>();
    assert_same::<Kind<isq::Height>, KindOf<isq::Length>>();
    assert_eq!(conversion::<KindOf<FluidHead>, SuctionHead>(), Implicit);
}

#[test]
fn two_subkinds_neither_convert_nor_add() {
    assert_eq!(conversion::<FluidHead, WaterHead>(), Never);
    assert_eq!(conversion::<FluidHead, isq::Width>(), Never);
    assert!(!addable::<FluidHead, WaterHead>());
    assert!(!addable::<FluidHead, isq::Height>());
}

#[test]
fn a_subkind_is_entered_and_left_explicitly() {
    assert_eq!(conversion::<isq::Height, FluidHead>(), Explicit);
    assert_eq!(conversion::<FluidHead, isq::Height>(), Explicit);
    assert_eq!(conversion::<SuctionHead, isq::Length>(), Explicit);
    assert_eq!(describe(isq::height(fluid_head(3.0 * m)) + isq::height(water_head(4.0 * m))), "height: 7 m");
}

#[test]
fn a_subkind_has_a_tree_of_its_own() {
    assert_eq!(describe(heads::suction_head(1.0 * m) + fluid_head(5.0 * m)), "fluid_head: 6 m");
}

#[test]
fn physics_takes_one_head_to_the_other_and_back() {
    fn as_water(head: impl ConvertsTo<Metres<FluidHead>>, gravity: Gravity) -> Metres<WaterHead> {
        water_head(isq::height(head.convert()) * gravity)
    }
    fn as_fluid(head: impl ConvertsTo<Metres<WaterHead>>, gravity: Gravity) -> Metres<FluidHead> {
        fluid_head(isq::height(head.convert()) / gravity)
    }
    let petrol = specific_gravity(0.75);
    assert_eq!(as_water(heads::suction_head(800.0 * cm), petrol), water_head(6.0 * m));
    assert_eq!(as_fluid(water_head(6.0 * m), petrol), fluid_head(8.0 * m));
}

#[test]
fn a_subkind_follows_its_quantity_through_a_product() {
    let rise = fluid_head(6.0 * m) / (3.0 * s);
    let later: Metres<FluidHead> = (rise * (10.0 * s)).convert();
    assert_eq!(later.value(), 20.0);
    assert!(!addable::<quantkind::Per<FluidHead, isq::Duration>, quantkind::Per<WaterHead, isq::Duration>>());
}

#[test]
fn rates_of_different_counts_may_each_use_hertz() {
    mod music {
        quantkind::quantity_system! {
            extends quantkind::isq;
            sample_count: dimensionless, is_kind;
            beat_count: dimensionless, is_kind;
            sampling_rate: frequency, sample_count / duration;
            tempo: frequency, beat_count / duration;
        }
    }
    let tempo: Quantity<music::Tempo, si::Hertz> = (music::beat_count(120.0) / (1.0 * si::minute)).convert();
    let samples: Quantity<music::SampleCount, One> = (music::sampling_rate(44.0 * kHz) * (0.5 * s)).convert();
    assert_eq!(tempo, 2.0 * Hz);
    assert_eq!(samples.value(), 22_000.0);
}

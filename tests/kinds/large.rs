//! Long formulas and deep trees, under the compiler's default recursion limit.

use approx::assert_relative_eq;
use quantkind::Conversion::{Cast, Explicit, Implicit};
use quantkind::si::symbols::{A, J, K, N, Pa, V, W, h, kg, km, m, mm, s};
use quantkind::{Per, Pow, Quantity, Times, conversion, isq, si};

use self::deep::{Fork, Level1, Level10, Level19, Level20, Twin, level1, level10, level20, twin};
use crate::describe;

mod deep {
    quantkind::quantity_system! {
        extends quantkind::isq;
        level1: length;
        level2: level1;
        level3: level2;
        level4: level3;
        level5: level4;
        level6: level5;
        level7: level6;
        level8: level7;
        level9: level8;
        level10: level9;
        level11: level10;
        level12: level11;
        level13: level12;
        level14: level13;
        level15: level14;
        level16: level15;
        level17: level16;
        level18: level17;
        level19: level18;
        level20: level19;
        twin: level19;
        fork: level10;
        plot: area, level20 * twin;
    }
}

mod farm {
    quantkind::quantity_system! {
        extends quantkind::isq, quantkind::si;
        money: base "¤";
        coin = "c" kind_of money;

        field_width: width;
        field_length: length;
        season: duration;
        harvest: mass;
        sown_share: dimensionless;
        sprouted_share: dimensionless;
        sold_share: dimensionless;
        plant_count: dimensionless, is_kind;
        plant_density: plant_count / area;
        price: money / harvest;
        tax_factor: dimensionless;
        income: money / duration;
    }
}

#[test]
fn twelve_shipped_factors_convert_and_add() {
    let above = isq::mass_density(2.0 * kg / m.pow::<3>())
        * isq::width(3.0 * km)
        * isq::height(4.0 * mm)
        * isq::speed(5.0 * m / s)
        * isq::specific_heat_capacity(6.0 * J / (kg * K))
        * isq::thermodynamic_temperature(7.0 * K)
        * isq::voltage(8.0 * V)
        * isq::electric_current(9.0 * A)
        * isq::period(2.0 * h);
    let formula = above / isq::pressure(3.0 * Pa) / isq::area(4.0 * m * m) / isq::radius(5.0 * m);
    let watts = 2.0 * 3000.0 * 0.004 * 5.0 * 6.0 * 7.0 * 8.0 * 9.0 * 7200.0 / (3.0 * 4.0 * 5.0);

    let power: Quantity<isq::Power, si::Watt> = formula.convert();
    assert_relative_eq!(power.value(), watts);
    assert_relative_eq!((formula + formula).value_in(W), 2.0 * watts);
    assert_relative_eq!((formula + isq::power(1.0 * N * m / s)).value_in(W), watts + 1.0);
    assert!(formula < power * 1.5);
}

#[test]
fn twelve_factors_of_a_user_convert_and_add() {
    use farm::*;
    let plants = field_width(100.0 * m)
        * field_length(2.0 * km)
        * sown_share(0.5)
        * plant_density(200.0 / (m * m))
        * sprouted_share(0.75);
    let crop = plants * harvest(80.0 * si::gram) / plant_count(10.0) * sold_share(0.5);
    let formula = crop * price(3.0 * coin / kg) / tax_factor(1.25) / season(100.0 * si::day) * isq::rotation(2.0);

    let daily: Quantity<Income, Per<Coin, si::Day>> = formula.convert();
    assert_relative_eq!(daily.value(), 2880.0);
    assert_relative_eq!((formula + daily).value_in(coin / si::day), 5760.0);
}

#[test]
fn a_tree_twenty_levels_deep_converts_up_down_and_sideways() {
    assert_eq!(conversion::<Level20, Level1>(), Implicit);
    assert_eq!(conversion::<Level1, Level20>(), Explicit);
    assert_eq!(conversion::<Level20, Twin>(), Cast);

    let top: Quantity<isq::Length, si::Metre> = level20(2.0 * km).convert();
    assert_eq!(describe(level20(level1(top))), "level20: 2000 m");
    assert_eq!(describe(level20(top).cast::<Fork>()), "fork: 2000 m");
}

#[test]
fn the_leaves_of_a_deep_tree_add() {
    let leaf = level20(1 * m);
    assert_eq!(describe(leaf + twin(2 * m)), "level19: 3 m");
    assert_eq!(describe(deep::fork(2 * m) + leaf), "level10: 3 m");
    assert_eq!(describe(leaf + isq::height(2 * m)), "length: 3 m");

    let mut total = level10(5 * m);
    total += leaf;
    assert_eq!(total.value(), 6);
}

#[test]
fn the_leaves_of_a_deep_tree_multiply() {
    assert_eq!(conversion::<Times<Level20, Twin>, Pow<Level19, 2>>(), Implicit);
    assert_eq!(conversion::<Pow<Level10, 2>, Times<Level20, Twin>>(), Explicit);
    assert_eq!(conversion::<Per<Level20, isq::Duration>, Per<Twin, isq::Duration>>(), Cast);

    let (leaf, other) = (level20(3.0 * m), twin(4.0 * m));
    let plot: Quantity<deep::Plot, Pow<si::Metre, 2>> = (leaf * other).convert();
    assert_eq!(describe(plot + leaf * leaf), "area: 21 m²");
    assert_eq!(describe(leaf * other / other + other), "level19: 7 m");
    assert_eq!(describe(leaf * isq::rotation(2.0) + other), "level19: 10 m");
}

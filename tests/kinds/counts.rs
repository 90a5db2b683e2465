//! Counts as strong number types: convenient without `is_kind`, and strict with it.

use quantkind::Conversion::{Cast, Explicit, Implicit, Never};
use quantkind::si::symbols::{A, mA};
use quantkind::{ConvertsTo, Dimensionless, One, Quantity, addable, conversion, iec, isq, one};

use self::grid::{Cell, Column, Row, column, row};
use self::shop::{BoltCount, NutCount, bolt_count, nut_count};
use crate::describe;

mod shop {
    quantkind::quantity_system! {
        bolt_count: dimensionless;
        nut_count: dimensionless;
    }
}

mod grid {
    quantkind::quantity_system! {
        column: dimensionless, is_kind;
        row: dimensionless, is_kind;
        cell: dimensionless, is_kind, column * row;
        chessboard = "board" 8 * 8, kind_of cell;
        terminal = "tty" 80 * 24, kind_of cell;
    }
}

type Count<S> = Quantity<S, One, i32>;

fn spare_nuts(bolts: impl ConvertsTo<Count<BoltCount>>, nuts: impl ConvertsTo<Count<NutCount>>) -> i32 {
    (nuts.convert() - bolts.convert()).value()
}

#[test]
fn the_standard_counts_are_plain_and_enter_equations() {
    assert_eq!(conversion::<isq::Rotation, Dimensionless>(), Implicit);
    assert_eq!(conversion::<iec::HammingDistance, Dimensionless>(), Implicit);
    let drive = isq::number_of_turns_in_a_winding(400.0) * isq::electric_current(5.0 * mA);
    assert_eq!(isq::magnetomotive_force(drive).value_in(A), 2.0);
}

#[test]
fn a_plain_count_comes_from_a_number_or_from_its_own_spec() {
    assert_eq!(spare_nuts(12, 15), 3);
    assert_eq!(spare_nuts(Quantity::new(12, one), Quantity::new(15, one)), 3);
    assert_eq!(spare_nuts(bolt_count(12), nut_count(15)), 3);
}

#[test]
fn plain_counts_add_and_compare_but_do_not_swap() {
    assert_eq!(describe(bolt_count(12) + nut_count(15)), "dimensionless: 27");
    assert!(bolt_count(12) < nut_count(15));
    assert_eq!(conversion::<BoltCount, NutCount>(), Cast);
}

#[test]
fn counts_that_are_kinds_stay_apart() {
    assert_eq!(conversion::<Column, Row>(), Never);
    assert_eq!(conversion::<Dimensionless, Row>(), Explicit);
    assert!(!addable::<Column, Row>());
    assert_eq!(describe(column(3) + column(4)), "column: 7");
}

#[test]
fn columns_times_rows_are_cells_and_divide_back() {
    let cells: Count<Cell> = (column(40) * row(12)).convert();
    let rows: Count<Row> = (cells / column(60)).convert();
    assert_eq!((cells.value(), rows.value()), (480, 8));
}

#[test]
fn a_count_has_units_of_its_own() {
    let cells = grid::cell(column(40.0) * row(12.0));
    assert_eq!(
        format!("{cells} = {} = {}", cells.to(grid::chessboard), cells.to(grid::terminal)),
        "480 = 7.5 board = 0.25 tty"
    );
    assert_eq!((1 * grid::terminal).value_in(grid::chessboard), 30);
}

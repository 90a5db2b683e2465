//! What people type is read rightly or refused, and never misread.

use quantkind::AnyQuantity;

#[test]
fn every_listed_spelling_means_what_the_list_says() {
    let rows = include_str!("fixtures/spellings.tsv").lines().filter(|row| !row.starts_with('#'));
    let mismatch = |row: &str| {
        let fields: Vec<&str> = row.split('\t').collect();
        let found = fields[0].parse::<AnyQuantity>();
        let is_right = match (&fields[1..], &found) {
            ([value, unit], Ok(quantity)) => quantity.value_in(unit).ok() == value.parse().ok(),
            ([kind], Err(error)) => format!("{:?}", error.kind()) == *kind,
            _ => false,
        };
        (!is_right).then(|| format!("{row}: found {found:?}"))
    };
    let mismatches: Vec<String> = rows.filter_map(mismatch).collect();
    assert!(mismatches.is_empty(), "{}", mismatches.join("\n"));
}

#[test]
fn spaces_and_invisible_marks_around_the_text_are_ignored() {
    for text in [" 5 km ", "\t5\tkm\r\n", "\u{feff}5 km", "5  km\u{a0}", "\u{200e}5\u{202f}km"] {
        assert_eq!(crate::read::<crate::Length>(text).value(), 5000.0, "{text:?}");
    }
}

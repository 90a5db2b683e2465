mod money {
    quantkind::quantity_system! {
        currency: base "¤";
        crown = "kr" kind_of currency;
        franc = "fr" kind_of currency;
    }
}

fn main() {
    let _ = 5.0 * money::crown + 3.0 * money::franc;
}

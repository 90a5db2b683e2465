mod system {
    quantkind::quantity_system! {
        currency: base "C";
        euro = "EUR" kind_of currency;
        dollar = "USD" kind_of currency;
        origin floor = 5 * euro;
        origin ceiling = floor + 5 * dollar;
    }
}

fn main() {}

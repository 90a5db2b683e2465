use quantkind::one;

mod arcade {
    quantkind::quantity_system! {
        token = "tok" kind_of dimensionless;
    }
}

fn main() {
    let _ = (5.0 * arcade::token).to(one);
}

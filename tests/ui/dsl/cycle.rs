mod system {
    quantkind::quantity_system! {
        hen: egg;
        egg: chick;
        chick: hen;
    }
}

fn main() {}

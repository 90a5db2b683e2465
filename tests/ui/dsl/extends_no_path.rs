mod system {
    quantkind::quantity_system! {
        extends "si";
        gap: length;
    }
}

fn main() {}

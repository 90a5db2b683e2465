mod system {
    quantkind::quantity_system! {
        extends quantkind::isq;
        #[unit(no_space)]
        gap: length;
    }
}

fn main() {}

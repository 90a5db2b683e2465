mod system {
    quantkind::quantity_system! {
        extends quantkind::isq;
        #[inline]
        gap: length;
    }
}

fn main() {}

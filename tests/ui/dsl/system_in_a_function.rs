fn main() {
    quantkind::quantity_system! {
        extends quantkind::isq;
        gap: length;
    }
}

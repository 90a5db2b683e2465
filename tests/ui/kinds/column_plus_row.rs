mod screen {
    quantkind::quantity_system! {
        pixel_x: dimensionless, is_kind;
        pixel_y: dimensionless, is_kind;
    }
}

fn main() {
    let _ = screen::pixel_x(12) + screen::pixel_y(34);
}

mod screen {
    quantkind::quantity_system! {
        pixel_x: dimensionless, is_kind;
        pixel_y: dimensionless, is_kind;
        pixel_area: dimensionless, is_kind, pixel_x * pixel_y;
    }
}

fn main() {
    let _ = screen::pixel_area(screen::pixel_x(12) * screen::pixel_x(34));
}

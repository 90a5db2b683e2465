mod screen {
    quantkind::quantity_system! {
        pixel_x: dimensionless, is_kind;
        pixel_area: dimensionless, is_kind;
        fhd = "FHD" 1920 * 1080, kind_of pixel_area;
    }
}

fn main() {
    let _ = screen::pixel_x(12.0).to(screen::fhd);
}

use quantkind::{ConvertsTo, One, Quantity};

mod screen {
    quantkind::quantity_system! {
        pixel_x: dimensionless, is_kind;
        pixel_y: dimensionless, is_kind;
    }
}

fn scroll(_: impl ConvertsTo<Quantity<screen::PixelX, One, i32>>) {}

fn main() {
    scroll(12);
}

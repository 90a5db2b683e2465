//! Strong types for plain counts: columns and rows that cannot be swapped, and resolutions as units.

use quantkind::{One, Quantity};

use screen::{PixelArea, PixelX, PixelY, fhd, pixel_x, pixel_y, uhd};

mod screen {
    quantkind::quantity_system! {
        /// Pixels across.
        pixel_x: dimensionless, is_kind;
        /// Pixels down.
        pixel_y: dimensionless, is_kind;
        /// Pixels in a rectangle.
        pixel_area: dimensionless, is_kind, pixel_x * pixel_y;

        /// The area of a Full HD screen.
        fhd = "FHD" 1920 * 1080, kind_of pixel_area;
        /// The area of an Ultra HD screen.
        uhd = "UHD" 3840 * 2160, kind_of pixel_area;
    }
}

type Pixels<S> = Quantity<S, One, u32>;

/// Neither `area(height, width)` nor `area(1920, 1080)` compiles, and nor would `width * width` here.
fn area(width: Pixels<PixelX>, height: Pixels<PixelY>) -> Pixels<PixelArea> {
    (width * height).convert()
}

fn main() {
    let screens = [
        ("tablet", pixel_x(1280), pixel_y(720)),
        ("laptop", pixel_x(1920), pixel_y(1080)),
        ("monitor", pixel_x(3440), pixel_y(1440)),
        ("cinema", pixel_x(7680), pixel_y(4320)),
    ];

    for (name, width, height) in screens {
        let pixels = area(width, height);
        // An integer would lose its remainder in the larger units, so the change to `f64` comes first.
        let share = pixels.into_rep::<f64>();
        println!("{name:<7} {width} × {height:<4} = {pixels:>8} = {:>9.2} = {:.2}", share.to(fhd), share.to(uhd));

        assert_eq!(pixels.value(), width.value() * height.value());
        assert_eq!(share.value_in(fhd), f64::from(pixels.value()) / (1920.0 * 1080.0));
    }

    // An area over a width is a height again.
    let rows: Pixels<PixelY> = (Quantity::new(1_u32, uhd).to(quantkind::one) / pixel_x(2560)).convert();
    println!("The pixels of one UHD screen fill {rows} rows of 2560.");
    assert_eq!(rows.value(), 3840 * 2160 / 2560);
}

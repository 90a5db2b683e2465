use bakery::{loaf, plan, tray_count};
use quantkind::si::hour;

fn main() {
    let _ = plan::baking_time(tray_count(2.0), 26.0 * loaf / hour);
}

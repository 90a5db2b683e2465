mod system {
    quantkind::quantity_system! {
        googolish = "gg" 10^5000;
    }
}

fn main() {}

//! Checks that use the library from outside the workspace, where no test's features are switched on.

mod features;
mod packages;

use std::path::Path;

pub use features::features;
pub use packages::packages;

use crate::Result;

/// Runs cargo in `folder`, with the build products of all these checks kept together under `root`.
fn cargo(root: &Path, folder: &Path, arguments: &[&str]) -> Result<()> {
    let command = format!("cargo {}", arguments.join(" "));
    println!("{command}");
    let mut cargo = crate::cargo();
    cargo.args(arguments).current_dir(folder).env("CARGO_TARGET_DIR", root.join("target/outside"));
    if cargo.status()?.success() { Ok(()) } else { Err(format!("`{command}` failed in {}", folder.display()).into()) }
}

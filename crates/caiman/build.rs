//! Gives the program its manifest on Windows.

use std::env;
use std::path::Path;

fn main() {
    println!("cargo::rerun-if-changed=windows.manifest");
    if env::var("TARGET").is_ok_and(|target| target.ends_with("windows-msvc")) {
        let manifest = Path::new(&env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default()).join("windows.manifest");
        println!("cargo::rustc-link-arg-bins=/MANIFEST:EMBED");
        println!("cargo::rustc-link-arg-bins=/MANIFESTINPUT:{}", manifest.display());
    }
}

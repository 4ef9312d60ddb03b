//! Sets the shared library's link options and generates the C header into `OUT_DIR`.

use std::env;

fn main() {
    println!("cargo:rerun-if-changed=build.rs");
    println!("cargo:rerun-if-env-changed=BLOCKFMM_SONAME");
    // The tests hand the target to the cc crate.
    let target = env::var("TARGET").expect("cargo sets TARGET");
    println!("cargo:rustc-env=BLOCKFMM_TARGET={target}");
    // Thread-local destructors live in the library, so `dlclose` must not unmap it.
    println!("cargo:rustc-cdylib-link-arg=-Wl,-z,nodelete");
    // Only CMake asks for a SONAME: it installs the links that the loader then needs.
    if let Ok(soname) = env::var("BLOCKFMM_SONAME") {
        println!("cargo:rustc-cdylib-link-arg=-Wl,-soname,{soname}");
    }
    #[cfg(feature = "header")]
    generate_header();
}

#[cfg(feature = "header")]
fn generate_header() {
    for path in ["cbindgen.toml", "src/ffi"] {
        println!("cargo:rerun-if-changed={path}");
    }
    let out = env::var("OUT_DIR").expect("cargo sets OUT_DIR");
    let config = cbindgen::Config::from_file("cbindgen.toml").expect("cbindgen.toml is valid");
    cbindgen::Builder::new()
        .with_config(config)
        .with_src("src/ffi/mod.rs")
        .generate()
        .expect("the C interface parses")
        .write_to_file(format!("{out}/blockfmm.h"));
}

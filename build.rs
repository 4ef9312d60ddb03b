//! Sets the shared library's link options and generates the C header into `OUT_DIR`.

use std::{env, process::Command};

fn main() {
    println!("cargo:rerun-if-changed=build.rs");
    println!("cargo:rerun-if-env-changed=BLOCKFMM_SONAME");
    // The tests hand the target to the cc crate.
    let target = env::var("TARGET").expect("cargo sets TARGET");
    println!("cargo:rustc-env=BLOCKFMM_TARGET={target}");
    set_link_options(&target);
    println!("cargo:rerun-if-env-changed=BLOCKFMM_PORTABLE_HOST");
    println!("cargo:rustc-check-cfg=cfg(portable_host)");
    if env::var("BLOCKFMM_PORTABLE_HOST").is_ok_and(|value| value == "1") {
        println!("cargo:rustc-cfg=portable_host");
    }
    println!("cargo:rustc-check-cfg=cfg(has_avx512)");
    if target.starts_with("x86_64") && minor_version_of_rust() >= Some(FIRST_WITH_AVX512) {
        println!("cargo:rustc-cfg=has_avx512");
    }
    #[cfg(feature = "header")]
    generate_header();
}

fn set_link_options(target: &str) {
    let option = |text: &str| println!("cargo:rustc-cdylib-link-arg=-Wl,{text}");
    // Only CMake asks for a name with a version: it installs the links that the loader then needs.
    let soname = env::var("BLOCKFMM_SONAME").ok();
    if target.contains("-apple-") {
        option(&format!(
            "-install_name,@rpath/{}",
            soname.as_deref().unwrap_or("libblockfmm.dylib")
        ));
    } else if !target.contains("-windows-") {
        // Thread-local destructors live in the library, so `dlclose` must not unmap it.
        option("-z,nodelete");
        soname.into_iter().for_each(|soname| option(&format!("-soname,{soname}")));
    }
}

/// An older Rust builds the library without that kernel.
const FIRST_WITH_AVX512: u32 = 89;

fn minor_version_of_rust() -> Option<u32> {
    let printed = Command::new(env::var_os("RUSTC")?).arg("--version").output().ok()?.stdout;
    String::from_utf8(printed).ok()?.split('.').nth(1)?.parse().ok()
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

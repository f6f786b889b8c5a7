//! Tells `src/suite.rs` where the cases are.

fn main() {
    // A package has its own copy, by way of the `suite` link. A checkout may lack links.
    let has_link = std::path::Path::new("suite").is_dir();
    println!("cargo::rustc-check-cfg=cfg(has_suite_link)");
    if has_link {
        println!("cargo::rustc-cfg=has_suite_link");
    }
    // Only an optimised build has the cases built in, so only that is stale once one is added.
    let watched = match std::env::var("PROFILE").as_deref() {
        Ok("debug") => "build.rs",
        _ if has_link => "suite/",
        _ => "../suite",
    };
    println!("cargo::rerun-if-changed={watched}");
}

//! A module of the core imports only from the floors below it.

use std::path::Path;

const FLOORS: [&str; 10] = [
    "program",
    "engine",
    "case",
    "cause stand_in table",
    "compare exercise",
    "check",
    "bless shrink trace",
    "diagnose",
    "fuzz mark",
    "report",
];

fn floor(folder: &str) -> usize {
    let floor = FLOORS.iter().position(|floor| floor.split(' ').any(|name| name == folder));
    floor.unwrap_or_else(|| panic!("`{folder}` is on no floor; import by `crate::FOLDER`"))
}

#[test]
fn imports_go_downwards() {
    let (root, mut imports) = (Path::new(env!("CARGO_MANIFEST_DIR")).join("core/src"), 0);
    for entry in walkdir::WalkDir::new(&root).min_depth(1) {
        let entry = entry.unwrap();
        let folder =
            entry.path().strip_prefix(&root).unwrap().iter().next().unwrap().to_str().unwrap();
        if entry.file_type().is_dir() || folder == "lib.rs" {
            continue;
        }
        let folder = folder.trim_end_matches(".rs");
        let (text, path) = (std::fs::read_to_string(entry.path()).unwrap(), entry.path().display());
        let levels_to_the_root = entry.depth() - usize::from(entry.file_name() == "mod.rs");
        assert!(!text.contains(&"super::".repeat(levels_to_the_root)), "{path} leaves by `super`");
        for path_from_the_root in text.split("crate::").skip(1) {
            let used =
                path_from_the_root.split(|c: char| !c.is_alphabetic() && c != '_').next().unwrap();
            assert!(floor(used) < floor(folder) || used == folder, "{path} imports from {used}");
            imports += 1;
        }
    }
    assert!(imports > 100);
}

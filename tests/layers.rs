//! Imports run one way, in the order that the architecture page gives.

use std::path::Path;

/// The code of a module and its children, without comments and tests.
fn code(path: &Path) -> String {
    if path.is_dir() {
        let entries = path.read_dir().unwrap().map(|entry| entry.unwrap().path());
        return entries
            .filter(|path| path.file_stem().unwrap() != "tests")
            .map(|path| code(&path))
            .collect();
    }
    let text = std::fs::read_to_string(path.with_extension("rs")).unwrap();
    let lines = text.lines().take_while(|line| *line != "mod tests {");
    lines
        .filter(|line| !line.trim_start().starts_with("//"))
        .flat_map(|line| [line, "\n"])
        .collect()
}

/// Each import of a module that comes later in `order`.
fn upward(folder: &str, order: &[&str], root: &str) -> Vec<String> {
    let (folder, mut faults) = (Path::new(env!("CARGO_MANIFEST_DIR")).join(folder), Vec::new());
    for (index, module) in order.iter().enumerate() {
        let (code, is_file) = (code(&folder.join(module)), !folder.join(module).is_dir());
        for later in &order[index + 1..] {
            let roots = [root].into_iter().chain(is_file.then_some("super"));
            let paths = roots.map(|root| format!("{root}::{later}::"));
            faults.extend(
                paths.filter(|path| code.contains(path)).map(|path| format!("{module}: {path}")),
            );
        }
    }
    faults
}

#[test]
fn the_runtime_layer_has_no_circle() {
    let declarations = include_str!("../src/runtime/mod.rs").lines();
    let mut order: Vec<_> =
        declarations.filter_map(|line| line.split_once("mod ")?.1.strip_suffix(';')).collect();
    assert_eq!(upward("src/runtime", &order, "runtime"), [""; 0]);
    order.reverse();
    assert!(upward("src/runtime", &order, "runtime").len() > order.len());
}

#[test]
fn numbers_do_not_know_units_and_constants_do_not_know_text() {
    assert_eq!(
        upward("src", &["magnitude", "number", "unit", "constants", "runtime"], "crate"),
        [""; 0]
    );
}

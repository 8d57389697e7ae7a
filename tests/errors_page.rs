//! Each error that `docs/errors.md` quotes is in the recorded case that its row names.

/// Without quotes, and without the paths that rustc sometimes adds.
fn bare(text: &str) -> String {
    ["`", "measurand::dimensions::", "measurand::units::", "measurand::"]
        .iter()
        .fold(text.into(), |text: String, part| text.replace(part, ""))
}

#[test]
fn every_quoted_error_has_a_case() {
    let page = include_str!("../docs/errors.md");
    let tables = &page[page.find("## Dimensions").unwrap()..];
    let rows: Vec<&str> = tables
        .lines()
        .filter(|line| line.starts_with("| ") && !line.starts_with("| Error"))
        .collect();
    assert!(!rows.is_empty());
    for row in rows {
        let (case, _) =
            row.split_once("<!-- ").and_then(|(_, rest)| rest.split_once(' ')).expect(row);
        let folders = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/ui-tests")).unwrap();
        let mut paths = folders.map(|folder| folder.unwrap().path().join(format!("{case}.stderr")));
        let recorded =
            bare(&paths.find_map(|path| std::fs::read_to_string(path).ok()).expect(case));
        for piece in bare(row.split('|').nth(1).unwrap().trim()).split('…') {
            assert!(recorded.contains(piece), "{case} does not say {piece:?}");
        }
    }
}

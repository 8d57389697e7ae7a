//! Each file in the folders of `ui-tests` holds one mistake, which must be refused in plain words.
//! Those in a folder whose name ends in `build` fail in `cargo build`, and all others already in `cargo check`.
//!
//! Compilers word their errors differently, so the exact text is compared only on the toolchain
//! that recorded it. To record it: `TRYBUILD=overwrite cargo test --all-features --test ui`.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

const RECORDED_WITH: &str = "rustc 1.95.0 ";
/// Names the folder of cases, in the child process.
const CASES: &str = "MEASURAND_UI_CASES";
/// The example that some cases include.
const FILTER: &str = "examples/inertial/filter.rs";

fn rustc(arguments: &[&str]) -> String {
    let rustc = env::var_os("RUSTC").unwrap_or("rustc".into());
    String::from_utf8(Command::new(rustc).args(arguments).output().unwrap().stdout).unwrap()
}

/// Errors also quote the standard library if its source is installed, and list the impls that
/// features add.
fn is_recording_setup() -> bool {
    let source = Path::new(rustc(&["--print", "sysroot"]).trim()).join("lib/rustlib/src");
    let has_features = cfg!(all(
        feature = "runtime",
        feature = "glam",
        feature = "frame",
        feature = "uncertainty",
        feature = "ndarray",
        feature = "num-complex"
    ));
    rustc(&["--version"]).starts_with(RECORDED_WITH) && !source.exists() && has_features
}

fn cases(folder: &Path) -> Vec<PathBuf> {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    paths.filter(|path| path.extension().is_some_and(|extension| extension == "rs")).collect()
}

fn compile(folder: &Path) {
    let tests = trybuild::TestCases::new();
    if folder.to_string_lossy().ends_with("build") {
        tests.pass("../ui-tests/pass.rs");
    }
    tests.compile_fail(folder.join("*.rs"));
}

/// Has trybuild record this compiler's errors for a copy of the cases, and returns that copy.
fn record_afresh(folder: &Path) -> PathBuf {
    let scratch = Path::new(env!("CARGO_TARGET_TMPDIR"));
    fs::create_dir_all(scratch.join(FILTER).parent().unwrap()).unwrap();
    fs::copy(Path::new("..").join(FILTER), scratch.join(FILTER)).unwrap();
    let copy = scratch.join("ui").join(folder.file_name().unwrap());
    let _ = fs::remove_dir_all(&copy);
    fs::create_dir_all(&copy).unwrap();
    for case in cases(folder) {
        fs::copy(&case, copy.join(case.file_name().unwrap())).unwrap();
    }
    let mut child = Command::new(env::current_exe().unwrap());
    let output = child.env(CASES, &copy).env("TRYBUILD", "overwrite").output().unwrap();
    assert!(
        output.status.success(),
        "a mistake compiled:\n{}",
        String::from_utf8_lossy(&output.stderr)
    );
    copy
}

#[test]
fn mistakes_are_refused_in_plain_words() {
    if let Some(folder) = env::var_os(CASES) {
        return compile(Path::new(&folder));
    }
    assert!(
        is_recording_setup() || env::var_os("TRYBUILD").is_none(),
        "errors are recorded only with {RECORDED_WITH}and --all-features, and without rust-src"
    );
    let folders = [
        ("fail", true),
        ("build", true),
        ("linear", cfg!(feature = "linear")),
        ("frame", cfg!(feature = "frame")),
        ("inertial", cfg!(all(feature = "frame", feature = "linear"))),
        ("uncertainty", cfg!(feature = "uncertainty")),
        ("uncertainty-build", cfg!(feature = "uncertainty")),
    ];
    let enabled = folders.into_iter().filter(|(_, is_enabled)| *is_enabled);
    let faults: Vec<_> =
        enabled.flat_map(|(folder, _)| faults(Path::new("../ui-tests").join(folder))).collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

/// Each error that lacks a word which its case asks for, or that shows typenum.
fn faults(mut folder: PathBuf) -> Vec<String> {
    if is_recording_setup() {
        compile(&folder);
    } else {
        folder = record_afresh(&folder);
    }

    let cases = cases(&folder);
    assert!(!cases.is_empty());
    let mut faults = Vec::new();
    for case in cases {
        let source = fs::read_to_string(&case).unwrap();
        let error = fs::read_to_string(case.with_extension("stderr")).unwrap();
        // Lines of the case that the error quotes do not count, and nor does its file name.
        let is_quoted = |line: &&str| {
            let quote = line
                .split_once('|')
                .map_or("", |(_, quote)| quote.trim_start_matches([' ', '|', '/']));
            line.contains("-->")
                || source.lines().any(|code| !quote.is_empty() && code.trim() == quote)
        };
        let message = error.lines().filter(|line| !is_quoted(line)).collect::<Vec<_>>().join("\n");
        let wanted =
            source.lines().next().unwrap().strip_prefix("// The error mentions: ").unwrap();
        let missing = wanted.split(' ').filter(|word| !message.contains(word));
        let unreadable =
            ["UInt<", "PInt<", "NInt<"].into_iter().filter(|word| error.contains(word));
        faults.extend(
            missing.map(|word| format!("{} does not mention {word}:\n{error}", case.display())),
        );
        faults.extend(unreadable.map(|word| format!("{} shows {word}:\n{error}", case.display())));
    }
    faults
}

//! What is measured by building other crates.

use std::process::Command;

use crate::formulas::{self, ELECTRICAL_AND_THERMAL, MECHANICAL, Named};
use crate::project::{Project, USAGE_OF, Usage, numbers, repository, this_program};
use crate::table::{bytes, row, seconds};

const UOM: &str = "uom = \"0.38\"";
const NALGEBRA: &str = "nalgebra = \"0.35\"";
const QUANTITY: &str = "quantity = \"0.16\"";

fn measurand(typed_only: bool) -> String {
    let features = if typed_only { ", default-features = false, features = [\"std\"]" } else { "" };
    format!("measurand = {{ path = {:?}{features} }}", repository())
}

pub fn clean_builds() {
    let ours = r#"use measurand::units::*;
        fn main() { println!("{}", (42.195 * KILOMETER / (2.0 * HOUR)).get(METER / SECOND)); }"#;
    let uom = r#"use uom::si::{f64::*, length::kilometer, time::hour, velocity::meter_per_second};
        fn main() { println!("{}", (Length::new::<kilometer>(42.195) / Time::new::<hour>(2.0)).get::<meter_per_second>()); }"#;
    let quantity = r#"use quantity::*;
        fn main() { println!("{}", (42.195 * KILO * METER / (2.0 * HOUR)).convert_to(METER / SECOND)); }"#;
    let (default, typed) = (
        Project::new("default", &measurand(false), ours),
        Project::new("typed", &measurand(true), ours),
    );
    let with_text = r#"fn main() { println!("{}", "42195 m".parse::<measurand::runtime::DynQuantity>().unwrap().readable()); }"#;
    let with_text = Project::new("text", &measurand(false), with_text);
    let (uom, quantity) =
        (Project::new("uom", UOM, uom), Project::new("quantity", QUANTITY, quantity));

    let builds = [
        (&default, false),
        (&default, true),
        (&with_text, false),
        (&typed, false),
        (&typed, true),
        (&uom, false),
        (&quantity, false),
    ];
    let (mut runs, mut first_runs) = ([const { Vec::new() }; 7], Vec::new());
    for _ in 0..5 {
        for ((project, incremental), runs) in builds.iter().zip(&mut runs) {
            numbers(&mut project.cargo(&["clean"]));
            runs.push(project.usage("build", *incremental));
        }
        first_runs.push(first_run());
    }
    let [default, default_by_path, with_text, typed, typed_by_path, uom, quantity] =
        runs.map(Usage::median);
    let (uom_time, quantity_time) = (("uom", uom.cpu_seconds), ("quantity", quantity.cpu_seconds));
    row("Clean debug build, default features", seconds, default.cpu_seconds, uom_time, Some(0.4));
    row("… its peak memory", bytes, default.peak_bytes, ("uom", uom.peak_bytes), Some(0.4));
    row("… as a path dependency", seconds, default_by_path.cpu_seconds, uom_time, None);
    row("… a program that parses and formats", seconds, with_text.cpu_seconds, uom_time, None);
    let first_run = Usage::median(first_runs).cpu_seconds;
    row("The README's first command, on a clean clone", seconds, first_run, uom_time, Some(3.0));
    row(
        "Clean debug build, typed layer only",
        seconds,
        typed.cpu_seconds,
        quantity_time,
        Some(1.0),
    );
    row("… as a path dependency", seconds, typed_by_path.cpu_seconds, quantity_time, None);
}

fn first_run() -> Usage {
    let target = repository().join("peers/target/first-run");
    _ = std::fs::remove_dir_all(&target);
    let mut command = this_program();
    command.args([USAGE_OF, "cargo", "run", "--quiet", "--example", "hohmann"]);
    Usage::of(command.current_dir(repository()).env("CARGO_TARGET_DIR", target))
}

pub fn checks() {
    let project = |name, dependencies: &str| Project::new(name, dependencies, "");
    let (ours, uom) = (project("default", &measurand(false)), project("uom", UOM));
    let (quantity, bare) = (project("quantity", QUANTITY), project("bare", ""));
    let with_linear =
        format!("measurand = {{ path = {:?}, features = [\"linear\"] }}", repository());
    let (linear, nalgebra) =
        (project("linear", &format!("{with_linear}\n{NALGEBRA}")), project("nalgebra", NALGEBRA));
    let program = |module: &str| format!("#![allow(dead_code)]\n{module}\nfn main() {{}}");
    let typed = |quantities, count| {
        formulas::source(quantities, count, "use measurand::prelude::*;", |named| {
            format!("Quantity<{}>", named.0)
        })
    };
    let in_uom = |quantities: &[Named]| {
        formulas::source(quantities, 500, "use uom::si::f64::*;", |named| named.1.into())
    };
    let checks = [
        (&ours, typed(MECHANICAL, 500)),
        (&quantity, formulas::source(MECHANICAL, 500, "use quantity::*;", |named| named.0.into())),
        (&uom, in_uom(MECHANICAL)),
        (&bare, formulas::source(MECHANICAL, 500, "", |_| "f64".into())),
        (&ours, typed(MECHANICAL, 5000)),
        (&ours, typed(ELECTRICAL_AND_THERMAL, 500)),
        (&uom, in_uom(ELECTRICAL_AND_THERMAL)),
        (&linear, program(include_str!("../filter/typed.rs"))),
        (&nalgebra, program(include_str!("../filter/bare.rs"))),
    ];
    // They take turns, so that a slow spell of the machine does not fall on one alone.
    let mut runs = [const { Vec::new() }; 9];
    for _ in 0..10 {
        for ((project, source), runs) in checks.iter().zip(&mut runs) {
            project.write(source);
            runs.push(project.usage("check", false));
        }
    }
    let [mechanical, quantity, uom, bare, many, electrical, uom_electrical, filter, bare_filter] =
        runs.map(|runs| Usage::median(runs).cpu_seconds);

    row(
        "`cargo check`, 500 mechanical formulas",
        seconds,
        mechanical,
        ("quantity", quantity),
        Some(1.0),
    );
    row("… the same", seconds, mechanical, ("uom", uom), None);
    row("… the same", seconds, mechanical, ("f64", bare), None);
    row("… 5,000 formulas", seconds, many, ("500 formulas", mechanical), Some(10.0));
    row(
        "`cargo check`, 500 electrical and thermal formulas",
        seconds,
        electrical,
        ("uom", uom_electrical),
        Some(0.36),
    );
    row(
        "`cargo check`, a filter of 18 states",
        seconds,
        filter,
        ("nalgebra", bare_filter),
        Some(2.0),
    );
}

pub fn kernels() {
    let modules = [
        ("typed", "benches/kernels/typed.rs"),
        ("bare", "benches/kernels/bare.rs"),
        ("with_uom", "peers/kernels/uom.rs"),
    ];
    let modules = modules
        .map(|(name, path)| format!("#[path = {:?}] mod {name};\n", repository().join(path)));
    let main = format!("{}\n{}", include_str!("../kernels/main.rs"), modules.concat());
    let project = Project::new("kernels", &format!("{}\n{UOM}", measurand(true)), &main);
    let names = ["n-body step", "RK4", "Bulk conversion"];

    for (name, times) in
        names.iter().zip(numbers(&mut project.cargo(&["run", "--release"])).chunks(3))
    {
        row(&format!("{name}, release"), seconds, times[0], ("f64", times[1]), Some(1.05));
    }
    for (name, times) in names.iter().zip(numbers(&mut project.cargo(&["run"])).chunks(3)) {
        let most = if *name == "Bulk conversion" { 0.25 } else { 1.0 };
        row(&format!("{name}, debug"), seconds, times[0], ("uom", times[2]), Some(most));
        row("… the same", seconds, times[0], ("f64", times[1]), None);
    }

    let check = Command::new(repository().join(".ci/machine-code")).output().unwrap();
    assert!(check.status.success(), "{}", String::from_utf8_lossy(&check.stdout));
    let size = |program| {
        std::fs::metadata(repository().join(format!("target/no_std/{program}.text"))).unwrap().len()
            as f64
    };
    row(
        "Machine code of a `no_std` program",
        |size| format!("{size} B"),
        size("typed"),
        ("f64", size("bare")),
        Some(1.0),
    );
}

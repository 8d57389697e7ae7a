//! The table of exponent arithmetic. Exponents are counted in halves here.

use crate::trie::{LEVELS, child_name};

const LIMIT: i8 = 24;
/// Each exponent lists its neighbours up to this many whole steps; longer ones are chained.
const STEP: i8 = 4;

pub fn type_name(exponent: i8) -> String {
    of_halves(2 * exponent)
}

fn of_halves(halves: i8) -> String {
    match halves {
        _ if halves.abs() > LIMIT => "OutOfRange".into(),
        _ if halves % 2 == 0 => child_name(halves / 2),
        _ => format!("Half{}", child_name(halves)),
    }
}

/// `X` plus so many halves, as a chain of projections that all go one way.
fn shifted(halves: i8) -> String {
    let direction = if halves > 0 { "Plus" } else { "Minus" };
    let mut path = if halves % 2 == 0 { "X".into() } else { format!("X::{direction}Half") };
    let mut left = halves.abs() / 2;
    while left > 0 {
        path = format!("<{path} as Exponent>::{direction}{}", left.min(STEP));
        left -= STEP;
    }
    path
}

fn row(halves: i8) -> String {
    let steps = (-STEP..=STEP).filter(|&step| step != 0).map(|step| 2 * step).chain([-1, 1]);
    let is_whole = halves % 2 == 0;
    let children = LEVELS.map(|level| match is_whole && halves.abs() <= 2 * level.reach {
        true => format!("N::{}", of_halves(halves)),
        false => "Miss".into(),
    });
    format!(
        "    {} = {}, {}, {}, {}, [{}], {}, {}, [{}];\n",
        of_halves(halves),
        if is_whole {
            format!("{} label false", halves / 2)
        } else {
            format!("{halves} half true")
        },
        if halves == 0 { "Yes" } else { "No" },
        of_halves(-halves),
        of_halves(if is_whole { halves / 2 } else { i8::MAX }),
        steps.map(|step| of_halves(halves + step)).collect::<Vec<_>>().join(", "),
        shifted(halves),
        shifted(-halves),
        children.join(", "),
    )
}

pub fn source() -> String {
    let rows: String = (-LIMIT..=LIMIT).map(row).collect();
    let mut roots = String::new();
    for exponent in -LIMIT / 2..=LIMIT / 2 {
        for degree in [2, 3].into_iter().filter(|degree| exponent % degree == 0) {
            let (whole, part) = (type_name(exponent), type_name(exponent / degree));
            roots += &format!("impl Divisible<{degree}> for {whole} {{ type Part = {part}; }}\n");
        }
    }
    // Each number in a type is a body for rustc to check, so each half is written only once.
    let halves = (1 - LIMIT..LIMIT).step_by(2);
    let aliases: String =
        halves.map(|halves| format!("type {} = Halves<{halves}>;\n", of_halves(halves))).collect();
    format!("{aliases}\nexponents! {{\n    X, N;\n{rows}}}\n\n{roots}")
}

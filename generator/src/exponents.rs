//! The table of exponent arithmetic.

use crate::trie::{LEVELS, child_name};

const LIMIT: i8 = 12;
/// Each exponent lists its neighbours up to this distance; longer steps are chained.
const STEP: i8 = 4;

pub fn type_name(exponent: i8) -> String {
    if exponent.abs() > LIMIT { "OutOfRange".into() } else { child_name(exponent) }
}

/// `X + amount`, as a chain of projections.
fn shifted(amount: i8) -> String {
    let mut path = String::from("X");
    let mut left = amount.abs();
    while left > 0 {
        let direction = if amount > 0 { "Plus" } else { "Minus" };
        path = format!("<{path} as Exponent>::{direction}{}", left.min(STEP));
        left -= STEP;
    }
    path
}

fn row(exponent: i8) -> String {
    let neighbours =
        (-STEP..=STEP).filter(|&step| step != 0).map(|step| type_name(exponent + step));
    let children = LEVELS.map(|level| match exponent.abs() <= level.reach {
        true => format!("N::{}", child_name(exponent)),
        false => "Miss".into(),
    });
    format!(
        "    {} = {exponent}, {}, {}, [{}], {}, {}, [{}];\n",
        type_name(exponent),
        if exponent == 0 { "Yes" } else { "No" },
        type_name(-exponent),
        neighbours.collect::<Vec<_>>().join(" "),
        shifted(exponent),
        shifted(-exponent),
        children.join(", "),
    )
}

pub fn source() -> String {
    let rows: String = (-LIMIT..=LIMIT).map(row).collect();
    let mut roots = String::new();
    for degree in [2, 3] {
        for exponent in (-LIMIT..=LIMIT).filter(|exponent| exponent % degree == 0) {
            let (whole, part) = (type_name(exponent), type_name(exponent / degree));
            roots += &format!("impl Divisible<{degree}> for {whole} {{ type Part = {part}; }}\n");
        }
    }
    format!("exponents! {{\n    X, N;\n{rows}}}\n\n{roots}")
}

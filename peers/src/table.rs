//! The rows of the table.

use measurand::runtime::Format;
use measurand::units::{Bytes, SECOND};

pub fn header() {
    println!("| Work | measurand | Peer | Ratio | Target |\n|---|---|---|---|---|");
}

pub fn seconds(value: f64) -> String {
    Format::new().significant_digits(3).quantity(value * SECOND).to_string()
}

pub fn bytes(value: f64) -> String {
    Format::new().significant_digits(3).quantity(Bytes::new(value)).to_string()
}

/// `most` is the largest ratio that meets the target, if there is one.
pub fn row(
    work: &str,
    show: fn(f64) -> String,
    ours: f64,
    (peer, theirs): (&str, f64),
    most: Option<f64>,
) {
    let ratio = ours / theirs;
    let target = most.map_or(String::new(), |most| {
        format!("≤ {most}{}", if ratio <= most { "" } else { ", **missed**" })
    });
    let decimals = (1.0 - ratio.log10().floor()).clamp(2.0, 6.0) as usize;
    println!(
        "| {work} | {} | {peer}: {} | {ratio:.decimals$} | {target} |",
        show(ours),
        show(theirs)
    );
}

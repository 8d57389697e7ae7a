// The error mentions: -12..=12
#![allow(unused_imports)]
use measurand::{prelude::*, units::*};

fn main() {
    let _: Option<Quantity<dim!(Length ^ 13)>> = None;
}

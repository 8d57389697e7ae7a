// The error mentions: Uncertain subtract
#![allow(unused_imports, dead_code)]
use measurand::{autodiff::*, prelude::*, uncertainty::*};

fn gap(x: Uncertain<Length>) {
    let _ = x - x;
}

fn main() {}

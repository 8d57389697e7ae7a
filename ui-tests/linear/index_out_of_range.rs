// The error mentions: Length Velocity entry
#![allow(unused_imports, dead_code)]
use measurand::{linear::*, prelude::*, units::*};

type State = (Length, Velocity);

fn third(x: Column<State>) {
    let _ = x.at::<2>();
}

fn main() {}

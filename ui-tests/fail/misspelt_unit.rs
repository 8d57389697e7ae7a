// The error mentions: metr
#![allow(unused_imports)]
use measurand::{prelude::*, units::*};

fn main() {
    let _ = qty!(3 metr / s);
}

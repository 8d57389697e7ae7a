// The error mentions: dimension
#![allow(unused_imports)]
use measurand::{prelude::*, units::*};

fn main() {
    unit!(Furlong, FURLONG, Furlongs: Length, "fur", "furlong" = 220 * SECOND);
}

// The error mentions: const
#![allow(unused_imports, dead_code)]
use measurand::{prelude::*, units::*};

const AREA: Quantity<Area> = qty!(2 m) * qty!(3 m);

fn main() {}

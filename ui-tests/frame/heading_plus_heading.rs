// The error mentions: Heading
#![allow(unused_imports, dead_code)]
use measurand::{frame::*, origin, prelude::*, units::*};

fn middle(a: Heading, b: Heading) {
    let _ = a + b;
}

fn main() {}

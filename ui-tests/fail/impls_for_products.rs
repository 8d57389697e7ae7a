// The error mentions: conflicting
#![allow(unused_imports, dead_code)]
use measurand::{prelude::*, units::*};

trait Named {}

impl Named for Quantity<Velocity> {}
impl Named for Quantity<dim!(Length / Time^4)> {}

fn main() {}

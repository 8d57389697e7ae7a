// The error mentions: Times Time
#![allow(unused_imports)]
use measurand::{prelude::*, units::*};

fn main() {
    fn rate<D: Dimension>(change: Quantity<D>, time: Quantity<Time>) -> Quantity<Per<D, Time>> {
        change * time
    }
}

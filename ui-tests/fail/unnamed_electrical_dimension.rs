// The error mentions: A<2> K<-1>
#![allow(unused_imports)]
use measurand::{prelude::*, units::*};

fn main() {
    let _: Quantity<Current> = qty!(1 A^2 / K);
}

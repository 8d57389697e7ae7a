// The error mentions: Kg<1> M<4> S<-1>
#![allow(unused_imports)]
use measurand::{prelude::*, units::*};

fn main() {
    let _: Quantity<Force> = qty!(1 kg m^4 / s);
}

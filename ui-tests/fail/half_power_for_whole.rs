// The error mentions: Voltage HalfS<-5>
#![allow(unused_imports)]
use measurand::{level::*, prelude::*, units::*};

fn main() {
    let _: Quantity<Voltage> = qty!(4 nV / Hz^(1/2));
}

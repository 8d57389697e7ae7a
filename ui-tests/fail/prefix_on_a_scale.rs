// The error mentions: DegreeCelsius prefix
#![allow(unused_imports)]
use measurand::{prelude::*, units::*};

fn main() {
    let _: Option<Milli<DegreeCelsius>> = None;
}

// The error mentions: Real
#![allow(unused_imports)]
use measurand::{prelude::*, units::*};

fn main() {
    fn meters<V: measurand::num_traits::Float>(length: Feet<V>) -> V {
        length.get(METER)
    }
}

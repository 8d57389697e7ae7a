// The error mentions: Own<Health S<-1>
#![allow(unused_imports)]
use measurand::{prelude::*, units::*};

fn main() {
    base_dimension!(Health: HitPoint, HIT_POINT, HitPoints, "HP", "hit point");

    let _: Quantity<Health> = 2.0 * HIT_POINT / SECOND;
}

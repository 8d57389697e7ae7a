//! Sums with an operand whose number type only the other operand gives.
//!
//! The feature `ndarray` lets an array stand there too, and must not make these ambiguous.

use measurand::{prelude::*, units::*};

pub fn check() {
    let rod = 4.0 * METER;
    assert_eq!((rod + Quantity::ZERO).get(METER), 4.0);
    assert_eq!((rod - Quantity::zero()).get(METER), 4.0);
    assert_eq!((rod + Quantity::default()).get(METER), 4.0);
    assert_eq!((rod + Meters::new(1_f32).cast()).get(METER), 5.0);
    assert_eq!((rod + Meters::new(1_u8).checked_cast().unwrap()).get(METER), 5.0);
    assert_eq!((rod + Meters::new(1_u8).map(Into::into)).get(METER), 5.0);
    assert_eq!((rod + Meters::new("1".parse().unwrap())).get(METER), 5.0);
    assert_eq!((Quantity::ZERO + rod).get(METER), 4.0);

    let mut total = Quantity::zero();
    total += rod;
    assert_eq!(total.get(METER), 4.0);

    let folded = [rod, rod].into_iter().fold(Quantity::zero(), |sum, part| sum + part);
    assert_eq!(folded.get(METER), 8.0);
}

//! A user's own methods and constants on `f64`, with measurand's traits in scope.

#[allow(unused_imports, reason = "a trait in scope is what could collide")]
use measurand::{Components, Convert, Rotation, bounds::*, prelude::*, units::*};

macro_rules! own {
    ($($method:ident)*) => {
        trait Own: Sized {
            const IS_WHOLE: u8 = 7;
            const SEAL: u8 = 7;
            $(fn $method(self) -> u8 { 7 })*
        }

        impl Own for f64 {}
        impl Own for Quantity<Length> {}

        pub fn check() {
            assert_eq!(std::hint::black_box([f64::IS_WHOLE, f64::SEAL]), [7, 7]);
            $(assert_eq!(1.0_f64.$method(), 7);)*
            assert_eq!(qty!(1 m).store() + qty!(1 m).load(), 14);
        }
    };
}

own!(convert converted checked_convert compare multiply_in_place divide_in_place number rate total store load);

//! Each way to round, typed and by hand. Both are right for every `i32`.

#![no_std]
#![no_main]

use core::hint::black_box;

use measurand::prelude::*;
use measurand::units::*;

macro_rules! pairs {
    ($($typed:ident $bare:ident: $newtype:ident $unit:ident $rounding:ident, |$quotient:ident, $left:ident| $by_hand:expr;)*) => {
        $(
            #[unsafe(no_mangle)]
            #[inline(never)]
            extern "C" fn $typed(value: i32) -> i32 {
                $newtype::new(value).to_rounded($unit, Rounding::$rounding).value()
            }

            #[unsafe(no_mangle)]
            #[inline(never)]
            extern "C" fn $bare(value: i32) -> i32 {
                let ($quotient, $left) = (value / 1000, value % 1000);
                $by_hand
            }
        )*

        fn agree(value: i32) -> bool {
            [$((black_box($typed as extern "C" fn(_) -> _), black_box($bare as extern "C" fn(_) -> _))),*].iter().all(|(typed, bare)| typed(value) == bare(value))
        }
    };
}

pairs! {
    typed_down bare_down: Millicelsius CELSIUS Down, |quotient, left| quotient - i32::from(left < 0);
    typed_up bare_up: Millivolts VOLT Up, |quotient, left| quotient + i32::from(left > 0);
    typed_toward_zero bare_toward_zero: Millivolts VOLT TowardZero, |quotient, _left| quotient;
    typed_nearest bare_nearest: Millivolts VOLT Nearest, |quotient, left| quotient + i32::from(left >= 500) - i32::from(left <= -500);
    typed_nearest_even bare_nearest_even: Millivolts VOLT NearestEven, |quotient, left| {
        let most = 500 - (quotient & 1);
        quotient + i32::from(left > most) - i32::from(left < -most)
    };
}

#[cortex_m_rt::entry]
fn main() -> ! {
    let fahrenheit = Millicelsius::new(black_box(37_000)).to_rounded(FAHRENHEIT, Rounding::Nearest);
    cortex_m_consumer::finish(
        fahrenheit.value() == 99 && (-3000..3000).chain([i32::MIN, i32::MAX]).all(agree),
    )
}

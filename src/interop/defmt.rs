//! Logging on microcontrollers. The number is formatted by the host.

use defmt::{Display2Format, Format, Formatter, write};

use crate::level::symbols::for_each_logarithm;
use crate::unit::definition::symbol;
use crate::unit::layout;
use crate::unit::spelling::Spelling;
use crate::{Dimension, Point, Quantity, Scale, Unit, Vector};

fn log(f: Formatter<'_>, number: &impl Format, spelling: Spelling) {
    let unit = crate::text::from_fn(|out| {
        layout::join(out, &|_| Ok(()), &|out| spelling.write(out, false))
    });
    write!(f, "{}{}", number, Display2Format(&unit));
}

impl<D: Dimension, V: Format, U: Unit> Format for Quantity<D, V, U> {
    fn format(&self, f: Formatter<'_>) {
        log(f, &self.value, Spelling::of::<D, U>());
    }
}

impl<D: Dimension, V: Format, U: Scale> Format for Point<D, V, U> {
    fn format(&self, f: Formatter<'_>) {
        log(f, &self.value, Spelling::of::<D, U>());
    }
}

impl<T: Format, const N: usize> Format for Vector<T, N> {
    fn format(&self, f: Formatter<'_>) {
        write!(f, "{}", self.as_array());
    }
}

macro_rules! logged {
    ([$($generics:tt)*] $name:ty, $symbols:expr) => {
        impl<V: Format, $($generics)*> Format for $name {
            fn format(&self, f: Formatter<'_>) {
                write!(f, "{} {=str}", self.value, symbol($symbols, "", false));
            }
        }
    };
}

for_each_logarithm!(logged);

//! Prints a value with its uncertainty, rounded as in section 7.2 of the GUM.

use core::fmt::{self, Display, Write};

use super::{Measurand, Uncertain};
use crate::text::from_fn;
use crate::unit::scale::ScaleFor;
use crate::unit::spelling::Spelling;
use crate::{Dimension, Point, Quantity, Scale, Si, Unit, UnitOf};

/// The significant digits of an uncertainty, unless the format asks for others.
const USUAL_DIGITS: usize = 2;
/// The most digits that tell one `f64` from another. Any further are written as zeros.
const MOST_DIGITS: i32 = 17;
/// Numbers that start before this decimal place are written with an exponent.
const SMALLEST_FIXED: i32 = -4;

/// An absolute value rounded to a decimal place. In units of that place, it is `digits` followed by
/// `zeros` zeros.
#[derive(Clone, Copy)]
struct Rounded {
    digits: u64,
    zeros: i32,
}

/// The digits and the exponent of what `{:e}` writes.
#[derive(Default)]
struct Scientific {
    digits: u64,
    count: i32,
    exponent: i32,
    exponent_sign: Option<i32>,
}

impl Write for Scientific {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        for c in text.chars() {
            match (c, c.to_digit(10), self.exponent_sign) {
                ('e', ..) => self.exponent_sign = Some(1),
                ('-', ..) => self.exponent_sign = Some(-1),
                (_, Some(digit), Some(sign)) => {
                    self.exponent = 10 * self.exponent + sign * digit as i32
                }
                (_, Some(digit), None) => {
                    (self.digits, self.count) =
                        (10 * self.digits + u64::from(digit), self.count + 1)
                }
                _ => {}
            }
        }
        Ok(())
    }
}

impl Scientific {
    /// Rounds to `digits` significant digits, or for `None` to the fewest that identify the float.
    fn of(number: f64, digits: Option<i32>) -> Self {
        let (mut parts, size) = (Self::default(), number.abs());
        _ = match digits {
            Some(digits) => write!(parts, "{size:.*e}", digits as usize - 1),
            None => write!(parts, "{size:e}"),
        };
        parts
    }

    /// The power of ten of its last digit.
    fn last_place(&self) -> i32 {
        self.exponent + 1 - self.count
    }
}

impl Rounded {
    fn to_place(number: f64, place: i32) -> Self {
        let shortest = Scientific::of(number, None);
        let wanted = shortest.exponent + 1 - place;
        if number == 0.0 || wanted <= 0 {
            let rounds_up =
                wanted == 0 && shortest.digits > 5 * 10_u64.pow(shortest.count as u32 - 1);
            return Self { digits: rounds_up.into(), zeros: 0 };
        }
        let parts =
            if wanted < shortest.count { Scientific::of(number, Some(wanted)) } else { shortest };
        Self { digits: parts.digits, zeros: parts.last_place() - place }
    }

    fn len(self) -> i32 {
        self.digits.checked_ilog10().unwrap_or(0) as i32 + 1 + self.zeros
    }

    /// Writes it with `decimals` of its digits after the point.
    fn write(self, f: &mut fmt::Formatter<'_>, decimals: i32) -> fmt::Result {
        for place in (0..self.len().max(decimals + 1)).rev() {
            let power =
                u32::try_from(place - self.zeros).ok().and_then(|power| 10_u64.checked_pow(power));
            write!(f, "{}", power.map_or(0, |power| self.digits / power % 10))?;
            if place == decimals && decimals > 0 {
                f.write_char('.')?;
            }
        }
        Ok(())
    }
}

/// Writes `9.810(31)`, or `(9.810 ± 0.031)` if `is_plus_minus`.
fn write_numbers(
    f: &mut fmt::Formatter<'_>,
    value: f64,
    deviation: f64,
    digits: usize,
    is_plus_minus: bool,
) -> fmt::Result {
    if !(value.is_finite() && deviation.is_finite()) {
        return write!(f, "({value} ± {deviation})");
    }
    let digits = digits.clamp(1, MOST_DIGITS as usize) as i32;
    let place = match deviation {
        0.0 => Scientific::of(value, None).last_place(),
        _ => Scientific::of(deviation, Some(digits)).last_place(),
    };
    let [size, doubt] = [value, deviation].map(|number| Rounded::to_place(number, place));
    // Zeros before the point would pass for significant digits, so those need an exponent too.
    let first_place = place + size.len().max(doubt.len()) - 1;
    let exponent = if place <= 0 && first_place >= SMALLEST_FIXED { 0 } else { first_place };

    f.write_str(if is_plus_minus { "(" } else { "" })?;
    f.write_str(if value < 0.0 && size.digits != 0 {
        "-"
    } else if f.sign_plus() {
        "+"
    } else {
        ""
    })?;
    size.write(f, exponent - place)?;
    f.write_str(if is_plus_minus { " ± " } else { "(" })?;
    doubt.write(f, if is_plus_minus { exponent - place } else { 0 })?;
    if exponent == 0 { f.write_str(")") } else { write!(f, ")e{exponent}") }
}

/// A value and a deviation in SI units, printed on the scale `S`.
fn display<D: Dimension, S: Scale>(value: f64, deviation: f64) -> impl Display {
    let value = Point::<D>::new(value).into_unit::<S, _>().value;
    let deviation = Quantity::<D>::new(deviation).into_unit::<S::Step, _>().value;
    from_fn(move |f| {
        let (digits, is_plus_minus) = (f.precision().unwrap_or(USUAL_DIGITS), f.alternate());
        let numbers = from_fn(|f| write_numbers(f, value, deviation, digits, is_plus_minus));
        Spelling::of::<D, S>().quantity(f, &numbers)
    })
}

/// `9.810(31) m/s²`, or with `{:#}` `(9.810 ± 0.031) m/s²`.
///
/// The uncertainty is rounded to two significant digits, or to as many as the precision asks for, and
/// the value to the same place. The digits in brackets stand for the last ones of the value.
impl<M: Measurand> Display for Uncertain<M> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        display::<M::Dimension, Si>(self.spread.value, self.spread.deviation).fmt(f)
    }
}

impl<M: Measurand> fmt::Debug for Uncertain<M> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Uncertain")
            .field("value", &Quantity::<M::Dimension>::new(self.spread.value))
            .field("deviation", &self.deviation())
            .field("degrees_of_freedom", &self.spread.freedom)
            .field("distribution", &self.spread.distribution)
            .finish()
    }
}

impl<D: Dimension> Uncertain<D> {
    /// Prints it in `unit`, with the options of its `Display`.
    pub fn display_in<U: Unit>(&self, _unit: UnitOf<D, U>) -> impl Display + use<D, U> {
        display::<D, U>(self.spread.value, self.spread.deviation)
    }
}

impl<D: Dimension> Uncertain<Point<D>> {
    /// Prints it on `scale`, with the options of its `Display`.
    pub fn display_in<S: ScaleFor<D>>(&self, _scale: S) -> impl Display + use<D, S> {
        display::<D, S::Scale>(self.spread.value, self.spread.deviation)
    }
}

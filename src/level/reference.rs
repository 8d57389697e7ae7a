//! What a level is measured against.

use crate::Dimension;
use crate::magnitude::{Conversion, Magnitude, Signed};
use crate::number::Plan;
use crate::unit::definition::Size;

/// The reference of a [`Level`](super::Level), such as one milliwatt. `R::Dim` is its dimension.
/// The trait is sealed: [`level!`](crate::level!) adds references.
pub trait Reference: ReferenceParts {}

impl<R: ReferenceParts> Reference for R {}

#[diagnostic::on_unimplemented(message = "`{Self}` is not the reference of a level")]
#[doc(hidden)]
pub trait ReferenceParts: crate::marker::Marker {
    type Dim: Dimension;
    /// [`Decade<10>`] for a power, and `Decade<20>` for an amplitude.
    type Decade;
    const DEFINITION: &'static LevelDef;
}

#[doc(hidden)]
pub struct Decade<const DECIBELS: u8>;

/// The definition of a level, which the typed and runtime layers share.
#[doc(hidden)]
pub struct LevelDef {
    /// The spellings, separated by `|`. The first is the one that is printed.
    pub symbols: &'static str,
    pub reference: Size,
    /// The decibels for a factor of ten.
    pub decade: u8,
}

/// A reference that a level against `R` can be converted to. It has the same dimension, and the
/// same number of decibels for a factor of ten.
#[diagnostic::on_unimplemented(
    message = "a level against `{R}` cannot be put against `{Self}`",
    label = "their dimensions differ",
    note = "go through `linear()`, with what relates the two: a power and a voltage need a resistance"
)]
pub trait Rebased<R: Reference>: Reference<Dim = R::Dim, Decade = R::Decade> {}

#[diagnostic::do_not_recommend]
impl<R: Reference, Other: Reference<Dim = R::Dim, Decade = R::Decade>> Rebased<R> for Other {}

/// The conversion of a level to another reference, which adds a constant number of decibels.
pub struct Shift<From, To>(From, To);

impl<From: Reference, To: Reference> Plan for Shift<From, To> {
    const CONVERSION: Conversion = {
        let ratio = From::DEFINITION.reference.magnitude.per(&To::DEFINITION.reference.magnitude);
        let offset = Signed::of_float(ratio.log10_times(From::DEFINITION.decade as f64));
        Conversion::between((&Magnitude::ONE, &offset), (&Magnitude::ONE, &Signed::ZERO))
    };
}

/// Declares a level with a reference of your own.
///
/// The arguments are a name for the reference type, a name for the level type, `power` (10 log₁₀)
/// or `amplitude` (20 log₁₀), the dimension, the symbol and the size of the reference.
///
/// ```
/// use measurand::level::Dbw;
/// use measurand::{level, prelude::*, units::*};
///
/// level!(pub OneKilowatt, Dbk: power Power, "dBk" = KILOWATT);
/// level!(pub Underwater, DbMicropascal: amplitude Pressure, "dB re 1 µPa" = 1e-6 * PASCAL);
///
/// assert_eq!(Dbk::new(7.0).into_level(), Dbw::new(37.0));
/// assert_eq!(DbMicropascal::new(120.0).linear(), 1.0 * PASCAL);
/// ```
#[macro_export]
macro_rules! level {
    (@decade power) => { 10 };
    (@decade amplitude) => { 20 };
    ($(#[$attribute:meta])* $vis:vis $reference:ident, $level:ident: $kind:ident $dimension:ty, $symbols:literal = $($size:tt)+) => {
        #[doc = concat!("The reference of [`", stringify!($level), "`].")]
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        $vis enum $reference {}

        impl $crate::__private::ReferenceParts for $reference {
            type Dim = $dimension;
            type Decade = $crate::__private::Decade<{ $crate::level!(@decade $kind) }>;
            const DEFINITION: &'static $crate::__private::LevelDef = &$crate::__private::LevelDef {
                symbols: $symbols,
                reference: $crate::__size!($($size)+).checked::<$dimension>(),
                decade: $crate::level!(@decade $kind),
            };
        }

        $(#[$attribute])*
        #[doc = concat!("\n\nA level against [`", stringify!($reference), "`].")]
        $vis type $level<V = f64> = $crate::level::Level<$reference, V>;

        // Checks the definition at once, even if nothing uses it.
        const _: &$crate::__private::LevelDef = <$reference as $crate::__private::ReferenceParts>::DEFINITION;
    };
}

pub mod built_in {
    use crate::dimensions::*;
    use crate::units::*;

    level!(#[doc = "dBm: a power against 1 mW."] pub OneMilliwatt, Dbm: power Power, "dBm|dBmW" = MILLIWATT);
    level!(#[doc = "dBW: a power against 1 W."] pub OneWatt, Dbw: power Power, "dBW" = WATT);
    level!(#[doc = "dBV: a voltage against 1 V."] pub OneVolt, Dbv: amplitude Voltage, "dBV" = VOLT);
    level!(#[doc = "dBmV: a voltage against 1 mV."] pub OneMillivolt, Dbmv: amplitude Voltage, "dBmV" = MILLIVOLT);
    level!(#[doc = "dBµV: a voltage against 1 µV."] pub OneMicrovolt, Dbuv: amplitude Voltage, "dBµV|dBuV" = MICROVOLT);
    level!(#[doc = "dBu: a voltage against √0.6 V, which puts 1 mW into 600 Ω."] pub AudioLine, Dbu: amplitude Voltage, "dBu" = { super::RootOfSixTenths } * VOLT);
    level!(#[doc = "dB SPL: a sound pressure against 20 µPa."] pub HearingThreshold, DbSpl: amplitude Pressure, "dB SPL|dBSPL|dB_SPL" = 20e-6 * PASCAL);
    level!(#[doc = "dBm/Hz: a power density against 1 mW/Hz."] pub OneMilliwattPerHertz, DbmPerHz: power Energy, "dBm/Hz" = MILLIWATT / HERTZ);
    level!(#[doc = "dBW/Hz: a power density against 1 W/Hz."] pub OneWattPerHertz, DbwPerHz: power Energy, "dBW/Hz" = WATT / HERTZ);
    level!(#[doc = "dB-Hz: a bandwidth, or a carrier over a noise density, against 1 Hz."] pub OneHertz, DbHz: power Frequency, "dB-Hz|dBHz" = HERTZ);
}

#[cfg(feature = "runtime")]
use built_in::*;

struct RootOfSixTenths;

impl RootOfSixTenths {
    #[cfg_attr(debug_assertions, inline)]
    const fn size(self) -> Size {
        let square = Size::literal("0.6");
        Size { magnitude: square.magnitude.sqrt(), ..square }
    }
}

/// The levels that the parser knows by name. A density such as dBm/Hz is parsed as one of them
/// divided by a frequency.
#[cfg(feature = "runtime")]
pub const NAMED: [&LevelDef; 8] = [
    OneMilliwatt::DEFINITION,
    OneWatt::DEFINITION,
    OneVolt::DEFINITION,
    OneMillivolt::DEFINITION,
    OneMicrovolt::DEFINITION,
    AudioLine::DEFINITION,
    HearingThreshold::DEFINITION,
    OneHertz::DEFINITION,
];

//! The macros with which any crate declares units, scales, prefixes and base dimensions.

/// The exact size of `12 * INCH / SECOND^2`.
#[doc(hidden)]
#[macro_export]
macro_rules! __size {
    (@factor PI) => { $crate::__private::Size::PI };
    (@factor ($($inner:tt)+)) => { $crate::__size!($($inner)+) };
    (@factor $number:literal) => { $crate::__private::Size::literal(stringify!($number)) };
    (@factor $unit:tt) => { $unit.size() };

    (@next $done:expr;) => { $done };
    (@next $done:expr; * $factor:tt ^ $n:literal $($rest:tt)*) => {
        $crate::__size!(@next $done.times_power($crate::__size!(@factor $factor), $n); $($rest)*)
    };
    (@next $done:expr; / $factor:tt ^ $n:literal $($rest:tt)*) => {
        $crate::__size!(@next $done.times_power($crate::__size!(@factor $factor), -$n); $($rest)*)
    };
    (@next $done:expr; * $factor:tt $($rest:tt)*) => {
        $crate::__size!(@next $done.times_power($crate::__size!(@factor $factor), 1); $($rest)*)
    };
    (@next $done:expr; / $factor:tt $($rest:tt)*) => {
        $crate::__size!(@next $done.times_power($crate::__size!(@factor $factor), -1); $($rest)*)
    };

    ($factor:tt ^ $($rest:tt)+) => { $crate::__size!(1 * $factor ^ $($rest)+) };
    ($factor:tt $($rest:tt)*) => { $crate::__size!(@next $crate::__size!(@factor $factor); $($rest)*) };
}

/// Declares the type and the constant of a named unit.
#[doc(hidden)]
#[macro_export]
macro_rules! __named_unit {
    ($(#[$attribute:meta])* $vis:vis $unit:ident, $constant:ident: $dimension:ty, $class:ident = $definition:expr) => {
        $(#[$attribute])*
        $vis enum $unit {}
        $crate::__marker!([] $unit);

        #[diagnostic::do_not_recommend]
        impl $crate::__private::NamedUnit for $unit {
            type Measures = $dimension;
            type Class = $crate::__private::$class;
            const DEFINITION: &'static $crate::__private::UnitDef = &$definition;
        }

        $(#[$attribute])*
        $vis const $constant: $crate::UnitOf<$dimension, $unit> = $crate::UnitOf::NEW;
    };
}

/// Declares a unit. The arguments are the names of its type, its constant and the type alias for a
/// quantity stored in it, then its dimension, symbol and name, and after `=` its exact size.
///
/// The size is a product of decimal numbers, unit constants and `PI`, with `*`, `/`, `^` and
/// parentheses. Write an irregular plural as `"foot" / "feet"`. A size of another dimension fails
/// to compile.
///
/// ```
/// use measurand::{prelude::*, units::*};
///
/// unit!(pub Furlong, FURLONG, Furlongs: Length, "fur", "furlong" = 220 * YARD);
///
/// assert_eq!(Furlongs::new(8).get(YARD), 1760);
/// assert_eq!(Miles::new(1.0).to(FURLONG).to_string(), "8 fur");
/// ```
#[macro_export]
macro_rules! unit {
    (
        $(#[$attribute:meta])* $vis:vis $unit:ident, $constant:ident, $newtype:ident: $dimension:ty,
        $symbol:literal, $name:literal $(/ $plural:literal)? = $($size:tt)+
    ) => {
        $crate::__named_unit!(
            #[doc = concat!("The ", $name, ".")] $(#[$attribute])* #[allow(dead_code)]
            $vis $unit, $constant: $dimension, Scaled =
                $crate::__private::UnitDef::new($symbol, $name, $crate::__size!($($size)+).checked::<$dimension>())
                    .with_si_prefixes() $(.plural($plural))?
        );

        #[doc = concat!("A quantity stored in [`", stringify!($unit), "`].")]
        #[allow(dead_code)]
        $vis type $newtype<V = f64> = $crate::Quantity<$dimension, V, $unit>;

        // Checks the definition at once, even if nothing uses it.
        const _: &$crate::__private::UnitDef = <$unit as $crate::__private::NamedUnit>::DEFINITION;
    };
}

/// Declares the type and the constant of a scale.
#[doc(hidden)]
#[macro_export]
macro_rules! __scale {
    ($(#[$attribute:meta])* $vis:vis $scale:ident, $constant:ident, $newtype:ident: $dimension:ty, $step:ty = $definition:expr) => {
        $(#[$attribute])*
        $vis enum $scale {}
        $crate::__marker!([] $scale);

        impl $scale {
            #[doc(hidden)]
            pub const __DEFINITION: &'static $crate::__private::UnitDef = &$definition;
        }

        impl $crate::Scale for $scale {
            type Step = <$step as $crate::Unit>::Storage;
        }

        impl $crate::__private::ScaleParts for $scale {
            type Graduated = $dimension;
            type Canonical = Self;
            const STEP: $crate::__private::Magnitude = Self::__DEFINITION.size.magnitude;
            const ZERO: $crate::__private::Signed = Self::__DEFINITION.role.zero();
            const SPELLING: &'static $crate::__private::Tree =
                &$crate::__private::Tree::named::<$dimension>(::core::option::Option::None, Self::__DEFINITION);
        }

        $(#[$attribute])*
        $vis const $constant: $crate::ScaleOf<$dimension, $scale> = $crate::ScaleOf::NEW;

        #[doc = concat!("A reading stored on [`", stringify!($scale), "`].")]
        #[allow(dead_code)]
        $vis type $newtype<V = f64> = $crate::Point<$dimension, V, $scale>;
    };
}

/// Declares an affine scale for [`Point`](crate::Point)s. The arguments are the names of its type,
/// its constant and the type alias for a point stored on it, then its dimension, symbol and name.
/// After `=` come the unit type of its intervals, and its zero, counted from absolute zero.
///
/// ```
/// use measurand::{prelude::*, units::*};
///
/// scale!(pub BarGauge, BAR_GAUGE, BarsGauge: Pressure, "barg", "bar gauge" = Bar, zero 1 * ATMOSPHERE);
///
/// assert_eq!(BarsGauge::new(2.0).get(PASCAL), 301_325.0);
/// ```
#[macro_export]
macro_rules! scale {
    (@negative -) => { true };
    (@negative $other:tt) => { false };
    (@size - $($size:tt)+) => { $crate::__size!($($size)+) };
    (@size $($size:tt)+) => { $crate::__size!($($size)+) };
    (
        $(#[$attribute:meta])* $vis:vis $scale:ident, $constant:ident, $newtype:ident: $dimension:ty,
        $symbol:literal, $name:literal $(/ $plural:literal)? = $step:ty, zero $first:tt $($zero:tt)*
    ) => {
        $crate::__scale!(
            #[doc = concat!("The ", $name, ".")] $(#[$attribute])* #[allow(dead_code)]
            $vis $scale, $constant, $newtype: $dimension, $step =
                $crate::__private::UnitDef::new($symbol, $name, <$step as $crate::Unit>::UNIT.size().checked::<$dimension>())
                    .zero_at($crate::scale!(@negative $first), $crate::scale!(@size $first $($zero)*))
                    $(.plural($plural))?
        );

        // Checks the definition at once, even if nothing uses it.
        const _: &$crate::__private::UnitDef = $scale::__DEFINITION;
    };
}

/// Declares a prefix: its type, symbol, name and exact factor.
///
/// ```
/// use measurand::{prelude::*, units::*};
///
/// prefix!(pub Myria, "my", "myria" = 10_000);
///
/// let distance = QuantityIn::<Myria<Meter>>::new(2.0);
/// assert_eq!((distance.to_string(), distance.get(KILOMETER)), ("2 mym".into(), 20.0));
/// ```
#[macro_export]
macro_rules! prefix {
    ($(#[$attribute:meta])* $vis:vis $prefix:ident, $symbol:literal, $name:literal = $($factor:tt)+) => {
        $crate::__prefix!(
            #[doc = concat!("A named unit times ", stringify!($($factor)+), ".")] $(#[$attribute])*
            $vis $prefix<U> = const {
                $crate::__private::PrefixDef {
                    symbols: $symbol,
                    names: $name,
                    magnitude: $crate::__size!($($factor)+).checked::<$crate::dimensions::Dimensionless>().magnitude,
                    member: $crate::__private::PrefixSet::NONE,
                }
            }, Self
        );
    };
}

/// Declares a new base dimension together with its unit. The arguments are the names of the
/// dimension, of the unit's type and constant, and of the type alias for its quantities, then the
/// unit's symbol and name.
///
/// It can be combined with the SI dimensions and with the bases of any other crate. Each
/// declaration is a distinct base, even the same declaration in two versions of one crate.
///
/// ```
/// use measurand::{prelude::*, units::*};
///
/// base_dimension!(pub Health: HitPoint, HIT_POINT, HitPoints, "HP", "hit point");
///
/// let poison = 2.0 * HIT_POINT / SECOND;
/// let damage: Quantity<Health> = poison * (5.0 * SECOND);
/// assert_eq!(format!("{poison}, {damage}"), "2 HP/s, 10 HP");
/// ```
#[macro_export]
macro_rules! base_dimension {
    (
        $(#[$attribute:meta])* $vis:vis $base:ident: $unit:ident, $constant:ident, $newtype:ident,
        $symbol:literal, $name:literal $(/ $plural:literal)? $(;)?
    ) => {
        #[doc = concat!("The base dimension that is measured in [`", stringify!($unit), "`].")]
        $(#[$attribute])*
        $vis enum $base {}
        $crate::__marker!([] $base);

        const _: () = {
            const HASH: u32 = $crate::__private::hash(concat!(module_path!(), "::", stringify!($base)));
            const ORIGIN: u32 = $crate::__private::origin(
                ::core::option_env!("CARGO_PKG_VERSION"),
                concat!(file!(), ":", line!(), ":", column!()),
            );

            impl $crate::__private::Base for $base {
                // The hash of the path comes first, since it sets the order in which bases are
                // printed.
                type Key = ($crate::__key!(HASH, 0; 16 8 4 2 1), $crate::__key!(ORIGIN, 0; 16 8 4 2 1));
                const BASE: &'static $crate::__private::BaseInfo = &$crate::__private::BaseInfo {
                    name: stringify!($base),
                    hash: (HASH as u64) << 32 | ORIGIN as u64,
                    symbols: $symbol,
                    unit_names: $name,
                };
            }
        };

        impl $crate::__private::Parts for $base {
            type Mass = $crate::typenum::Z0;
            type Length = $crate::typenum::Z0;
            type Time = $crate::typenum::Z0;
            type Rest = $crate::__private::Alone<Self>;
            type Unkind = Self;
            const INFO: &'static $crate::__private::DimensionInfo =
                &$crate::__private::DimensionInfo::of::<Self>(::core::option::Option::Some(stringify!($base)));
        }

        impl $crate::__private::Sort for $base {
            type Family = $crate::__private::Dimensions;
        }

        $crate::__named_unit!(
            #[doc = concat!("The ", $name, ".")] #[allow(dead_code)]
            $vis $unit, $constant: $base, Coherent = $crate::__private::UnitDef::new(
                $symbol, $name, $crate::__private::Size::of::<$base>($crate::__private::Magnitude::ONE),
            ).with_si_prefixes() $(.plural($plural))?
        );

        #[doc = concat!("A quantity stored in [`", stringify!($unit), "`].")]
        #[allow(dead_code)]
        $vis type $newtype<V = f64> = $crate::Quantity<$base, V>;
    };
}

//! Quantity literals.

/// A quantity written with unit symbols, stored in SI units. It works in `const` code.
///
/// Units are joined by `*`, `/` or a space. A space binds tighter than `/`, so `J/mol K` is
/// J/(mol·K). Parentheses and powers such as `^2` and `^(1/2)` are allowed.
///
/// Any unit constant in scope can be used in place of a symbol. An affine scale such as `degC`
/// gives a [`Point`](crate::Point) when it stands alone, and means its interval inside a compound
/// unit.
///
/// The number is a decimal literal without a type suffix, or an expression in braces. It is an
/// `f64` unless `f32:` comes first.
///
/// The [unit list](crate::manual::units) has the symbols, each of which takes its usual prefixes.
/// A misspelt one does not compile.
///
/// ```
/// use measurand::{prelude::*, units::*};
///
/// const G: Quantity<Acceleration> = qty!(9.81 m/s^2);
/// const R: Quantity<MolarHeatCapacity, f32> = qty!(f32: 8.314 J/mol K);
/// const ROOM: Point<Temperature> = qty!(20 degC);
///
/// let count = 3.0;
/// assert_eq!(qty!({ count * 4.0 } in), 12.0 * INCH);
/// assert_eq!(qty!(60 / min), qty!(1 HERTZ));
/// ```
#[macro_export]
macro_rules! qty {
    (@$of:ident $float:ident {$($number:tt)+} $($unit:tt)*) => { $crate::__unit!($($unit)*).$of($($number)+) };
    (@$of:ident $float:ident $number:literal $($unit:tt)*) => {
        // Read from the text, so that `5` and `5_000_000_000` are floats too.
        $crate::__unit!($($unit)*).$of(const { $crate::__private::Signed::literal(stringify!($number)).to_f64() as $float })
    };
    (@$of:ident $float:ident $($other:tt)*) => {
        compile_error!("`qty!` starts with a number, or with an expression in braces")
    };
    (f32: $($tokens:tt)+) => { $crate::qty!(@of_f32 f32 $($tokens)+) };
    ($($tokens:tt)+) => { $crate::qty!(@of_f64 f64 $($tokens)+) };
}

/// The constant for a unit that is written with symbols.
#[doc(hidden)]
#[macro_export]
macro_rules! __unit {
    (@symbol in) => { $crate::units::INCH };
    (@symbol %) => { $crate::units::PERCENT };
    (@symbol 1) => { $crate::units::ONE };
    (@symbol ($($inner:tt)+)) => { $crate::__unit!(@compound $($inner)+) };
    (@symbol $symbol:tt) => { $crate::__prefixed!($symbol) };

    // The arguments of `@next` are the unit so far, the pending operation, and the part of that
    // operation's right-hand side that has been parsed.
    (@compound / $($rest:tt)+) => { $crate::__unit!(@compound 1 / $($rest)+) };
    (@compound $($tokens:tt)+) => { $crate::__unit!(@next $crate::units::ONE, times, $crate::units::ONE; $($tokens)+) };
    (@next $done:expr, $op:ident, $group:expr;) => { $done.$op($group) };
    (@next $done:expr, $op:ident, $group:expr; * $($rest:tt)+) => {
        $crate::__unit!(@next $done.$op($group), times, $crate::units::ONE; $($rest)+)
    };
    (@next $done:expr, $op:ident, $group:expr; / $($rest:tt)+) => {
        $crate::__unit!(@next $done.$op($group), per, $crate::units::ONE; $($rest)+)
    };
    (@next $done:expr, $op:ident, $group:expr; $symbol:tt ^ ($n:literal / $over:literal) $($rest:tt)*) => {
        $crate::__unit!(@next $done, $op, $group.times($crate::__unit!(@symbol $symbol).__step().pow_frac::<{ $n }, { $over }>()); $($rest)*)
    };
    (@next $done:expr, $op:ident, $group:expr; $symbol:tt ^ $n:literal $($rest:tt)*) => {
        $crate::__unit!(@next $done, $op, $group.times($crate::__unit!(@symbol $symbol).__step().powi::<{ $n }>()); $($rest)*)
    };
    (@next $done:expr, $op:ident, $group:expr; $symbol:tt $($rest:tt)*) => {
        $crate::__unit!(@next $done, $op, $group.times($crate::__unit!(@symbol $symbol).__step()); $($rest)*)
    };

    // The symbols are imported only in this block. In the caller's scope, a constant `m` would turn
    // every `let m` into a pattern that matches it.
    (@scoped $unit:expr) => {{
        #[allow(unused_imports)]
        use $crate::__private::symbols::*;
        $unit
    }};
    () => { $crate::units::ONE };
    ($symbol:tt) => { $crate::__unit!(@scoped $crate::__unit!(@symbol $symbol)) };
    ($($tokens:tt)+) => { $crate::__unit!(@scoped $crate::__unit!(@compound $($tokens)+)) };
}

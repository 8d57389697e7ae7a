//! The macros `dim!` and `kind!`.

/// A dimension, written as a product of others.
///
/// It takes `*`, `/`, powers such as `^-2` and `^(1/2)`, parentheses and a leading `1`. Put a path
/// or a generic type in braces.
///
/// ```
/// use measurand::{prelude::*, units::*};
///
/// type Snap = dim!(Length / Time^4);
///
/// let rate: Quantity<dim!(Time^-1)> = 50.0 * HERTZ;
/// let force: Quantity<dim!(Mass * {Per<Velocity, Time>})> = 2.0 * NEWTON;
/// let snap: Quantity<Snap> = qty!(3 m/s^4);
/// ```
#[macro_export]
macro_rules! dim {
    ($($tokens:tt)+) => { $crate::__dim!(@first $($tokens)+) };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __dim {
    (@factor 1) => { $crate::dimensions::Dimensionless };
    (@factor ($($inner:tt)+)) => { $crate::__dim!(@first $($inner)+) };
    (@factor {$name:ty}) => { $name };
    (@factor $name:ty) => { $name };
    (@power $factor:tt ($n:literal / $over:literal)) => { $crate::PowFrac<$crate::__dim!(@factor $factor), { $n }, { $over }> };
    (@power $factor:tt $n:literal) => { $crate::Pow<$crate::__dim!(@factor $factor), { $n }> };

    (@first $factor:tt ^ ($($n:tt)+) $($rest:tt)*) => {
        $crate::__dim!(@next $crate::__dim!(@power $factor ($($n)+)); $($rest)*)
    };
    (@first $factor:tt ^ $n:literal $($rest:tt)*) => {
        $crate::__dim!(@next $crate::__dim!(@power $factor $n); $($rest)*)
    };
    (@first $factor:tt $($rest:tt)*) => {
        $crate::__dim!(@next $crate::__dim!(@factor $factor); $($rest)*)
    };

    (@next $done:ty;) => { $done };
    (@next $done:ty; $op:tt $factor:tt ^ ($($n:tt)+) $($rest:tt)*) => {
        $crate::__dim!(@next $done; $op {$crate::__dim!(@power $factor ($($n)+))} $($rest)*)
    };
    (@next $done:ty; $op:tt $factor:tt ^ $n:literal $($rest:tt)*) => {
        $crate::__dim!(@next $done; $op {$crate::__dim!(@power $factor $n)} $($rest)*)
    };
    (@next $done:ty; * $factor:tt $($rest:tt)*) => {
        $crate::__dim!(@next $crate::Times<$done, $crate::__dim!(@factor $factor)>; $($rest)*)
    };
    (@next $done:ty; / $factor:tt $($rest:tt)*) => {
        $crate::__dim!(@next $crate::Per<$done, $crate::__dim!(@factor $factor)>; $($rest)*)
    };
}

/// Declares a kind: a dimension that has the exponents of another, but is a distinct type.
///
/// A product or quotient of quantities always has the plain dimension, and
/// [`into_kind`](crate::Quantity::into_kind) converts between the two.
///
/// ```
/// use measurand::{prelude::*, units::*};
///
/// kind!(pub Altitude: Length);
///
/// let cruise: Quantity<Altitude> = (11.0 * KILOMETER).into_kind();
/// let climb: Quantity<Velocity> = cruise / (1000.0 * SECOND);
/// assert_eq!(climb.to_string(), "11 m/s");
/// ```
#[macro_export]
macro_rules! kind {
    ($(#[$attribute:meta])* $vis:vis $name:ident: $plain:ty $(;)?) => {
        #[doc = concat!("A kind of `", stringify!($plain), "`.")]
        $(#[$attribute])*
        $vis enum $name {}
        $crate::__marker!([] $name);

        impl $crate::__private::Parts for $name {
            type Mass = <$plain as $crate::__private::Parts>::Mass;
            type Length = <$plain as $crate::__private::Parts>::Length;
            type Time = <$plain as $crate::__private::Parts>::Time;
            type Rest = <$plain as $crate::__private::Parts>::Rest;
            type Unkind = <$plain as $crate::Dimension>::Plain;
            const INFO: &'static $crate::__private::DimensionInfo = &$crate::__private::DimensionInfo {
                name: ::core::option::Option::Some(stringify!($name)),
                ..*<$plain as $crate::__private::Parts>::INFO
            };
        }

        impl $crate::__private::Sort for $name {
            type Family = $crate::__private::Dimensions;
        }
    };
}

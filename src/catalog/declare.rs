//! The macro in which each subject declares its units.

/// Declares units in up to four sections.
///
/// - `named`: units with a type of their own. Each has a class such as `Coherent` or `Scaled`; the
///   names of its type, constant and newtype; its symbols for `qty!`; its dimension; its size; and
///   fields of `UnitDef` in braces.
/// - `composed`: prefixed and compound units that get a constant and a newtype. A storage unit
///   leaves out coherent SI units, so where it differs from the unit itself, `as` names it.
/// - `scales`: affine scales such as Celsius, each with its step and its zero.
/// - `text_only`: rare units that only the runtime layer knows. See [`records`].
macro_rules! catalog {
    (@size $dimension:ident, base $($rest:tt)*) => {
        crate::__size!({ crate::UnitOf::<$dimension, Si>::NEW } $($rest)*)
    };
    (@size $dimension:ident, $($size:tt)+) => { crate::__size!($($size)+).checked::<$dimension>() };
    (@entry $origin:ident, $size:expr, { $($field:ident: $value:expr),* $(,)? }) => {
        UnitDef { $($field: $value,)* size: $size, origin: Origin::$origin, ..UnitDef::BLANK }
    };
    (@stored Coherent $unit:ident) => { Si };
    (@stored $class:ident $unit:ident) => { $unit };
    (@or $first:ident $($second:ident)?) => { $first };

    // The aliases use `Product` and `Quotient`, not `Times` and `Per`, which expand to associated
    // types. Coherence would reject a user's impls of one trait for two aliases that contain those.
    (@spelled Times $a:ident $b:ident) => { Product<$a, $b> };
    (@spelled Per $a:ident $b:ident) => { Quotient<$a, $b> };
    (@spelled Square $a:ident) => { Product<$a, $a> };
    (@spelled Cubic $a:ident) => { Product<Product<$a, $a>, $a> };
    (@spelled Reciprocal $a:ident) => { Quotient<Si, $a> };
    (@spelled $prefix:ident $a:ident) => { $prefix<$a> };

    (
        named {$(
            $class:ident $unit:ident, $constant:ident, $newtype:ident [$($symbol:ident)*]: $dimension:ident =
            ($($size:tt)+) $fields:tt
        )*}
        composed {$(
            $alias:ident, $alias_constant:ident, $alias_newtype:ident [$($alias_symbol:ident)*]:
            $alias_dimension:ident = $form:ident<$($part:ident),+> $(as $storage:ident)?;
        )*}
        $(scales {$(
            $scale:ident, $scale_constant:ident, $scale_newtype:ident [$($scale_symbol:ident)*]:
            $scale_dimension:ident = $step:ty, zero ($($zero:tt)+) $scale_fields:tt
        )*})?
        text_only $text_only:tt
    ) => {
        $(
            crate::__named_unit!(
                #[cfg_attr(any(doc, rust_analyzer), doc = concat!("The ", crate::catalog::in_words::in_words!($constant)))]
                pub $unit, $constant: $dimension, $class =
                    catalog!(@entry Typed, catalog!(@size $dimension, $($size)+), $fields)
            );

            #[cfg_attr(any(doc, rust_analyzer), doc = concat!("A quantity that is stored in the ", crate::catalog::in_words::in_words!($constant)))]
            pub type $newtype<V = f64> = crate::Quantity<$dimension, V, catalog!(@stored $class $unit)>;
        )*

        $(
            #[cfg_attr(any(doc, rust_analyzer), doc = concat!("The ", crate::catalog::in_words::in_words!($alias_constant)))]
            pub type $alias = catalog!(@spelled $form $($part)+);

            #[cfg_attr(any(doc, rust_analyzer), doc = concat!("The ", crate::catalog::in_words::in_words!($alias_constant)))]
            pub const $alias_constant: crate::UnitOf<$alias_dimension, $alias> = crate::UnitOf::NEW;

            #[cfg_attr(any(doc, rust_analyzer), doc = concat!("A quantity that is stored in the ", crate::catalog::in_words::in_words!($alias_constant)))]
            pub type $alias_newtype<V = f64> =
                crate::Quantity<$alias_dimension, V, catalog!(@or $($storage)? $alias)>;
        )*

        $($(crate::__scale!(
            #[cfg_attr(any(doc, rust_analyzer), doc = concat!("The ", crate::catalog::in_words::in_words!($scale_constant)))]
            pub $scale, $scale_constant, $scale_newtype: $scale_dimension, $step =
                catalog!(@entry Typed, <$step as crate::Unit>::UNIT.size(), $scale_fields)
                    .zero_at(false, crate::__size!($($zero)+))
        );)*)?

        pub(super) mod symbols {
            $($(pub use super::$constant as $symbol;)*)*
            $($(pub use super::$alias_constant as $alias_symbol;)*)*
            $($($(pub use super::$scale_constant as $scale_symbol;)*)*)?
        }

        #[cfg(all(any(test, feature = "generator"), feature = "runtime"))]
        declare::records! {
            named {$($unit $constant $newtype [$($symbol)*])*}
            composed {$(
                $alias $alias_constant $alias_newtype [$($alias_symbol)*] $alias_dimension $form<$($part),+>;
            )*}
            scales {$($($scale $scale_constant $scale_newtype [$($scale_symbol)*])*)?}
            text_only $text_only
        }
    };
}

/// Lists the units of a subject for the generator and the tests, which alone compile the section
/// `text_only`. Other builds take its units from `generated/units.rs`, where their sizes are worked
/// out already.
#[cfg(all(any(test, feature = "generator"), feature = "runtime"))]
macro_rules! records {
    (
        named {$($unit:ident $constant:ident $newtype:ident [$($symbol:ident)*])*}
        composed {$(
            $alias:ident $alias_constant:ident $alias_newtype:ident [$($alias_symbol:ident)*] $alias_dimension:ident $form:ty;
        )*}
        scales {$($scale:ident $scale_constant:ident $scale_newtype:ident [$($scale_symbol:ident)*])*}
        text_only {$($rare:ident = ($($size:tt)+) $fields:tt)*}
    ) => {
        #[allow(unused_imports, reason = "a subject may need no other")]
        use super::all::*;

        $(pub(super) const $rare: UnitDef = catalog!(@entry TextOnly, crate::__size!($($size)+), $fields);)*

        /// The path of each definition, and the definition.
        pub(super) const DEFINITIONS: &[(&str, &UnitDef)] = &[
            $((concat!(stringify!($unit), "::DEFINITION"), <$unit as crate::unit::named::NamedUnit>::DEFINITION),)*
            $((concat!(stringify!($scale), "::__DEFINITION"), $scale::__DEFINITION),)*
            $((stringify!($rare), &$rare),)*
        ];

        pub(super) fn typed_units() -> alloc::vec::Vec<super::typed::Typed> {
            #[allow(unused_imports, reason = "a subject may have no typed units")]
            use super::typed::Typed;
            $(#[cfg(test)] static_assertions::assert_type_eq_all!($alias, $form);)*
            $(#[cfg(test)] static_assertions::assert_type_eq_all!($alias_newtype, crate::Quantity<$alias_dimension, f64, <$alias as crate::Unit>::Storage>);)*
            alloc::vec![
                $(Typed::unit($constant, (stringify!($constant), stringify!($newtype), &[$(stringify!($symbol)),*])).named::<$unit>(stringify!($unit)),)*
                $(Typed::unit($alias_constant, (stringify!($alias_constant), stringify!($alias_newtype), &[$(stringify!($alias_symbol)),*])),)*
                $(Typed::scale($scale_constant, (stringify!($scale_constant), stringify!($scale_newtype), &[$(stringify!($scale_symbol)),*])),)*
            ]
        }
    };
}

pub(super) use catalog;
#[cfg(all(any(test, feature = "generator"), feature = "runtime"))]
pub(super) use records;

//! The macro that declares a named state.

/// Declares a struct of quantities that is also an [`Axis`](crate::linear::Axis) and a
/// [`State`](crate::linear::State). It needs the feature `linear`.
///
/// It has 1 to 16 fields and at most 64 numbers. The type of each field is a
/// [`StateField`](crate::linear::StateField): a dimension, an array such as `[Length; 3]`, or
/// `Along` for a vector in a frame. The struct is generic over its number type, which defaults to
/// `f64`. Each field also gets an associated constant of the same name, such as `Puck::position`,
/// which selects its blocks in a matrix.
///
/// It implements `Clone`, `Copy`, `Debug`, `Display`, `PartialEq` and `Default`, which is all zeros.
/// With the features `serde` and `schemars` it has their traits too, by field name.
///
/// ```
/// use measurand::linear::{Matrix, State};
/// use measurand::{prelude::*, state, units::*};
/// use nalgebra::{Matrix2, Vector2};
///
/// state! {
///     /// A puck on a table.
///     pub struct Puck {
///         pub position: [Length; 2],
///         pub velocity: [Velocity; 2],
///         pub spin: AngularVelocity,
///     }
/// }
///
/// let puck = Puck { velocity: METER_PER_SECOND.of(Vector2::new(3.0, 4.0)), ..Puck::default() };
/// let mut step = Matrix::<Puck, Puck>::identity();
/// step.set_block(Puck::position, Puck::velocity, Matrix2::identity() * qty!(2 s));
/// let moved = Puck::from_column(step * puck.into_column());
/// assert_eq!(moved.to_string(), "Puck { position: [6, 8] m, velocity: [3, 4] m/s, spin: 0 rad/s }");
/// ```
// Type parameters in a macro are not hygienic, so these have names that no dimension is likely to
// have. The impls are written out because `derive` rejects a field whose type holds a macro such as
// `dim!`.
#[macro_export]
macro_rules! state {
    ($(
        $(#[$attribute:meta])*
        $visibility:vis struct $name:ident {
            $($(#[$field_attribute:meta])* $field_visibility:vis $field:ident: $type:ty),+ $(,)?
        }
    )+) => {$(
        $(#[$attribute])*
        $visibility struct $name<StateNumber = f64> {
            $($(#[$field_attribute])* $field_visibility $field: $crate::linear::Segment<$type, StateNumber>,)+
        }

        #[allow(non_camel_case_types, non_upper_case_globals, dead_code)]
        const _: () = {
            use $crate::__private::linear as __linear;

            // A type for each field, so that errors can name it.
            mod __field {
                $(pub enum $field {})+
            }

            enum __Index {
                $($field,)+
            }

            impl $name {
                $(
                    #[doc = ::core::concat!("Picks the field `", ::core::stringify!($field), "` in a matrix or a column.")]
                    $field_visibility const $field: $crate::linear::FieldOf<Self, __field::$field, $type> =
                        $crate::linear::FieldOf::__new(__Index::$field as usize);
                )+
            }

            impl $crate::__private::Sort for $name {
                type Family = __linear::Axes;
            }

            impl __linear::Multiple for $name {
                type Base = Self;
                type Factor = $crate::dimensions::Dimensionless;
            }

            impl __linear::Declared for $name {
                const NAME: &'static str = ::core::stringify!($name);
                const FIELD_NAMES: &'static [&'static str] = &[$(__linear::plain_name(::core::stringify!($field))),+];
                type Size = __linear::Len<{ 0 $(+ __linear::len_of::<$type>())+ }>;
                type Fields = ($($type,)+);
                type Struct<StateNumber> = $name<StateNumber>;

                #[inline(always)]
                fn into_items<StateNumber>(state: $name<StateNumber>) -> ($($crate::linear::Segment<$type, StateNumber>,)+) {
                    ($(state.$field,)+)
                }

                #[inline(always)]
                fn from_items<StateNumber>(($($field,)+): ($($crate::linear::Segment<$type, StateNumber>,)+)) -> $name<StateNumber> {
                    $name { $($field),+ }
                }
            }

            impl<StateNumber> __linear::Sealed<StateNumber> for $name<StateNumber> {}

            impl<StateNumber: ::core::marker::Copy> $crate::linear::State<StateNumber> for $name<StateNumber> {
                type Axis = $name;
                type With<OtherNumber: $crate::Real> = $name<OtherNumber>;
                type __Roles = __linear::End;

                #[inline(always)]
                fn into_column(self) -> $crate::linear::Column<$name, StateNumber> {
                    $crate::linear::Column::<$name, StateNumber>::new(self)
                }

                #[inline(always)]
                fn from_column(column: $crate::linear::Column<$name, StateNumber>) -> Self {
                    column.entries()
                }
            }

            impl<StateNumber: ::core::marker::Copy> ::core::marker::Copy for $name<StateNumber> {}

            impl<StateNumber: ::core::marker::Copy> ::core::clone::Clone for $name<StateNumber> {
                #[inline(always)]
                fn clone(&self) -> Self {
                    *self
                }
            }

            impl<StateNumber: ::core::marker::Copy + $crate::num_traits::Zero> ::core::default::Default for $name<StateNumber> {
                fn default() -> Self {
                    $crate::linear::State::from_column($crate::linear::Matrix::zero())
                }
            }

            impl<StateNumber: ::core::marker::Copy + ::core::cmp::PartialEq> ::core::cmp::PartialEq for $name<StateNumber> {
                fn eq(&self, other: &Self) -> bool {
                    $crate::linear::State::into_column(*self) == $crate::linear::State::into_column(*other)
                }
            }

            impl<StateNumber: ::core::marker::Copy + ::core::fmt::Debug> ::core::fmt::Debug for $name<StateNumber> {
                fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                    __linear::debug($crate::linear::State::into_column(*self), f)
                }
            }

            impl<StateNumber: ::core::marker::Copy + ::core::fmt::Display> ::core::fmt::Display for $name<StateNumber> {
                fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                    __linear::display($crate::linear::State::into_column(*self), f)
                }
            }

            $crate::__stored_state!($name { $($field: $type),+ });
        };
    )+};
}

#[cfg(not(feature = "serde"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __stored_state {
    ($($ignored:tt)*) => {};
}

//! Printing, and the traits and types of other crates.

use core::fmt::{self, Debug, Display};

use nalgebra::SMatrix;

use super::size::{Len, Size, bare};
use super::tuple::Tuple;
use super::{Axis, Matrix};
use crate::text::from_fn;
use crate::vector::list;

/// # With nalgebra
impl<R, C, V: Copy, const ROWS: usize, const COLUMNS: usize> Matrix<R, C, V>
where
    R: Axis<Size = Len<ROWS>>,
    C: Axis<Size = Len<COLUMNS>>,
    Len<ROWS>: Size<Array<V> = [V; ROWS]>,
    Len<COLUMNS>: Size<Array<[V; ROWS]> = [[V; ROWS]; COLUMNS]>,
{
    /// Takes the numbers as entries in SI units.
    ///
    /// ```
    /// # use measurand::{linear::*, prelude::*, units::*};
    /// # type State = (Length, Velocity);
    /// let x = Column::<State>::from_nalgebra(nalgebra::Vector2::new(2.0, 3.0));
    /// assert_eq!(x.at::<1>(), qty!(3 m/s));
    /// ```
    #[inline(always)]
    pub fn from_nalgebra(numbers: SMatrix<V, ROWS, COLUMNS>) -> Self {
        Self::of(numbers.data.0)
    }

    /// The entries as numbers in SI units.
    ///
    /// ```
    /// # use measurand::{linear::*, prelude::*, units::*};
    /// # type State = (Length, Velocity);
    /// let p = Covariance::<State>::from_deviations((qty!(2 m), qty!(3 m/s)));
    /// assert_eq!(p.into_nalgebra().trace(), 13.0);
    /// ```
    #[inline(always)]
    pub fn into_nalgebra(self) -> SMatrix<V, ROWS, COLUMNS> {
        bare(self.columns)
    }
}

/// A column is `[2 m, 1 m/s]`, and a matrix a list of such rows. `{:#}` puts each row on a line.
impl<R: Axis, C: Axis, V: Copy + Display> Display for Matrix<R, C, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let entry = |row, column: usize| {
            from_fn(move |f| {
                R::Dimensions::row_spellings::<C>(row)[column]
                    .quantity(f, &self.number(row, column))
            })
        };
        if C::LEN == 1 {
            return list((0..R::LEN).map(|row| entry(row, 0))).fmt(f);
        }
        for row in 0..R::LEN {
            f.write_str(if row == 0 {
                "["
            } else if f.alternate() {
                ",\n "
            } else {
                ", "
            })?;
            list((0..C::LEN).map(|column| entry(row, column))).fmt(f)?;
        }
        f.write_str("]")
    }
}

impl<R: Axis, C: Axis, V: Copy + Debug> Debug for Matrix<R, C, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        #[derive(Clone, Copy)]
        struct Shown<V>(V);

        impl<V: Debug> Display for Shown<V> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                self.0.fmt(f)
            }
        }

        Display::fmt(&self.map(Shown), f)
    }
}

/// A column is stored as a tuple of quantities, and a matrix as a tuple of such rows.
#[cfg(feature = "serde")]
mod stored {
    use serde::{Deserialize, Deserializer, Serialize, Serializer};

    use crate::linear::axis::Wide;
    use crate::linear::entries::{Entries, Rows};
    use crate::linear::{Axis, Column, Matrix};

    macro_rules! as_tuples {
        ($([$($axes:tt)*] $matrix:ty, $tuples:ty, $take:ident $make:ident;)*) => {$(
            impl<$($axes)*, V: Copy> Serialize for $matrix where $tuples: Serialize {
                fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                    self.$take().serialize(serializer)
                }
            }

            impl<'de, $($axes)*, V: Copy> Deserialize<'de> for $matrix where $tuples: Deserialize<'de> {
                fn deserialize<S: Deserializer<'de>>(deserializer: S) -> Result<Self, S::Error> {
                    Deserialize::deserialize(deserializer).map(Self::$make)
                }
            }
        )*};
    }

    as_tuples! {
        [X: Axis] Column<X, V>, Entries<X, V>, entries new;
        [R: Axis, C: Axis + Wide] Matrix<R, C, V>, Rows<R, C, V>, rows from_rows;
    }
}

/// Entry by entry. An absolute tolerance is a plain number in SI units.
#[cfg(any(feature = "approx", feature = "approx-05"))]
macro_rules! approximately {
    ($approx:ident $(, $more:ident)?) => {
        impl<R: Axis, C: Axis, V: Copy + $approx::AbsDiffEq<Epsilon: Copy>> $approx::AbsDiffEq for Matrix<R, C, V> {
            type Epsilon = V::Epsilon;

            fn default_epsilon() -> V::Epsilon {
                V::default_epsilon()
            }

            fn abs_diff_eq(&self, other: &Self, epsilon: V::Epsilon) -> bool {
                self.all_pairs(other, |a, b| a.abs_diff_eq(b, epsilon))
            }
        }

        impl<R: Axis, C: Axis, V: Copy + $approx::RelativeEq<Epsilon: Copy>> $approx::RelativeEq for Matrix<R, C, V> {
            $(fn $more() -> V::Epsilon {
                V::$more()
            })?

            fn default_max_relative() -> V::Epsilon {
                V::default_max_relative()
            }

            fn relative_eq(&self, other: &Self, epsilon: V::Epsilon, max_relative: V::Epsilon) -> bool {
                self.all_pairs(other, |a, b| a.relative_eq(b, epsilon, max_relative))
            }
        }

        impl<R: Axis, C: Axis, V: Copy + $approx::UlpsEq<Epsilon: Copy>> $approx::UlpsEq for Matrix<R, C, V> {
            fn default_max_ulps() -> u32 {
                V::default_max_ulps()
            }

            fn ulps_eq(&self, other: &Self, epsilon: V::Epsilon, max_ulps: u32) -> bool {
                self.all_pairs(other, |a, b| a.ulps_eq(b, epsilon, max_ulps))
            }
        }
    };
}

#[cfg(feature = "approx")]
approximately!(approx, default_relative_epsilon);
#[cfg(feature = "approx-05")]
approximately!(approx_05);

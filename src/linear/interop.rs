//! Printing, and the traits and types of other crates.

use core::fmt::{self, Debug, Display};

use nalgebra::{ArrayStorage, SMatrix};

use super::tuple::Tuple;
use super::{Axis, HasLen, Matrix};
use crate::text::{Debugged, from_fn};
use crate::vector::list;

/// # With nalgebra
impl<R: Axis, C: Axis, V: Copy> Matrix<R, C, V> {
    /// Takes the numbers as entries in SI units.
    ///
    /// ```
    /// # use measurand::{linear::*, prelude::*, units::*};
    /// # type State = (Length, Velocity);
    /// let x = Column::<State>::from_nalgebra(nalgebra::Vector2::new(2.0, 3.0));
    /// assert_eq!(x.at::<1>(), qty!(3 m/s));
    /// ```
    #[inline(always)]
    pub fn from_nalgebra<const ROWS: usize, const COLUMNS: usize>(
        numbers: SMatrix<V, ROWS, COLUMNS>,
    ) -> Self
    where
        R: HasLen<ROWS>,
        C: HasLen<COLUMNS>,
    {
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
    pub fn into_nalgebra<const ROWS: usize, const COLUMNS: usize>(self) -> SMatrix<V, ROWS, COLUMNS>
    where
        R: HasLen<ROWS>,
        C: HasLen<COLUMNS>,
    {
        SMatrix::from_array_storage(ArrayStorage(self.columns))
    }
}

/// A column is `[2 m, 1 m/s]`, and a matrix a list of such rows. `{:#}` puts each row on a line.
impl<R: Axis, C: Axis, V: Copy + Display> Display for Matrix<R, C, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let entry = |row, column: usize| {
            from_fn(move |f| {
                R::Dimensions::spelling_at::<C>(row, column).quantity(f, &self.number(row, column))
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
        Display::fmt(&self.map(Debugged), f)
    }
}

//! Columns and matrices whose entries have different dimensions. It needs the feature `linear`,
//! and no heap.
//!
//! An [`Axis`] is a tuple of dimensions, or a struct that [`state!`](crate::state) declares. A
//! [`Matrix<R, C>`](Matrix) maps a [`Column<C>`](Column) to a `Column<R>`, so its entry (i, j) has the
//! dimension Rᵢ/Cⱼ. Entries are stored in SI units.
//!
//! ```
//! use measurand::linear::{Axis, Column, Covariance, Matrix};
//! use measurand::{prelude::*, units::*};
//!
//! type State = (Length, Velocity);
//!
//! let dt = qty!(2 s);
//! let x = Column::<State>::new((qty!(0 m), qty!(1 m/s)));
//! let step = Matrix::<State, State>::from_rows(((1.0 * ONE, dt), (Quantity::zero(), 1.0 * ONE)));
//! assert_eq!((step * x).to_string(), "[2 m, 1 m/s]");
//!
//! // A Kalman update for any state and any measurement.
//! fn update<X: Axis, Z: Axis>(x: Column<X>, p: Covariance<X>, h: Matrix<Z, X>, r: Covariance<Z>, z: Column<Z>)
//!     -> Option<(Column<X>, Covariance<X>)>
//! {
//!     let gain = (h * p * h.transpose() + r).solve(h * p)?.transpose();
//!     // Joseph's form keeps the covariance positive where the prior is far wider than the sensor.
//!     let kept = Matrix::identity() - gain * h;
//!     Some((x + gain * (z - h * x), kept * p * kept.transpose() + gain * r * gain.transpose()))
//! }
//! ```
//!
//! # Accuracy
//!
//! Inverses, solutions, Cholesky factors and fits have a relative error of a small multiple of the
//! condition number times ε, the machine epsilon of the float. They are `None` if that product is
//! above 1/16. The condition number is Bauer's, which is the least over all scalings of rows and
//! columns, so it does not depend on units.
//!
//! The manual has [more](crate::manual::linear).

// rustdoc lists methods in the order of these modules.
mod entries;

pub(crate) mod blocks;

mod square;

mod arithmetic;
pub(crate) mod axis;
mod bounds;
pub(crate) mod chain;
mod estimate;
mod exponential;
pub(crate) mod field;
mod interop;
mod macros;
pub(crate) mod named;
pub(crate) mod numeric;
mod references;
pub(crate) mod select;
pub(crate) mod size;
pub(crate) mod state;
pub(crate) mod tuple;

use core::marker::PhantomData;

pub use axis::{Axis, AxisCancels, Dual, Normalized, Pure};
pub use blocks::{Block, BlockValue};
pub use bounds::{HasDiagonal, HasEntry, HasLen, SameEntries, Uniform, Wide};
pub use entries::{Entries, Row, Rows};
pub use field::{Segment, StateField};
#[doc(no_inline)]
pub use nalgebra::RealField;
pub use named::ScaledBy;
pub use select::{FieldOf, Nth, Selector};
use size::{Grid, Table};
pub use square::Determinant;
pub use state::State;

/// A matrix with the row axis `R` and the column axis `C`. At run time it is just the numbers.
///
/// | Operation | Result |
/// |---|---|
/// | `Matrix<R, K> * Matrix<K, C>` | `Matrix<R, C>` |
/// | `Matrix<R, C> * Quantity<D>` | `Matrix<Times<R, D>, C>` |
/// | `Matrix<R, C> / UNIT` | `Matrix<Per<R, D>, C>`, where `D` is the dimension of the unit |
/// | [`transpose`](Self::transpose) | `Matrix<C::Dual, R::Dual>` |
/// | [`try_inverse`](Self::try_inverse) | `Matrix<C, R>` |
///
/// ```
/// use measurand::linear::{Column, Matrix};
/// use measurand::prelude::*;
///
/// type Load = (Current, AngularVelocity);
/// let motor = Matrix::<(Voltage,), Load>::from_rows(((qty!(2 ohm), qty!(0.5 V s/rad)),));
/// let drive = motor * Column::<Load>::new((qty!(3 A), qty!(10 rad/s)));
/// assert_eq!(drive.at::<0>(), qty!(11 V));
/// ```
///
/// In the examples of its methods, `State` is `(Length, Velocity)`.
#[repr(transparent)]
pub struct Matrix<R: Axis, C: Axis, V: Copy = f64> {
    columns: Grid<R::Size, C::Size, V>,
    axes: PhantomData<fn() -> (R, C)>,
}

/// A column whose entries have the dimensions of the axis `X`.
pub type Column<X, V = f64> = Matrix<X, Pure, V>;

/// The covariance of a `Column<X>`: entry (i, j) has the dimension Xᵢ·Xⱼ.
pub type Covariance<X, V = f64> = Matrix<X, <X as Axis>::Dual, V>;

/// The matrix Q of a quadratic cost xᵀQx, which is a pure number: entry (i, j) has the dimension
/// 1/(Xᵢ·Xⱼ). The inverse of a [`Covariance`] has this type too.
pub type CostMatrix<X, V = f64> = Matrix<<X as Axis>::Dual, X, V>;

impl<R: Axis, C: Axis, V: Copy> Matrix<R, C, V> {
    #[inline(always)]
    fn of(columns: Grid<R::Size, C::Size, V>) -> Self {
        Self { columns, axes: PhantomData }
    }

    #[inline(always)]
    pub(crate) fn from_fn(entry: impl Fn(usize, usize) -> V) -> Self {
        Self::of(size::grid::<R::Size, C::Size, V>(entry))
    }

    #[inline(always)]
    pub(crate) fn of_table(table: &Table<R::Size, C::Size, V>) -> Self {
        Self::from_fn(|row, column| table[row][column])
    }

    #[inline(always)]
    pub(crate) fn table(&self) -> Table<R::Size, C::Size, V> {
        size::table(|row, column| self.number(row, column))
    }

    #[inline(always)]
    pub(crate) fn number(&self, row: usize, column: usize) -> V {
        *self.entry(row, column)
    }

    #[inline(always)]
    pub(crate) fn entry(&self, row: usize, column: usize) -> &V {
        &self.columns.as_ref()[column].as_ref()[row]
    }

    #[inline(always)]
    pub(crate) fn number_mut(&mut self, row: usize, column: usize) -> &mut V {
        &mut self.columns.as_mut()[column].as_mut()[row]
    }

    /// Whether `holds` for each pair of entries in the same place.
    #[inline(always)]
    pub(crate) fn all_pairs(&self, other: &Self, holds: impl Fn(&V, &V) -> bool) -> bool {
        (0..C::LEN).all(|j| (0..R::LEN).all(|i| holds(&self.number(i, j), &other.number(i, j))))
    }
}

impl<R: Axis, C: Axis, V: Copy> Clone for Matrix<R, C, V> {
    #[inline(always)]
    fn clone(&self) -> Self {
        *self
    }
}

impl<R: Axis, C: Axis, V: Copy> Copy for Matrix<R, C, V> {}

impl<R: Axis, C: Axis, V: Copy + PartialEq> PartialEq for Matrix<R, C, V> {
    fn eq(&self, other: &Self) -> bool {
        self.all_pairs(other, V::eq)
    }
}

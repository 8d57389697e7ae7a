//! Making matrices from typed entries, and reading and writing those.

use nalgebra::{ArrayStorage, SVector};
use num_traits::{Num, Zero};

use super::field::Components;
use super::size::Grid;
use super::state::Value;
use super::tuple::{Tuple, gather};
use super::{
    Axis, Column, Covariance, HasDiagonal, HasEntry, HasLen, Matrix, SameEntries, Uniform, Wide,
};
use crate::{Per, Quantity};

/// A quantity for each field of `X`: the struct itself for a named state, and otherwise a tuple.
pub type Entries<X, V = f64> = <X as Axis>::__Entries<V>;
/// The tuple of quantities in a row that has the dimension `D`, under the column axis `C`.
pub type Row<D, C, V = f64> = <<C as Axis>::Row<D> as Tuple>::Entries<V>;
/// A tuple with a [`Row`] for each scalar field of `R`, and an array of them for each vector.
pub type Rows<R, C, V = f64> = <<R as Axis>::Dimensions as Tuple>::Rows<C, V>;
type Entry<X, const I: usize> = <X as HasEntry<I>>::Dimension;

#[inline(always)]
fn gather_rows<R: Axis, C: Axis, V: Copy>(rows: Rows<R, C, V>) -> Grid<C::Size, R::Size, V> {
    gather::<R::Size, _>(|put| R::Dimensions::for_each_row::<C, V>(rows, put))
}

/// # Columns
impl<X: Axis, V: Copy> Column<X, V> {
    /// The column of a tuple of quantities, or of a named state.
    ///
    /// ```
    /// # use measurand::{linear::*, prelude::*, units::*};
    /// # type State = (Length, Velocity);
    /// let x = Column::<State>::new((qty!(5 km), qty!(3 m/s)));
    /// assert_eq!(x.to_string(), "[5000 m, 3 m/s]");
    /// ```
    #[inline(always)]
    pub fn new(entries: Entries<X, V>) -> Self {
        Self::of([gather::<X::Size, V>(|put| X::Dimensions::for_each(X::__items(entries), put))])
    }

    /// The entries, as a tuple of quantities or as a named state.
    ///
    /// ```
    /// # use measurand::{linear::*, prelude::*, units::*};
    /// # type State = (Length, Velocity);
    /// let (place, speed) = Column::<State>::zero().entries();
    /// assert_eq!((place, speed), (qty!(0 m), qty!(0 m/s)));
    /// ```
    #[inline(always)]
    pub fn entries(&self) -> Entries<X, V> {
        X::__entries(X::Dimensions::entries(|row| self.number(row, 0)))
    }

    /// The column of a vector quantity. Every entry of the axis must have the dimension of the
    /// vector.
    ///
    /// ```
    /// # use measurand::{linear::*, prelude::*, units::*};
    /// let fix = METER.of(nalgebra::Vector2::new(3.0, 4.0));
    /// let column = Column::<(Length, Length)>::from_vector(fix);
    /// assert_eq!((column.at::<1>(), column.into_vector()), (qty!(4 m), fix));
    /// ```
    #[inline(always)]
    pub fn from_vector<W, const N: usize>(vector: Quantity<X::Dimension, W>) -> Self
    where
        X: Uniform + HasLen<N>,
        W: Value<V, Shape = Components<N>>,
    {
        Self::from_fn(|row, _| vector.value.number(row))
    }

    /// The entries as one vector quantity: the reverse of [`from_vector`](Self::from_vector).
    #[inline(always)]
    pub fn into_vector<const N: usize>(self) -> Quantity<X::Dimension, SVector<V, N>>
    where
        X: Uniform + HasLen<N>,
    {
        Quantity::new(SVector::from_array_storage(ArrayStorage(self.columns)))
    }

    /// Entry `I`, counted from zero.
    ///
    /// ```
    /// # use measurand::{linear::*, prelude::*, units::*};
    /// # type State = (Length, Velocity);
    /// assert_eq!(Column::<State>::zero().at::<1>(), qty!(0 m/s));
    /// ```
    #[inline(always)]
    pub fn at<const I: usize>(&self) -> Quantity<Entry<X, I>, V>
    where
        X: HasEntry<I>,
    {
        Quantity::new(self.number(I, 0))
    }

    /// Replaces entry `I`.
    ///
    /// ```
    /// # use measurand::{linear::*, prelude::*, units::*};
    /// # type State = (Length, Velocity);
    /// let mut x = Column::<State>::zero();
    /// x.set::<0>(qty!(2 m));
    /// assert_eq!(x.at::<0>(), qty!(2 m));
    /// ```
    #[inline(always)]
    pub fn set<const I: usize>(&mut self, entry: Quantity<Entry<X, I>, V>)
    where
        X: HasEntry<I>,
    {
        *self.number_mut(I, 0) = entry.value;
    }
}

/// # Making matrices
impl<R: Axis, C: Axis, V: Copy> Matrix<R, C, V> {
    /// The matrix of a tuple of rows, each a tuple of quantities.
    ///
    /// Name the axes in the call, as below, and rustc points to an entry that is wrong.
    ///
    /// ```
    /// # use measurand::{linear::*, prelude::*, units::*};
    /// # type State = (Length, Velocity);
    /// let step = Matrix::<State, State>::from_rows(((1.0 * ONE, qty!(2 s)), (qty!(0 Hz), 1.0 * ONE)));
    /// assert_eq!(step.at::<0, 1>(), qty!(2 s));
    /// ```
    #[inline(always)]
    pub fn from_rows(rows: Rows<R, C, V>) -> Self {
        Matrix::<C::Dual, R::Dual, V>::of(gather_rows::<R, C, V>(rows)).transpose()
    }

    /// The matrix of a tuple of columns, each a tuple of quantities.
    ///
    /// ```
    /// # use measurand::{linear::*, prelude::*, units::*};
    /// # type State = (Length, Velocity);
    /// let step = Matrix::<State, State>::from_columns(((1.0 * ONE, qty!(0 Hz)), (qty!(2 s), 1.0 * ONE)));
    /// assert_eq!(step.at::<0, 1>(), qty!(2 s));
    /// ```
    #[inline(always)]
    pub fn from_columns(columns: Rows<C::Dual, R::Dual, V>) -> Self {
        Self::of(gather_rows::<C::Dual, R::Dual, V>(columns))
    }

    /// All zeros.
    ///
    /// ```
    /// # use measurand::{linear::*, prelude::*, units::*};
    /// # type State = (Length, Velocity);
    /// assert_eq!(Covariance::<State>::zero().at::<0, 0>(), qty!(0 m^2));
    /// ```
    #[inline(always)]
    pub fn zero() -> Self
    where
        V: Zero,
    {
        Self::from_fn(|_, _| V::zero())
    }

    /// The matrix with these quantities on its diagonal, and zeros elsewhere.
    ///
    /// ```
    /// # use measurand::{linear::*, prelude::*, units::*};
    /// # type State = (Length, Velocity);
    /// let p = Covariance::<State>::from_diagonal((qty!(4 m^2), qty!(9 m^2/s^2)));
    /// assert_eq!(p.at::<0, 1>(), qty!(0 m^2/s));
    /// ```
    #[inline(always)]
    pub fn from_diagonal(entries: Entries<R::Diagonal, V>) -> Self
    where
        R: HasDiagonal<C>,
        V: Zero,
    {
        let diagonal = Column::<R::Diagonal, V>::new(entries);
        Self::from_fn(|row, column| if row == column { diagonal.number(row, 0) } else { V::zero() })
    }

    /// The quantities on the diagonal.
    ///
    /// ```
    /// # use measurand::{linear::*, prelude::*, units::*};
    /// # type State = (Length, Velocity);
    /// let p = Covariance::<State>::from_deviations((qty!(2 m), qty!(3 m/s)));
    /// assert_eq!(p.diagonal(), (qty!(4 m^2), qty!(9 m^2/s^2)));
    /// ```
    #[inline(always)]
    pub fn diagonal(&self) -> Entries<R::Diagonal, V>
    where
        R: HasDiagonal<C>,
    {
        Column::<R::Diagonal, V>::from_fn(|row, _| self.number(row, row)).entries()
    }

    /// The rows, as a tuple of tuples of quantities.
    ///
    /// ```
    /// # use measurand::{linear::*, prelude::*, units::*};
    /// # type State = (Length, Velocity);
    /// let p = Covariance::<State>::from_deviations((qty!(2 m), qty!(3 m/s)));
    /// let ((variance, _), _) = p.rows();
    /// assert_eq!(variance, qty!(4 m^2));
    /// ```
    #[inline(always)]
    pub fn rows(&self) -> Rows<R, C, V> {
        R::Dimensions::rows::<C, V>(|row, column| self.number(row, column))
    }

    /// The same numbers with other axes, which must give each entry the same exponents.
    ///
    /// Use it to change kinds, to replace a [`Dual`](super::Dual) by the tuple of reciprocals, or
    /// to move a common factor from one axis to the other. The sum `a * p + p * a.transpose()`
    /// needs the last.
    ///
    /// ```
    /// # use measurand::{linear::*, prelude::*, units::*};
    /// # type State = (Length, Velocity);
    /// let p = Covariance::<State>::from_deviations((qty!(2 m), qty!(3 m/s)));
    /// let a = Matrix::<Per<State, Time>, State>::from_rows(((qty!(0 Hz), 1.0 * ONE), (qty!(0 / s^2), qty!(0 Hz))));
    /// let rate = a * p + (p * a.transpose()).into_axes::<Per<State, Time>, Dual<State>>();
    /// assert_eq!(rate.at::<1, 0>(), qty!(9 m^2/s^2));
    /// ```
    #[inline(always)]
    pub fn into_axes<R2, C2>(self) -> Matrix<R2, C2, V>
    where
        R2: Axis<Size = R::Size>,
        C2: Axis<Size = C::Size>,
        (R, C): SameEntries<(R2, C2)>,
    {
        Matrix::of(self.columns)
    }

    /// Replaces each number, and keeps the axes.
    ///
    /// ```
    /// # use measurand::{linear::*, prelude::*, units::*};
    /// # type State = (Length, Velocity);
    /// let p = Covariance::<State>::from_deviations((qty!(2 m), qty!(3 m/s)));
    /// assert_eq!(p.map(|number| number as f32).at::<0, 0>(), qty!(f32: 4 m^2));
    /// ```
    #[inline(always)]
    pub fn map<W: Copy>(self, change: impl Fn(V) -> W) -> Matrix<R, C, W> {
        Matrix::from_fn(|row, column| change(self.number(row, column)))
    }
}

impl<X: Axis, V: Copy + Num> Matrix<X, X, V> {
    /// The identity matrix.
    ///
    /// ```
    /// # use measurand::{linear::*, prelude::*, units::*};
    /// # type State = (Length, Velocity);
    /// let p = Covariance::<State>::from_deviations((qty!(2 m), qty!(3 m/s)));
    /// assert_eq!(Matrix::identity() * p, p);
    /// ```
    #[inline(always)]
    pub fn identity() -> Self {
        Self::from_fn(|row, column| if row == column { V::one() } else { V::zero() })
    }
}

impl<X: Axis<Dual = Y>, Y: Axis, V: Copy + Num> Matrix<X, Y, V> {
    /// The covariance of independent errors with these standard deviations.
    ///
    /// ```
    /// # use measurand::{linear::*, prelude::*, units::*};
    /// # type State = (Length, Velocity);
    /// let p = Covariance::<State>::from_deviations((qty!(2 m), qty!(3 m/s)));
    /// assert_eq!(p.at::<1, 1>(), qty!(9 m^2/s^2));
    /// ```
    #[inline(always)]
    pub fn from_deviations(deviations: Entries<X, V>) -> Covariance<X, V> {
        let squares = Column::<X, V>::new(deviations).map(|deviation| deviation * deviation);
        Self::from_fn(|row, column| if row == column { squares.number(row, 0) } else { V::zero() })
    }
}

/// # Entries, rows and columns
impl<R: Axis, C: Wide, V: Copy> Matrix<R, C, V> {
    /// The entry in row `I` and column `J`, counted from zero.
    ///
    /// ```
    /// # use measurand::{linear::*, prelude::*, units::*};
    /// # type State = (Length, Velocity);
    /// let p = Covariance::<State>::from_deviations((qty!(2 m), qty!(3 m/s)));
    /// assert_eq!(p.at::<0, 0>().sqrt(), qty!(2 m));
    /// ```
    #[inline(always)]
    pub fn at<const I: usize, const J: usize>(&self) -> Quantity<Per<Entry<R, I>, Entry<C, J>>, V>
    where
        R: HasEntry<I>,
        C: HasEntry<J>,
    {
        Quantity::new(self.number(I, J))
    }

    /// Replaces the entry in row `I` and column `J`.
    ///
    /// ```
    /// # use measurand::{linear::*, prelude::*, units::*};
    /// # type State = (Length, Velocity);
    /// let mut step = Matrix::<State, State>::identity();
    /// step.set::<0, 1>(qty!(2 s));
    /// assert_eq!(step.at::<0, 1>(), qty!(2 s));
    /// ```
    #[inline(always)]
    pub fn set<const I: usize, const J: usize>(
        &mut self,
        entry: Quantity<Per<Entry<R, I>, Entry<C, J>>, V>,
    ) where
        R: HasEntry<I>,
        C: HasEntry<J>,
    {
        *self.number_mut(I, J) = entry.value;
    }

    /// Row `I`, as a tuple of quantities.
    ///
    /// ```
    /// # use measurand::{linear::*, prelude::*, units::*};
    /// # type State = (Length, Velocity);
    /// let p = Covariance::<State>::from_deviations((qty!(2 m), qty!(3 m/s)));
    /// assert_eq!(p.row::<0>(), (qty!(4 m^2), qty!(0 m^2/s)));
    /// ```
    #[inline(always)]
    pub fn row<const I: usize>(&self) -> Row<Entry<R, I>, C, V>
    where
        R: HasEntry<I>,
    {
        <C::Row<Entry<R, I>>>::entries(|column| self.number(I, column))
    }

    /// Replaces row `I`.
    ///
    /// ```
    /// # use measurand::{linear::*, prelude::*, units::*};
    /// # type State = (Length, Velocity);
    /// let mut step = Matrix::<State, State>::identity();
    /// step.set_row::<0>((1.0 * ONE, qty!(2 s)));
    /// assert_eq!(step.at::<0, 1>(), qty!(2 s));
    /// ```
    #[inline(always)]
    pub fn set_row<const I: usize>(&mut self, row: Row<Entry<R, I>, C, V>)
    where
        R: HasEntry<I>,
    {
        <C::Row<Entry<R, I>>>::for_each(row, |column, number| *self.number_mut(I, column) = number);
    }

    /// Column `J`.
    ///
    /// ```
    /// # use measurand::{linear::*, prelude::*, units::*};
    /// # type State = (Length, Velocity);
    /// let p = Covariance::<State>::from_deviations((qty!(2 m), qty!(3 m/s)));
    /// assert_eq!(p.column::<0>().entries(), (qty!(4 m^2), qty!(0 m^2/s)));
    /// ```
    #[inline(always)]
    pub fn column<const J: usize>(&self) -> Column<Per<R, Entry<C, J>>, V>
    where
        C: HasEntry<J>,
    {
        Matrix::of([self.columns.as_ref()[J]])
    }

    /// Replaces column `J`.
    ///
    /// ```
    /// # use measurand::{linear::*, prelude::*, units::*};
    /// # type State = (Length, Velocity);
    /// let mut step = Matrix::<State, State>::identity();
    /// step.set_column::<1>(Column::new((qty!(2 s), 1.0 * ONE)));
    /// assert_eq!(step.at::<0, 1>(), qty!(2 s));
    /// ```
    #[inline(always)]
    pub fn set_column<const J: usize>(&mut self, column: Column<Per<R, Entry<C, J>>, V>)
    where
        C: HasEntry<J>,
    {
        self.columns.as_mut()[J] = column.columns[0];
    }
}

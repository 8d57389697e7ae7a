//! Reading and writing the parts of a matrix that belong to fields.

use core::ops::Add;

use nalgebra::SMatrix;
use num_traits::Num;

use super::field::{BlockShape, Segment, SizeOf, StateField, for_each_number, segment};
use super::select::Select;
use super::size::Length;
use super::{Axis, Column, FieldOf, Matrix, Selector};
use crate::dimensions::Dimensionless;
use crate::{Dimension, Quantity};

type FieldAt<S, X> = <S as Select<X>>::Field;
type ShapeOf<T> = <T as StateField>::Shape;
type DimensionOf<Rows, Columns> =
    <<Rows as StateField>::Dimension as Dimension>::Per<<Columns as StateField>::Dimension>;
type NumbersOf<Rows, Columns, V> = <ShapeOf<Rows> as BlockShape<ShapeOf<Columns>>>::Block<V>;

/// The quantity in the rows of one [`StateField`] and the columns of another.
///
/// | Rows | Columns | Value |
/// |---|---|---|
/// | a scalar | a scalar | `V` |
/// | `Along<_, To>` | `Along<_, From>` | `Tensor<From, To, V>` |
/// | `Along<_, F>` | a scalar, or the other way round | `Framed<F, V>` |
/// | any other | any other | a `nalgebra::SMatrix` of that size |
pub type Block<Rows, Columns, V = f64> =
    Quantity<DimensionOf<Rows, Columns>, NumbersOf<Rows, Columns, V>>;

/// What can be written to a block: a quantity in SI units, or a bare matrix where the block is
/// dimensionless. The trait is sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be written to a block",
    note = "a block is a quantity in SI units, which `to_si()` gives, or a bare matrix"
)]
pub trait BlockValue: Unwrap {}

#[diagnostic::do_not_recommend]
impl<B: Unwrap> BlockValue for B {}

#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be written to a block",
    note = "a block is a quantity in SI units, which `to_si()` gives, or a bare matrix"
)]
pub trait Unwrap {
    type Dimension;
    type Numbers;

    fn into_numbers(self) -> Self::Numbers;
}

impl<D, W> Unwrap for Quantity<D, W> {
    type Dimension = D;
    type Numbers = W;

    #[inline(always)]
    fn into_numbers(self) -> W {
        self.value
    }
}

impl<V, const R: usize, const C: usize> Unwrap for SMatrix<V, R, C> {
    type Dimension = Dimensionless;
    type Numbers = Self;

    #[inline(always)]
    fn into_numbers(self) -> Self {
        self
    }
}

/// Equality of dimensions, with an error that names the fields. It is implemented on the type of
/// the block so that rustc checks it only once that type is known, and can still infer `Found`.
#[diagnostic::on_unimplemented(
    message = "the block in the rows of `{Rows}` and the columns of `{Columns}` has the dimension `{Expected}`, not `{Found}`",
    label = "expected `{Expected}`, found `{Found}`",
    note = "a block has the dimension of its rows over that of its columns, and the rows are named first"
)]
pub trait HasDimension<Found, Expected, Rows, Columns> {}

#[diagnostic::do_not_recommend]
impl<B, D, Rows, Columns> HasDimension<D, D, Rows, Columns> for B {}

/// The same for sizes, frames and number types.
#[diagnostic::on_unimplemented(
    message = "the block in the rows of `{Rows}` and the columns of `{Columns}` holds `{Expected}`, not `{Found}`"
)]
pub trait HasShape<Found, Expected, Rows, Columns> {
    fn into_expected(found: Found) -> Expected;
}

#[diagnostic::do_not_recommend]
impl<B, W, Rows, Columns> HasShape<W, W, Rows, Columns> for B {
    #[inline(always)]
    fn into_expected(found: W) -> W {
        found
    }
}

#[diagnostic::on_unimplemented(
    message = "the block in the rows of `{Rows}` and the columns of `{Columns}` has no diagonal, since their sizes or frames differ",
    label = "the shapes of these fields are `{First}` and `{Second}`"
)]
pub trait IsSquare<First, Second, Rows, Columns> {}

#[diagnostic::do_not_recommend]
impl<B, S, Rows, Columns> IsSquare<S, S, Rows, Columns> for B {}

/// # Blocks
///
/// In these examples, `Cart` is `state! { struct Cart { position: [Length; 2], velocity: [Velocity; 2] } }`.
impl<R: Axis, C: Axis, V: Copy> Matrix<R, C, V> {
    /// The [`Block`] in the rows of one field and the columns of another.
    ///
    /// ```
    /// # use {measurand::{linear::*, prelude::*, units::*}, nalgebra::Matrix2};
    /// # measurand::state! { struct Cart { position: [Length; 2], velocity: [Velocity; 2] } }
    /// let p = Covariance::<Cart>::zero();
    /// assert_eq!(p.block(Cart::position, Cart::position), SQUARE_METER.of(Matrix2::zeros()));
    /// ```
    #[inline(always)]
    pub fn block<I: Selector<R>, J: Selector<C>>(
        &self,
        rows: I,
        columns: J,
    ) -> Block<I::Field, J::Field, V>
    where
        ShapeOf<I::Field>: BlockShape<ShapeOf<J::Field>>,
    {
        let (top, left) = (rows.start(), columns.start());
        Quantity::new(ShapeOf::<I::Field>::block(|row, column| {
            self.number(top + row, left + column)
        }))
    }

    /// Replaces a [`Block`].
    ///
    /// ```
    /// # use {measurand::{linear::*, prelude::*, units::*}, nalgebra::Matrix2};
    /// # measurand::state! { struct Cart { position: [Length; 2], velocity: [Velocity; 2] } }
    /// let mut step = Matrix::<Cart, Cart>::identity();
    /// step.set_block(Cart::position, Cart::velocity, Matrix2::identity() * qty!(2 s));
    /// assert_eq!(step.at::<1, 3>(), qty!(2 s));
    /// ```
    #[inline(always)]
    pub fn set_block<I: Selector<R>, J: Selector<C>, B>(&mut self, rows: I, columns: J, block: B)
    where
        ShapeOf<I::Field>: BlockShape<ShapeOf<J::Field>>,
        B: BlockValue,
        B: HasDimension<B::Dimension, DimensionOf<I::Field, J::Field>, I::Name, J::Name>,
        B: HasShape<B::Numbers, NumbersOf<I::Field, J::Field, V>, I::Name, J::Name>,
    {
        self.update_block(rows, columns, B::into_expected(block.into_numbers()), |_, new| new);
    }

    /// Adds to a [`Block`].
    ///
    /// ```
    /// # use {measurand::{linear::*, prelude::*, units::*}, nalgebra::Matrix2};
    /// # measurand::state! { struct Cart { position: [Length; 2], velocity: [Velocity; 2] } }
    /// let mut step = Matrix::<Cart, Cart>::identity();
    /// step.add_to_block(Cart::velocity, Cart::velocity, Matrix2::identity() * -0.25);
    /// assert_eq!(step.at::<3, 3>(), 0.75);
    /// ```
    #[inline(always)]
    pub fn add_to_block<I: Selector<R>, J: Selector<C>, B>(&mut self, rows: I, columns: J, block: B)
    where
        V: Add<Output = V>,
        ShapeOf<I::Field>: BlockShape<ShapeOf<J::Field>>,
        B: BlockValue,
        B: HasDimension<B::Dimension, DimensionOf<I::Field, J::Field>, I::Name, J::Name>,
        B: HasShape<B::Numbers, NumbersOf<I::Field, J::Field, V>, I::Name, J::Name>,
    {
        self.update_block(rows, columns, B::into_expected(block.into_numbers()), V::add);
    }

    /// Adds one quantity to each entry on the diagonal of a block. The two fields must have the same
    /// size and frame.
    ///
    /// ```
    /// # use measurand::{linear::*, prelude::*, units::*};
    /// # measurand::state! { struct Cart { position: [Length; 2], velocity: [Velocity; 2] } }
    /// let mut noise = Covariance::<Cart>::zero();
    /// noise.add_to_diagonal(Cart::velocity, Cart::velocity, qty!(3 m/s).powi::<2>());
    /// assert_eq!((noise.at::<2, 2>(), noise.at::<2, 3>()), (qty!(9 m^2/s^2), qty!(0 m^2/s^2)));
    /// ```
    #[inline(always)]
    pub fn add_to_diagonal<I: Selector<R>, J: Selector<C>, B>(
        &mut self,
        rows: I,
        columns: J,
        entry: B,
    ) where
        V: Add<Output = V>,
        B: BlockValue<Numbers = V>,
        B: IsSquare<ShapeOf<I::Field>, ShapeOf<J::Field>, I::Name, J::Name>,
        B: HasDimension<B::Dimension, DimensionOf<I::Field, J::Field>, I::Name, J::Name>,
    {
        let entry = entry.into_numbers();
        for index in 0..SizeOf::<I::Field>::LEN {
            let number = self.number_mut(rows.start() + index, columns.start() + index);
            *number = *number + entry;
        }
    }

    #[inline(always)]
    fn update_block<I: Select<R>, J: Select<C>>(
        &mut self,
        rows: I,
        columns: J,
        block: NumbersOf<I::Field, J::Field, V>,
        combine: impl Fn(V, V) -> V,
    ) where
        ShapeOf<I::Field>: BlockShape<ShapeOf<J::Field>>,
    {
        for column in 0..SizeOf::<J::Field>::LEN {
            for row in 0..SizeOf::<I::Field>::LEN {
                let number = self.number_mut(rows.start() + row, columns.start() + column);
                *number = combine(*number, ShapeOf::<I::Field>::number(&block, row, column));
            }
        }
    }
}

impl<T: StateField, X: Axis, V: Copy + Num> Matrix<(T,), X, V> {
    /// The measurement matrix H of a sensor that measures one field. Its row axis is a tuple of
    /// that field alone.
    ///
    /// ```
    /// # use {measurand::{linear::*, prelude::*, units::*}, nalgebra::Vector2};
    /// # measurand::state! { struct Cart { position: [Length; 2], velocity: [Velocity; 2] } }
    /// let cart = Cart { position: METER.of(Vector2::new(3.0, 4.0)), ..Cart::default() };
    /// assert_eq!(Matrix::selecting(Cart::position) * cart.into_column(), cart.position.into_column());
    /// ```
    #[inline(always)]
    pub fn selecting<Name>(field: FieldOf<X, Name, T>) -> Self
    where
        FieldOf<X, Name, T>: Selector<X>,
    {
        Self::from_fn(
            |row, column| if column == field.start() + row { V::one() } else { V::zero() },
        )
    }
}

/// # Segments
impl<X: Axis, V: Copy> Column<X, V> {
    /// The quantity of one field.
    ///
    /// ```
    /// # use {measurand::{linear::*, prelude::*, units::*}, nalgebra::Vector2};
    /// # measurand::state! { struct Cart { position: [Length; 2], velocity: [Velocity; 2] } }
    /// let rate = Column::<Per<Cart, Time>>::zero();
    /// assert_eq!(rate.segment(Cart::position), METER_PER_SECOND.of(Vector2::zeros()));
    /// ```
    #[inline(always)]
    pub fn segment<I: Selector<X>>(&self, field: I) -> Segment<FieldAt<I, X>, V> {
        segment::<I::Field, V>(|index| self.number(field.start() + index, 0))
    }

    /// Replaces the quantity of one field.
    ///
    /// ```
    /// # use {measurand::{linear::*, prelude::*, units::*}, nalgebra::Vector2};
    /// # measurand::state! { struct Cart { position: [Length; 2], velocity: [Velocity; 2] } }
    /// let mut x = Column::<Cart>::zero();
    /// x.set_segment(Cart::velocity, METER_PER_SECOND.of(Vector2::new(3.0, 4.0)));
    /// assert_eq!(x.at::<3>(), qty!(4 m/s));
    /// ```
    #[inline(always)]
    pub fn set_segment<I: Selector<X>>(&mut self, field: I, segment: Segment<FieldAt<I, X>, V>) {
        for_each_number::<I::Field, V>(segment, |index, number| {
            *self.number_mut(field.start() + index, 0) = number;
        });
    }
}

//! Frames in the states and blocks of `linear`.

use core::marker::PhantomData;

use nalgebra::{ArrayStorage, RealField, SMatrix};

use super::{Frame, Framed, Tensor};
use crate::dimensions::Dimensionless;
use crate::linear::StateField;
use crate::linear::blocks::Unwrap;
use crate::linear::field::{BlockShape, Components, Scalar, Shape, bare_blocks};
use crate::linear::numeric::lu;
use crate::linear::size::{Len, table};
use crate::linear::state::{Value, vector_values};
use crate::{Dimension, Quantity, Real, Reciprocal, Unit};

/// The field of a state that holds a `Quantity<D, Framed<F>>`. It needs the feature `linear` too.
///
/// A block between two such fields is a [`Tensor`], so a Jacobian in the wrong frame does not compile.
///
/// ```
/// use measurand::frame::{Along, ForwardRightDown, Framed, NorthEastDown, Orientation};
/// use measurand::linear::Matrix;
/// use measurand::{frame, prelude::*, state, units::*};
///
/// frame!(pub Body: ForwardRightDown);
/// frame!(pub Local: NorthEastDown);
///
/// state! {
///     pub struct Drift {
///         pub velocity: Along<Velocity, Local>,
///         pub bias: Along<Acceleration, Body>,
///     }
/// }
///
/// let attitude = Orientation::<Body, Local>::from_quaternion(0.0, [0.0, 0.0, 1.0])?;
/// let mut step = Matrix::<Drift, Drift>::identity();
/// step.set_block(Drift::velocity, Drift::bias, -attitude.matrix() * qty!(2 s));
/// assert_eq!(step.at::<0, 3>(), qty!(2 s));
/// # Ok::<(), measurand::frame::RotationError>(())
/// ```
pub struct Along<D, F>(PhantomData<(D, F)>);

#[diagnostic::do_not_recommend]
impl<D: Dimension, F: Frame> StateField for Along<D, F> {
    type Dimension = D;
    type Shape = InFrame<F>;
}

pub struct InFrame<F>(F);

impl<F: Frame> Shape for InFrame<F> {
    const LABEL: Option<&'static str> = Some(F::NAME);
    type Size = Len<3>;
    type Of<D: Dimension> = Along<D, F>;
    type Value<V> = Framed<F, V>;
    type Each<T> = [T; 3];

    #[inline(always)]
    fn each<T>(item: impl Fn(usize) -> T) -> [T; 3] {
        Components::<3>::each(item)
    }

    #[inline(always)]
    fn for_each<T>(items: [T; 3], visit: impl FnMut(usize, T)) {
        Components::<3>::for_each(items, visit);
    }

    #[inline(always)]
    fn pack<V>(numbers: [V; 3]) -> Framed<F, V> {
        Framed::new(numbers)
    }

    #[inline(always)]
    fn unpack<V>(value: Framed<F, V>) -> [V; 3] {
        value.0
    }
}

vector_values!([F: Frame] Framed<F, V>, Framed<F, W>, InFrame<F>;);

bare_blocks! {
    [F, const C: usize] InFrame<F> = 3, Components<C> = C;
    [F, const R: usize] Components<R> = R, InFrame<F> = 3;
}

impl<From: Frame, To: Frame> BlockShape<InFrame<From>> for InFrame<To> {
    type Block<V: Copy> = Tensor<From, To, V>;

    #[inline(always)]
    fn block<V: Copy>(number: impl Fn(usize, usize) -> V) -> Self::Block<V> {
        Tensor(core::array::from_fn(|index| number(index / 3, index % 3)), PhantomData)
    }

    #[inline(always)]
    fn number<V: Copy>(block: &Self::Block<V>, row: usize, column: usize) -> V {
        block.0[3 * row + column]
    }
}

/// Makes the block between a framed field and a scalar a `Framed`. One of the two indices is always
/// zero, so their sum is the index into the vector.
macro_rules! vector_blocks {
    ($($rows:ty, $columns:ty;)*) => {$(
        impl<F: Frame> BlockShape<$columns> for $rows {
            type Block<V: Copy> = Framed<F, V>;

            #[inline(always)]
            fn block<V: Copy>(number: impl Fn(usize, usize) -> V) -> Framed<F, V> {
                let is_column = <$rows>::LABEL.is_some();
                Framed::new(core::array::from_fn(|index| if is_column { number(index, 0) } else { number(0, index) }))
            }

            #[inline(always)]
            fn number<V: Copy>(block: &Framed<F, V>, row: usize, column: usize) -> V {
                block.0[row + column]
            }
        }
    )*};
}

vector_blocks! {
    InFrame<F>, Scalar;
    Scalar, InFrame<F>;
}

macro_rules! dimensionless {
    ($($name:ident<$($frame:ident),*>),*) => {$(
        impl<$($frame,)* V> Unwrap for $name<$($frame,)* V> {
            type Dimension = Dimensionless;
            type Numbers = Self;

            #[inline(always)]
            fn into_numbers(self) -> Self {
                self
            }
        }
    )*};
}

dimensionless!(Framed<F>, Tensor<From, To>);

impl<D: Dimension, From: Frame, To: Frame, V: RealField + Copy, U: Unit>
    Quantity<D, Tensor<From, To, V>, U>
{
    /// The inverse, or `None` in the same cases as
    /// [`Matrix::try_inverse`](crate::linear::Matrix::try_inverse). It needs the feature `linear`
    /// too.
    pub fn try_inverse(
        self,
    ) -> Option<Quantity<Reciprocal<D>, Tensor<To, From, V>, Reciprocal<U>>> {
        let rows = self.value.rows();
        let inverse = lu::inverse::<Len<3>, V>(&table(|row, column| rows[row][column]))?;
        Some(Quantity::new(<InFrame<From> as BlockShape<InFrame<To>>>::block(|row, column| {
            inverse[row][column]
        })))
    }
}

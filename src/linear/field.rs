//! The fields of an axis: a dimension and a shape.

use nalgebra::{ArrayStorage, SMatrix, SVector};

use super::size::{Len, Size};
use crate::{Dimension, Quantity};

/// The type of a field in [`state!`](crate::state), or of an item in a tuple axis. It is sealed.
///
/// | Field | Holds |
/// |---|---|
/// | a dimension `D` | `Quantity<D, V>` |
/// | `[D; N]` | `Quantity<D, nalgebra::SVector<V, N>>` |
/// | `Along<D, F>`, with the feature `frame` | `Quantity<D, Framed<F, V>>` |
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be a field of an axis",
    note = "a field is a dimension such as `Length`, an array such as `[Length; 3]`, or `Along<Length, Frame>`"
)]
pub trait StateField: 'static {
    /// The dimension of each of its numbers.
    type Dimension: Dimension;

    #[doc(hidden)]
    type Shape: Shape;
}

/// The quantity that the field `T` holds.
pub type Segment<T, V = f64> =
    Quantity<<T as StateField>::Dimension, <<T as StateField>::Shape as Shape>::Value<V>>;

/// The field with the shape of `T` and the dimension `D`.
pub type Like<T, D> = <<T as StateField>::Shape as Shape>::Of<D>;
pub type SizeOf<T> = <<T as StateField>::Shape as Shape>::Size;

#[diagnostic::do_not_recommend]
impl<D: Dimension> StateField for D {
    type Dimension = D;
    type Shape = Scalar;
}

#[diagnostic::do_not_recommend]
impl<D: Dimension, const N: usize> StateField for [D; N]
where
    Len<N>: Size,
{
    type Dimension = D;
    type Shape = Components<N>;
}

pub trait Shape: 'static {
    /// What is printed before the bracket of a vector. A scalar has none.
    const LABEL: Option<&'static str>;
    type Size: Size;
    type Of<D: Dimension>: StateField<Dimension = D, Shape = Self>;
    type Value<V>;
    /// One `T` for each number: itself, or an array.
    type Each<T>;

    fn each<T>(item: impl Fn(usize) -> T) -> Self::Each<T>;
    fn for_each<T>(items: Self::Each<T>, visit: impl FnMut(usize, T));
    fn pack<V>(numbers: Self::Each<V>) -> Self::Value<V>;
    fn unpack<V>(value: Self::Value<V>) -> Self::Each<V>;
}

#[inline(always)]
pub fn segment<T: StateField, V>(number: impl Fn(usize) -> V) -> Segment<T, V> {
    Quantity::new(T::Shape::pack(T::Shape::each(number)))
}

#[inline(always)]
pub fn for_each_number<T: StateField, V>(segment: Segment<T, V>, visit: impl FnMut(usize, V)) {
    T::Shape::for_each(T::Shape::unpack(segment.value), visit);
}

pub enum Scalar {}

impl Shape for Scalar {
    const LABEL: Option<&'static str> = None;
    type Size = Len<1>;
    type Of<D: Dimension> = D;
    type Value<V> = V;
    type Each<T> = T;

    #[inline(always)]
    fn each<T>(item: impl Fn(usize) -> T) -> T {
        item(0)
    }

    #[inline(always)]
    fn for_each<T>(item: T, mut visit: impl FnMut(usize, T)) {
        visit(0, item);
    }

    #[inline(always)]
    fn pack<V>(number: V) -> V {
        number
    }

    #[inline(always)]
    fn unpack<V>(value: V) -> V {
        value
    }
}

/// The shape of `[D; N]`.
pub enum Components<const N: usize> {}

impl<const N: usize> Shape for Components<N>
where
    Len<N>: Size,
{
    const LABEL: Option<&'static str> = Some("");
    type Size = Len<N>;
    type Of<D: Dimension> = [D; N];
    type Value<V> = SVector<V, N>;
    type Each<T> = [T; N];

    #[inline(always)]
    fn each<T>(item: impl Fn(usize) -> T) -> [T; N] {
        core::array::from_fn(item)
    }

    #[inline(always)]
    fn for_each<T>(items: [T; N], mut visit: impl FnMut(usize, T)) {
        for (index, item) in items.into_iter().enumerate() {
            visit(index, item);
        }
    }

    #[inline(always)]
    fn pack<V>(numbers: [V; N]) -> SVector<V, N> {
        SVector::from_array_storage(ArrayStorage([numbers]))
    }

    #[inline(always)]
    fn unpack<V>(value: SVector<V, N>) -> [V; N] {
        let [numbers] = value.data.0;
        numbers
    }
}

/// The value type of a block whose rows have the shape `Self` and whose columns have the shape
/// `Columns`.
pub trait BlockShape<Columns> {
    type Block<V: Copy>: Copy;

    fn block<V: Copy>(number: impl Fn(usize, usize) -> V) -> Self::Block<V>;
    fn number<V: Copy>(block: &Self::Block<V>, row: usize, column: usize) -> V;
}

impl BlockShape<Scalar> for Scalar {
    type Block<V: Copy> = V;

    #[inline(always)]
    fn block<V: Copy>(number: impl Fn(usize, usize) -> V) -> V {
        number(0, 0)
    }

    #[inline(always)]
    fn number<V: Copy>(block: &V, _: usize, _: usize) -> V {
        *block
    }
}

/// Makes the block of two shapes a matrix of nalgebra.
macro_rules! bare_blocks {
    ($([$($generics:tt)*] $rows:ty = $r:tt, $columns:ty = $c:tt;)*) => {$(
        impl<$($generics)*> BlockShape<$columns> for $rows {
            type Block<V: Copy> = SMatrix<V, $r, $c>;

            #[inline(always)]
            fn block<V: Copy>(number: impl Fn(usize, usize) -> V) -> Self::Block<V> {
                let column = |column| core::array::from_fn(|row| number(row, column));
                SMatrix::from_array_storage(ArrayStorage(core::array::from_fn(column)))
            }

            #[inline(always)]
            fn number<V: Copy>(block: &Self::Block<V>, row: usize, column: usize) -> V {
                block.data.0[column][row]
            }
        }
    )*};
}
#[cfg(feature = "frame")]
pub(crate) use bare_blocks;

bare_blocks! {
    [const R: usize] Components<R> = R, Scalar = 1;
    [const C: usize] Scalar = 1, Components<C> = C;
    [const R: usize, const C: usize] Components<R> = R, Components<C> = C;
}

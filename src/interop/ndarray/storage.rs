//! Allows operators between an array and a scalar without breaking type inference in scalar code.
//!
//! In `x + y.cast()` the compiler infers the second number type from the first, but only if a
//! single impl applies. An impl for `Array<T, S>` would apply too. So such impls are generic over
//! the storage of the array, and are hidden from inference until that is known, as
//! [`crate::inference`] explains.

use ndarray::{Array, ArrayBase, Data, Dimension as Shape, OwnedRepr, ViewRepr};

use crate::inference::{Known, Probe, Unknown};

/// The [`Probe`] question whether a storage is that of an `Array` or an `ArrayView`.
pub enum IsRead {}
/// The [`Probe`] question whether a storage is that of an `Array` or an `ArrayViewMut`.
pub enum IsWritten {}

/// The left side of the bound that asks `Question`.
pub type Ask<Question> = dyn Probe<Question, Unknown, Answer = Unknown>;

macro_rules! known {
    ($($question:ident: $storage:ty;)*) => {$(
        impl<P: ?Sized, T> Probe<$question, $storage> for P {
            type Answer = Known;
        }
    )*};
}

known! {
    IsRead: OwnedRepr<T>;
    IsRead: ViewRepr<&T>;
    IsWritten: OwnedRepr<T>;
    IsWritten: ViewRepr<&mut T>;
}

/// The storage of an array that an operator takes by value.
pub trait Consumed<T>: Data<Elem = T> {
    /// `mapv`, which reuses the memory of an array that owns it.
    fn map<S: Shape>(array: ArrayBase<Self, S, T>, change: impl FnMut(T) -> T) -> Array<T, S>;
}

impl<T: Clone> Consumed<T> for OwnedRepr<T> {
    #[inline]
    fn map<S: Shape>(array: Array<T, S>, change: impl FnMut(T) -> T) -> Array<T, S> {
        array.mapv_into(change)
    }
}

impl<T: Clone> Consumed<T> for ViewRepr<&T> {
    #[inline]
    fn map<S: Shape>(view: ArrayBase<Self, S, T>, change: impl FnMut(T) -> T) -> Array<T, S> {
        view.mapv(change)
    }
}

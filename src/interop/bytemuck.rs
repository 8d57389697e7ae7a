//! Slices of quantities as slices of numbers, with no copy.
#![allow(unsafe_code, reason = "bytemuck's marker traits are unsafe to implement")]

use bytemuck::{Pod, TransparentWrapper, Zeroable};

use crate::{Point, Quantity, Vector};

macro_rules! transparent {
    ($($name:ident),*) => {$(
        // SAFETY: for all three, the type is `repr(transparent)` over `V`, its other field is a
        // `PhantomData`, and every `V` is a valid value of it.
        unsafe impl<D, V: Zeroable, U> Zeroable for $name<D, V, U> {}
        unsafe impl<D: 'static, V: Pod, U: 'static> Pod for $name<D, V, U> {}
        unsafe impl<D, V, U> TransparentWrapper<V> for $name<D, V, U> {}
    )*};
}

transparent!(Quantity, Point);

// SAFETY: for both, `Vector` is `repr(transparent)` over an array, and has no invariant.
unsafe impl<T: Zeroable, const N: usize> Zeroable for Vector<T, N> {}
unsafe impl<T: Pod, const N: usize> Pod for Vector<T, N> {}

//! The length of an axis as a type, so that generic code needs no const parameters.

use core::ops::{Deref, DerefMut};

use super::chain::{Chain, Link};
use crate::Dimension;

/// The most numbers that an axis has.
pub const MOST: usize = 64;

/// The number `N` as a type.
pub struct Len<const N: usize>;

/// The columns of a matrix, as nalgebra lays them out.
pub type Grid<R, C, V> = <C as Length>::Array<<R as Length>::Array<V>>;

pub trait Length: Sized + 'static {
    const LEN: usize;
    type Array<T: Copy>: Copy + AsRef<[T]> + AsMut<[T]>;

    fn array<T: Copy>(item: impl FnMut(usize) -> T) -> Self::Array<T>;
}

/// A length that supports type-level arithmetic.
#[diagnostic::on_unimplemented(message = "an axis has at most 64 numbers")]
pub trait Size: Length {
    type Next: Size;
    type Plus<Other: Size>: Size;
    /// The list `Rest` with this many copies of `D` in front.
    type Repeat<D: Dimension, Rest: Chain>: Chain;
    /// The list `All` without this many items at its start.
    type Skip<All: Chain>: Chain;
}

impl Size for Len<0> {
    type Next = Len<1>;
    type Plus<Other: Size> = Other;
    type Repeat<D: Dimension, Rest: Chain> = Rest;
    type Skip<All: Chain> = All;
}

macro_rules! sizes {
    ($before:literal $size:literal $next:literal $($later:literal)*) => {
        #[diagnostic::do_not_recommend]
        impl Size for Len<$size> {
            type Next = Len<$next>;
            type Plus<Other: Size> = <Len<$before> as Size>::Plus<Other::Next>;
            type Repeat<D: Dimension, Rest: Chain> = <Len<$before> as Size>::Repeat<D, Link<D, Rest>>;
            type Skip<All: Chain> = <Len<$before> as Size>::Skip<All::Rest>;
        }

        sizes!($size $next $($later)*);
    };
    ($before:literal $last:literal) => {};
}

// `Len<65>` stands for every greater length, so that sums need no bounds. `array` rejects it.
sizes!(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34
    35 36 37 38 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 59 60 61 62 63 64 65 65);

impl<const N: usize> Length for Len<N> {
    const LEN: usize = N;
    type Array<T: Copy> = [T; N];

    #[inline(always)]
    fn array<T: Copy>(mut item: impl FnMut(usize) -> T) -> [T; N] {
        const { assert!(0 < N && N <= MOST, "an axis has 1 to 64 numbers") };
        // `array::from_fn` is not inlined for long arrays.
        let mut items = [item(0); N];
        for (index, place) in items.iter_mut().enumerate().skip(1) {
            *place = item(index);
        }
        items
    }
}

#[inline(always)]
pub fn grid<R: Size, C: Size, V: Copy>(entry: impl Fn(usize, usize) -> V) -> Grid<R, C, V> {
    let first = entry(0, 0);
    let mut grid = C::array(|_| R::array(|_| first));
    for (column, numbers) in grid.as_mut().iter_mut().enumerate() {
        numbers
            .as_mut()
            .iter_mut()
            .enumerate()
            .for_each(|(row, number)| *number = entry(row, column));
    }
    grid
}

/// An array of the length `S` that can be used as a slice.
pub struct List<S: Length, T: Copy>(S::Array<T>);

/// Bare numbers, row by row. The factorisations work on these, so their code is generated once for
/// each size and not for each pair of axes.
pub type Table<R, C, V> = List<R, List<C, V>>;

impl<S: Length, T: Copy> List<S, T> {
    #[inline(always)]
    pub fn from_fn(item: impl FnMut(usize) -> T) -> Self {
        Self(S::array(item))
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub fn table<R: Length, C: Length, V: Copy>(entry: impl Fn(usize, usize) -> V) -> Table<R, C, V> {
    List::from_fn(|row| List::from_fn(|column| entry(row, column)))
}

impl<S: Length, T: Copy> Clone for List<S, T> {
    #[inline(always)]
    fn clone(&self) -> Self {
        *self
    }
}

impl<S: Length, T: Copy> Copy for List<S, T> {}

impl<S: Length, T: Copy> Deref for List<S, T> {
    type Target = [T];

    #[inline(always)]
    fn deref(&self) -> &[T] {
        self.0.as_ref()
    }
}

impl<S: Length, T: Copy> DerefMut for List<S, T> {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut [T] {
        self.0.as_mut()
    }
}

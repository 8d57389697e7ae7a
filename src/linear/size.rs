//! The length of an axis as a type, so that generic code needs no const parameters.

use core::ops::{Deref, DerefMut};

pub struct Len<const N: usize>;

/// The columns of a matrix, as nalgebra lays them out.
pub type Grid<R, C, V> = <C as Length>::Array<<R as Length>::Array<V>>;

pub trait Length: Sized + 'static {
    const LEN: usize;
    type Array<T: Copy>: Copy + AsRef<[T]> + AsMut<[T]>;

    fn array<T: Copy>(item: impl FnMut(usize) -> T) -> Self::Array<T>;
}

pub trait Size: Length {}

impl<const N: usize> Size for Len<N> {}

impl<const N: usize> Length for Len<N> {
    const LEN: usize = N;
    type Array<T: Copy> = [T; N];

    #[inline(always)]
    fn array<T: Copy>(mut item: impl FnMut(usize) -> T) -> [T; N] {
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

#[inline(always)]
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

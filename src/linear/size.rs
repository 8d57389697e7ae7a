//! The length of an axis as a type. It is where a generic size becomes a const that nalgebra takes.

use nalgebra::{ArrayStorage, Const, DimMin, RealField, SMatrix, SVector};

/// The most entries that an axis has.
pub const MOST: usize = 16;

pub struct Len<const N: usize>;

/// The columns of a matrix, as nalgebra lays them out.
pub type Grid<R, C, V> = <C as Length>::Array<<R as Length>::Array<V>>;
type Square<S, V> = Grid<S, S, V>;

pub trait Length: Sized + 'static {
    const LEN: usize;
    type Array<T: Copy>: Copy + AsRef<[T]> + AsMut<[T]>;

    fn array<T: Copy>(item: impl FnMut(usize) -> T) -> Self::Array<T>;
}

/// A length at which nalgebra can factorise.
pub trait Size: Length {
    /// Up to four rows this divides by the determinant, unless `pivots`.
    fn inverse<V: RealField + Copy>(
        matrix: Square<Self, V>,
        pivots: bool,
    ) -> Option<Square<Self, V>>;
    fn determinant<V: RealField + Copy>(matrix: Square<Self, V>) -> V;
    fn cholesky<V: RealField + Copy>(matrix: Square<Self, V>) -> Option<Square<Self, V>>;
    /// R of the QR factors, and Qᵀ times `right`. Rows of zeros change neither, so one height serves.
    fn triangular<V: RealField + Copy>(
        tall: Self::Array<[V; MOST]>,
        right: [V; MOST],
    ) -> (Square<Self, V>, [V; MOST]);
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

#[inline(always)]
pub fn bare<V, const R: usize, const C: usize>(columns: [[V; R]; C]) -> SMatrix<V, R, C> {
    SMatrix::from_array_storage(ArrayStorage(columns))
}

impl<const N: usize> Length for Len<N> {
    const LEN: usize = N;
    type Array<T: Copy> = [T; N];

    #[inline(always)]
    fn array<T: Copy>(mut item: impl FnMut(usize) -> T) -> [T; N] {
        // `array::from_fn` is not inlined for long arrays.
        let mut items = [item(0); N];
        (1..N).for_each(|index| items[index] = item(index));
        items
    }
}

impl<const N: usize> Size for Len<N>
where
    Const<N>: DimMin<Const<N>, Output = Const<N>>,
    Const<MOST>: DimMin<Const<N>, Output = Const<N>>,
{
    #[inline]
    fn inverse<V: RealField + Copy>(matrix: [[V; N]; N], pivots: bool) -> Option<[[V; N]; N]> {
        let inverse =
            if pivots { bare(matrix).lu().try_inverse() } else { bare(matrix).try_inverse() };
        inverse.map(|inverse| inverse.data.0)
    }

    fn determinant<V: RealField + Copy>(matrix: [[V; N]; N]) -> V {
        bare(matrix).determinant()
    }

    fn cholesky<V: RealField + Copy>(matrix: [[V; N]; N]) -> Option<[[V; N]; N]> {
        bare(matrix).cholesky().map(|factors| factors.unpack().data.0)
    }

    fn triangular<V: RealField + Copy>(
        tall: [[V; MOST]; N],
        right: [V; MOST],
    ) -> ([[V; N]; N], [V; MOST]) {
        let (factors, mut right) = (bare(tall).qr(), SVector::from(right));
        factors.q_tr_mul(&mut right);
        (factors.r().data.0, right.into())
    }
}

//! A 3 × 3 matrix between two frames.

use core::fmt;
use core::marker::PhantomData;
use core::ops::Mul;

use num_traits::{Num, Zero};

use super::{Frame, Framed, SameFrame};
use crate::dimensions::Dimensionless;
use crate::text::Debugged;
use crate::vector::{geometry::dot, list};
use crate::{Components, Dimension, Multiply, Quantity, Unit};

/// A 3 × 3 matrix that takes a [`Framed<From>`](Framed) to a `Framed<To>`.
///
/// Use it as the value of a quantity for an inertia tensor, for the covariance of a vector, or for
/// the block of a matrix that relates two framed vectors. It multiplies vectors and tensors, and
/// quantities of them, whose components are given in `From`.
///
/// The product of two bare tensors is a dimensionless quantity. If it were a `Tensor`, coherence
/// would forbid the impl that multiplies two quantities of tensors.
///
/// ```
/// use measurand::frame::{ForwardRightDown, Framed, Tensor};
/// use measurand::{frame, prelude::*, units::*};
///
/// frame!(Body: ForwardRightDown);
///
/// let inertia = (KILOGRAM * SQUARE_METER).of(Tensor::<Body, Body>::from_diagonal([1.0, 2.0, 3.0]));
/// let spin_up = RADIAN_PER_SECOND_SQUARED.of(Framed::<Body>::new([0.0, 0.0, 2.0]));
/// assert_eq!((inertia * spin_up / RADIAN).down(), qty!(6 J));
/// ```
#[repr(transparent)]
pub struct Tensor<From, To, V = f64>(pub(super) [V; 9], pub(super) PhantomData<fn() -> (From, To)>);

impl<From: Frame, To: Frame, V: Copy> Tensor<From, To, V> {
    /// The tensor with these rows. Each row produces one component of the result, in the frame
    /// `To`.
    #[inline(always)]
    pub const fn from_rows([[a, b, c], [d, e, f], [g, h, i]]: [[V; 3]; 3]) -> Self {
        Self([a, b, c, d, e, f, g, h, i], PhantomData)
    }

    /// The rows.
    #[inline(always)]
    pub const fn rows(&self) -> [[V; 3]; 3] {
        let [a, b, c, d, e, f, g, h, i] = self.0;
        [[a, b, c], [d, e, f], [g, h, i]]
    }

    /// The transpose, which takes vectors from `To` to `From`.
    #[inline(always)]
    pub const fn transpose(self) -> Tensor<To, From, V> {
        let [a, b, c, d, e, f, g, h, i] = self.0;
        Tensor([a, d, g, b, e, h, c, f, i], PhantomData)
    }

    /// Applies a function to each entry, and keeps the frames.
    #[inline(always)]
    pub fn map<W>(self, change: impl FnMut(V) -> W) -> Tensor<From, To, W> {
        Tensor(self.0.map(change), PhantomData)
    }
}

impl<F: Frame, V: Copy> Tensor<F, F, V> {
    /// The diagonal tensor, which scales each component of a vector by its own factor.
    #[inline(always)]
    pub fn from_diagonal([x, y, z]: [V; 3]) -> Self
    where
        V: Zero,
    {
        let zero = V::zero();
        Self::from_rows([[x, zero, zero], [zero, y, zero], [zero, zero, z]])
    }

    /// The identity tensor, which leaves every vector unchanged.
    #[inline(always)]
    pub fn identity() -> Self
    where
        V: Num,
    {
        Self::from_diagonal([V::one(); 3])
    }
}

/// # Tensors
///
/// These need the feature `frame`.
impl<D: Dimension, From: Frame, To: Frame, V: Copy, U: Unit> Quantity<D, Tensor<From, To, V>, U> {
    /// The transpose, which takes vectors from `To` to `From`.
    #[inline(always)]
    pub fn transpose(&self) -> Quantity<D, Tensor<To, From, V>, U> {
        Quantity::new(self.value.transpose())
    }

    /// The entries, row by row.
    pub fn rows(&self) -> [[Quantity<D, V, U>; 3]; 3] {
        self.value.rows().map(|row| row.map(Quantity::new))
    }
}

/// The components are the entries, row by row. This impl lets a quantity that holds a tensor change
/// its unit.
impl<From: Frame, To: Frame, V: Clone> Components<9> for Tensor<From, To, V> {
    type Scalar = V;

    #[inline(always)]
    fn into_array(self) -> [V; 9] {
        self.0
    }

    #[inline(always)]
    fn from_array(entries: [V; 9]) -> Self {
        Self(entries, PhantomData)
    }
}

impl<From: Frame, To: Frame, G, V: Copy + Num> Multiply<Framed<G, V>> for Tensor<From, To, V>
where
    (): SameFrame<G, From>,
{
    type Output = Framed<To, V>;

    #[inline(always)]
    fn multiply(self, vector: Framed<G, V>) -> Framed<To, V> {
        let [x, y, z] = self.rows();
        Framed::new([dot(&x, &vector.0), dot(&y, &vector.0), dot(&z, &vector.0)])
    }
}

impl<First: Frame, From: Frame, To: Frame, G: Frame, V: Copy + Num> Multiply<Tensor<First, G, V>>
    for Tensor<From, To, V>
where
    (): SameFrame<G, From>,
{
    type Output = Tensor<First, To, V>;

    #[inline(always)]
    fn multiply(self, first: Tensor<First, G, V>) -> Self::Output {
        let [x, y, z] = first.transpose().rows();
        Tensor::from_rows(self.rows().map(|row| [dot(&row, &x), dot(&row, &y), dot(&row, &z)]))
    }
}

impl<From: Frame, To: Frame, G, V: Copy + Num> Mul<Framed<G, V>> for Tensor<From, To, V>
where
    (): SameFrame<G, From>,
{
    type Output = Framed<To, V>;

    #[inline(always)]
    fn mul(self, vector: Framed<G, V>) -> Framed<To, V> {
        self.multiply(vector)
    }
}

impl<First: Frame, From: Frame, To: Frame, G: Frame, V: Copy + Num> Mul<Tensor<First, G, V>>
    for Tensor<From, To, V>
where
    (): SameFrame<G, From>,
{
    type Output = Quantity<Dimensionless, Tensor<First, To, V>>;

    #[inline(always)]
    fn mul(self, first: Tensor<First, G, V>) -> Self::Output {
        Quantity::new(self.multiply(first))
    }
}

/// Prints the frames and the rows, as in `Body->Local[[1, 0, 0], [0, 1, 0], [0, 0, 1]]`.
impl<From: Frame, To: Frame, V: fmt::Display> fmt::Display for Tensor<From, To, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}->{}", From::NAME, To::NAME)?;
        list(self.0.chunks(3).map(|row| list(row.iter()))).fmt(f)
    }
}

impl<From: Frame, To: Frame, V: fmt::Debug> fmt::Debug for Tensor<From, To, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&Tensor::<From, To, _>(self.0.each_ref().map(Debugged), PhantomData), f)
    }
}

//! A vector that knows its frame.

use core::fmt;
use core::marker::PhantomData;
use core::ops::Neg;

use num_traits::Zero;

use super::axes::Names;
use super::{Frame, HasAxis, Position, Tensor, direction};
use crate::vector::list;
use crate::{Components, Dimension, Quantity, Unit};

/// Three components along the axes of the frame `F`. At run time it is just the numbers.
///
/// Use it as the value of a quantity, whose products then keep the frame. Sums, `dot` and `cross`
/// require both operands to be in the same frame, and an [`Orientation`](super::Orientation)
/// converts to another.
///
/// ```
/// use measurand::frame::{Framed, NorthEastDown};
/// use measurand::{frame, prelude::*, units::*};
///
/// frame!(Local: NorthEastDown);
///
/// let wind = METER_PER_SECOND.of(Framed::<Local>::new([3.0, 4.0, 0.0]));
/// let drift: Quantity<Length, Framed<Local>> = wind * qty!(2 s);
/// assert_eq!((drift.east(), drift.norm()), (qty!(8 m), qty!(10 m)));
/// ```
#[repr(transparent)]
pub struct Framed<F, V = f64>(pub(super) [V; 3], pub(super) PhantomData<fn() -> F>);

impl<F: Frame, V> Framed<F, V> {
    /// The vector with these components, in the order in which the frame names its axes.
    #[inline(always)]
    pub const fn new(components: [V; 3]) -> Self {
        Self(components, PhantomData)
    }

    /// The components.
    #[inline(always)]
    pub const fn as_array(&self) -> &[V; 3] {
        &self.0
    }

    /// Replaces each component, and keeps the frame.
    #[inline(always)]
    pub fn map<W>(self, change: impl FnMut(V) -> W) -> Framed<F, W> {
        Framed::new(self.0.map(change))
    }

    /// The matrix of the cross product: `a.skew() * b` is a × b.
    #[inline(always)]
    pub fn skew(self) -> Tensor<F, F, V>
    where
        V: Copy + Zero + Neg<Output = V>,
    {
        let ([x, y, z], zero) = (self.0, V::zero());
        Tensor::from_rows([[zero, -z, y], [z, zero, -x], [-y, x, zero]])
    }
}

/// # Vectors in a frame
///
/// These need the feature `frame`.
impl<D: Dimension, F: Frame, V: Copy, U: Unit> Quantity<D, Framed<F, V>, U> {
    /// The matrix of the cross product: `a.skew() * b` is `a.cross(b)`.
    #[inline(always)]
    pub fn skew(self) -> Quantity<D, Tensor<F, F, V>, U>
    where
        V: Zero + Neg<Output = V>,
    {
        Quantity::new(self.value.skew())
    }
}

macro_rules! components {
    ($($method:ident $direction:ident)*) => {
        components!(@for [] Framed<F, V>, V, |vector, index| vector.0[index]; $($method $direction)*);
        components!(@for [D: Dimension, U: Unit] Quantity<D, Framed<F, V>, U>, Quantity<D, V, U>,
            |vector, index| Quantity::new(vector.value.0[index]); $($method $direction)*);
        components!(@for [] Position<F, V>, Quantity<crate::dimensions::Length, V>,
            |place, index| Quantity::new(place.value.0[index]); $($method $direction)*);
    };
    (@for [$($generics:tt)*] $vector:ty, $component:ty, |$this:ident, $index:ident| $read:expr; $($method:ident $direction:ident)*) => {
        impl<F: Frame, V: Copy, $($generics)*> $vector {$(
            #[doc = concat!("The component along the axis `", stringify!($method), "`, in a frame that has one.")]
            #[inline(always)]
            pub fn $method(&self) -> $component
            where
                F: HasAxis<direction::$direction>,
            {
                let ($this, $index) = (self, <F::Axes as Names<direction::$direction>>::INDEX);
                $read
            }
        )*}
    };
}

components!(north North east East down Down up Up forward Forward right Right left Left x X y Y z Z);

impl<F: Frame, V: Clone> Components<3> for Framed<F, V> {
    type Scalar = V;

    #[inline(always)]
    fn into_array(self) -> [V; 3] {
        self.0
    }

    #[inline(always)]
    fn from_array(components: [V; 3]) -> Self {
        Self::new(components)
    }
}

/// `Body[1, 2, 3]`.
impl<F: Frame, V: fmt::Display> fmt::Display for Framed<F, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(F::NAME)?;
        list(self.0.iter()).fmt(f)
    }
}

impl<F: Frame, V: fmt::Debug> fmt::Debug for Framed<F, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&Framed::<F, _>::new(self.0.each_ref().map(crate::text::Debugged)), f)
    }
}

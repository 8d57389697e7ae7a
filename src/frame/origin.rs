//! Scalars that are counted from a zero which is known only at run time.

use core::cmp::Ordering;
use core::fmt::{self, Alignment, Display};
use core::hash::{Hash, Hasher};
use core::marker::PhantomData;
use core::ops::{Add, AddAssign, Neg, Sub, SubAssign};

use num_traits::{CheckedAdd, CheckedSub, WrappingSub};

use super::axes::Identical;
use crate::marker::Marker;
use crate::text::Debugged;
use crate::unit::layout;
use crate::{Convert, Dimension, Quantity, Si, Unit, UnitOf};

/// Declares a zero from which a [`Relative`] is counted, with its dimension and the label that follows
/// its values in text. The label is the name unless you give one. It needs the feature `frame`.
///
/// ```
/// use measurand::frame::Relative;
/// use measurand::{origin, prelude::*};
///
/// origin!(pub Ambient: Pressure, "gauge");
///
/// assert_eq!(Relative::<Ambient>::from_origin(qty!(2 bar)).to_string(), "200000 Pa gauge");
/// ```
#[macro_export]
macro_rules! origin {
    ($(#[$attribute:meta])* $visibility:vis $name:ident: $dimension:ty $(,)?) => {
        $crate::origin!($(#[$attribute])* $visibility $name: $dimension, ::core::stringify!($name));
    };
    ($(#[$attribute:meta])* $visibility:vis $name:ident: $dimension:ty, $label:expr $(,)?) => {
        #[doc = ::core::concat!("The origin `", ::core::stringify!($name), "`.\n")]
        $(#[$attribute])*
        $visibility enum $name {}
        $crate::__marker!([] $name);

        impl $crate::__private::DeclaredOrigin for $name {}

        impl $crate::frame::Origin for $name {
            type Dimension = $dimension;
            const LABEL: &'static str = $label;
        }

        const _: () = ::core::assert!(!<$name as $crate::frame::Origin>::LABEL.is_empty(), "an origin needs a label");
    };
}

#[doc(hidden)]
pub trait DeclaredOrigin {}

/// A zero, such as sea level or the boot of a computer. The trait is sealed: [`origin!`](crate::origin)
/// declares origins.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an origin",
    note = "`origin!` declares an origin"
)]
pub trait Origin: DeclaredOrigin + Marker {
    /// The dimension of what is counted from it.
    type Dimension: Dimension;
    /// The label that follows its values in printed and serialized text.
    const LABEL: &'static str;
}

/// [`SameFrame`](super::SameFrame) for origins. The trait is sealed.
#[diagnostic::on_unimplemented(
    message = "expected a value counted from `{Expected}`, found one counted from `{Found}`",
    note = "two origins meet only through an `Offset`"
)]
pub trait SameOrigin<Found, Expected>: Identical<Found, Expected> {}

#[diagnostic::do_not_recommend]
impl<O> SameOrigin<O, O> for () {}

/// The quantity between two values of the origin `O`.
type Span<O, V, U> = Quantity<<O as Origin>::Dimension, V, U>;

/// A value that is counted from the origin `O`, with the number type `V` and the storage unit `U`.
///
/// The difference of two values with the same origin is a quantity, and a quantity can be added to
/// a value. It cannot be multiplied, so a gauge pressure cannot be used in the gas law by mistake.
/// An [`Offset`] converts to another origin.
///
/// ```
/// use measurand::frame::Relative;
/// use measurand::{origin, prelude::*, units::*};
///
/// origin!(Boot: Time, "since boot");
/// type Uptime = Relative<Boot, u32, Millisecond>;
///
/// let start = Uptime::from_origin(Milliseconds::new(1500));
/// let deadline = start + Milliseconds::new(250);
/// assert_eq!((deadline - start, deadline.to_string().as_str()), (Milliseconds::new(250), "1750 ms since boot"));
/// ```
#[repr(transparent)]
pub struct Relative<O, V = f64, U = Si> {
    pub(crate) value: V,
    marker: PhantomData<fn() -> (O, U)>,
}

impl<O: Origin, V, U: Unit> Relative<O, V, U> {
    #[inline(always)]
    pub(crate) const fn of(value: V) -> Self {
        Self { value, marker: PhantomData }
    }

    /// The value that lies this far from the origin.
    #[inline(always)]
    pub const fn from_origin(distance: Span<O, V, U>) -> Self
    where
        V: Copy,
    {
        Self::of(distance.value)
    }

    /// How far it lies from the origin. The quantity no longer knows that origin.
    #[inline(always)]
    pub fn distance_from_origin(self) -> Span<O, V, U> {
        Quantity::new(self.value)
    }

    /// The number of `unit` from the origin. It converts as [`Quantity::get`] does.
    #[inline(always)]
    #[track_caller]
    pub fn get<T: Unit, Route>(&self, unit: UnitOf<O::Dimension, T>) -> V
    where
        V: Convert<Route>,
    {
        self.clone().distance_from_origin().get(unit)
    }

    /// The same value, stored in another unit. It converts as [`Quantity::to`] does.
    #[inline(always)]
    #[track_caller]
    pub fn to<T: Unit, Route>(&self, unit: UnitOf<O::Dimension, T>) -> Relative<O, V, T::Storage>
    where
        V: Convert<Route>,
    {
        Relative::of(self.get(unit))
    }

    /// Replaces the number, and keeps the origin and the unit.
    #[inline(always)]
    pub fn map<W>(self, change: impl FnOnce(V) -> W) -> Relative<O, W, U> {
        Relative::of(change(self.value))
    }

    /// `self + span`, or `None` if the integer overflows.
    #[inline]
    pub fn checked_add(self, span: Span<O, V, U>) -> Option<Self>
    where
        V: CheckedAdd,
    {
        self.value.checked_add(&span.value).map(Self::of)
    }

    /// `self - earlier`, or `None` if the integer overflows.
    #[inline]
    pub fn checked_since(self, earlier: Self) -> Option<Span<O, V, U>>
    where
        V: CheckedSub,
    {
        self.value.checked_sub(&earlier.value).map(Quantity::new)
    }

    /// `self - earlier` for a tick counter that wraps around. The result is correct if less than
    /// one period of the counter has passed.
    #[inline]
    pub fn wrapping_since(self, earlier: Self) -> Span<O, V, U>
    where
        V: WrappingSub,
    {
        Quantity::new(self.value.wrapping_sub(&earlier.value))
    }
}

macro_rules! moves {
    ($($op:ident $method:ident, $assign:ident $assign_method:ident;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<O: Origin<Dimension = D>, D, V: $op<Output = V>, U: Unit> $op<Quantity<D, V, U>> for Relative<O, V, U> {
            type Output = Self;

            #[inline(always)]
            fn $method(self, span: Quantity<D, V, U>) -> Self {
                Self::of(self.value.$method(span.value))
            }
        }

        #[diagnostic::do_not_recommend]
        impl<O: Origin<Dimension = D>, D, V: $assign, U> $assign<Quantity<D, V, U>> for Relative<O, V, U> {
            #[inline(always)]
            fn $assign_method(&mut self, span: Quantity<D, V, U>) {
                self.value.$assign_method(span.value);
            }
        }
    )*};
}

moves! {
    Add add, AddAssign add_assign;
    Sub sub, SubAssign sub_assign;
}

impl<O: Origin, P, V: Sub<Output = V>, U: Unit> Sub<Relative<P, V, U>> for Relative<O, V, U>
where
    (): SameOrigin<P, O>,
{
    type Output = Span<O, V, U>;

    #[inline(always)]
    fn sub(self, earlier: Relative<P, V, U>) -> Self::Output {
        Quantity::new(self.value - earlier.value)
    }
}

/// Where the origin `From` lies, counted from the origin `To`.
///
/// ```
/// use measurand::frame::{Offset, Relative};
/// use measurand::{origin, prelude::*, units::*};
///
/// origin!(SeaLevel: Length, "MSL");
/// origin!(Ground: Length, "AGL");
///
/// let terrain = Offset::<Ground, SeaLevel>::new(qty!(400 m));
/// let altitude = terrain.apply(Relative::<Ground>::from_origin(qty!(150 m)));
/// assert_eq!(altitude.to_string(), "550 m MSL");
/// assert_eq!(terrain.to_string(), "0 AGL = 400 m MSL");
/// ```
#[repr(transparent)]
pub struct Offset<From, To, V = f64, U = Si> {
    pub(crate) value: V,
    marker: PhantomData<fn() -> (From, To, U)>,
}

impl<From: Origin, To: Origin<Dimension = From::Dimension>, V, U: Unit> Offset<From, To, V, U> {
    #[inline(always)]
    pub(crate) const fn of(value: V) -> Self {
        Self { value, marker: PhantomData }
    }

    /// `distance` is where `From` has its zero, counted from that of `To`.
    #[inline(always)]
    pub const fn new(distance: Span<From, V, U>) -> Self
    where
        V: Copy,
    {
        Self::of(distance.value)
    }

    /// The offset for which `from` and `to` are the same value, such as one instant on two clocks.
    #[inline]
    pub fn between(from: Relative<From, V, U>, to: Relative<To, V, U>) -> Self
    where
        V: Sub<Output = V>,
    {
        Self::of(to.value - from.value)
    }

    /// Where `From` has its zero, counted from that of `To`.
    #[inline(always)]
    pub fn distance(self) -> Span<From, V, U> {
        Quantity::new(self.value)
    }

    /// The same value, counted from `To`.
    #[inline(always)]
    pub fn apply<O>(self, value: Relative<O, V, U>) -> Relative<To, V, U>
    where
        V: Add<Output = V>,
        (): SameOrigin<O, From>,
    {
        Relative::of(value.value + self.value)
    }

    /// The same value, counted from `From`. Unlike [`inverse`](Self::inverse), it works for
    /// unsigned integers.
    #[inline(always)]
    pub fn apply_inverse<O>(self, value: Relative<O, V, U>) -> Relative<From, V, U>
    where
        V: Sub<Output = V>,
        (): SameOrigin<O, To>,
    {
        Relative::of(value.value - self.value)
    }

    /// The offset in the opposite direction.
    #[inline(always)]
    pub fn inverse(self) -> Offset<To, From, V, U>
    where
        V: Neg<Output = V>,
    {
        Offset::of(-self.value)
    }

    /// This offset followed by `next`.
    #[inline(always)]
    pub fn then<O, Last: Origin<Dimension = From::Dimension>>(
        self,
        next: Offset<O, Last, V, U>,
    ) -> Offset<From, Last, V, U>
    where
        V: Add<Output = V>,
        (): SameOrigin<O, To>,
    {
        Offset::of(self.value + next.value)
    }
}

/// Writes a value of the origin `O` and its label, padded as one text. For an offset, `zero_of` is
/// the label of the origin whose position the value gives.
fn write<O: Origin, V: Display, U: Unit>(
    f: &mut fmt::Formatter<'_>,
    zero_of: Option<&str>,
    value: V,
) -> fmt::Result {
    let distance = Span::<O, V, U>::new(value);
    let distance = layout::styled(f, &distance);
    layout::pad(f, Alignment::Right, &|out| {
        zero_of.iter().try_for_each(|label| write!(out, "0 {label} = "))?;
        distance(out)?;
        write!(out, " {}", O::LABEL)
    })
}

macro_rules! plain_values {
    ($($name:ident<$($origin:ident),*>, $counted_from:ident, $zero_of:expr;)*) => {$(
        impl<$($origin,)* V: Clone, U> Clone for $name<$($origin,)* V, U> {
            #[inline(always)]
            fn clone(&self) -> Self {
                Self { value: self.value.clone(), marker: PhantomData }
            }
        }

        impl<$($origin,)* V: Copy, U> Copy for $name<$($origin,)* V, U> {}

        impl<$($origin,)* V: PartialEq, U> PartialEq for $name<$($origin,)* V, U> {
            #[inline(always)]
            fn eq(&self, other: &Self) -> bool {
                self.value == other.value
            }
        }

        impl<$($origin,)* V: Eq, U> Eq for $name<$($origin,)* V, U> {}

        impl<$($origin: Origin,)* V: Display, U: Unit> Display for $name<$($origin,)* V, U> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                write::<$counted_from, _, U>(f, $zero_of, &self.value)
            }
        }

        impl<$($origin: Origin,)* V: fmt::Debug, U: Unit> fmt::Debug for $name<$($origin,)* V, U> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                write::<$counted_from, _, U>(f, $zero_of, Debugged(&self.value))
            }
        }
    )*};
}

plain_values! {
    Relative<O>, O, None;
    Offset<From, To>, To, Some(From::LABEL);
}

impl<O, V: PartialOrd, U> PartialOrd for Relative<O, V, U> {
    #[inline(always)]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        self.value.partial_cmp(&other.value)
    }
}

impl<O, V: Ord, U> Ord for Relative<O, V, U> {
    #[inline(always)]
    fn cmp(&self, other: &Self) -> Ordering {
        self.value.cmp(&other.value)
    }
}

impl<O, V: Hash, U> Hash for Relative<O, V, U> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.value.hash(state);
    }
}

/// The text before the label of `O`, if it ends with that label as a word of its own.
#[cfg(any(feature = "runtime", feature = "serde"))]
pub fn without_label<O: Origin>(text: &str) -> Option<&str> {
    text.trim_end()
        .strip_suffix(O::LABEL)
        .filter(|rest| rest.ends_with(char::is_whitespace))
        .map(str::trim_end)
}

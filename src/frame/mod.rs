//! Types that catch mistakes which a check of dimensions cannot: a vector in the wrong frame, a
//! rotation the wrong way round, a height from the wrong zero, a heading that does not wrap. It
//! needs the feature `frame`, and neither `std` nor a heap.
//!
//! ```
//! use measurand::frame::{EastNorthUp, ForwardRightDown, Framed, NorthEastDown, Orientation};
//! use measurand::{frame, prelude::*, units::*};
//!
//! frame!(pub Body: ForwardRightDown);
//! frame!(pub Local: NorthEastDown);
//! frame!(pub Map: EastNorthUp);
//!
//! let airspeed: Quantity<Velocity, Framed<Body>> = METER_PER_SECOND.of(Framed::new([20.0, 0.0, 0.0]));
//! let attitude = Orientation::<Body, Local>::from_yaw_pitch_roll(qty!(90 deg), qty!(0 deg), qty!(0 deg));
//! let on_map = Orientation::<Local, Map>::aligned() * attitude * airspeed;
//! assert_eq!(on_map.east().get(METER_PER_SECOND).round(), 20.0);
//! ```
//!
//! | For | Use |
//! |---|---|
//! | a vector in a frame | [`frame!`](macro@crate::frame), [`Framed`] |
//! | a rotation, or a rigid transform | [`Orientation`]; [`Pose`] and [`Position`] |
//! | an inertia, or a block of a covariance or a Jacobian | [`Tensor`], and `Along` in a state |
//! | a scalar counted from a zero that is known only at run time | [`origin!`](crate::origin), [`Relative`], [`Offset`] |
//! | an angle that wraps | [`Heading`] |
//!
//! The manual has [more](crate::manual::frames).

#[cfg(feature = "linear")]
mod along;
pub(crate) mod axes;
mod framed;
mod heading;
mod operators;
mod orientation;
pub(crate) mod origin;
mod pose;
mod representations;
mod tensor;

#[cfg(feature = "linear")]
pub use along::Along;
pub use axes::{
    AlignsWith, Axes, EastNorthUp, ForwardLeftUp, ForwardRightDown, Frame, HasAxis, NorthEastDown,
    SameFrame, Xyz, direction,
};
pub use framed::Framed;
pub use heading::Heading;
pub use orientation::Orientation;
pub use origin::{Offset, Origin, Relative, SameOrigin};
pub use pose::{Pose, Position};
pub use representations::RotationError;
pub use tensor::Tensor;

/// Converts a small `f64` constant to `V`.
#[inline(always)]
fn number<V: crate::Real>(constant: f64) -> V {
    V::from(constant).expect("a float holds a small constant")
}

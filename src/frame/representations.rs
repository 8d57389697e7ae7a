//! An orientation from and to angles, a quaternion, a matrix and a rotation vector.

use core::fmt;

use super::{Frame, Framed, Orientation, Tensor, number};
use crate::dimensions::Angle;
use crate::vector::geometry::{cross, dot};
use crate::{Fractional, Multiply, Quantity, Real, Unit};

/// How far input may be from a rotation. It admits figures that were printed with four decimals.
const TOLERANCE: f64 = 1e-3;

/// Why a quaternion or a matrix is not a rotation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum RotationError {
    /// The length of the quaternion is not 1, or not a number.
    NotUnit,
    /// The rows of the matrix are not unit vectors at right angles.
    NotOrthonormal,
    /// The matrix is a reflection, as between a right-handed frame and a left-handed one.
    Reflection,
}

impl fmt::Display for RotationError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::NotUnit => "the quaternion is no rotation, since its length is not 1",
            Self::NotOrthonormal => "the matrix is no rotation, since its rows are not orthonormal",
            Self::Reflection => "the matrix is no rotation, but a reflection",
        })
    }
}

impl core::error::Error for RotationError {}

/// False for NaN.
fn is_near<V: Real>(found: V, expected: V) -> bool {
    (found - expected).abs() <= number(TOLERANCE)
}

/// Whether `square` is so small that three terms of a Taylor series in it are accurate to the last
/// bit. The square root has no derivative at zero, so dual numbers need the series there.
fn is_small<V: Real>(square: V) -> bool {
    square * square < V::epsilon()
}

/// `a + b·x + c·x²`.
fn quadratic<V: Real>(x: V, [a, b, c]: [f64; 3]) -> V {
    number::<V>(a) + x * (number::<V>(b) + x * number(c))
}

impl<F: Frame, V: Real> Orientation<F, F, V> {
    /// The rotation about this vector by an angle equal to its length, in the right-handed sense.
    ///
    /// Both frames of the result are the frame of the vector. So a correction in the body frame
    /// compiles only on the right of an attitude, as below. [`with_frames`](Self::with_frames)
    /// makes it a rotation between two frames.
    ///
    /// ```
    /// # use measurand::{frame, frame::*, prelude::*, units::*};
    /// # frame!(Body: ForwardRightDown); frame!(Local: NorthEastDown);
    /// let mut attitude = Orientation::<Body, Local>::from_yaw_pitch_roll(qty!(10 deg), qty!(0 deg), qty!(0 deg));
    /// let gyro = (DEGREE / SECOND).of(Framed::<Body>::new([0.0, 0.0, 3.0]));
    /// attitude *= Orientation::from_rotation_vector(gyro * qty!(2 s));
    /// assert_eq!(attitude.yaw_pitch_roll().0.get(DEGREE).round(), 16.0);
    /// ```
    pub fn from_rotation_vector<U: Unit>(vector: Quantity<Angle, Framed<F, V>, U>) -> Self {
        let radians = vector.components().map(|angle| angle.to_si::<Fractional>().value);
        let square = dot(&radians, &radians);
        let (cosine, sine_per_angle) = if is_small(square) {
            (
                quadratic(square, [1.0, -1.0 / 8.0, 1.0 / 384.0]),
                quadratic(square, [0.5, -1.0 / 48.0, 1.0 / 3840.0]),
            )
        } else {
            let angle = square.sqrt();
            let (sine, cosine) = (angle * number(0.5)).sin_cos();
            (cosine, sine / angle)
        };
        Self::of(cosine, radians.map(|component| component * sine_per_angle))
    }
}

/// # Other forms
impl<From: Frame, To: Frame, V: Real> Orientation<From, To, V> {
    /// The axis of the rotation times its angle, which is at most π. The axis has the same components
    /// in both frames. At exactly a half turn, either of two opposite vectors may result.
    pub fn rotation_vector(self) -> Quantity<Angle, Framed<From, V>> {
        let (cosine, axis) = self.quaternion();
        let square = dot(&axis, &axis);
        let half_angle_per_sine = if is_small(square) {
            quadratic(square / (cosine * cosine), [1.0, -1.0 / 3.0, 0.2]) / cosine
        } else {
            square.sqrt().atan2(cosine) / square.sqrt()
        };
        Quantity::new(Framed::new(axis) * (half_angle_per_sine + half_angle_per_sine))
    }

    /// The attitude of `From` if it starts aligned with `To`, and turns about its own third axis by
    /// `yaw`, then about its second by `pitch`, then about its first by `roll` (intrinsic z-y′-x″).
    ///
    /// Between forward-right-down and north-east-down these are the angles of aviation. An angle that
    /// is not finite gives an orientation of NaN.
    pub fn from_yaw_pitch_roll<U: Unit>(
        yaw: Quantity<Angle, V, U>,
        pitch: Quantity<Angle, V, U>,
        roll: Quantity<Angle, V, U>,
    ) -> Self {
        let about = |axis: usize, angle: Quantity<Angle, V, U>| {
            let (sine, cosine) = (angle * number::<V>(0.5)).sin_cos();
            let mut vector = [V::zero(); 3];
            vector[axis] = sine;
            Orientation::<From, From, V>::of(cosine, vector)
        };
        (about(2, yaw) * about(1, pitch) * about(0, roll)).with_frames()
    }

    /// The angles for [`from_yaw_pitch_roll`](Self::from_yaw_pitch_roll). Yaw and roll are within ±π,
    /// and pitch within ±π/2. At a pitch of ±π/2 (gimbal lock) the other two turn about one axis: the
    /// roll is then zero, and the yaw holds that turn.
    pub fn yaw_pitch_roll(self) -> (Quantity<Angle, V>, Quantity<Angle, V>, Quantity<Angle, V>) {
        // As complex numbers, these have half the sum and half the difference of yaw and roll as their
        // arguments. Unlike an arcsine, that stays accurate near the lock (Bernardes and Viollet, 2022).
        let (w, [x, y, z]) = (self.scalar, self.vector);
        let (sum, difference) = ((w - y, z + x), (w + y, z - x));
        let lengths = [sum, difference].map(|(real, imaginary)| real.hypot(imaginary));
        let pitch = ((w * y - x * z) * number(2.0)).atan2(lengths[0] * lengths[1]);

        let rounding = V::epsilon() * number(8.0);
        let ((a, b), (c, d)) = match lengths.map(|length| length <= rounding) {
            [true, _] => (difference, difference),
            [_, true] => (sum, sum),
            _ => (sum, difference),
        };
        let (yaw, roll) =
            ((b * c + a * d).atan2(a * c - b * d), (b * c - a * d).atan2(a * c + b * d));
        (Quantity::new(yaw), Quantity::new(pitch), Quantity::new(roll))
    }

    /// The rotation of the quaternion w + xi + yj + zk, which is normalized.
    ///
    /// # Errors
    ///
    /// If its length differs from 1 by more than 0.001.
    ///
    /// ```
    /// # use measurand::{frame, frame::*};
    /// # frame!(Body: ForwardRightDown); frame!(Local: NorthEastDown);
    /// assert!(Orientation::<Body, Local>::from_quaternion(0.9239, [0.0, 0.0, 0.3827]).is_ok());
    /// assert_eq!(Orientation::<Body, Local>::from_quaternion(0.0, [0.0; 3]), Err(RotationError::NotUnit));
    /// ```
    pub fn from_quaternion(w: V, xyz: [V; 3]) -> Result<Self, RotationError> {
        let given = Self::of(w, xyz);
        is_near(given.squared_length().sqrt(), V::one())
            .then(|| given.normalized())
            .ok_or(RotationError::NotUnit)
    }

    /// The unit quaternion as `(w, [x, y, z])`. Of the two that give this rotation, it is the one whose
    /// w is not negative.
    #[inline]
    pub fn quaternion(self) -> (V, [V; 3]) {
        let chosen = if self.scalar < V::zero() { self.map(V::neg) } else { self };
        (chosen.scalar, chosen.vector)
    }

    /// The rotation of a direction cosine matrix.
    ///
    /// # Errors
    ///
    /// If it is a reflection, or if an entry of R·Rᵀ differs from the identity's by more than 0.001.
    pub fn from_matrix(matrix: Tensor<From, To, V>) -> Result<Self, RotationError> {
        let products = matrix.multiply(matrix.transpose()).0.into_iter();
        if !products
            .zip(Tensor::<To, To, V>::identity().0)
            .all(|(found, unit)| is_near(found, unit))
        {
            return Err(RotationError::NotOrthonormal);
        }
        let rows = matrix.rows();
        if dot(&cross(&rows[0], &rows[1]), &rows[2]) < V::zero() {
            return Err(RotationError::Reflection);
        }
        // Each row of `multiples` is the quaternion scaled by four times one of its components. The
        // row for the largest component is the most accurate (Shepperd, 1978).
        let ([a, b, c, d, e, f, g, h, i], one) = (matrix.0, V::one());
        let multiples = [
            [one + a + e + i, h - f, c - g, d - b],
            [h - f, one + a - e - i, b + d, c + g],
            [c - g, b + d, one - a + e - i, f + h],
            [d - b, c + g, f + h, one - a - e + i],
        ];
        let larger = |best: usize, row: usize| {
            if multiples[row][row] > multiples[best][best] { row } else { best }
        };
        let [w, x, y, z] = multiples[(1..4).fold(0, larger)];
        Ok(Self::of(w, [x, y, z]).normalized())
    }

    /// The direction cosine matrix. To rotate many vectors, it is faster than the quaternion.
    #[inline]
    pub fn matrix(self) -> Tensor<From, To, V> {
        let (w, [x, y, z]) = (self.scalar, self.vector);
        let (twice, ww, xx, yy, zz) = (|product: V| product + product, w * w, x * x, y * y, z * z);
        Tensor::from_rows([
            [ww + xx - yy - zz, twice(x * y - w * z), twice(x * z + w * y)],
            [twice(x * y + w * z), ww - xx + yy - zz, twice(y * z - w * x)],
            [twice(x * z - w * y), twice(y * z + w * x), ww - xx - yy + zz],
        ])
    }
}

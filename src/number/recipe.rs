//! The constants of one conversion, in the form that each sort of arithmetic takes.

use crate::magnitude::{Affine, Binary, Conversion, FloatStep, Magnitude, Mixed};

/// The constants of a conversion. The typed layer computes them at compile time, so that firmware
/// does not link the code that does so.
#[derive(Clone, Copy)]
pub struct Recipe {
    pub step: FloatStep,
    pub factor: Magnitude,
    pub binary: Binary,
    pub has_offset: bool,
    /// The conversion as a ratio of integers, if it is rational and they fit in 128 bits.
    pub affine: Option<Affine>,
    /// The absolute value of `affine.offset / affine.divisor`, or zero if there is no `affine`.
    pub offset: Mixed,
}

impl Recipe {
    #[cfg_attr(debug_assertions, inline)]
    pub const fn new(conversion: &Conversion, step: FloatStep) -> Self {
        let affine = conversion.affine();
        let offset = match affine {
            Some(Affine { offset, divisor, .. }) if offset != 0 => {
                Magnitude::whole(offset.unsigned_abs()).per(&Magnitude::whole(divisor)).mixed()
            }
            _ => None,
        };
        Self {
            step,
            factor: conversion.factor,
            binary: conversion.factor.binary(),
            has_offset: conversion.has_offset(),
            affine,
            offset: if let Some(offset) = offset { offset } else { Mixed::ZERO },
        }
    }
}

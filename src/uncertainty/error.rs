//! Why an uncertain value or an estimate could not be made.

use core::fmt;

/// Why an [`Uncertain`](super::Uncertain) or an [`Estimate`](super::Estimate) could not be made.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum UncertaintyError {
    /// An uncertainty is negative, infinite or NaN.
    Deviation,
    /// A value is infinite or NaN.
    Value,
    /// The degrees of freedom are not positive.
    DegreesOfFreedom,
    /// A covariance is not symmetric and positive definite.
    Covariance,
    /// A fit has no more observations than parameters.
    TooFewPoints,
    /// The observations do not determine every parameter of a fit.
    Undetermined,
    /// The iteration of a fit did not settle.
    NotConverged,
}

impl fmt::Display for UncertaintyError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Deviation => "an uncertainty must be finite and not negative",
            Self::Value => "a value must be finite",
            Self::DegreesOfFreedom => "the degrees of freedom must be positive",
            Self::Covariance => "a covariance must be symmetric and positive definite",
            Self::TooFewPoints => "a fit needs more observations than parameters",
            Self::Undetermined => "the observations do not determine every parameter of the fit",
            Self::NotConverged => "the fit does not converge from this start",
        })
    }
}

impl core::error::Error for UncertaintyError {}

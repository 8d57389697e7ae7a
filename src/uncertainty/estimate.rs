//! A state and its covariance, and their propagation to first order.

use core::fmt;

use super::uncertain::Spread;
use super::{Distribution, HasMeasurand, Inputs, Uncertain, UncertaintyError};
use crate::Dimension;
use crate::autodiff::{DualOver, linearize};
use crate::linear::numeric::scale::{norm, normalized};
use crate::linear::numeric::{cholesky, dot};
use crate::linear::select::Select;
use crate::linear::size::{Len, Length, List, Table, table};
use crate::linear::{Axis, Column, Covariance, FieldOf, HasEntry, Matrix, Selector, State};

/// The most inputs that an estimate keeps track of. It is fixed, so that the number of inputs is
/// not part of the type.
pub type Slots = Len<32>;
pub type SizeOf<X> = <<X as State>::Axis as Axis>::Size;

/// A [`State`] and its covariance, with what each of its inputs contributes.
///
/// It starts from [independent inputs](Self::independent), [samples](Self::from_samples), a
/// [fit](Self::fit) or a [covariance](Self::new), of at most 32 numbers. [`propagate`](Self::propagate)
/// carries it through a formula, any number of times.
///
/// ```
/// use measurand::prelude::*;
/// use measurand::uncertainty::{Estimate, Uncertain};
///
/// let x = Estimate::independent(Uncertain::new(qty!(2 m), qty!(1 cm)));
/// assert_eq!(x.propagate(|x| x + x).at::<0>().deviation(), qty!(2 cm));
/// assert_eq!(x.propagate(|x| x - x).at::<0>().deviation(), qty!(0 m));
/// ```
pub struct Estimate<X: State> {
    pub(crate) value: Column<X::Axis>,
    /// A factor of the covariance, which is this times its transpose. Each column is the change in
    /// the state for one independent error of variance 1. In this form no variance can become
    /// negative or overflow.
    pub(crate) factor: Table<SizeOf<X>, Slots, f64>,
    /// The change that one standard uncertainty of each input makes.
    pub(crate) contributions: Table<SizeOf<X>, Slots, f64>,
    pub(crate) sources: Sources,
}

#[derive(Clone, Copy)]
pub struct Sources {
    pub count: usize,
    /// Whether the inputs were estimated together, and so share their degrees of freedom.
    pub is_joint: bool,
    pub freedom: List<Slots, f64>,
    pub distributions: List<Slots, Distribution>,
}

impl<X: State> Estimate<X> {
    /// The estimate of inputs that have no correlation: an [`Uncertain`], or a tuple of 1 to 16.
    pub fn independent(inputs: impl Inputs<State = X>) -> Self {
        let count = X::Axis::LEN;
        let input = |index: usize| inputs.spread(index.min(count - 1));
        let factor = table(|row, column| if row == column { input(row).deviation } else { 0.0 });
        let sources = Sources {
            count,
            is_joint: false,
            freedom: List::from_fn(|index| input(index).freedom),
            distributions: List::from_fn(|index| input(index).distribution),
        };
        Self {
            value: Column::from_fn(|row, _| input(row).value),
            factor,
            contributions: factor,
            sources,
        }
    }

    /// A value with a known covariance, such as the output of a filter or of
    /// [`Matrix::least_squares`]. Its degrees of freedom are infinite.
    ///
    /// # Errors
    ///
    /// If the value is not finite, or the covariance has no [Cholesky factor](Matrix::cholesky) once its
    /// rows and columns of zeros are left out.
    pub fn new(value: X, covariance: Covariance<X::Axis>) -> Result<Self, UncertaintyError> {
        let covariance = covariance.table();
        let is_exact = |index: usize| covariance[index].iter().all(|&entry| entry == 0.0);
        let with_diagonal = |matrix: &Table<SizeOf<X>, SizeOf<X>, f64>, entry: f64| {
            table(
                |row, column| {
                    if row == column && is_exact(row) { entry } else { matrix[row][column] }
                },
            )
        };
        let factor = cholesky::factor(&with_diagonal(&covariance, 1.0))
            .ok_or(UncertaintyError::Covariance)?;
        let factor = with_diagonal(&factor, 0.0);
        Self::joint(value.into_column(), &factor, f64::INFINITY)
    }

    /// The covariance is `factor` times its transpose.
    pub(crate) fn joint(
        value: Column<X::Axis>,
        factor: &Table<SizeOf<X>, SizeOf<X>, f64>,
        freedom: f64,
    ) -> Result<Self, UncertaintyError> {
        const { assert!(X::Axis::LEN <= Slots::LEN, "an estimate has at most 32 inputs") };
        let count = X::Axis::LEN;
        for row in 0..count {
            Uncertain::<crate::dimensions::Dimensionless>::checked(Spread::normal(
                value.number(row, 0),
                norm(&factor[row]),
            ))?;
        }
        Ok(Self {
            value,
            factor: table(|row, column| factor[row].get(column).copied().unwrap_or(0.0)),
            contributions: table(
                |row, column| if row == column { norm(&factor[row]) } else { 0.0 },
            ),
            sources: Sources {
                count,
                is_joint: true,
                freedom: List::from_fn(|_| freedom),
                distributions: List::from_fn(|_| Distribution::Normal),
            },
        })
    }

    /// Applies `model` to the state, and propagates the covariance to first order (GUM, section 5).
    ///
    /// The model is a closure as [`linearize`] takes it, and can return any state. Where it has no finite
    /// value or derivative, the result has an infinity or NaN.
    pub fn propagate<Y>(
        &self,
        model: impl FnOnce(X::With<DualOver<X::Axis>>) -> Y,
    ) -> Estimate<Y::With<f64>>
    where
        Y: State<DualOver<X::Axis>>,
    {
        let (value, jacobian) = linearize(self.value(), model);
        let carried = |changes: &Table<SizeOf<X>, Slots, f64>| {
            // An input with no uncertainty contributes nothing, even if its derivative is infinite.
            let term = |row, inner: usize, slot: usize| match changes[inner][slot] {
                0.0 => 0.0,
                change => jacobian.number(row, inner) * change,
            };
            table(|row, slot| (0..X::Axis::LEN).map(|inner| term(row, inner, slot)).sum())
        };
        Estimate {
            value: value.into_column(),
            factor: carried(&self.factor),
            contributions: carried(&self.contributions),
            sources: self.sources,
        }
    }

    /// The best estimate of the state.
    pub fn value(&self) -> X {
        X::from_column(self.value)
    }

    /// Its covariance.
    pub fn covariance(&self) -> Covariance<X::Axis> {
        Matrix::from_fn(|row, column| dot(&self.factor[row], &self.factor[column]))
    }

    /// Number `I` of the state, counted from zero, with its uncertainty and its effective degrees of
    /// freedom (Welch–Satterthwaite).
    pub fn at<const I: usize>(&self) -> Uncertain<<X as HasMeasurand<I>>::Measurand>
    where
        X: HasMeasurand<I>,
    {
        Uncertain::of(self.spread(I))
    }

    /// [`at`](Self::at) for a scalar field of a named state.
    pub fn field<Name, D: Dimension>(&self, field: FieldOf<X, Name, D>) -> Uncertain<D>
    where
        FieldOf<X, Name, D>: Selector<X::Axis>,
    {
        Uncertain::of(self.spread(field.start()))
    }

    /// The correlation coefficient of the numbers `I` and `J`. It is NaN if one has no uncertainty.
    pub fn correlation<const I: usize, const J: usize>(&self) -> f64
    where
        X::Axis: HasEntry<I> + HasEntry<J>,
    {
        let [a, b] = [I, J].map(|row| normalized(&self.factor[row]).0);
        (dot(&a, &b) / (norm(&a) * norm(&b))).clamp(-1.0, 1.0)
    }

    pub(crate) fn spread(&self, row: usize) -> Spread {
        let (changes, Sources { is_joint, freedom, .. }) = (&self.factor[row], &self.sources);
        let deviation = norm(changes);
        let freedom = match deviation {
            0.0 => f64::INFINITY,
            _ if *is_joint => freedom[0],
            _ => {
                let shares =
                    changes.iter().map(|change| (change / deviation) * (change / deviation));
                1.0 / shares
                    .zip(freedom.iter())
                    .map(|(share, freedom)| share * share / freedom)
                    .sum::<f64>()
            }
        };
        // A result that depends on a single input has the distribution of that input.
        let mut inputs = (0..Slots::LEN).filter(|&slot| changes[slot] != 0.0);
        let only = inputs.next().filter(|_| inputs.next().is_none());
        let distribution =
            only.map_or(Distribution::Normal, |slot| self.sources.distributions[slot]);
        Spread { value: self.value.number(row, 0), deviation, freedom, distribution }
    }
}

impl<X: State> Clone for Estimate<X> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<X: State> Copy for Estimate<X> {}

impl<X: State> fmt::Debug for Estimate<X> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Estimate")
            .field("value", &self.value)
            .field("covariance", &self.covariance())
            .finish()
    }
}

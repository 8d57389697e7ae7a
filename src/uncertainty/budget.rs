//! What each input contributes to an uncertainty.

use core::fmt;

use super::Estimate;
use crate::linear::{HasEntry, State};
use crate::{Dimension, Quantity};

/// One line of an uncertainty budget.
#[derive(Clone, Copy, PartialEq)]
pub struct Contribution<D> {
    input: usize,
    change: Quantity<D>,
    share: f64,
    freedom: f64,
}

impl<D: Dimension> Contribution<D> {
    /// The index of the input in the original estimate, counted from zero.
    pub const fn input(&self) -> usize {
        self.input
    }

    /// The change of the result for one standard uncertainty of the input: the sensitivity coefficient
    /// times that uncertainty, with its sign.
    pub const fn change(&self) -> Quantity<D> {
        self.change
    }

    /// The square of that change divided by the variance of the result. The shares of independent
    /// inputs add up to 1; those of correlated inputs need not. An input that has no effect has the
    /// share 0.
    pub const fn share(&self) -> f64 {
        self.share
    }

    /// The degrees of freedom of the input.
    pub const fn degrees_of_freedom(&self) -> f64 {
        self.freedom
    }
}

impl<D: Dimension> fmt::Debug for Contribution<D> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Contribution")
            .field("input", &self.input)
            .field("change", &self.change)
            .field("share", &self.share)
            .field("degrees_of_freedom", &self.freedom)
            .finish()
    }
}

impl<X: State> Estimate<X> {
    /// What each input contributes to the uncertainty of number `I` of the state. The inputs are
    /// those of the original estimate, before any call to [`propagate`](Self::propagate), in their
    /// order.
    ///
    /// ```
    /// # use measurand::{prelude::*, uncertainty::*};
    /// let parts = (Uncertain::new(qty!(1 m), qty!(3 mm)), Uncertain::new(qty!(2 m), qty!(4 mm)));
    /// let total = Estimate::independent(parts).propagate(|(a, b)| a + b);
    /// let percents: Vec<f64> = total.budget::<0>().map(|line| (100.0 * line.share()).round()).collect();
    /// assert_eq!(percents, [36.0, 64.0]);
    /// ```
    pub fn budget<const I: usize>(
        &self,
    ) -> impl Iterator<Item = Contribution<<X::Axis as HasEntry<I>>::Dimension>>
    where
        X::Axis: HasEntry<I>,
    {
        let deviation = self.spread(I).deviation;
        (0..self.sources.count).map(move |input| {
            let change = self.contributions[I][input];
            let ratio = if change == 0.0 { 0.0 } else { change / deviation };
            Contribution {
                input,
                change: Quantity::new(change),
                share: ratio * ratio,
                freedom: self.sources.freedom[input],
            }
        })
    }
}

//! Propagation of distributions by the Monte Carlo method (JCGM 101:2008).

use core::f64::consts::{PI, TAU};

use libm::{cos, exp, log, sqrt};
use rand::Rng;

use crate::linear::numeric::dot;
use crate::linear::size::List;
use crate::linear::{Column, State};
use crate::uncertainty::estimate::{Slots, Sources};
use crate::uncertainty::{Distribution, Estimate};

/// # Monte Carlo
///
/// These need the feature `rand`.
impl<X: State> Estimate<X> {
    /// A state drawn at random from this estimate.
    ///
    /// Each independent input is drawn from its own distribution. A normal one with ν < ∞ degrees
    /// of freedom is drawn from Student's t (JCGM 101, 6.4.9), and so are inputs that were
    /// estimated together. The standard deviation of those draws is √(ν/(ν − 2)) times the standard
    /// uncertainty, and is not finite for ν ≤ 2.
    pub fn sample(&self, rng: &mut (impl Rng + ?Sized)) -> X {
        let Sources { count, is_joint, freedom, distributions } = self.sources;
        let shared = is_joint.then(|| widening(freedom[0], rng));
        let errors = List::<Slots, f64>::from_fn(|slot| match distributions[slot] {
            _ if slot >= count => 0.0,
            Distribution::Normal => normal(rng) * shared.unwrap_or_else(|| widening(freedom[slot], rng)),
            Distribution::Rectangular => 2.0 * uniform(rng) - 1.0,
            Distribution::Triangular => uniform(rng) - uniform(rng),
            Distribution::Arcsine => cos(PI * uniform(rng)),
        } * distributions[slot].half_width());
        X::from_column(self.value + Column::from_fn(|row, _| dot(&self.factor[row], &errors)))
    }

    /// The mean and the covariance of `model` over `trials` [samples](Self::sample), for models
    /// that are too nonlinear for [`propagate`](Self::propagate). It is `None` for fewer than two
    /// trials, or if a result is not finite.
    ///
    /// A function that is generic over [`Real`](crate::Real) works with both methods. Call this on
    /// the original inputs, because a propagated estimate has been linearized already. The result
    /// is a new estimate, whose [budget](Self::budget) does not go back to those inputs. It may be
    /// far from normal, so for a coverage interval, sort the results of your own samples.
    ///
    /// ```
    /// # use measurand::{prelude::*, uncertainty::*};
    /// # use rand::SeedableRng;
    /// let mut rng = rand::rngs::SmallRng::seed_from_u64(1);
    /// let x = Estimate::independent(Uncertain::new(qty!(0 m), qty!(1 m)));
    /// let square = x.monte_carlo(&mut rng, 10_000, |x| x * x).unwrap().at::<0>();
    /// assert_eq!(format!("{square:.1}"), "1(1) m²");
    /// assert_eq!(x.propagate(|x| x * x).at::<0>().deviation(), qty!(0 m^2));
    /// ```
    pub fn monte_carlo<Y: State>(
        &self,
        rng: &mut (impl Rng + ?Sized),
        trials: usize,
        mut model: impl FnMut(X) -> Y,
    ) -> Option<Estimate<Y>> {
        let results = (0..trials).map(|_| model(self.sample(rng)));
        Estimate::from_scatter(results, |count| (count - 1.0, f64::INFINITY))
    }
}

/// A uniform number strictly between 0 and 1.
fn uniform(rng: &mut (impl Rng + ?Sized)) -> f64 {
    ((rng.next_u64() >> 12) as f64 + 0.5) * f64::EPSILON
}

/// Box and Muller's method.
fn normal(rng: &mut (impl Rng + ?Sized)) -> f64 {
    sqrt(-2.0 * log(uniform(rng))) * cos(TAU * uniform(rng))
}

/// Draws √(ν/χ²). A normal number times this has Student's t distribution.
fn widening(freedom: f64, rng: &mut (impl Rng + ?Sized)) -> f64 {
    if freedom.is_infinite() {
        return 1.0;
    }
    // χ²/2 has a gamma distribution. Marsaglia and Tsang's method needs a shape of at least 1, so
    // this draws with the shape plus one, and corrects for that with a power of a uniform number.
    let (shape, base) = (freedom / 2.0, freedom / 2.0 + 2.0 / 3.0);
    let gamma = loop {
        let x = normal(rng);
        let root = 1.0 + x / sqrt(9.0 * base);
        let cube = root * root * root;
        if cube > 0.0 && log(uniform(rng)) < x * x / 2.0 + base * (1.0 - cube + log(cube)) {
            break base * cube * exp(log(uniform(rng)) / shape);
        }
    };
    sqrt(shape / gamma)
}

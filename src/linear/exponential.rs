//! The matrix exponential, and the discretization of a continuous linear model.

use nalgebra::RealField;

use super::numeric::exponential::Flow;
use super::{Axis, Covariance, Matrix};
use crate::Quantity;
use crate::dimensions::Time;

/// # Exponentials
impl<X: Axis, V: RealField + Copy> Matrix<X, X, V> {
    /// The matrix exponential. Like `f64::exp` it overflows to infinity, and an entry that is not
    /// finite gives NaN. Rows and columns must have the same axis, so multiply a matrix of rates by
    /// a time first.
    ///
    /// The relative error can reach ε times the fastest rate times the time, since rounding the entries
    /// changes the answer that much. Where that product nears 1, use a wider float.
    ///
    /// ```
    /// # use measurand::{linear::*, prelude::*, units::*};
    /// # type State = (Length, Velocity);
    /// let spring = Matrix::<Per<State, Time>, State>::from_rows(((qty!(0 Hz), 1.0 * ONE), (qty!(-4 / s^2), qty!(0 Hz))));
    /// let step = (spring * qty!(0.5 s)).exp();
    /// assert!((step.at::<0, 0>() - 1_f64.cos()).abs() < 1e-15);
    /// ```
    #[must_use]
    pub fn exp(self) -> Self {
        Self::of_table(&Flow::of(&self.table()).transition())
    }
}

/// # Continuous models
///
/// `self` is the matrix A of the model dx/dt = A·x + B·u + w.
impl<X: Axis, V: RealField + Copy> Matrix<X::Divided<Time>, X, V> {
    /// The matrices F and G for which x becomes F·x + G·u after `dt`, if the input u is held that long
    /// (a zero-order hold). `input` is B.
    ///
    /// ```
    /// # use measurand::{linear::*, prelude::*, units::*};
    /// # type State = (Length, Velocity);
    /// let mut a = Matrix::<Per<State, Time>, State>::zero();
    /// a.set::<0, 1>(1.0 * ONE);
    /// let b = Matrix::<Per<State, Time>, (Force,)>::from_rows(((qty!(0 s/kg),), (qty!(0.5 / kg),)));
    /// let (f, g) = a.discretize(b, qty!(2 s));
    /// assert_eq!((f.at::<0, 1>(), g.at::<0, 0>()), (qty!(2 s), qty!(1 m/N)));
    /// ```
    pub fn discretize<U: Axis>(
        self,
        input: Matrix<X::Divided<Time>, U, V>,
        dt: Quantity<Time, V>,
    ) -> (Matrix<X, X, V>, Matrix<X, U, V>) {
        let flow = Flow::of(&(self * dt.value).table());
        let (transition, held) = flow.with_input(&(input * dt.value).table());
        (Matrix::of_table(&transition), Matrix::of_table(&held))
    }

    /// The covariance that white noise w adds to x during `dt` (Van Loan, 1978). `density` is its
    /// spectral density: the covariance that it adds per unit of time.
    ///
    /// ```
    /// # use measurand::{linear::*, prelude::*, units::*};
    /// # type State = (Length, Velocity);
    /// let mut a = Matrix::<Per<State, Time>, State>::zero();
    /// a.set::<0, 1>(1.0 * ONE);
    /// let density = Covariance::<State>::from_deviations((qty!(0 m), qty!(1 m/s))) / SECOND;
    /// let q = a.discretize_noise(density, qty!(3 s));
    /// assert!((q.at::<0, 0>() - qty!(9 m^2)).abs() < qty!(1e-14 m^2));
    /// ```
    pub fn discretize_noise(
        self,
        density: Matrix<X::Divided<Time>, X::Dual, V>,
        dt: Quantity<Time, V>,
    ) -> Covariance<X, V> {
        let flow = Flow::of(&(self * dt.value).table());
        Covariance::<X, V>::of_table(&flow.noise(&(density * dt.value).table())).symmetrized()
    }
}

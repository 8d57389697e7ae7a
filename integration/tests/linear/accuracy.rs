//! Generated matrices with a known answer and a chosen condition, in the manner of LAPACK's tests.
//!
//! Each is built in `f64` from factors whose inverse is known, so the reference is good to about
//! condition × ε. Its rows and columns are then scaled, as a change of units would.

use measurand::linear::{Axis, Column, Covariance, Matrix, RealField};
use measurand::prelude::*;
use measurand::units::*;
use nalgebra::{DMatrix, DVector, SMatrix};

use crate::random::Random;

type Dense = DMatrix<f64>;

/// The error may be this many times condition × ε.
const MULTIPLE: f64 = 16.0;
/// Nothing with condition × ε below this may be refused.
const ACCEPTED: f64 = 1e-3;
const ROUNDS: usize = 12;

/// One size and one float behind function pointers, so that the checks are compiled only once.
struct Subject {
    size: usize,
    epsilon: f64,
    /// Rows and columns are scaled by up to this many decades either way.
    decades: f64,
    inverse: fn(&Dense) -> Option<Dense>,
    solve: fn(&Dense, &Dense) -> Option<Dense>,
    determinant: fn(&Dense) -> f64,
    cholesky: fn(&Dense) -> Option<Dense>,
    /// Fits a model of 16 rows.
    fit: fn(&Dense, &Dense, &Dense) -> Option<(Dense, Dense)>,
}

type L = Length;
type Sixteen = (L, L, L, L, L, L, L, L, L, L, L, L, L, L, L, L);

macro_rules! subjects {
    ($float:ty, $decades:expr; $($n:literal $axis:ty),*) => {[$({
        fn typed<const R: usize, const C: usize>(dense: &Dense) -> SMatrix<$float, R, C> {
            let storage = std::array::from_fn(|j| std::array::from_fn(|i| dense[(i, j)] as $float));
            SMatrix::from_array_storage(nalgebra::ArrayStorage(storage))
        }
        fn dense(numbers: &[$float], rows: usize) -> Dense {
            Dense::from_vec(rows, numbers.len() / rows, numbers.iter().map(|&x| x.into()).collect())
        }
        fn square(a: &Dense) -> Matrix<$axis, $axis, $float> {
            Matrix::from_nalgebra(typed(a))
        }
        Subject {
            size: $n,
            epsilon: <$float>::EPSILON.into(),
            decades: $decades,
            inverse: |a| Some(dense(square(a).try_inverse()?.into_nalgebra().as_slice(), $n)),
            solve: |a, b| {
                let x = square(a).solve(Column::from_nalgebra(typed(b)))?;
                Some(dense(x.into_nalgebra().as_slice(), $n))
            },
            determinant: |a| square(a).determinant().value().into(),
            cholesky: |a| {
                let lower = Covariance::<$axis, $float>::from_nalgebra(typed(a)).cholesky()?;
                Some(dense(lower.into_nalgebra().as_slice(), $n))
            },
            fit: |model, seen, errors| {
                let (x, p) = Matrix::<Sixteen, $axis, $float>::from_nalgebra(typed(model))
                    .least_squares(Matrix::from_nalgebra(typed(seen)), Matrix::from_nalgebra(typed(errors)))?;
                Some((dense(x.into_nalgebra().as_slice(), $n), dense(p.into_nalgebra().as_slice(), $n)))
            },
        }
    }),*]};
    ($float:ty, $decades:expr) => {
        subjects!($float, $decades; 1 (L,), 2 (L, L), 3 (L, L, L), 4 (L, L, L, L), 5 (L, L, L, L, L),
            6 (L, L, L, L, L, L), 7 (L, L, L, L, L, L, L), 8 (L, L, L, L, L, L, L, L),
            9 (L, L, L, L, L, L, L, L, L), 10 (L, L, L, L, L, L, L, L, L, L),
            11 (L, L, L, L, L, L, L, L, L, L, L), 12 (L, L, L, L, L, L, L, L, L, L, L, L),
            13 (L, L, L, L, L, L, L, L, L, L, L, L, L), 14 (L, L, L, L, L, L, L, L, L, L, L, L, L, L),
            15 (L, L, L, L, L, L, L, L, L, L, L, L, L, L, L), 16 Sixteen)
    };
}

fn for_each_subject(rounds: usize, mut check: impl FnMut(&Subject, &mut Random)) {
    let mut random = Random(20);
    for subject in subjects!(f32, 6.0).iter().chain(&subjects!(f64, 60.0)) {
        (0..rounds).for_each(|_| check(subject, &mut random));
    }
}

/// Between -1 and 1.
fn uniform(random: &mut Random) -> f64 {
    (random.bits() >> 11) as f64 / (1_u64 << 52) as f64 - 1.0
}

fn orthogonal(rows: usize, columns: usize, random: &mut Random) -> Dense {
    Dense::from_fn(rows, columns, |_, _| uniform(random)).qr().q()
}

/// A third of the cases keep their units.
fn scales(size: usize, decades: f64, random: &mut Random) -> DVector<f64> {
    let decades = random.pick(&[0.0, 2.0, decades]);
    DVector::from_fn(size, |_, _| 10_f64.powf(uniform(random) * decades))
}

fn scaled(matrix: &Dense, rows: &DVector<f64>, columns: &DVector<f64>) -> Dense {
    matrix.map_with_location(|i, j, entry| rows[i] * entry * columns[j])
}

fn reciprocals(numbers: &DVector<f64>) -> DVector<f64> {
    numbers.map(f64::recip)
}

impl Subject {
    /// Half of the cases are at the very limit of what must be accepted.
    fn condition(&self, random: &mut Random) -> f64 {
        let part = (2.0 * uniform(random).abs()).min(1.0);
        if self.size == 1 { 1.0 } else { (ACCEPTED / self.epsilon).powf(part) }
    }

    /// From 1 down to 1/condition: one large, one small, or evenly spread.
    fn singular_values(&self, condition: f64, random: &mut Random) -> DVector<f64> {
        let (last, mode) = (self.size.max(2) - 1, random.below(3));
        DVector::from_fn(self.size, |i, _| {
            condition.powf(-[i.min(1) as f64, (i / last) as f64, i as f64 / last as f64][mode])
        })
    }

    #[track_caller]
    fn assert_within(&self, found: &Dense, expected: &Dense, condition: f64) {
        let multiple = (found - expected).norm() / expected.norm() / condition / self.epsilon;
        assert!(
            multiple <= MULTIPLE,
            "{multiple} × {condition:e} × ε at size {}: {found}{expected}",
            self.size
        );
    }

    #[track_caller]
    fn check_square(&self, matrix: &Dense, inverse: &Dense, condition: f64, random: &mut Random) {
        let [rows, columns] = [(); 2].map(|()| scales(self.size, self.decades, random));
        let (a, one) = (scaled(matrix, &rows, &columns), DVector::repeat(1, 1.0));
        let found = (self.inverse)(&a).unwrap_or_else(|| panic!("refused at {condition:e}: {a:e}"));
        self.assert_within(&scaled(&found, &columns, &rows), inverse, condition);

        let x = Dense::from_fn(self.size, 1, |_, _| uniform(random));
        let found = (self.solve)(&a, &scaled(&(matrix * &x), &rows, &one)).unwrap();
        self.assert_within(&scaled(&found, &columns, &one), &x, condition);
    }
}

#[test]
fn dense_matrices() {
    for_each_subject(ROUNDS, |subject, random| {
        let (n, condition) = (subject.size, subject.condition(random));
        let (u, v) = (orthogonal(n, n, random), orthogonal(n, n, random));
        let values = subject.singular_values(condition, random);
        let matrix = &u * Dense::from_diagonal(&values) * v.transpose();
        let inverse = &v * Dense::from_diagonal(&reciprocals(&values)) * u.transpose();
        subject.check_square(&matrix, &inverse, condition, random);

        // The scales multiply to one, and the singular values are brought to a product of one.
        let rows = scales(n, subject.decades, random);
        let columns = DVector::from_fn(n, |i, _| rows[n - 1 - i].recip());
        let unimodular = matrix / values.map(f64::ln).mean().exp();
        let found = (subject.determinant)(&scaled(&unimodular, &rows, &columns));
        let error = (found - (u * v).determinant().signum()).abs();
        assert!(error <= MULTIPLE * n as f64 * condition * subject.epsilon, "{found} at size {n}");
    });
}

#[test]
fn covariances_of_one_common_error() {
    for_each_subject(ROUNDS, |subject, random| {
        // I + c·uuᵀ for a unit vector u has the condition 1 + c, and Sherman and Morrison's inverse.
        let (n, c) = (subject.size, subject.condition(random) - random.pick(&[1.0, 1.0 - 1e-6]));
        let u = random.pick(&[
            Dense::repeat(n, 1, 1.0).normalize(),
            orthogonal(n, 1, &mut Random(c.to_bits())),
        ]);
        let (identity, outer) = (Dense::identity(n, n), &u * u.transpose());
        let matrix = &identity + &outer * c;
        subject.check_square(&matrix, &(&identity - &outer * (c / (1.0 + c))), 1.0 + c, random);

        let units = scales(n, subject.decades, random);
        let lower = (subject.cholesky)(&scaled(&matrix, &units, &units)).unwrap();
        assert_eq!(lower.lower_triangle(), lower);
        let back = reciprocals(&units);
        subject.assert_within(&scaled(&(&lower * lower.transpose()), &back, &back), &matrix, 1.0);
    });
}

/// Scaling by the largest entries goes wrong where most are zero or small.
#[test]
fn sparse_triangular_and_nearly_diagonal_matrices() {
    for_each_subject(3 * ROUNDS, |subject, random| {
        let (n, shape) = (subject.size, random.below(4));
        let small = random.pick(&[1.0, 1.0, 1e-3, 1e-8]);
        let mut matrix = Dense::from_fn(n, n, |i, j| {
            let is_kept = [i > j, i.abs_diff(j) == 1, random.below(n) < 2, true][shape];
            let entry = uniform(random);
            if i == j { entry + entry.signum() } else { entry * small * f64::from(is_kept) }
        });
        (0..n).for_each(|row| matrix.swap_rows(row, random.below(n)));
        let values = matrix.singular_values();
        let condition = values.max() / values.min();
        if condition * subject.epsilon < ACCEPTED {
            let inverse = matrix.clone().full_piv_lu().try_inverse().unwrap();
            subject.check_square(&matrix, &inverse, condition, random);
        }
    });
}

#[test]
fn singular_matrices_are_refused() {
    for_each_subject(2 * ROUNDS, |subject, random| {
        let n = subject.size;
        let (rank, density) = (n - 1 - random.below(2).min(n - 1), random.pick(&[3, n]));
        let mut factor = |rows, columns| {
            Dense::from_fn(rows, columns, |_, _| {
                uniform(random) * f64::from(random.below(n) < density)
            })
        };
        let (left, right, tall) = (factor(n, rank), factor(rank, n), factor(16, rank));
        let [rows, columns] = [(); 2].map(|()| scales(n, subject.decades, random));
        let a = scaled(&(&left * &right), &rows, &columns);
        assert_eq!((subject.inverse)(&a), None, "{a:e}");
        assert_eq!((subject.solve)(&a, &Dense::repeat(n, 1, 1.0)), None);
        assert_eq!((subject.cholesky)(&scaled(&(&left * left.transpose()), &rows, &rows)), None);
        let model = scaled(&(tall * right), &DVector::repeat(16, 1.0), &columns);
        assert_eq!(
            (subject.fit)(&model, &Dense::repeat(16, 1, 1.0), &Dense::identity(16, 16)),
            None,
            "{model:e}"
        );
    });
}

#[test]
fn least_squares_with_correlated_errors() {
    for_each_subject(ROUNDS, |subject, random| {
        let (n, condition) = (subject.size, subject.condition(random));
        let (u, v) = (orthogonal(16, n, random), orthogonal(n, n, random));
        let values = subject.singular_values(condition, random);
        let x = Dense::from_fn(n, 1, |_, _| uniform(random));
        // A residual at right angles to the model leaves the fit as it is. One this small keeps the
        // term in condition² below that in condition.
        let noise = Dense::from_fn(16, 1, |_, _| uniform(random)) * (x.norm() / condition / 4.0);
        let residual = &noise - &u * (u.transpose() * &noise);
        let whitened = &u * Dense::from_diagonal(&values) * v.transpose();
        let mixing =
            Dense::from_fn(16, 16, |i, j| if i == j { 1.0 } else { 0.1 * uniform(random) })
                .lower_triangle();

        let (rows, columns) =
            (scales(16, subject.decades, random), scales(n, subject.decades, random));
        let one = DVector::repeat(1, 1.0);
        let (fit, spread) = (subject.fit)(
            &scaled(&(&mixing * &whitened), &rows, &columns),
            &scaled(&(&mixing * (&whitened * &x + residual)), &rows, &one),
            &scaled(&(&mixing * mixing.transpose()), &rows, &rows),
        )
        .unwrap_or_else(|| panic!("refused at {condition:e}, size {n}"));
        subject.assert_within(&scaled(&fit, &columns, &one), &x, condition);
        let expected =
            &v * Dense::from_diagonal(&values.map(|value| value.powi(-2))) * v.transpose();
        subject.assert_within(&scaled(&spread, &columns, &columns), &expected, condition);
    });
}

#[test]
fn a_fit_is_right_or_refused_over_the_whole_range_of_f32() {
    type Three = (L, L, L);
    for decade in -30..=30 {
        let unit = 5.0 * 10_f32.powi(decade);
        let model = nalgebra::Matrix3x2::new(1.0, 0.0, 1.0, unit, 1.0, 2.0 * unit);
        let found = Matrix::<Three, (L, L), f32>::from_nalgebra(model).least_squares(
            Column::from_nalgebra(nalgebra::Vector3::new(0.0, 3.0, 4.0)),
            Matrix::from_nalgebra(nalgebra::Matrix3::identity()),
        );
        // The line is 1/3 + 2 t, and the variance of its slope 1/2.
        assert_eq!(found.is_some(), (0.5 / unit / unit).is_finite(), "{unit:e}");
        if let Some((fit, _)) = found {
            assert!((fit.at::<0>().value() * 3.0 - 1.0).abs() < 1e-5);
            assert!((fit.at::<1>().value() * unit - 2.0).abs() < 1e-6);
        }
    }
}

#[test]
fn what_is_not_finite_is_refused() {
    let identity = Matrix::<(L, L), (L, L)>::identity();
    for bad in [f64::NAN, f64::INFINITY] {
        let mut matrix = identity;
        matrix.set::<0, 1>(bad * ONE);
        assert_eq!(matrix.try_inverse(), None);
        let column = Column::<(L, L)>::new((bad * METER, 1.0 * METER));
        let covariance = Covariance::from_nalgebra(identity.into_nalgebra());
        assert_eq!(identity.solve(column), None);
        assert_eq!(column.mahalanobis(covariance), None);
        assert_eq!(identity.least_squares(column, covariance), None);
    }
    assert_eq!((identity * 1e-320).try_inverse(), None);
    let wide = Column::<(L, L)>::new((1e300 * METER, 1e-300 * METER));
    assert_eq!(identity.solve(wide), Some(wide));
}

/// The update in the documentation of the module, and the shorter one with an inverse.
fn updates<X: Axis, Z: Axis, V: RealField + Copy>(
    p: Covariance<X, V>,
    h: Matrix<Z, X, V>,
    r: Covariance<Z, V>,
    z: Column<Z, V>,
) -> ([Column<X, V>; 2], Covariance<X, V>) {
    let spread = h * p * h.transpose() + r;
    let gain = spread.solve(h * p).unwrap().transpose();
    let kept = Matrix::identity() - gain * h;
    let by_inverse = p * h.transpose() * spread.try_inverse().unwrap() * z;
    ([gain * z, by_inverse], kept * p * kept.transpose() + gain * r * gain.transpose())
}

#[test]
fn three_sensors_outweigh_a_wide_prior() {
    fn check<V: RealField + Copy + Into<f64>>(prior: f64, tolerance: f64) {
        let (meter, one) = (1.0 * METER, (1.0 * ONE,));
        let (estimates, spread) = updates::<_, _, V>(
            Covariance::<(L,)>::from_deviations((prior * METER,)).map(nalgebra::convert),
            Matrix::<(L, L, L), (L,)>::from_rows((one, one, one)).map(nalgebra::convert),
            Covariance::<(L, L, L)>::from_deviations((meter, meter, meter)).map(nalgebra::convert),
            (Column::<(L, L, L)>::new((meter, meter, meter)) * 100.0).map(nalgebra::convert),
        );
        // Weights add up.
        let variance = 1.0 / (3.0 + prior.powi(-2));
        for estimate in estimates {
            assert!(
                (estimate.at::<0>().value().into() / (300.0 * variance) - 1.0).abs() < tolerance
            );
        }
        assert!((spread.at::<0, 0>().value().into() / variance - 1.0).abs() < tolerance);
    }
    check::<f64>(1e4, 3e8 * f64::EPSILON);
    check::<f32>(100.0, 3e4 * f64::from(f32::EPSILON));
}

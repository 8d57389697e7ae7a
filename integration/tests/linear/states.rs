//! Named states, their blocks, and generic code on them.

use measurand::linear::{Axis, AxisCancels, Column, Covariance, Dual, Matrix, Nth, State};
use measurand::{prelude::*, state, units::*};
use nalgebra::{Matrix3, RowVector3, SMatrix, SVector, Vector2, Vector3};

base_dimension!(Money: Dollar, DOLLAR, Dollars, "USD", "dollar");

/// A name that the macro could mistake for its own type parameter.
type V = Velocity;

state! {
    /// It takes docs.
    pub struct Nav {
        /// So does a field.
        pub position: [Length; 3],
        pub(crate) velocity: [V; 3],
        clock: Time,
    }

    struct Mixed {
        twist: [Torque; 2],
        r#type: Money,
        odd: dim!(Mass / Length^5),
    }

    struct Fix {
        position: [Length; 3],
    }

    struct Widest {
        a: [Length; 16], b: [Velocity; 16], c: [Angle; 19], d: Time, e: Mass, f: Force, g: Time, h: Time,
        i: Time, j: Time, k: Time, l: Time, m: Time, n: Time, o: Time, p: Charge,
    }
}

fn nav() -> Nav {
    Nav {
        position: METER.of(Vector3::new(1.0, 2.0, 3.0)),
        velocity: METER_PER_SECOND.of(Vector3::new(4.0, 5.0, 6.0)),
        clock: qty!(7 s),
    }
}

fn mixed() -> Mixed {
    Mixed {
        twist: NEWTON_METER.of(Vector2::new(1.0, 2.0)),
        r#type: 3.0 * DOLLAR,
        odd: qty!(4 kg / m^5),
    }
}

/// Entry (i, j) is 10·i + j.
fn numbered() -> Matrix<Nav, Nav> {
    Matrix::from_nalgebra(SMatrix::<f64, 7, 7>::from_fn(|i, j| (10 * i + j) as f64))
}

#[test]
fn a_state_is_a_struct_and_a_column() {
    let mut step = Matrix::<Nav, Nav>::identity();
    step.set_block(Nav::position, Nav::velocity, Matrix3::identity() * qty!(2 s));
    let moved = Nav::from_column(step * nav().into_column());
    assert_eq!(moved, Nav { position: METER.of(Vector3::new(9.0, 12.0, 15.0)), ..nav() });
    assert_ne!(moved, nav());
    assert_eq!(
        moved.to_string(),
        "Nav { position: [9, 12, 15] m, velocity: [4, 5, 6] m/s, clock: 7 s }"
    );
    assert_eq!(
        format!("{:.1}", mixed()),
        "Mixed { twist: [1.0, 2.0] N·m, type: 3.0 USD, odd: 4.0 kg/m⁵ }"
    );
    assert_eq!(format!("{:?}", Fix::<f32>::default()), "Fix { position: [0.0, 0.0, 0.0] m }");
    assert_eq!(mixed().into_column().to_string(), "[1 N·m, 2 N·m, 3 USD, 4 kg/m⁵]");
    assert_eq!((size_of::<Nav<f32>>(), Nav::LEN), (28, 7));
}

#[test]
fn blocks_of_every_shape_are_read_and_written() {
    let mut m = numbered();
    let corner = Matrix3::new(3.0, 4.0, 5.0, 13.0, 14.0, 15.0, 23.0, 24.0, 25.0);
    assert_eq!(m.block(Nav::position, Nav::velocity), SECOND.of(corner));
    assert_eq!(
        m.block(Nav::position, Nav::clock),
        METER_PER_SECOND.of(Vector3::new(6.0, 16.0, 26.0))
    );
    assert_eq!(
        m.block(Nav::clock, Nav::position),
        (SECOND / METER).of(RowVector3::new(60.0, 61.0, 62.0))
    );
    assert_eq!(m.block(Nav::clock, Nav::clock), 66.0);

    m.set_block(Nav::velocity, Nav::position, HERTZ.of(corner));
    m.add_to_block(Nav::velocity, Nav::velocity, corner);
    m.add_to_diagonal(Nav::position, Nav::velocity, qty!(100 s));
    m.add_to_block(Nav::clock, Nav::clock, Quantity::zero());
    let mut expected = numbered().into_nalgebra();
    expected.fixed_view_mut::<3, 3>(3, 0).copy_from(&corner);
    expected.fixed_view_mut::<3, 3>(3, 3).zip_apply(&corner, |entry, more| *entry += more);
    (0..3).for_each(|i| expected[(i, i + 3)] += 100.0);
    assert_eq!(m.into_nalgebra(), expected);

    let mut x = nav().into_column();
    x.set_segment(Nav::velocity, nav().position / SECOND);
    assert_eq!(x.into_nalgebra().as_slice(), [1.0, 2.0, 3.0, 1.0, 2.0, 3.0, 7.0]);
    assert_eq!(x.segment(Nav::clock), qty!(7 s));
}

#[test]
fn blocks_join_two_states_or_a_state_and_a_tuple() {
    let mut h = Matrix::<Fix, Nav>::zero();
    h.set_block(Fix::position, Nav::position, Matrix3::identity());
    assert_eq!(Fix::from_column(h * nav().into_column()).position, nav().position);
    assert_eq!(Matrix::selecting(Nav::position).into_axes(), h);
    assert_eq!(Matrix::selecting(Nav::clock) * nav().into_column(), qty!(7 s).into_column());

    let mut b = Matrix::<Per<Nav, Time>, (Time, [Force; 3])>::zero();
    b.add_to_diagonal(Nav::velocity, Nth::<1>, qty!(2 kg).recip());
    let input = (qty!(1 s), NEWTON.of([2.0, 4.0, 6.0])).into_column();
    assert_eq!(
        (b * input).segment(Nav::velocity),
        METER_PER_SECOND_SQUARED.of(Vector3::new(1.0, 2.0, 3.0))
    );

    let p = Covariance::<Nav>::from_deviations(nav());
    let spread: Quantity<Area, Matrix3<f64>> = p.block(Nav::position, Nav::position);
    assert_eq!(spread.value(), Matrix3::from_diagonal(&Vector3::new(1.0, 4.0, 9.0)));
    assert_eq!(
        (p.deviations(), p.cholesky().unwrap().block(Nav::clock, Nav::clock)),
        (nav(), qty!(7 s))
    );
}

fn euler<X: AxisCancels<Time>>(
    x: Column<X>,
    a: Matrix<Per<X, Time>, X>,
    dt: Quantity<Time>,
) -> Column<X> {
    x + a * x * dt
}

#[test]
fn a_rate_times_a_time_is_the_state_with_its_kinds() {
    let decay = Matrix::<Mixed, Mixed>::identity() * -0.25 / SECOND;
    let twist: Quantity<Torque, _> =
        Mixed::from_column(euler(mixed().into_column(), decay, qty!(2 s))).twist;
    assert_eq!(twist, NEWTON_METER.of(Vector2::new(0.5, 1.0)));

    let x = mixed().into_column();
    assert_eq!(x * qty!(2 s) * qty!(3 A) / qty!(6 C), x);
    assert_eq!(x * (2.0 * DOLLAR) / DOLLAR, x * 2.0 * ONE);
    let (power, ..) = (x / SECOND).entries();
    assert_eq!(power, WATT.of(Vector2::new(1.0, 2.0)));
    let weights = Covariance::<Mixed>::from_deviations(mixed()).try_inverse().unwrap();
    assert_eq!(weights * qty!(2 s) / SECOND, weights * 2.0);
}

#[test]
fn what_works_for_tuples_works_for_names() {
    fn copied<R: Axis, C: Axis>(m: Matrix<R, C>, x: Column<C>) -> Column<R> {
        Matrix::<R, C>::from_rows(m.rows()) * Column::new(x.entries())
    }
    let (m, x) = (numbered(), nav().into_column());
    assert_eq!(copied(m, x).into_nalgebra(), m.into_nalgebra() * x.into_nalgebra());
    assert_eq!((m.at::<1, 4>(), x.at::<6>()), (qty!(14 s), qty!(7 s)));
    assert_eq!(m.row::<6>().2, 66.0);
    assert_eq!(m.column::<6>().at::<0>(), qty!(6 m / s));
    assert_eq!(Matrix::<Nav, Nav>::from_diagonal(m.diagonal()).at::<4, 4>(), 44.0);
    assert_eq!((Matrix::<Nav, Nav>::identity() * 2.0).determinant(), 128.0);

    let p = Covariance::<Nav>::from_deviations(nav());
    assert_eq!(x.mahalanobis(p), Some(7_f64.sqrt()));
    assert!(Matrix::identity().least_squares(x, p).unwrap().0.is_close_to(&x, 1e-15));
    let a = m / SECOND;
    let rate: Matrix<Per<Nav, Time>, Dual<Nav>> = a * p + (p * a.transpose()).into_axes();
    assert_eq!(rate.at::<0, 1>(), qty!(14 m^2 / s));
    let flat: Column<(Length, Length, Length, V, V, V, Time)> = x.into_axes();
    assert_eq!(flat.at::<3>(), qty!(4 m / s));
}

#[test]
fn the_widest_state_has_every_method() {
    let x = Column::<Widest>::from_nalgebra(SVector::<f64, 64>::from_fn(|i, _| i as f64 + 1.0));
    assert_eq!((x.at::<63>(), Widest::from_column(x).d), (qty!(64 C), qty!(52 s)));
    let p = Covariance::<Widest>::from_deviations(x.entries());
    assert_eq!(p.try_inverse().unwrap().block(Widest::p, Widest::p), qty!(1 / C ^ 2) / 4096.0);
    assert_eq!(p.diagonal().15, qty!(4096 C^2));
    assert_eq!(Matrix::<Widest, Widest>::identity().determinant(), 1.0);
    assert_eq!((x / SECOND).into_axes::<Widest, (Time,)>().at::<0, 0>(), qty!(1 m / s));
}

#[test]
fn quantities_and_their_tuples_are_states() {
    let state = (Kilometers::new(2.0), Celsius::new(0.0), SECOND.of(Vector::new([1.0, 2.0])), 0.5);
    let column: Column<(Length, Temperature, [Time; 2], Dimensionless)> = state.into_column();
    assert_eq!(column.into_nalgebra().as_slice(), [2000.0, 273.15, 1.0, 2.0, 0.5]);
    assert_eq!(state, State::from_column(column));

    fn doubled<V: Real>(length: Quantity<Length, V>) -> Quantity<Length, V> {
        State::from_column(length.into_column() + length.into_column())
    }
    assert_eq!(doubled(qty!(f32: 2 m)), qty!(f32: 4 m));
    let fix = Column::<(Length, Length, Length)>::from_vector(METER.of([1.0, 2.0, 3.0]));
    assert_eq!(fix.into_vector(), nav().position);
}

#[test]
#[allow(clippy::op_ref, reason = "that is what is tested")]
fn operators_take_references_and_still_infer() {
    let (f, p) = (numbered(), Covariance::<Nav>::from_deviations(nav()));
    let mut sum = &f * &p * f.transpose() + &p;
    sum -= &p;
    assert_eq!(sum, f * p * f.transpose());
    assert_eq!(-&f + 2.0 * &f + &f / 1.0 - qty!(2 s) * &f / SECOND, Matrix::zero());

    let x = Column::<(Length, Time)>::new((qty!(1 m), qty!(2 s)));
    assert_eq!(&x + &x, &x * 2.0);
    assert_eq!(&x - x, Column::zero());
    let total: Column<(Length, Time)> = Column::zero() + [x].iter().sum();
    assert_eq!(x + Default::default(), total);
}

#[test]
fn closeness_does_not_depend_on_units() {
    let p = Covariance::<(Length, Time)>::from_deviations((qty!(1 km), qty!(1 ps)));
    let mut other = p;
    other.set::<0, 1>(qty!(1 km ps) * 0.9e-6);
    assert!(p.is_close_to(&other, 1e-6) && !p.is_close_to(&other, 0.8e-6));
    other.set::<1, 1>(qty!(1.01 ps^2));
    assert!(p.is_close_to(&other, 0.011) && !p.is_close_to(&other, 0.009));
    for bad in [f64::NAN, f64::INFINITY] {
        assert!(!p.is_close_to(&p.map(|_| bad), 0.1));
    }
    let x = Column::<(Time, Time)>::new((qty!(1 s), qty!(1 fs)));
    assert!(!x.is_close_to(&Column::new((qty!(1 s), qty!(2 fs))), 0.1));
}

#[cfg(all(feature = "serde", feature = "runtime"))]
#[test]
fn a_state_is_stored_by_field_name() {
    let text = r#"{"twist":"[1, 2] N*m","type":"3 USD","odd":"4 kg/m^5"}"#;
    assert_eq!(serde_json::to_string(&mixed()).unwrap(), text);
    assert_eq!(serde_json::to_string(&mixed().into_column()).unwrap(), text);
    assert_eq!(serde_json::from_str::<Mixed>(text).unwrap(), mixed());
    assert_eq!(postcard::from_bytes(&postcard::to_allocvec(&nav()).unwrap()), Ok(nav()));
    assert_eq!(
        rmp_serde::from_slice::<Nav>(&rmp_serde::to_vec_named(&nav()).unwrap()).unwrap(),
        nav()
    );
    let shuffled =
        "clock = '7000 ms'\nnote = 1\nvelocity = '[4, 5, 6] m/s'\nposition = '[100, 200, 300] cm'";
    assert_eq!(toml::from_str::<Nav>(shuffled).unwrap(), nav());

    for (text, cause) in [
        ("{}", "missing field `position`"),
        (r#"{"position": "[1, 2, 3] m", "position": "[1, 2, 3] m"}"#, "duplicate field `position`"),
        (r#"{"position": "[1, 2, 3] s"}"#, "Length"),
    ] {
        let error = serde_json::from_str::<Fix>(text).unwrap_err().to_string();
        assert!(error.contains(cause), "{error}");
    }
    let stored = serde_json::to_string(&numbered()).unwrap();
    assert_eq!(serde_json::from_str::<Matrix<Nav, Nav>>(&stored).unwrap(), numbered());
}

#[cfg(feature = "schemars")]
#[test]
fn schemas_describe_what_is_stored() {
    let state = schemars::schema_for!(Nav).to_value();
    assert_eq!(state["required"], serde_json::json!(["position", "velocity", "clock"]));
    assert_eq!(state["properties"]["clock"]["examples"][0], "1 s");

    let matrix = schemars::schema_for!(Covariance<(Length, Time)>).to_value();
    assert_eq!((&matrix["minItems"], &matrix["maxItems"]), (&2.into(), &2.into()));
    assert_eq!(matrix["prefixItems"][1]["prefixItems"][1]["examples"][0], "1 s^2");
    let column = schemars::schema_for!(Column<(Length, Time)>).to_value();
    assert_eq!(column["prefixItems"][0]["examples"][0], "1 m");
}

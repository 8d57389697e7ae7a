use measurand::frame::Heading;
use measurand::{prelude::*, units::*};

fn heading<V: Real>(degrees: i32) -> Heading<V> {
    Heading::new(DEGREE.of(V::from(degrees).unwrap()))
}

fn differences<V: Real>() {
    let tolerance = V::epsilon() * V::from(2000).unwrap();
    for from in 0..360_i32 {
        for to in (-360..720).filter(|to| (to + from) % 7 == 0 || *to == (from + 180) % 360) {
            let expected = 180 - (180 - (to - from)).rem_euclid(360);
            let found = (heading::<V>(to) - heading(from)).get(DEGREE);
            // Beyond one turn, the rounding of the input can be larger than that of a heading.
            let is_either = expected == 180 && !(0..360).contains(&to);
            let found = if is_either { found.abs() } else { found };
            assert!(
                (found - V::from(expected).unwrap()).abs() < tolerance,
                "{from} to {to} is {found}"
            );
        }
    }
}

#[test]
fn differences_take_the_shorter_way_and_a_half_turn_is_positive() {
    differences::<f64>();
    differences::<f32>();
}

#[test]
fn a_heading_stays_below_a_full_turn() {
    for radians in [-1e-20, -0.0, core::f64::consts::TAU, -core::f64::consts::TAU] {
        assert_eq!(Heading::new(radians * RADIAN).angle().value().to_bits(), 0);
    }
    assert!((heading::<f64>(350) + Degrees::new(30.0) - heading(20)).abs() < qty!(1e-15 rad));
    assert!((heading::<f64>(270).signed_angle() + qty!(90 deg)).abs() < qty!(1e-15 rad));
    assert!(Heading::new(qty!(f32: -0.00002 deg)).get(DEGREE) < 360.0);
    assert!(Heading::new(f64::INFINITY * RADIAN).angle().is_nan());
}

#[test]
fn interpolation_and_the_mean_cross_north() {
    let near = |found: Heading, degrees| (found - heading(degrees)).abs() < qty!(1e-14 rad);
    assert!(near(heading(350).lerp(heading(30), 0.75), 20));
    assert!(near(heading(270).lerp(heading(90), 0.5), 0));
    assert!(near(Heading::mean([340, 0, 20, 0].map(heading)).unwrap(), 0));

    assert_eq!(Heading::<f64>::mean([]), None);
    assert_eq!(Heading::mean([Heading::new(f64::NAN * RADIAN)]), None);
    for start in 0..120 {
        assert_eq!(Heading::<f64>::mean([start, start + 180].map(heading)), None);
        assert_eq!(Heading::<f32>::mean([start, start + 120, start + 240].map(heading)), None);
    }
    let many = Heading::<f32>::mean(
        (0..3_000_000).map(|index| heading(if index % 2 == 0 { 10 } else { 50 })),
    );
    assert!((many.unwrap().get(DEGREE) - 30.0).abs() < 1e-4);
}

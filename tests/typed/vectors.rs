use measurand::prelude::*;
use measurand::units::*;

#[test]
fn arrays_scale_by_typed_scalars_on_either_side() {
    let velocity: Quantity<Velocity, [f64; 3]> = METER_PER_SECOND.of([1.0, 2.0, 2.0]);
    let momentum: Quantity<Momentum, [f64; 3]> = (3.0 * KILOGRAM) * velocity;
    assert_eq!(momentum.value(), [3.0, 6.0, 6.0]);
    assert_eq!((velocity * (2.0 * SECOND)).norm(), 6.0 * METER);
    assert_eq!((velocity / (2.0 * SECOND)).get(METER_PER_SECOND_SQUARED), [0.5, 1.0, 1.0]);
    assert_eq!(
        (2.0 * velocity).minus(velocity * 0.5).plus(velocity / 2.0).value(),
        [2.0, 4.0, 4.0]
    );
    assert_eq!(velocity.dot(momentum), 27.0 * JOULE);
}

#[test]
fn a_vector_has_every_operator() {
    let forces = [[1.0, 0.0, 0.0], [0.0, 2.0, 0.0]].map(|force| NEWTON.of(Vector::new(force)));
    let mut total: Quantity<Force, Vector<f64, 3>> = forces.iter().sum();
    total -= -forces[0];
    total *= 2.0;
    assert_eq!(Vector::new([8.0, 8.0, 0.0]) / 2.0 * NEWTON, total);
    assert_eq!((4.0 * NEWTON) * Vector::new([1.0, 1.0, 0.0]), total);
    assert_eq!(format!("{total:.1}"), "[4.0, 4.0, 0.0] N");
    assert_eq!(forces[0].cross(forces[1]).components()[2], 2.0 * NEWTON * NEWTON);
}

#[test]
fn a_quaternion_and_its_matrix_turn_alike() {
    // A third of a turn about (1, 1, 1) takes x to y, y to z and z to x.
    let matrix = [[0.0, 0.0, 1.0], [1.0, 0.0, 0.0], [0.0, 1.0, 0.0]];
    let position = Feet::new(Vector::new([1.0, 2.0, 3.0]));
    assert_eq!(position.rotate(&matrix).value(), Vector::new([3.0, 1.0, 2.0]));
    assert_eq!(position.rotate(&(0.5, [0.5; 3])), position.rotate(&matrix));
}

//! Arrays and matrices of one dimension.

use measurand::prelude::*;
use measurand::units::*;
use nalgebra::{DMatrix, Matrix3, Rotation3, Vector3, dvector, matrix};
use ndarray::{Array2, array, s};

#[test]
fn fields_scale_add_and_multiply() {
    let field: Quantity<Temperature, Array2<f64>> = KELVIN.of(array![[1.0, 2.0], [3.0, 4.0]]);
    let heat: Quantity<Energy, _> = &field * qty!(2 J / K);
    assert_eq!(heat, JOULE.of(array![[2.0, 4.0], [6.0, 8.0]]));
    assert_eq!(qty!(2 J / K) * &field, heat);
    assert_eq!(&field + &field, 2.0 * &field);
    assert_eq!((&heat / &field).mean(), Some(qty!(2 J / K)));
    assert_eq!((heat * field.view() / 2.0).sum(), qty!(30 J K));
    assert_eq!(&field - qty!(1 K), KELVIN.of(array![[0.0, 1.0], [2.0, 3.0]]));
    assert_eq!((qty!(12 K) / field.slice(s![1, ..])).value(), array![4.0, 3.0]);
    assert_eq!(CELSIUS.of(array![0.0, 100.0]).get(KELVIN), array![273.15, 373.15]);
    assert_eq!(Feet::new(array![1, 2]).to(INCH), Inches::new(array![12, 24]));
}

#[test]
#[allow(clippy::op_ref, reason = "ndarray's users borrow views")]
fn views_and_fields_mix_by_value_and_by_reference() {
    let (grid, edge) = (METER.of(array![[1.0, 2.0], [30.0, 50.0]]), METER.of(array![5.0, 9.0]));
    let (top, bottom) = (grid.slice(s![0, ..]), grid.slice(s![1, ..]));
    let gap = METER.of(array![4.0, 7.0]);
    for found in [edge.clone() - top, edge.clone() - &top, &edge - top, &edge - &top] {
        assert_eq!(found, gap);
    }
    for found in [top - edge.clone(), &top - edge.clone(), top - &edge, &top - &edge] {
        assert_eq!(found, -&gap);
    }
    assert_eq!([qty!(6 m) - top, qty!(6 m) - &top].map(|found| found.at(1)), [qty!(4 m); 2]);
    assert_eq!(
        (&top - qty!(6 m), qty!(6 m) - &edge),
        (METER.of(array![-5.0, -4.0]), METER.of(array![1.0, -3.0]))
    );
    assert_eq!(bottom.to_array() - top, METER.of(array![29.0, 48.0]));

    let mut changed = grid.clone();
    let mut row = changed.slice_mut(s![1, ..]);
    row -= &edge;
    row += gap;
    row -= &top;
    row *= 3.0;
    row /= 2.0;
    assert_eq!(changed, METER.of(array![[1.0, 2.0], [42.0, 69.0]]));
}

#[test]
fn work_in_place_needs_no_allocation() {
    let (mut field, other) =
        (Kilometers::new(Array2::<f64>::ones((9, 9))), METER.of(Array2::<f64>::ones((9, 9))));
    let allocations = allocation_counter::measure(|| {
        field *= 2.0;
        let mut meters: Meters<_> = field.into_unit();
        meters += other.view();
        assert_eq!(((meters + qty!(1 m)) * 2.0 / qty!(4 s)).at([8, 8]), qty!(1001 m / s));
    });
    assert_eq!(allocations.count_total, 0);
}

#[test]
fn matrices_of_one_dimension() {
    let inertia =
        (KILOGRAM * SQUARE_METER).of(Matrix3::from_diagonal(&Vector3::new(1.0, 2.0, 3.0)));
    let spin_up = RADIAN_PER_SECOND_SQUARED.of(Vector3::new(4.0, 5.0, 6.0));
    assert_eq!(inertia * spin_up / qty!(1 rad), JOULE.of(Vector3::new(4.0, 10.0, 18.0)));
    assert_eq!((inertia * qty!(2 / s)).at((2, 2)), qty!(6 J s));
    assert_eq!(inertia.get(GRAM * SQUARE_METER)[(0, 0)], 1000.0);
    assert_eq!(
        (METER.of(matrix![1.0, 2.0, 3.0; 4.0, 5.0, 6.0]) * inertia).at((1, 2)),
        qty!(18 kg m^3)
    );

    let (quarter_turn, place) = (
        matrix![0.0, -1.0, 0.0; 1.0, 0.0, 0.0; 0.0, 0.0, 1.0_f64],
        METER.of(Vector3::new(1.0, 2.0, 3.0)),
    );
    assert_eq!(quarter_turn * place, METER.of(Vector3::new(-2.0, 1.0, 3.0)));
    assert_eq!(Rotation3::from_matrix_unchecked(quarter_turn) * place, quarter_turn * place);
    assert_eq!((quarter_turn * qty!(2 kg)).at((1, 0)), qty!(2 kg));

    let (stiffness, stretch) = (
        (NEWTON / METER).of(DMatrix::from_element(2, 2, 10.0)),
        CENTIMETER.of(dvector![100.0, 200.0]),
    );
    assert_eq!(&stiffness * &stretch, NEWTON.of(dvector![30.0, 30.0]));
    assert_eq!((&stretch + &stretch) / qty!(2 s), METER_PER_SECOND.of(dvector![1.0, 2.0]));
}

#[test]
#[allow(clippy::op_ref, reason = "the references are what is tested")]
fn scalars_are_borrowed_and_views_broadcast() {
    let (mut field, step) = (KELVIN.of(array![[1.0, 2.0], [3.0, 4.0]]), 1.0 * KELVIN);
    assert_eq!((&field + &step).value(), array![[2.0, 3.0], [4.0, 5.0]]);
    assert_eq!((&step - field.view()).value(), array![[0.0, -1.0], [-2.0, -3.0]]);

    let row = KELVIN.of(array![10.0, 20.0]);
    assert_eq!((row.view() - &field).value(), array![[9.0, 18.0], [7.0, 16.0]]);
    assert_eq!((row.view() - field.clone()).value(), array![[9.0, 18.0], [7.0, 16.0]]);
    assert_eq!((&field / row.view()).value(), array![[0.1, 0.1], [0.3, 0.2]]);
    field += row.view();
    field -= &step;
    assert!((&field).into_iter().eq([10.0, 21.0, 12.0, 23.0].map(|number| number * KELVIN)));

    assert_eq!(KILOMETER.of(array![1.0, 2.0].into_shared()).sum(), 3000.0 * METER);
    assert_eq!(Kilometers::new(array![1.0, 2.0].view()).sum(), Kilometers::new(3.0));
}

#[test]
#[allow(clippy::op_ref, reason = "the references are what is tested")]
fn matrices_of_any_size_multiply_by_value_and_by_reference() {
    let (plain, lengths) =
        (DMatrix::from_row_slice(2, 2, &[0.0_f64, 1.0, 2.0, 0.0]), METER.of(dvector![3.0, 4.0]));
    assert_eq!(&plain * &lengths, METER.of(dvector![4.0, 6.0]));
    assert_eq!((lengths.transpose() * &lengths).at(0), 25.0 * SQUARE_METER);
    assert_eq!((&lengths * lengths.transpose()).at((0, 1)), 12.0 * SQUARE_METER);
    assert_eq!((lengths.transpose() * SECOND.of(plain.clone())).at(0), 8.0 * METER * SECOND);
    assert_eq!((plain / (2.0 * SECOND)).at((1, 0)), 1.0 * HERTZ);

    let place = METER.of(Vector3::new(1.0, 2.0, 3.0));
    assert_eq!(&Rotation3::<f64>::identity() * &place, place);
}

#[test]
fn a_field_beside_a_scalar_is_found_while_its_shape_or_element_is_open() {
    let (ambient, rise) = (290.0 * KELVIN, KELVIN.of(ndarray::array![[1.0, 2.0], [3.0, 4.0]]));
    // The index is an integer of no type yet, so the shape of the slice is not known either.
    let row = ambient + rise.slice(ndarray::s![1, ..]);
    let halved = ambient - rise.view() * 0.5;
    let ratios = ambient / rise.slice(ndarray::s![0, ..]);
    let [row, ratios]: [ndarray::Array1<f64>; 2] = [row.value(), ratios.value()];
    assert_eq!((row[0], halved.at([0, 1]), ratios[1]), (293.0, 289.0 * KELVIN, 145.0));

    fn warm<S: ndarray::Dimension>(field: &mut Kelvins<ndarray::Array<f32, S>>) {
        *field += KELVIN.of(1.0_f32);
    }
    let mut cold = Kelvins::new(ndarray::Array::zeros(2));
    warm(&mut cold);
    assert_eq!((&cold + Kelvins::new(2.0)).sum(), Kelvins::new(6.0));

    // And a scalar is still inferred from a scalar.
    assert_eq!((ambient + Quantity::ZERO - Kelvins::new(90_u8).cast()).get(KELVIN), 200.0);
}

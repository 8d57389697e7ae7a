#[allow(unused_imports, reason = "each test has its own feature")]
use measurand::{prelude::*, units::*};

macro_rules! approximate_equality {
    ($($feature:literal $approx:ident),*) => {$(
        #[cfg(feature = $feature)]
        #[test]
        fn $approx() {
            ::$approx::assert_relative_eq!(0.1 * METER + 0.2 * METER, 0.3 * METER);
            ::$approx::assert_ulps_eq!(0.1 * METER + 0.2 * METER, 0.3 * METER);
            ::$approx::assert_abs_diff_eq!(Celsius::new(20.0), Celsius::new(20.4), epsilon = 0.5);
            ::$approx::assert_relative_ne!(Feet::new(100.0), Feet::new(102.0), max_relative = 0.01);

            // The manual warns of this.
            ::$approx::assert_ulps_eq!(qty!(1 eV), qty!(1 keV));
            ::$approx::assert_ulps_ne!(qty!(1 eV), qty!(1 keV), epsilon = 0.0);
        }
    )*};
}

approximate_equality!("approx" approx, "approx-05" approx_05);

#[cfg(feature = "bytemuck")]
#[test]
fn slices_are_cast_in_place() {
    let mut numbers = [1.0_f32, 2.0, 3.0, 4.0];
    let lengths: &mut [Feet<f32>] = bytemuck::cast_slice_mut(&mut numbers);
    lengths[0] += Feet::new(10.0);
    let vectors: &[Feet<Vector<f32, 2>>] = bytemuck::cast_slice(lengths);
    assert_eq!(vectors[1].norm(), Feet::new(5.0));
    assert_eq!(numbers[0], 11.0);
}

#[cfg(feature = "rand")]
#[test]
fn ranges_are_sampled_evenly() {
    use rand::{RngExt, SeedableRng};

    let mut rng = rand::rngs::SmallRng::seed_from_u64(1);
    let (low, high) = (1.0 * KILOMETER, 1.0 * MILE);
    let samples: Vec<Quantity<Length>> = (0..10_000).map(|_| rng.random_range(low..high)).collect();
    assert!(samples.iter().all(|sample| (low..high).contains(sample)));
    assert!(
        (samples.iter().sum::<Quantity<Length>>() / 1e4 - (low + high) / 2.0).abs() < 10.0 * METER
    );
    assert_eq!(rng.random_range(Celsius::new(7)..=Celsius::new(7)), Celsius::new(7));
}

#[cfg(feature = "defmt")]
#[test]
fn a_log_frame_holds_the_raw_number_and_the_unit() {
    defmt::export::fmt(&Millivolts::new(0x1234_u16));
    let frame = defmt::export::fetch_bytes();
    let holds = |bytes: &[u8]| frame.windows(bytes.len()).any(|window| window == bytes);
    assert!(holds(&[0x34, 0x12]) && holds(b" mV"), "{frame:?}");

    defmt::export::fmt(&measurand::level::Dbm::new(0x5678_i16));
    let frame = defmt::export::fetch_bytes();
    assert!(frame.windows(2).any(|bytes| bytes == [0x78, 0x56]), "{frame:?}");
    assert!(frame.windows(3).any(|bytes| bytes == b"dBm"), "{frame:?}");
}

#[cfg(feature = "schemars")]
#[test]
fn a_schema_describes_what_is_written() {
    use serde_json::json;

    let schema = schemars::schema_for!(MilesPerHour);
    assert_eq!(schema.get("type"), Some(&json!("string")));
    assert_eq!(
        schema.get("description"),
        Some(&json!("An amount of Velocity, written with its unit"))
    );
    assert_eq!(schema.get("examples"), Some(&json!([MilesPerHour::new(1.0)])));
    assert_eq!(
        schemars::schema_for!(Quantity<Dimensionless>).get("type"),
        Some(&json!(["string", "number"]))
    );
}

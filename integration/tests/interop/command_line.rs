use measurand::{prelude::*, units::*};

#[test]
fn a_quantity_is_a_clap_argument() {
    let speed =
        clap::Arg::new("speed").long("speed").value_parser(clap::value_parser!(Quantity<Velocity>));
    let command = clap::Command::new("drive").arg(speed);
    let matches = command.clone().get_matches_from(["drive", "--speed", "36 km/h"]);
    assert_eq!(matches.get_one("speed"), Some(&(10.0 * METER_PER_SECOND)));
    let error = command.try_get_matches_from(["drive", "--speed", "36 kg"]).unwrap_err();
    assert!(error.to_string().contains("cannot convert kg (Mass) to m/s (Velocity)"), "{error}");
}

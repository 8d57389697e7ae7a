//! The main job, from a crate outside the repository. `.ci/packaging` writes its manifest.

use measurand::prelude::*;
use measurand::runtime::{DynQuantity, Error, convert};
use measurand::units::*;

const G: Quantity<Acceleration> = qty!(9.81 m/s^2);

fn rate_of<D: Dimension>(change: Quantity<D>, time: Quantity<Time>) -> Quantity<Per<D, Time>> {
    change / time
}

fn main() -> Result<(), Error> {
    let height: Quantity<Length> = "19.62 m".parse()?;
    let fall = (2.0 * height / G).sqrt();
    assert_eq!(rate_of(height, fall).to_string(), "9.81 m/s");
    assert_eq!(Inches::new(12.0).get(FOOT), 1.0);
    assert_eq!(convert(60.0, "mph", "km/h")?, 96.56064);
    assert_eq!("8 kg m / s^2".parse::<DynQuantity>()?.simplify().to_string(), "8 N");
    println!("the consumer ran");
    Ok(())
}

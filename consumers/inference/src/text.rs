//! The runtime layer, with the target of each conversion left open.

use measurand::level::Dbm;
use measurand::runtime::{DynQuantity, Registry};
use measurand::units::*;

pub fn check() {
    let rod = 4.0 * METER;
    assert!(rod > "13 ft".parse().unwrap());
    assert!(rod == Registry::new().parse("400 cm").unwrap());
    assert!(Dbm::new(30.0) == "1 W".parse().unwrap());

    let dynamic = DynQuantity::from(rod);
    assert_eq!(dynamic.add("1 m").unwrap().value(), 5.0);
    assert!(rod == dynamic.try_into().unwrap());

    // Another crate has turned on `arbitrary_precision`.
    #[cfg(feature = "json")]
    {
        use measurand::prelude::*;

        let half: Quantity<Dimensionless> = serde_json::from_str("0.5").unwrap();
        let long: Quantity<Dimensionless> = serde_json::from_str("100000000000000000000").unwrap();
        let any: DynQuantity = serde_json::from_str("2.5e-3").unwrap();
        assert_eq!((half.value(), long.value(), any.value()), (0.5, 1e20, 0.0025));
    }
}

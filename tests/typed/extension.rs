use measurand::prelude::*;
use measurand::units::*;
use static_assertions::{assert_type_eq_all, assert_type_ne_all};

mod game {
    measurand::base_dimension!(pub Health: HitPoint, HIT_POINT, HitPoints, "HP", "hit point");
    measurand::base_dimension!(pub Money: Coin, COIN, Coins, "gp", "gold piece");
}

mod bank {
    measurand::base_dimension!(pub Money: Euro, EURO, Euros, "EUR", "euro");
    measurand::unit!(pub Cent, CENT, Cents: Money, "cent", "cent" = EURO / 100);
}

use game::{HIT_POINT, Health};

kind!(Altitude: Length);
kind!(Healing: dim!(Health / Time));
unit!(Furlong, FURLONG, Furlongs: Length, "fur", "furlong" = 220 * YARD);
unit!(Sextant, SEXTANT, Sextants: Angle, "sxt", "sextant" = PI / 3 * RADIAN);
unit!(FlightLevel, FLIGHT_LEVEL, FlightLevels: Altitude, "FL", "flight level" = 100 * FOOT);
prefix!(Half, "½", "half" = 1 / 2);
scale!(Odd, ODD, Odds: Temperature, "°O", "odd degree" = Kelvin, zero - 10 * KELVIN);

assert_type_eq_all!(Times<Per<Health, Time>, Time>, Root<Square<Health>, 2>, Health);
assert_type_eq_all!(Per<Times<Health, Voltage>, Health>, Voltage);
assert_type_eq_all!(Per<Times<Healing, Time>, Health>, Dimensionless);
assert_type_ne_all!(game::Money, bank::Money, Health);
assert_type_eq_all!(
    dim!(Health * { game::Money } / { bank::Money } * Current),
    dim!(Current / { bank::Money } * Health * { game::Money }),
    dim!({ game::Money } ^ 2 / { bank::Money } * Current / { game::Money } * Health),
);

#[test]
fn own_units_convert_exactly() {
    assert_eq!(Miles::new(1).get(FURLONG), 8);
    assert_eq!(Sextants::new(1).get(DEGREE), 60);
    assert_eq!(qty!(1 FURLONG / s).value(), 201.168);
    assert_eq!(QuantityIn::<Kilo<Furlong>, _>::new(1).get(MILE), 125);
    assert_eq!(QuantityIn::<Half<Foot>, _>::new(1).get(INCH), 6);
    assert_eq!(FlightLevels::new(350).into_kind::<Length>().get(FOOT), 35_000);
    assert_eq!(Odds::new(25).get(KELVIN), 15);
}

#[test]
fn a_trait_can_be_implemented_for_each_newtype() {
    trait Column {
        const HEADER: &str;
    }
    macro_rules! columns {
        ($($newtype:ident)*) => { $(impl Column for $newtype { const HEADER: &str = stringify!($newtype); })* };
    }
    columns!(Meters Kilometers Millimeters Furlongs SquareFeet SquareMeters MilesPerHour FeetPerSecond Celsius);
    assert_eq!(<Quantity<Area>>::HEADER, "SquareMeters");
}

#[test]
fn bases_of_several_modules_mix() {
    let price = 3.0 * game::COIN / HIT_POINT;
    let exchange_rate = 50.0 * bank::CENT / game::COIN;
    assert_ne!((1.0 * game::COIN / bank::EURO).to_string(), "1");
    let bill: bank::Euros = price * (10.0 * HIT_POINT) * exchange_rate;
    assert_eq!(bill.to(bank::CENT).to_string(), "1500 cent");
    assert_eq!((bill / (3.0 * KILOGRAM)).to_string(), "5 EUR/kg");
}

#[cfg(feature = "runtime")]
#[test]
fn own_units_read_back_without_a_registry() {
    assert_eq!("2 sxt".parse(), Ok(Sextants::new(2)));
    assert_eq!("1 kHP/min".parse(), Ok(Quantity::<Healing>::new(1000.0 / 60.0)));
    assert_eq!("2.5 EUR".parse(), Ok(bank::Cents::new(250)));
    assert_eq!("15 K".parse(), Ok(Odds::new(25)));
    assert!("2 gp".parse::<bank::Euros>().is_err());
}

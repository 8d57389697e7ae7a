//! Reads a TOML config and a CSV whose headers carry units, and prints a report.

use std::error::Error;

use measurand::prelude::*;
use measurand::runtime::{DynUnit, Format};
use measurand::units::*;

const CONFIG: &str = r#"
battery = "58 kWh"
speed_limit = "70 mph"
hottest_allowed = "113 °F"
"#;

const LOG: &str = "\
distance [mi],time [min],energy [MJ],battery temperature [degC]
12.4,21,9.8,24.5
61.0,49,66.1,41.0
33.5,38,29.3,46.5
";

#[derive(serde::Deserialize)]
struct Config {
    battery: Quantity<Energy>,
    speed_limit: Quantity<Velocity>,
    hottest_allowed: Celsius,
}

struct Leg {
    distance: Quantity<Length>,
    time: Quantity<Time>,
    energy: Quantity<Energy>,
    temperature: Celsius,
}

fn read_log(text: &str) -> Result<Vec<Leg>, Box<dyn Error>> {
    let mut lines = text.lines();
    let mut units: Vec<DynUnit> = Vec::new();
    for header in lines.next().ok_or("the log is empty")?.split(',') {
        units.push(header[header.find('[').ok_or("a header has no unit")?..].parse()?);
    }
    let leg = |line: &str| {
        let numbers = line.split(',').map(str::parse).collect::<Result<Vec<f64>, _>>()?;
        let ([distance, time, energy, temperature], [a, b, c, d]) = (&numbers[..], &units[..])
        else {
            return Err(format!("expected four columns in `{line}`").into());
        };
        // This is the one place where a wrong unit can show up. From here on, all is typed.
        Ok(Leg {
            distance: Quantity::from_dyn(*distance, a)?,
            time: Quantity::from_dyn(*time, b)?,
            energy: Quantity::from_dyn(*energy, c)?,
            temperature: Point::from_dyn(*temperature, d)?,
        })
    };
    lines.map(leg).collect()
}

fn main() -> Result<(), Box<dyn Error>> {
    let (config, legs): (Config, _) = (toml::from_str(CONFIG)?, read_log(LOG)?);
    let format = Format::new().significant_digits(3);

    for leg in &legs {
        let speed = leg.distance / leg.time;
        println!(
            "{:>8} {:>10.0} {:>8}{}{}",
            format.quantity(leg.distance),
            speed.to(KILOMETER / HOUR),
            format.quantity(leg.energy / leg.time),
            if speed > config.speed_limit { "  too fast" } else { "" },
            if leg.temperature > config.hottest_allowed { "  too hot" } else { "" },
        );
    }

    let distance: Quantity<Length> = legs.iter().map(|leg| leg.distance).sum();
    let time: Quantity<Time> = legs.iter().map(|leg| leg.time).sum();
    let consumption = legs.iter().map(|leg| leg.energy).sum::<Quantity<Energy>>() / distance;
    println!("driving time {}", Format::new().parts(&time.split(&["h", "min"])?));
    println!("consumption  {:.1} kWh/100 km", consumption.get_dyn("kWh/100 km")?);
    println!("range        {}", format.quantity(config.battery / consumption));
    assert_eq!(time, 108.0 * MINUTE);
    Ok(())
}

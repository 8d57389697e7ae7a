//! Converts on the command line: `cargo run --example convert -- "100 km/h" mph`.
//!
//! With no unit it tidies the quantity, and with several it splits it: `"10 km" mi ft in`.

use std::process::ExitCode;

use measurand::runtime::{DynQuantity, Error, Format};

fn answer(quantity: &str, units: &[String]) -> Result<String, Error> {
    Ok(match units {
        [] => quantity.parse::<DynQuantity>()?.readable().to_string(),
        [unit] => DynQuantity::<f64>::parse_in(quantity, unit)?.to_string(),
        units => Format::new().parts(&quantity.parse::<DynQuantity>()?.split(units)?).to_string(),
    })
}

fn main() -> ExitCode {
    let arguments: Vec<String> =
        std::env::args_os().skip(1).map(|text| text.to_string_lossy().into()).collect();
    let outcome = match arguments.split_first() {
        Some((quantity, units)) => answer(quantity, units).map_err(|error| error.to_string()),
        None => Err("give a quantity and a unit, such as: \"100 km/h\" mph".into()),
    };
    match outcome {
        Ok(text) => println!("{text}"),
        Err(message) => {
            eprintln!("error: {message}");
            return ExitCode::FAILURE;
        }
    }
    ExitCode::SUCCESS
}

//! Reads a TOML config and a CSV log whose headers carry units, and prints a report.
//!
//! Give it the path of a log as a spreadsheet saves it, or nothing for the sample below.

use std::error::Error;

use measurand::prelude::*;
use measurand::runtime::{DynQuantity, DynUnit, Format, NumberStyle, Registry};
use measurand::units::*;

type Result<T> = std::result::Result<T, Box<dyn Error>>;

const CONFIG: &str = r#"
battery = "58 kWh"
speed_limit = "70 mph"
hottest_allowed = "113 °F"
"#;

const LOG: &str = "\
Time (min);Distance [mi];Note;Battery temperature (°C);Energy [MJ]
21;12,4;\"town; wet\";24,5;9,8
;;;;
49;61,0;motorway;41,0;66,1
38;33,5;;46,5;29,3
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

/// The cells of each row. In quotes, a separator or a line break is part of the cell.
fn split_rows(text: &str, separator: char) -> Result<Vec<Vec<String>>> {
    let (mut rows, mut row, mut cell) = (Vec::new(), Vec::new(), String::new());
    let mut is_quoted = false;
    for character in text.trim_start_matches('\u{feff}').chars().chain(['\n']) {
        match character {
            '"' => is_quoted = !is_quoted,
            _ if is_quoted || (character != separator && character != '\n') => cell.push(character),
            _ => {
                row.push(std::mem::take(&mut cell).trim().to_string());
                if character == '\n' {
                    rows.push(std::mem::take(&mut row));
                }
            }
        }
    }
    if is_quoted {
        return Err(format!("row {}: a quote is not closed", rows.len() + 1).into());
    }
    Ok(rows)
}

/// Where a header such as `Time (min)` stands, and its unit.
struct Column {
    name: &'static str,
    index: usize,
    unit: DynUnit,
}

impl Column {
    fn find(name: &'static str, headers: &[String]) -> Result<Self> {
        let mut units = headers.iter().enumerate().filter_map(|(index, header)| {
            let (title, unit) = header.split_at(header.find(['(', '['])?);
            title.trim().eq_ignore_ascii_case(name).then_some((index, unit))
        });
        let (Some((index, unit)), None) = (units.next(), units.next()) else {
            return Err(format!("expected one column `{name}`, with its unit in brackets").into());
        };
        let unit = unit.parse().map_err(|error| format!("column `{name}`: {error}"))?;
        Ok(Self { name, index, unit })
    }

    /// This is the one place where a wrong unit can show up. From here on, all is typed.
    fn read<T>(&self, row: &[String], styles: &[NumberStyle]) -> Result<T>
    where
        T: TryFrom<DynQuantity, Error = measurand::runtime::Error>,
    {
        let typed = || -> Result<T> {
            let number = read_number(&row[self.index], styles)?;
            Ok(DynQuantity::new(number, &self.unit)?.try_into()?)
        };
        typed().map_err(|error| format!("column `{}`: {error}", self.name).into())
    }
}

/// Reads a cell in the first of `styles`. It is an error if another would give a different number.
fn read_number(cell: &str, styles: &[NumberStyle]) -> Result<f64> {
    if cell.is_empty() || cell.contains(|c: char| !c.is_ascii_digit() && !".,+-eE".contains(c)) {
        return Err(format!("expected a number, found `{cell}`").into());
    }
    let read =
        |&style| Registry::new().with_number_style(style).parse::<Quantity<Dimensionless>>(cell);
    let number = read(&styles[0])?;
    if styles[1..].iter().flat_map(read).any(|other| other != number) {
        return Err(format!("in `{cell}`, the point could also group digits").into());
    }
    Ok(number.value())
}

fn read_log(text: &str) -> Result<Vec<Leg>> {
    let first_line = text.lines().find(|line| line.contains(char::is_alphabetic)).unwrap_or("");
    let separator = ['\t', ';'].into_iter().find(|&mark| first_line.contains(mark)).unwrap_or(',');
    let mut rows: Vec<_> = (1..).zip(split_rows(text, separator)?).collect();
    rows.retain(|(_, row)| row.iter().any(|cell| !cell.is_empty()));
    let [(_, headers), rows @ ..] = &rows[..] else { return Err("the log is empty".into()) };

    let [distance, time, energy, temperature] =
        ["distance", "time", "energy", "battery temperature"]
            .map(|name| Column::find(name, headers));
    let (distance, time, energy, temperature) = (distance?, time?, energy?, temperature?);

    // Spreadsheets separate by semicolons where the comma is the decimal mark, but not only there.
    let has_comma = |column: &&Column| {
        rows.iter().any(|(_, row)| row.get(column.index).is_some_and(|cell| cell.contains(',')))
    };
    let styles: &[_] = match separator {
        ',' => &[NumberStyle::DecimalPoint],
        _ if [&distance, &time, &energy, &temperature].iter().any(has_comma) => {
            &[NumberStyle::DecimalComma]
        }
        _ => &[NumberStyle::DecimalPoint, NumberStyle::DecimalComma],
    };
    let leg = |row: &[String]| -> Result<Leg> {
        if row.len() != headers.len() {
            return Err(format!("expected {} cells, found {}", headers.len(), row.len()).into());
        }
        Ok(Leg {
            distance: distance.read(row, styles)?,
            time: time.read(row, styles)?,
            energy: energy.read(row, styles)?,
            temperature: temperature.read(row, styles)?,
        })
    };
    let numbered = |(number, row): &(usize, Vec<String>)| {
        leg(row).map_err(|error| format!("row {number}: {error}").into())
    };
    rows.iter().map(numbered).collect()
}

fn report(log: &str) -> Result<()> {
    let (config, legs): (Config, _) = (toml::from_str(CONFIG)?, read_log(log)?);
    if legs.is_empty() {
        return Err("the log has no row below its header".into());
    }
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
    Ok(())
}

fn main() {
    let log = match std::env::args().nth(1) {
        Some(path) => std::fs::read_to_string(&path).map_err(|error| format!("{path}: {error}")),
        None => Ok(LOG.into()),
    };
    if let Err(error) = log.map_err(Box::from).and_then(|log| report(&log)) {
        eprintln!("{error}");
        std::process::exit(1);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const HEADER: &str = "distance [km];time (h);energy (kWh);battery temperature [°F]\r\n";

    fn error(rows: &str) -> String {
        read_log(&format!("{HEADER}{rows}")).err().unwrap().to_string()
    }

    #[test]
    fn each_way_of_saving_gives_the_same_leg() {
        for log in [
            format!("\u{feff}{HEADER};;;\r\n1.234,5;0,5;2;212\r\n\r\n"),
            format!("{HEADER}1234.5;0.5;2;212"),
            format!("{}\"1,234.5\",0.5,2,212", HEADER.replace(';', ",")),
            "\nTime [min]\tEnergy [MJ]\tBattery temperature (K)\tDistance (m)\n30\t7,2\t373,15\t1234500".into(),
        ] {
            let [leg] = &read_log(&log).unwrap()[..] else { panic!("{log}") };
            assert_eq!((leg.distance, leg.time), (qty!(1234.5 km), qty!(30 min)));
            assert_eq!((leg.energy, leg.temperature.value().round()), (qty!(2 kWh), 100.0));
        }
        assert_eq!(read_log(LOG).unwrap().len(), 3);
    }

    #[test]
    fn an_error_names_its_row() {
        assert!(error("1;2;3;4\n\n1;n/a;3;4").starts_with("row 4: column `time`"));
        assert!(error("1;2;;4").starts_with("row 2: column `energy`"));
        assert!(error("1;2;3").starts_with("row 2: expected 4 cells"));
        assert!(error("1.234;2;3;4").contains("group digits"));
        assert!(error("1,5;2.5;3;4").starts_with("row 2: column `time`"));
        assert!(read_log(&HEADER.replace("(h)", "(kg)").replace('\n', "\n1;2;3;4")).is_err());
    }
}

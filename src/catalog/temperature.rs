//! Temperature: absolute units, intervals such as Δ°C, and affine scales such as °C.

use super::*;

catalog! {
    named {
        Coherent Kelvin, KELVIN, Kelvins [K]: Temperature = (base) {
            symbols: "K|°K|degK|deg K|° K", names: "kelvin|degree Kelvin|degree K|deg Kelvin", prefixes: SI,
            usual: thousands(NANO, MILLI), is_metric: true, confused: &[("mK", "m·K")], siunitx: "kelvin", far_fetched: every(PETA, QUETTA), source: SiBrochure,
        }
        Scaled Rankine, RANKINE, DegreesRankine [degR]: Temperature = (KELVIN / 1.8) {
            symbols: "°R|degR|deg R|° R|R|°Ra", names: "degree Rankine|rankine|degree R", plural: "degrees Rankine",
            source: Nist811,
        }
        Coherent CelsiusDegree, DELTA_CELSIUS, DeltaCelsius [delta_degC]: Temperature = (KELVIN) {
            symbols: "Δ°C|delta_degC", names: "delta degree Celsius", plural: "delta degrees Celsius", role: Interval,
            is_metric: true, source: SiBrochure,
        }
        Scaled FahrenheitDegree, DELTA_FAHRENHEIT, DeltaFahrenheit [delta_degF]: Temperature = (RANKINE) {
            symbols: "Δ°F|delta_degF", names: "delta degree Fahrenheit", plural: "delta degrees Fahrenheit", role: Interval,
            source: Nist811,
        }
    }
    composed {
        Millikelvin, MILLIKELVIN, Millikelvins [mK]: Temperature = Milli<Kelvin>;
    }
    scales {
        DegreeCelsius, CELSIUS, Celsius [degC]: Temperature = CelsiusDegree, zero (273.15 * KELVIN) {
            symbols: "°C|degC|deg C|° C|Cel",
            names: "degree Celsius|celsius|centigrade|degree C|degree centigrade|deg Celsius|° Celsius", plural: "degrees Celsius",
            siunitx: "degreeCelsius", source: SiBrochure,
        }
        DegreeFahrenheit, FAHRENHEIT, Fahrenheit [degF]: Temperature = FahrenheitDegree, zero (459.67 * RANKINE) {
            symbols: "°F|degF|deg F|° F", names: "degree Fahrenheit|fahrenheit|degree F|deg Fahrenheit|° Fahrenheit",
            plural: "degrees Fahrenheit", source: Nist811,
        }
        MillidegreeCelsius, MILLICELSIUS, Millicelsius []: Temperature = Millikelvin, zero (273.15 * KELVIN) {
            symbols: "m°C", names: "millidegree Celsius", plural: "millidegrees Celsius", is_joined: true, source: SiBrochure,
        }
    }
    text_only {
        CLO = (0.155 * METER^2 * KELVIN / WATT) { symbols: "clo", names: "clo", plural: "clo", source: Nist811 }
        TOG = (0.1 * METER^2 * KELVIN / WATT) { symbols: "tog", names: "tog", source: GnuUnits }
    }
}

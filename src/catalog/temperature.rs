//! Temperature: amounts, intervals and readings.

use super::*;

catalog! {
    named {
        Coherent Kelvin, KELVIN, Kelvins [K]: Temperature = (base), "K|°K|degK|deg K|° K", "kelvin|degree Kelvin|degree K|deg Kelvin", metric(-9, -3);
        Scaled Rankine, RANKINE, DegreesRankine [degR]: Temperature = (KELVIN / 1.8), "°R|degR|deg R|° R|R|°Ra", "degree Rankine|rankine|degree R", plural("degrees Rankine");
        Coherent CelsiusDegree, DELTA_CELSIUS, DeltaCelsius [delta_degC]: Temperature = (KELVIN), "Δ°C|delta_degC", "delta degree Celsius", plural("delta degrees Celsius"), interval();
        Scaled FahrenheitDegree, DELTA_FAHRENHEIT, DeltaFahrenheit [delta_degF]: Temperature = (RANKINE), "Δ°F|delta_degF", "delta degree Fahrenheit", plural("delta degrees Fahrenheit"), interval();
    }
    composed {
        Millikelvin, MILLIKELVIN, Millikelvins [mK]: Temperature = Milli<Kelvin>;
    }
    scales {
        DegreeCelsius, CELSIUS, Celsius [degC]: Temperature = CelsiusDegree, zero (273.15 * KELVIN), "°C|degC|deg C|° C|Cel", "degree Celsius|celsius|centigrade|degree C|degree centigrade|deg Celsius|° Celsius", "degrees Celsius";
        DegreeFahrenheit, FAHRENHEIT, Fahrenheit [degF]: Temperature = FahrenheitDegree, zero (459.67 * RANKINE), "°F|degF|deg F|° F", "degree Fahrenheit|fahrenheit|degree F|deg Fahrenheit|° Fahrenheit", "degrees Fahrenheit";
        MillidegreeCelsius, MILLICELSIUS, Millicelsius []: Temperature = Millikelvin, zero (273.15 * KELVIN), "m°C", "millidegree Celsius", "millidegrees Celsius", joined();
    }
    text_only {
        CLO = (0.155 * METER^2 * KELVIN / WATT), "clo", "clo", plural("clo");
        TOG = (0.1 * METER^2 * KELVIN / WATT), "tog", "tog";
    }
}

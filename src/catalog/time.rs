//! Time and frequency.

use super::*;

catalog! {
    named {
        Coherent Second, SECOND, Seconds [s]: Time = (base) {
            symbols: "s|sec", names: "second", plural_symbols: "*secs", prefixes: SI, usual: thousands(FEMTO, MILLI),
            is_metric: true, confused: &[("ms", "m·s")], siunitx: "second", source: SiBrochure,
        }
        Scaled Minute, MINUTE, Minutes [min]: Time = (60 * SECOND) {
            symbols: "min", names: "minute", plural_symbols: "mins", in_durations: "m", siunitx: "minute", source: SiBrochure,
        }
        Scaled Hour, HOUR, Hours [h]: Time = (60 * MINUTE) { symbols: "h|hr", names: "hour", plural_symbols: "hrs", siunitx: "hour", source: SiBrochure }
        Scaled Day, DAY, Days [d day]: Time = (24 * HOUR) { symbols: "d", names: "day", siunitx: "day", source: SiBrochure }
        Scaled Week, WEEK, Weeks [week]: Time = (7 * DAY) { symbols: "wk", names: "week", plural_symbols: "wks", in_durations: "w", source: GnuUnits }
        Scaled Month, MONTH, Months [month]: Time = (30 * DAY) {
            symbols: "mo", names: "month", plural_symbols: "mos", source: Usage("30 days, as in interest reckoning"),
        }
        Scaled Year, YEAR, Years [yr year]: Time = (365.25 * DAY) {
            symbols: "yr|a|y", names: "year|Julian year|annum", plural_symbols: "yrs", prefixes: every(KILO, GIGA),
            also_words: "a|y", source: GnuUnits,
        }
        Coherent HertzUnit, HERTZ, Hertz [Hz]: Frequency = (1 / SECOND) {
            symbols: "Hz", names: "hertz", plural: "hertz", prefixes: SI, usual: thousands(KILO, TERA), is_metric: true,
            kind: Kinds::FREQUENCY, siunitx: "hertz", is_paired: true, source: SiBrochure,
        }
    }
    composed {
        Picosecond, PICOSECOND, Picoseconds [ps]: Time = Pico<Second>;
        Nanosecond, NANOSECOND, Nanoseconds [ns]: Time = Nano<Second>;
        Microsecond, MICROSECOND, Microseconds [us µs μs]: Time = Micro<Second>;
        Millisecond, MILLISECOND, Milliseconds [ms]: Time = Milli<Second>;
        MillihertzUnit, MILLIHERTZ, Millihertz [mHz]: Frequency = Milli<HertzUnit>;
        KilohertzUnit, KILOHERTZ, Kilohertz [kHz]: Frequency = Kilo<HertzUnit>;
        MegahertzUnit, MEGAHERTZ, Megahertz [MHz]: Frequency = Mega<HertzUnit>;
        GigahertzUnit, GIGAHERTZ, Gigahertz [GHz]: Frequency = Giga<HertzUnit>;
        TerahertzUnit, TERAHERTZ, Terahertz [THz]: Frequency = Tera<HertzUnit>;
    }
    text_only {
        SHAKE = (10 * NANOSECOND) { symbols: "shake", names: "shake", also_words: "shake", source: Nist811 }
        FORTNIGHT = (2 * WEEK) { symbols: "fortnight", names: "fortnight", source: GnuUnits }
        DECADE = (10 * YEAR) { symbols: "decade", names: "decade", source: Name }
        CENTURY = (100 * YEAR) { symbols: "century", names: "century", plural: "centuries", source: Name }
        MILLENNIUM = (1000 * YEAR) { symbols: "millennium", names: "millennium|millennia", plural: "millennia", source: Name }
        COMMON_YEAR = (365 * DAY) { symbols: "common year", names: "common year", source: Nist811 }
        LEAP_YEAR = (366 * DAY) { symbols: "leap year", names: "leap year", source: GnuUnits }
        GREGORIAN_YEAR = (365.2425 * DAY) { symbols: "Gregorian year", names: "Gregorian year", source: GnuUnits }
        TROPICAL_YEAR = (365.24219 * DAY) { symbols: "tropical year", names: "tropical year", source: Nist811 }
        SIDEREAL_YEAR = (365.256363 * DAY) { symbols: "sidereal year", names: "sidereal year", source: Nist811 }
        SIDEREAL_DAY = (86_164.0905 * SECOND) { symbols: "sidereal day", names: "sidereal day", source: Nist811 }
        SIDEREAL_HOUR = (SIDEREAL_DAY / 24) { symbols: "sidereal hour", names: "sidereal hour", source: Nist811 }
        SIDEREAL_MINUTE = (SIDEREAL_HOUR / 60) { symbols: "sidereal minute", names: "sidereal minute", source: Nist811 }
        SIDEREAL_SECOND = (SIDEREAL_MINUTE / 60) { symbols: "sidereal second", names: "sidereal second", source: Nist811 }
        BPM = (1 / MINUTE) { symbols: "bpm", names: "beat per minute", plural: "beats per minute", source: Name }
        CPM = (1 / MINUTE) { symbols: "cpm", source: Name }
        MEAN_MONTH = (YEAR / 12) { symbols: "+mo_j", names: "+mean month|+Julian month", source: Usage("UCUM, pint and UN/ECE Recommendation 20") }
    }
}

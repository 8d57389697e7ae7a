//! Time and frequency.

use super::*;

catalog! {
    named {
        Coherent Second, SECOND, Seconds [s]: Time = (base), "s|sec", "second", metric(-15, -3);
        Scaled Minute, MINUTE, Minutes [min]: Time = (60 * SECOND), "min", "minute";
        Scaled Hour, HOUR, Hours [h]: Time = (60 * MINUTE), "h|hr", "hour";
        Scaled Day, DAY, Days [d day]: Time = (24 * HOUR), "d", "day";
        Scaled Week, WEEK, Weeks [week]: Time = (7 * DAY), "wk", "week";
        Scaled Month, MONTH, Months [month]: Time = (30 * DAY), "mo", "month";
        Scaled Year, YEAR, Years [yr year]: Time = (365.25 * DAY), "yr|a|y", "year|Julian year|annum", only(3, 9);
        Coherent HertzUnit, HERTZ, Hertz [Hz]: Frequency = (1 / SECOND), "Hz", "hertz", plural("hertz"), metric(3, 12);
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
        SHAKE = (10 * NANOSECOND), "shake", "shake";
        FORTNIGHT = (2 * WEEK), "fortnight", "fortnight";
        DECADE = (10 * YEAR), "decade", "decade";
        CENTURY = (100 * YEAR), "century", "century", plural("centuries");
        MILLENNIUM = (1000 * YEAR), "millennium", "millennium|millennia", plural("millennia");
        COMMON_YEAR = (365 * DAY), "common year", "common year";
        LEAP_YEAR = (366 * DAY), "leap year", "leap year";
        GREGORIAN_YEAR = (365.2425 * DAY), "Gregorian year", "Gregorian year";
        TROPICAL_YEAR = (365.24219 * DAY), "tropical year", "tropical year";
        SIDEREAL_YEAR = (365.256363 * DAY), "sidereal year", "sidereal year";
        SIDEREAL_DAY = (86_164.0905 * SECOND), "sidereal day", "sidereal day";
        SIDEREAL_HOUR = (SIDEREAL_DAY / 24), "sidereal hour", "sidereal hour";
        SIDEREAL_MINUTE = (SIDEREAL_HOUR / 60), "sidereal minute", "sidereal minute";
        SIDEREAL_SECOND = (SIDEREAL_MINUTE / 60), "sidereal second", "sidereal second";
        BPM = (1 / MINUTE), "bpm", "beat per minute", plural("beats per minute");
        CPM = (1 / MINUTE), "cpm|dpm", "";
    }
}

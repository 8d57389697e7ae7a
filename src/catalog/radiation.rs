//! Ionising radiation.

use super::*;

catalog! {
    named {
        Coherent Becquerel, BECQUEREL, Becquerels [Bq]: Activity = (1 / SECOND), "Bq", "becquerel", metric(3, 15);
        Scaled Curie, CURIE, Curies [Ci]: Activity = (3.7e10 * BECQUEREL), "Ci", "curie", metric(-12, 3);
        Coherent Gray, GRAY, Grays [Gy]: AbsorbedDose = (JOULE / KILOGRAM), "Gy", "gray", metric(-9, 3);
        Coherent Sievert, SIEVERT, Sieverts [Sv]: DoseEquivalent = (JOULE / KILOGRAM), "Sv", "sievert", metric(-9, -3);
        Scaled RoentgenEquivalentMan, REM, Rems [rem]: DoseEquivalent = (SIEVERT / 100), "rem", "rem", metric(-6, -3);
    }
    composed {
        Kilobecquerel, KILOBECQUEREL, Kilobecquerels [kBq]: Activity = Kilo<Becquerel>;
        Megabecquerel, MEGABECQUEREL, Megabecquerels [MBq]: Activity = Mega<Becquerel>;
        Milligray, MILLIGRAY, Milligrays [mGy]: AbsorbedDose = Milli<Gray>;
        Microsievert, MICROSIEVERT, Microsieverts [uSv µSv μSv]: DoseEquivalent = Micro<Sievert>;
        Millisievert, MILLISIEVERT, Millisieverts [mSv]: DoseEquivalent = Milli<Sievert>;
    }
    text_only {
        RAD_DOSE = (GRAY / 100), "rad_dose", "", only(-3, 6);
        ROENTGEN = (2.58e-4 * COULOMB / KILOGRAM), "roentgen", "roentgen|röntgen";
        MILLIROENTGEN = (ROENTGEN / 1000), "mR", "milliroentgen";
        MICROROENTGEN = (ROENTGEN / 1e6), "µR|uR", "microroentgen";
        RUTHERFORD = (MEGABECQUEREL), "Rd", "rutherford";
    }
}

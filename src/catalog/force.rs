//! Force, torque and viscosity.

use super::*;

catalog! {
    named {
        Coherent Newton, NEWTON, Newtons [N]: Force = (KILOGRAM * METER / SECOND^2), "N", "newton", metric(-12, 6);
        Scaled Dyne, DYNE, Dynes [dyne]: Force = (GRAM * CENTIMETER / SECOND^2), "dyn", "dyne", metric(0, 0);
        Scaled PoundForce, POUND_FORCE, PoundsForce [lbf]: Force = (POUND * STANDARD_GRAVITY), "lbf|lb_f", "pound force", plural("pounds force"), only(3, 3);
        Scaled KilogramForce, KILOGRAM_FORCE, KilogramsForce [kgf]: Force = (KILOGRAM * STANDARD_GRAVITY), "kgf|kp", "kilogram force|kilopond", plural("kilograms force");
        Scaled PoiseUnit, POISE, Poise []: DynamicViscosity = (GRAM / CENTIMETER / SECOND), "P", "poise", plural("poise"), only(-6, -2), also(-2);
        Scaled StokesUnit, STOKES, Stokes []: KinematicViscosity = (CENTIMETER^2 / SECOND), "St", "stokes|stoke", plural("stokes"), only(-3, -2), also(-2);
    }
    composed {
        Millinewton, MILLINEWTON, Millinewtons [mN]: Force = Milli<Newton>;
        Kilonewton, KILONEWTON, Kilonewtons [kN]: Force = Kilo<Newton>;
        Meganewton, MEGANEWTON, Meganewtons [MN]: Force = Mega<Newton>;
        NewtonMeter, NEWTON_METER, NewtonMeters [Nm]: Torque = Times<Newton, Meter> as Si;
        PoundForceFoot, POUND_FORCE_FOOT, PoundForceFeet []: Torque = Times<PoundForce, Foot>;
        PascalSecond, PASCAL_SECOND, PascalSeconds []: DynamicViscosity = Times<Pascal, Second> as Si;
        CentipoiseUnit, CENTIPOISE, Centipoise [cP]: DynamicViscosity = Centi<PoiseUnit>;
        CentistokesUnit, CENTISTOKES, Centistokes [cSt]: KinematicViscosity = Centi<StokesUnit>;
    }
    text_only {
        GRAM_FORCE = (GRAM * STANDARD_GRAVITY), "gf", "gram force|pond", plural("grams force");
        TONNE_FORCE = (TONNE * STANDARD_GRAVITY), "tf", "tonne force|metric ton force", plural("tonnes force");
        OUNCE_FORCE = (OUNCE * STANDARD_GRAVITY), "ozf", "ounce force", plural("ounces force");
        SHORT_TON_FORCE = (SHORT_TON * STANDARD_GRAVITY), "US tonf|?tonf", "short ton force|?ton force", plural("short tons force"), us();
        LONG_TON_FORCE = (LONG_TON * STANDARD_GRAVITY), "imp tonf|?tonf", "long ton force|?ton force", plural("long tons force"), imperial();
        KIP = (1000 * POUND_FORCE), "kip", "kip";
        POUNDAL = (POUND * FOOT / SECOND^2), "pdl", "poundal";
        NM = (NEWTON * METER), "Nm", "newton-meter|newton-metre", metric(-3, 6), only(-6, 9), joined();
        NCM = (NEWTON * CENTIMETER), "Ncm", "newton-centimeter|newton-centimetre", joined();
        NMM = (NEWTON * MILLIMETER), "Nmm", "newton-millimeter|newton-millimetre", joined();
        NS = (NEWTON * SECOND), "Ns", "newton-second", only(-6, 6), joined();
        FOOT_POUND = (FOOT * POUND_FORCE), "ft-lb|lb-ft|ftlb|lbft|ftlbf", "foot pound|pound-foot|foot pound force", joined();
        INCH_POUND = (INCH * POUND_FORCE), "in-lb|lb-in|inlb", "inch pound|pound-inch|inch pound force", joined();
        INCH_OUNCE = (INCH * OUNCE_FORCE), "oz-in|in-oz", "inch ounce|ounce inch", joined();
        PAS = (PASCAL * SECOND), "Pas", "pascal-second", only(-6, 3), joined();
        RHE = (1 / POISE), "rhe", "rhe";
        PLF = (POUND_FORCE / FOOT), "plf", "";
    }
}

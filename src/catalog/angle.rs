//! Angles and rotation.

use super::*;

catalog! {
    named {
        Coherent Radian, RADIAN, Radians [rad]: Angle = (base), "rad", "radian", metric(-6, -3);
        Coherent Steradian, STERADIAN, Steradians [sr]: SolidAngle = (RADIAN^2), "sr", "steradian", metric(-6, -3);
        Scaled Turn, TURN, Turns [turn rev]: Angle = (2 * PI * RADIAN), "rev|turn|r", "revolution|turn|cycle|rotation";
        Scaled Degree, DEGREE, Degrees [deg]: Angle = (TURN / 360), "°|deg|° N|°N|° E|°E", "degree|arc degree|degree of arc|degree north|degree east|degree N|degree E|degree true|deg N|deg E";
        Scaled Arcminute, ARCMINUTE, Arcminutes [arcmin]: Angle = (DEGREE / 60), "′|arcmin", "arcminute|arc minute|minute of arc|arc min";
        Scaled Arcsecond, ARCSECOND, Arcseconds [arcsec]: Angle = (ARCMINUTE / 60), "″|arcsec", "arcsecond|arc second|second of arc|arc sec";
        Scaled Gradian, GRADIAN, Gradians [gon]: Angle = (TURN / 400), "gon|grad", "gradian|grade", metric(0, 0);
        Scaled RevolutionPerMinute, RPM, RevolutionsPerMinute [rpm]: AngularVelocity = (TURN / MINUTE), "rpm", "!revolution per minute", plural("revolutions per minute"), metric(0, 0);
    }
    composed {
        Milliradian, MILLIRADIAN, Milliradians [mrad]: Angle = Milli<Radian>;
        RadianPerSecond, RADIAN_PER_SECOND, RadiansPerSecond []: AngularVelocity = Per<Radian, Second> as Si;
        DegreePerSecond, DEGREE_PER_SECOND, DegreesPerSecond []: AngularVelocity = Per<Degree, Second> as Degree;
        RadianPerSecondSquared, RADIAN_PER_SECOND_SQUARED, RadiansPerSecondSquared []: AngularAcceleration = Per<RadianPerSecond, Second> as Si;
    }
    text_only {
        MILLIDEGREE = (DEGREE / 1000), "mdeg", "millidegree";
        MILLIARCSECOND = (ARCSECOND / 1000), "mas", "milliarcsecond";
        ANGULAR_MIL = (TURN / 6400), "angular mil", "angular mil|NATO mil";
        OMEGA = (RADIAN / SECOND), "ω", "omega";
        RPS = (TURN / SECOND), "rps", "";
        MICROARCSECOND = (ARCSECOND / 1e6), "µas|uas", "microarcsecond";
        DPS = (DEGREE / SECOND), "dps", "";
    }
}

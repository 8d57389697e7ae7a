//! Paper sizes as width and height, in the unit that defines them.
//!
//! ```
//! use measurand::{constants::paper, units::*};
//!
//! let dots = (paper::DIN_A4 * DotsPerInch::new(300.0)).get(ONE);
//! assert_eq!(dots.map(f64::round), [2480.0, 3508.0]);
//! ```

use crate::units::{Inches, Millimeters};

macro_rules! sizes {
    ($($portrait:ident, $landscape:ident: $newtype:ident = $short:literal x $long:literal $unit:literal;)*) => {
        $(
            #[doc = concat!($short, " × ", $long, " ", $unit)]
            pub const $portrait: $newtype<[f64; 2]> = $newtype::new([$short, $long]);
            #[doc = concat!($long, " × ", $short, " ", $unit)]
            pub const $landscape: $newtype<[f64; 2]> = $newtype::new([$long, $short]);
        )*

        #[cfg(feature = "runtime")]
        pub(crate) static TABLE: &[(&str, [f64; 2], &str)] = &[$(
            (stringify!($portrait), [$short, $long], $unit),
            (stringify!($landscape), [$long, $short], $unit),
        )*];
    };
}

sizes! {
    DIN_A0, DIN_A0_LANDSCAPE: Millimeters = 841.0 x 1189.0 "mm";
    DIN_A1, DIN_A1_LANDSCAPE: Millimeters = 594.0 x 841.0 "mm";
    DIN_A2, DIN_A2_LANDSCAPE: Millimeters = 420.0 x 594.0 "mm";
    DIN_A3, DIN_A3_LANDSCAPE: Millimeters = 297.0 x 420.0 "mm";
    DIN_A4, DIN_A4_LANDSCAPE: Millimeters = 210.0 x 297.0 "mm";
    DIN_A5, DIN_A5_LANDSCAPE: Millimeters = 148.0 x 210.0 "mm";
    DIN_A6, DIN_A6_LANDSCAPE: Millimeters = 105.0 x 148.0 "mm";
    DIN_A7, DIN_A7_LANDSCAPE: Millimeters = 74.0 x 105.0 "mm";
    DIN_A8, DIN_A8_LANDSCAPE: Millimeters = 52.0 x 74.0 "mm";
    US_ANSI_A, US_ANSI_A_LANDSCAPE: Inches = 8.5 x 11.0 "in";
    US_ANSI_B, US_ANSI_B_LANDSCAPE: Inches = 11.0 x 17.0 "in";
    US_ANSI_C, US_ANSI_C_LANDSCAPE: Inches = 17.0 x 22.0 "in";
    US_ANSI_D, US_ANSI_D_LANDSCAPE: Inches = 22.0 x 34.0 "in";
    US_ANSI_E, US_ANSI_E_LANDSCAPE: Inches = 34.0 x 44.0 "in";
    US_ARCH_A, US_ARCH_A_LANDSCAPE: Inches = 9.0 x 12.0 "in";
    US_ARCH_B, US_ARCH_B_LANDSCAPE: Inches = 12.0 x 18.0 "in";
    US_ARCH_C, US_ARCH_C_LANDSCAPE: Inches = 18.0 x 24.0 "in";
    US_ARCH_D, US_ARCH_D_LANDSCAPE: Inches = 24.0 x 36.0 "in";
    US_ARCH_E, US_ARCH_E_LANDSCAPE: Inches = 36.0 x 48.0 "in";
    US_LETTER, US_LETTER_LANDSCAPE: Inches = 8.5 x 11.0 "in";
    US_HALF_LETTER, US_HALF_LETTER_LANDSCAPE: Inches = 5.5 x 8.5 "in";
    US_LEGAL, US_LEGAL_LANDSCAPE: Inches = 8.5 x 14.0 "in";
    US_JUNIOR_LEGAL, US_JUNIOR_LEGAL_LANDSCAPE: Inches = 5.0 x 8.0 "in";
}

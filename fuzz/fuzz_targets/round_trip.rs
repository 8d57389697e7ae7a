//! Whatever is printed in Unicode or ASCII reads back to the last bit.
#![no_main]

use measurand::runtime::{DynQuantity, ErrorKind, Format, Notation, Prefixes, UnitSystem};

libfuzzer_sys::fuzz_target!(|data: (u8, &str)| {
    let (options, text) = data;
    let Ok(quantity) = text.parse::<DynQuantity>() else { return };
    let same = |value: f64| {
        value.to_bits() == quantity.value().to_bits()
            || (value.is_nan() && quantity.value().is_nan())
    };

    let read: DynQuantity = quantity.to_string().parse().unwrap();
    assert!(same(read.value()) && read.unit() == quantity.unit(), "{quantity} came back as {read}");

    let has = |bit: u8| options >> bit & 1 == 1;
    let mut format = Format::new().names(has(0)).parentheses(has(1)).binary_prefixes(has(2));
    format = if has(3) { format.notation(Notation::Ascii) } else { format };
    format = if has(4) { format.prefixes(Prefixes::All) } else { format };
    format = if has(5) {
        format.system(if has(6) { UnitSystem::us() } else { UnitSystem::cgs() })
    } else {
        format
    };
    let printed = format.quantity(&quantity).to_string();
    match DynQuantity::parse_in(&printed, quantity.unit()) {
        Ok(read) => assert!(same(read.value()), "{quantity} as {printed} came back as {read}"),
        // The factor between two units at opposite ends of the range is past a limit too.
        Err(error)
            if error.kind() == ErrorKind::OutOfRange
                && quantity.unit().factor().log10().abs() > 290.0 => {}
        Err(error) => {
            assert_eq!(error.kind(), ErrorKind::Limit, "{quantity} as {printed}: {error}")
        }
    }
});

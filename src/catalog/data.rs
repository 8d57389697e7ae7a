//! Information.

use super::*;
use crate::units::Second;

catalog! {
    named {
        Coherent Bit, BIT, Bits [bit]: Information = (base) {
            symbols: "bit|b", names: "bit", plural_symbols: "*bits", prefixes: DATA, usual: DATA, is_metric: true, siunitx: "bit",
            is_paired: true, also_words: "b", source: Usage("one binary digit"),
        }
        Scaled Byte, BYTE, Bytes [B]: Information = (8 * BIT) {
            symbols: "B", names: "byte|octet", prefixes: DATA, usual: DATA, is_metric: true, is_kept: true, siunitx: "byte",
            is_paired: true, source: GnuUnits,
        }
    }
    composed {
        Kilobit, KILOBIT, Kilobits [kbit]: Information = Kilo<Bit>;
        Megabit, MEGABIT, Megabits [Mbit]: Information = Mega<Bit>;
        Gigabit, GIGABIT, Gigabits [Gbit]: Information = Giga<Bit>;
        Terabit, TERABIT, Terabits [Tbit]: Information = Tera<Bit>;
        Kibibit, KIBIBIT, Kibibits [Kibit]: Information = Kibi<Bit>;
        Mebibit, MEBIBIT, Mebibits [Mibit]: Information = Mebi<Bit>;
        Gibibit, GIBIBIT, Gibibits [Gibit]: Information = Gibi<Bit>;
        Tebibit, TEBIBIT, Tebibits [Tibit]: Information = Tebi<Bit>;
        Kilobyte, KILOBYTE, Kilobytes [kB]: Information = Kilo<Byte>;
        Megabyte, MEGABYTE, Megabytes [MB]: Information = Mega<Byte>;
        Gigabyte, GIGABYTE, Gigabytes [GB]: Information = Giga<Byte>;
        Terabyte, TERABYTE, Terabytes [TB]: Information = Tera<Byte>;
        Petabyte, PETABYTE, Petabytes [PB]: Information = Peta<Byte>;
        Exabyte, EXABYTE, Exabytes [EB]: Information = Exa<Byte>;
        Kibibyte, KIBIBYTE, Kibibytes [KiB]: Information = Kibi<Byte>;
        Mebibyte, MEBIBYTE, Mebibytes [MiB]: Information = Mebi<Byte>;
        Gibibyte, GIBIBYTE, Gibibytes [GiB]: Information = Gibi<Byte>;
        Tebibyte, TEBIBYTE, Tebibytes [TiB]: Information = Tebi<Byte>;
        Pebibyte, PEBIBYTE, Pebibytes [PiB]: Information = Pebi<Byte>;
        Exbibyte, EXBIBYTE, Exbibytes [EiB]: Information = Exbi<Byte>;
        BitPerSecond, BIT_PER_SECOND, BitsPerSecond [bps]: DataRate = Per<Bit, Second> as Si;
        MegabitPerSecond, MEGABIT_PER_SECOND, MegabitsPerSecond [Mbps]: DataRate = Per<Megabit, Second> as Megabit;
    }
    text_only {
        NIBBLE = (4 * BIT) { symbols: "nibble", names: "nibble", is_metric: true, source: GnuUnits }
        BPS = (BIT / SECOND) { symbols: "bps", names: "!bit per second", plural: "bits per second", prefixes: DATA, usual: DATA, is_paired: true, source: Name }
        BYTES_PER_SECOND = (BYTE / SECOND) {
            symbols: "Bps", names: "!byte per second", plural: "bytes per second", prefixes: DATA, usual: DATA, is_paired: true, source: Name,
        }
        BAUD = (1 / SECOND) { symbols: "Bd|baud", names: "baud", plural: "baud", prefixes: every(KILO, GIGA), is_paired: true, source: Usage("telegraphy") }
    }
}

//! Names that people use and that have no one size. Refusing them by name keeps them from being
//! read as something else, such as `Nl` as nanoliters.

pub struct Refused {
    /// In any letter case.
    pub spellings: &'static str,
    /// Whether it has several sizes, and not none.
    pub is_ambiguous: bool,
    pub advice: &'static str,
}

const fn unknown(spellings: &'static str, advice: &'static str) -> Refused {
    Refused { spellings, is_ambiguous: false, advice }
}

const fn ambiguous(spellings: &'static str, advice: &'static str) -> Refused {
    Refused { spellings, is_ambiguous: true, advice }
}

pub static REFUSED: &[Refused] = &[
    // These are read as they stand. Being here, they are known to the index.
    unknown(
        "dB|dBm|dBmW|dBW|dBV|dBmV|dBµV|dBuV|dBu|dB SPL|dB-Hz|decibel|Np|neper|bel",
        "mind the letter case of a gain or a level",
    ),
    unknown(
        "dBA|dBB|dBC|dBZ|dB HL",
        "a weighted level, or one against a carrier, depends on the signal and has no one linear value",
    ),
    unknown("dBi|dBd|dBFS|dBr", "its reference is a device, not a quantity: write `dB`"),
    unknown(
        "psig|barg|kPag|MPag|mbarg",
        "gauge pressure depends on the local atmosphere; define it as a unit with a zero",
    ),
    unknown(
        "Nl|Nlpm|scf|scfm|scfh|sccm|slpm|slm",
        "a volume of gas at normal or standard conditions depends on those conditions",
    ),
    unknown("IU|mIU|Eq|mEq|Osm|mOsm", "its size depends on the substance"),
    unknown("° S|° W", "write south and west as negative degrees, or give the minutes too"),
    ambiguous("kiloton|megaton|gigaton", "write `tonne` with the prefix, or `ton of TNT`"),
    ambiguous("mb", "write `mbar`, `Mbit` or `MB`"),
    ambiguous("mt", "write `t` (metric ton), `Mt` (megatonne) or `mT` (millitesla)"),
    ambiguous("MBtu", "write `kBtu` or `MMBtu`"),
    ambiguous("fps", "write `ft/s` or `Hz`"),
    ambiguous("cps", "write `Hz` or `cP`"),
];

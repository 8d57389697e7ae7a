//! Names that people use as units but that have no single size. Listing them gives an error with
//! advice, and keeps them from being parsed as something else, such as `Nl` as nanoliters.

pub struct Refused {
    /// The spellings, separated by `|`. They match in any letter case.
    pub spellings: &'static str,
    /// Whether the name could mean several units, as opposed to having no fixed size at all.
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
    // These are parsed as gains and levels. They are listed so that the index of spellings has
    // them, and so that a mixed letter case that the parser rejects, such as `dBv`, gets this
    // advice.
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

//! The manual: the pages under `docs/` in the repository.

/// The links come first, so that they win over those in the page, which point to files. The
/// package `integration` runs the pages' examples, since some of them need other crates.
macro_rules! pages {
    ($($page:ident = $file:literal;)*) => {$(
        #[doc = "[errors]: crate::manual::errors\n[formatting]: crate::manual::formatting"]
        #[doc = "[linear]: crate::manual::linear\n[levels]: crate::manual::levels"]
        #[doc = "[frames]: crate::manual::frames\n[derivatives]: crate::manual::derivatives"]
        #[doc = "[uncertainty]: crate::manual::uncertainty\n[glossary]: crate::manual::glossary"]
        #[doc = "[cookbook]: crate::manual::cookbook\n[guide]: crate::manual::guide"]
        #[doc = "[generic]: crate::manual::generic\n[numbers]: crate::manual::numbers"]
        #[doc = "[performance]: crate::manual::performance\n[runtime]: crate::manual::runtime"]
        #[doc = "[serialization]: crate::manual::serialization\n[units]: crate::manual::units\n"]
        #[doc = include_str!(concat!("../docs/", $file, ".md"))]
        pub mod $page {}
    )*};
}

#[cfg(not(doctest))]
pages! {
    tutorial = "tutorial";
    cookbook = "cookbook";
    guide = "guide";
    generic = "generic";
    numbers = "numbers";
    linear = "linear";
    frames = "frames";
    derivatives = "derivatives";
    uncertainty = "uncertainty";
    levels = "levels";
    extending = "extending";
    runtime = "runtime";
    formatting = "formatting";
    serialization = "serialization";
    units = "units";
    glossary = "glossary";
    errors = "errors";
    compile_fail = "compile-fail";
    uom = "uom";
    architecture = "architecture";
    performance = "performance";
}

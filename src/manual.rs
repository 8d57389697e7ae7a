//! The manual: the pages under `docs/` in the repository.

/// A page whose examples run as tests when its features are on. The links come first, so that
/// they win over those in the page, which point to files.
macro_rules! pages {
    ($($page:ident = $file:literal $(needs $($feature:literal)+)?;)*) => {$(
        #[cfg(any(not(doctest), all($($(feature = $feature),+)?)))]
        #[doc = "[errors]: crate::manual::errors\n[formatting]: crate::manual::formatting"]
        #[doc = "[linear]: crate::manual::linear\n[levels]: crate::manual::levels"]
        #[doc = "[cookbook]: crate::manual::cookbook\n[guide]: crate::manual::guide"]
        #[doc = "[generic]: crate::manual::generic\n[numbers]: crate::manual::numbers"]
        #[doc = "[performance]: crate::manual::performance\n[runtime]: crate::manual::runtime"]
        #[doc = "[serialization]: crate::manual::serialization\n[units]: crate::manual::units\n"]
        #[doc = include_str!(concat!("../docs/", $file, ".md"))]
        pub mod $page {}
    )*};
}

pages! {
        tutorial = "tutorial" needs "runtime" "serde" "std";
    cookbook = "cookbook" needs "runtime" "serde" "linear" "std";
    guide = "guide";
    generic = "generic";
    numbers = "numbers" needs "runtime";
        linear = "linear" needs "linear" "ndarray" "std";
        levels = "levels" needs "runtime" "std";
    extending = "extending" needs "runtime";
    runtime = "runtime" needs "runtime";
    formatting = "formatting" needs "runtime";
    serialization = "serialization" needs "runtime" "serde";
    units = "units";
    errors = "errors";
    compile_fail = "compile-fail";
    uom = "uom";
    architecture = "architecture";
    performance = "performance";
}

#[cfg(all(doctest, feature = "runtime"))]
#[doc = include_str!("../README.md")]
mod readme {}

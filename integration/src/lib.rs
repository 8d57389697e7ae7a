//! Runs the examples in the README and in each page of the manual as doctests.

#![cfg(doctest)]

macro_rules! pages {
    ($($page:ident = $file:literal $(needs $($feature:literal)+)?;)*) => {$(
        #[cfg(all($($(feature = $feature),+)?))]
        #[doc = include_str!(concat!("../../", $file, ".md"))]
        mod $page {}
    )*};
}

pages! {
    readme = "README" needs "runtime" "frame" "uncertainty";
    tutorial = "docs/tutorial" needs "runtime" "serde" "std";
    cookbook = "docs/cookbook" needs "runtime" "serde" "uncertainty" "std";
    guide = "docs/guide";
    generic = "docs/generic";
    numbers = "docs/numbers" needs "runtime";
    linear = "docs/linear" needs "linear" "ndarray" "std";
    frames = "docs/frames" needs "frame" "linear";
    derivatives = "docs/derivatives" needs "autodiff";
    uncertainty = "docs/uncertainty" needs "uncertainty" "rand";
    levels = "docs/levels" needs "runtime" "std";
    extending = "docs/extending" needs "runtime";
    runtime = "docs/runtime" needs "runtime";
    formatting = "docs/formatting" needs "runtime";
    serialization = "docs/serialization" needs "runtime" "serde";
    errors = "docs/errors";
    compile_fail = "docs/compile-fail";
    uom = "docs/uom" needs "uom" "runtime" "serde";
}

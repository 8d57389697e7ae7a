//! Makes the macro that gives `qty!` its prefixed symbols.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use crate::catalog::typed;
use crate::runtime::DynUnit;
use crate::unit::definition::first;
use crate::unit::prefix;

/// An arm for each symbol with each usual prefix that has no constant, and that text reads so too.
fn arms() -> String {
    let taken: Vec<&str> = typed::all().flat_map(|unit| unit.symbols).copied().collect();
    let mut arms = String::new();
    for typed in typed::all() {
        let Some((unit, record)) = typed.named else { continue };
        let usual = record.usual.or(record.also_read);
        for prefix in prefix::ALL.iter().filter(|prefix| usual.meets(prefix.member)) {
            let name = first(prefix.names);
            let path = format!("{}{}", name[..1].to_uppercase(), &name[1..]);
            let heads = prefix.symbols.split('|').chain((name == "micro").then_some("\u{3bc}"));
            let symbols = heads
                .flat_map(|head| typed.symbols.iter().map(move |symbol| format!("{head}{symbol}")));
            let meant = typed.bridged.prefixed(name).ok();
            for symbol in symbols.filter(|symbol| !taken.contains(&symbol.as_str())) {
                if meant.is_some() && symbol.parse::<DynUnit>().ok() == meant {
                    arms +=
                        &format!("    ({symbol}) => {{ $crate::__prefixed!({path} {unit}) }};\n");
                }
            }
        }
    }
    arms
}

pub fn source() -> String {
    format!(
        "\
         /// The unit for a symbol in `qty!`. As arms of a macro they cost nothing until they are used.\n\
         #[doc(hidden)]\n#[macro_export]\nmacro_rules! __prefixed {{\n{}    \
         ($prefix:ident $unit:ident) => {{ <$crate::units::$prefix<$crate::units::$unit> as $crate::Unit>::UNIT }};\n    \
         ($other:tt) => {{ $other }};\n}}\n",
        arms()
    )
}

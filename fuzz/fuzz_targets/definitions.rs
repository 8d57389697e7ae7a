//! Changes to a registry, one on each line: `name = size`, with a sign in front for other kinds.
#![no_main]

use measurand::runtime::{Definition, Definitions, DynQuantity, Format, Notation, Registry};

libfuzzer_sys::fuzz_target!(|text: &str| {
    let (mut registry, mut batch) = (Registry::new(), Definitions::new());
    for line in text.lines().take(12) {
        let (head, size) = line.split_once('=').unwrap_or((line, "1"));
        let name = head.get(1..).unwrap_or_default();
        let before = registry.units().count();
        let result = match head.chars().next() {
            Some('&') => {
                batch = batch.unit(name, size);
                continue;
            }
            Some('!') => registry.define_all(std::mem::take(&mut batch)),
            Some('-') => registry.remove(name),
            Some('~') => registry.redefine(name, size),
            Some('@') => registry.define(name, Definition::alias_of(size)),
            Some('#') => registry.define(name, Definition::base(size).prefixes(["si"])),
            Some('<') => registry.define(name, Definition::new("1.5 K").zero(size)),
            Some('>') => {
                registry.define_all(Definitions::new().prefix(name, name.to_uppercase(), size))
            }
            _ => registry.define(head, Definition::new(size).common_prefixes(["k"])),
        };
        assert!(result.is_ok() || registry.units().count() == before);
    }
    for entry in registry.units().filter(|entry| entry.definition().is_some()) {
        assert!(entry.unit().factor().is_normal());
        let quantity = DynQuantity::new(2500.0, entry.unit()).unwrap();
        let _ = (
            quantity.to_si(),
            quantity.abs(),
            Format::new().notation(Notation::Latex).quantity(&quantity).to_string(),
        );
    }
});

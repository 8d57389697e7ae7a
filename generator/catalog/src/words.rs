//! Makes the tables of common words and phrases, which the parser looks in first.

use alloc::collections::BTreeSet;
use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;

use crate::catalog::refused::REFUSED;
use crate::catalog::words::{KEYWORDS, Keyword, REMARKS};
use crate::runtime::parse::lexer::is_letter;
use crate::runtime::registry::index::UNITS;
use crate::runtime::registry::spelling::{hash, readable};
use crate::runtime::registry::words::{self, Word};
use crate::runtime::registry::{Case, phrases};
use crate::runtime::term::atom::Atom;
use crate::runtime::{Dialect, MonthLength, Registry};
use crate::unit::prefix::{self, PrefixSet};

/// Data sets put these on any symbol.
const COMMON: PrefixSet = PrefixSet::thousands(-15, 15).or(PrefixSet::between(-2, 2));

/// Each spelling, alone and with the prefixes that people give it, and the plurals of those.
fn spellings() -> BTreeSet<String> {
    let mut all = BTreeSet::new();
    for unit in UNITS {
        let used = unit.usual.or(unit.also_read);
        let prefixes = || prefix::ALL.iter().filter(|prefix| unit.prefixes.meets(prefix.member));
        for (symbol, _) in readable(unit.symbols) {
            let prefixes = prefixes().filter(|prefix| used.or(COMMON).meets(prefix.member));
            let heads = prefixes.flat_map(|prefix| prefix.symbols.split('|')).chain([""]);
            all.extend(heads.map(|head| format!("{head}{symbol}")));
        }
        all.extend(readable(unit.plural_symbols).map(|(plural, _)| plural.to_string()));
        for (place, (name, _)) in readable(unit.names).enumerate() {
            // Later names are rare, but for the `metre` beside the `meter`.
            let heads = prefixes().filter(|prefix| place < 2 && used.meets(prefix.member));
            let plural = if place == 0 && !unit.plural.is_empty() {
                unit.plural.into()
            } else {
                format!("{name}s")
            };
            for head in heads.map(|prefix| crate::unit::definition::first(prefix.names)).chain([""])
            {
                all.insert(format!("{head}{name}"));
                all.extend((place < 2).then(|| format!("{head}{plural}")));
            }
        }
    }
    all
}

/// What `registry` finds for `text`, if a record can say all of that.
fn answer(registry: &Registry, text: &str) -> Option<(u8, u8, u16)> {
    let (named, spelled) = registry.find(text, Case::Meant).ok()??;
    let Atom::Static(facts) = named.atom else { return None };
    let unit = UNITS.iter().position(|other| core::ptr::eq(*other, facts))?;
    let member = named.prefix.as_ref().map(|prefix| prefix.member());
    let prefix = prefix::ALL.iter().position(|prefix| Some(prefix.member) == member);
    let may_be_remark = named.is_ratio()
        || named.has_rare_prefix()
        || named.is_also_word(text)
        || REMARKS.iter().any(|remark| remark.words.iter().any(|words| words.contains(&text)));
    let flags = [
        (spelled.as_symbol, words::AS_SYMBOL),
        (spelled.as_name, words::AS_NAME),
        (spelled.as_plural, words::AS_PLURAL),
        (spelled.as_plural || facts.is_joined || facts.is_rare_in_capitals, words::TAKES_NO_POWER),
        (may_be_remark, words::MAY_BE_REMARK),
        (named.is_ratio(), words::IS_RATIO),
    ];
    let flags = flags.into_iter().filter(|(is_set, _)| *is_set).map(|(_, flag)| flag).sum();
    // The parser takes a short forgiven word with a capital as a sign of text in capitals.
    let is_a_sign = spelled.is_forgiven && text.len() <= 4 && text.contains(char::is_uppercase);
    let is_joined_scale = named.is_prefixed_degree(text);
    (spelled.is_forgiven == spelled.as_plural && !is_a_sign && !is_joined_scale).then_some((
        flags,
        prefix.map_or(u8::MAX, |prefix| prefix as u8),
        unit as u16,
    ))
}

fn all_spellings() -> impl Iterator<Item = &'static [u8]> {
    let lists = UNITS.iter().flat_map(|unit| [unit.symbols, unit.names]);
    let lists = lists.chain(REFUSED.iter().map(|refused| refused.spellings));
    lists.flat_map(readable).map(|(spelling, _)| spelling.as_bytes())
}

fn stable_letters(text: &[u8]) -> Vec<u8> {
    text.iter().copied().filter(phrases::is_stable).map(|byte| byte | 0x20).collect()
}

/// `joints` has what stands before each joint of a spelling, and the initial after it.
fn word<'a>(text: &'a str, joints: &[(Vec<u8>, u32)]) -> Option<Word<'a>> {
    let head = text.split(|c: char| !c.is_alphabetic()).next()?;
    // `square mile` is always that name, but the grammar must see `per mil`.
    let is_keyword = |(word, keyword): &(&str, Keyword)| {
        word.eq_ignore_ascii_case(head) && (head == text || !matches!(keyword, Keyword::Before(_)))
    };
    if KEYWORDS.iter().any(is_keyword) || !text.starts_with(is_letter) {
        return None;
    }
    let found @ (flags, prefix, unit) = answer(&Registry::new(), text)?;
    let others = [
        Registry::new().with_dialect(Dialect::Imperial),
        Registry::new().with_dialect(Dialect::Strict),
        Registry::new().with_month(MonthLength::Mean),
        Registry::new().exact(),
    ];
    let differs = others.iter().any(|other| answer(other, text) != Some(found));
    let letters = stable_letters(text.as_bytes());
    let initials = match Registry::new().leads_any_name(text.as_bytes()) {
        true => u32::MAX,
        false => joints
            .iter()
            .filter(|(head, _)| letters.ends_with(head))
            .fold(0, |all, (_, initial)| all | initial),
    };
    Some(Word {
        initials,
        flags: flags | if differs { words::NEEDS_DEFAULTS } else { 0 },
        prefix,
        unit,
        text: text.as_bytes(),
    })
}

pub fn words_and_buckets() -> (Vec<u8>, Vec<u8>) {
    let spellings = spellings();
    let joints = all_spellings().flat_map(|spelling| {
        phrases::joints(spelling)
            .map(|at| (stable_letters(&spelling[..at]), phrases::initial_at(spelling, at)))
    });
    let joints: Vec<_> = joints.collect();
    let mut buckets: Vec<Vec<Word<'_>>> = (0..phrases::PLACES).map(|_| Vec::new()).collect();
    for word in spellings.iter().filter_map(|text| word(text, &joints)) {
        buckets[phrases::place(hash(word.text))].push(word);
    }
    let (mut records, mut starts) = (Vec::new(), alloc::vec![0_u16]);
    for mut bucket in buckets {
        // Short symbols are asked for most.
        bucket.sort_by_key(|word| (word.text.len(), core::cmp::Reverse(word.text)));
        let mut end = *starts.last().unwrap();
        for Word { flags, prefix, unit, initials, text } in bucket {
            let sizes = [text.len() as u8, flags, prefix];
            records.push([&sizes[..], &unit.to_le_bytes(), &initials.to_le_bytes(), text].concat());
            end = end.checked_add(9 + text.len() as u16).expect("the words fit in 64 KiB");
        }
        starts.push(end);
    }
    (records.concat(), starts.into_iter().flat_map(u16::to_le_bytes).collect())
}

pub fn phrase_keys() -> Vec<u8> {
    let mut keys = BTreeSet::new();
    all_spellings()
        .for_each(|spelling| phrases::for_each_key(spelling, |key| _ = keys.insert(key)));
    assert!(keys.len() < phrases::PLACES / 2, "a fuller table would be slow");
    let mut table = [0; phrases::PLACES];
    for key in keys {
        let free =
            (phrases::place(key)..).find(|place| table[place % phrases::PLACES] == 0).unwrap();
        table[free % phrases::PLACES] = key;
    }
    table.into_iter().flat_map(u32::to_le_bytes).collect()
}

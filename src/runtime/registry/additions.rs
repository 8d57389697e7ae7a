//! What users have added to a registry, or taken from it.

use alloc::boxed::Box;
use alloc::collections::BTreeSet;
use alloc::string::String;
use alloc::vec::Vec;

use super::definition::Definition;
use super::spelling::{hash, readable};
use super::{phrases, words};
use crate::runtime::term::atom::{Atom, Prefix, PrefixChoice};

#[derive(Clone, Copy, PartialEq)]
pub enum State {
    /// Its size is not worked out yet.
    Pending,
    /// Its definition names another entry that is being worked out first.
    Waiting,
    Ready,
    Removed,
}

#[derive(Clone)]
pub struct Entry {
    pub symbols: String,
    pub names: String,
    /// For an alias, this is the unit that it stands for.
    pub atom: Atom,
    /// `None` for a typed unit. Look-ups never read it, so it is kept out of their way.
    pub definition: Option<Box<Definition>>,
    pub state: State,
}

impl Entry {
    /// Each spelling, and whether it is a symbol.
    #[cfg_attr(debug_assertions, inline)]
    pub fn spellings(&self) -> impl Iterator<Item = (&str, bool)> {
        let symbols = readable(&self.symbols).map(|(symbol, _)| (symbol, true));
        symbols.chain(readable(&self.names).map(|(name, _)| (name, false)))
    }
}

#[derive(Clone, Default)]
pub struct Additions {
    pub entries: Vec<Entry>,
    /// A hash table of the entries' spellings. `alloc` has none, and a crate for it would cost
    /// every user build time.
    buckets: Vec<Vec<(u32, usize)>>,
    spelling_count: usize,
    /// The keys of the entries' names of several words.
    pub phrases: BTreeSet<u32>,
    /// The initials of their later words.
    pub initials: u32,
    /// The built-in units that have a spelling whose meaning an entry may change.
    contested: Vec<u16>,
    pub prefixes: Vec<Prefix>,
    pub prefix_groups: Vec<(String, PrefixChoice)>,
    /// The built-in units that were removed or redefined.
    pub hidden: Vec<u16>,
}

impl Additions {
    #[inline]
    fn bucket(&self, hash: u32) -> usize {
        ((u64::from(hash) * self.buckets.len() as u64) >> 32) as usize
    }

    #[cfg_attr(debug_assertions, inline)]
    fn index(&mut self, entry: usize) {
        let hashes: Vec<u32> =
            self.entries[entry].spellings().map(|(text, _)| hash(text.as_bytes())).collect();
        for hash in hashes {
            let bucket = self.bucket(hash);
            if !self.buckets[bucket].contains(&(hash, entry)) {
                self.buckets[bucket].push((hash, entry));
            }
        }
    }

    #[cfg_attr(debug_assertions, inline)]
    pub fn push(&mut self, entry: Entry) {
        self.spelling_count += entry.spellings().count();
        for (spelling, _) in entry.spellings() {
            phrases::for_each_key(spelling.as_bytes(), |key| _ = self.phrases.insert(key));
            for joint in phrases::joints(spelling.as_bytes()) {
                self.initials |= phrases::initial_at(spelling.as_bytes(), joint);
            }
            for unit in words::contested_by(spelling) {
                if !self.contested.contains(&unit) {
                    self.contested.push(unit);
                }
            }
        }
        self.entries.push(entry);
        let mut first_new = self.entries.len() - 1;
        if self.spelling_count > self.buckets.len() {
            self.buckets = alloc::vec![Vec::new(); self.spelling_count * 2];
            first_new = 0;
        }
        (first_new..self.entries.len()).for_each(|entry| self.index(entry));
    }

    /// Whether a spelling of this built-in unit may mean something else here.
    #[inline]
    pub fn contests(&self, unit: u16) -> bool {
        !self.prefixes.is_empty()
            || self.contested.iter().chain(&self.hidden).any(|&other| other == unit)
    }

    /// Whether `word` could be read with an entry or a prefix from here, plurals aside.
    #[cfg_attr(debug_assertions, inline)]
    pub fn may_end(&self, word: &[u8]) -> bool {
        !self.prefixes.is_empty()
            || (0..word.len()).any(|start| self.candidates(hash(&word[start..])).next().is_some())
    }

    /// Takes back the entries from `length` on.
    #[cfg_attr(debug_assertions, inline)]
    pub fn truncate(&mut self, length: usize) {
        for entry in self.entries.split_off(length) {
            for (text, _) in entry.spellings() {
                let bucket = self.bucket(hash(text.as_bytes()));
                self.buckets[bucket].retain(|&(_, entry)| entry < length);
                self.spelling_count -= 1;
            }
        }
    }

    /// The entries that have a spelling with this hash.
    #[inline]
    pub fn candidates(&self, hash: u32) -> impl Iterator<Item = usize> {
        let bucket = self.buckets.get(self.bucket(hash)).map_or(&[][..], Vec::as_slice);
        let matching =
            bucket.iter().filter(move |(other, _)| *other == hash).map(|&(_, entry)| entry);
        matching.filter(|&entry| self.entries[entry].state != State::Removed)
    }
}

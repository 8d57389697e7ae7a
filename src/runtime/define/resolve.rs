//! Works out the sizes of added units, in whatever order they depend on each other.

use alloc::string::{String, ToString};
use alloc::sync::Arc;
use alloc::vec::Vec;

use crate::dimension::named;
use crate::magnitude::Signed;
use crate::runtime::dimension::{Base, DynDimension};
use crate::runtime::error::{Error, Fault, Quoted, Result, error};
use crate::runtime::parse;
use crate::runtime::registry::additions::{Entry, State};
use crate::runtime::registry::definition::Meaning;
use crate::runtime::registry::{Definition, Registry};
use crate::runtime::term::atom::Atom;
use crate::runtime::term::{self, Named};
use crate::runtime::unit::DynUnit;
use crate::unit::definition::{Role, first};

#[cfg_attr(debug_assertions, inline)]
pub(super) fn in_definition(error: Error, name: &str) -> Error {
    error.within(format_args!("the definition of {}", Quoted(name)))
}

impl Registry {
    /// Works out every defined unit afresh.
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn resolve_all(&mut self) -> Result<()> {
        for entry in &mut self.additions_mut().entries {
            if entry.state == State::Ready && entry.definition.is_some() {
                entry.state = State::Pending;
            }
        }
        self.resolve_from(0)
    }

    /// Resolves the pending entries from `start` on. It keeps its own stack, so that a long chain
    /// of definitions cannot overflow the real one.
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn resolve_from(&mut self, start: usize) -> Result<()> {
        let mut stack: Vec<usize> = (start..self.entries().len()).rev().collect();
        while let Some(&index) = stack.last() {
            let entry = &self.entries()[index];
            let (State::Pending | State::Waiting, Some(definition)) =
                (entry.state, &entry.definition)
            else {
                stack.pop();
                continue;
            };
            let awaited = |error: &Error| {
                if let Fault::Waits(entry) = error.fault() { Some(*entry) } else { None }
            };
            match self.evaluate(entry, definition).map_err(|error| (awaited(&error), error)) {
                Ok(atom) => {
                    let entry = &mut self.additions_mut().entries[index];
                    (entry.atom, entry.state) = (atom, State::Ready);
                }
                Err((Some(needed), _)) => {
                    self.additions_mut().entries[index].state = State::Waiting;
                    if self.entries()[needed].state == State::Waiting {
                        return Err(self.cycle(&stack, needed));
                    }
                    stack.push(needed);
                }
                Err((None, error)) => return Err(in_definition(error, first(&entry.names))),
            }
        }
        Ok(())
    }

    #[cfg_attr(debug_assertions, inline)]
    fn cycle(&self, stack: &[usize], needed: usize) -> Error {
        const SHOWN: usize = 10;
        let members = &stack[stack.iter().rposition(|&index| index == needed).unwrap_or(0)..];
        let name = |&index: &usize| Quoted(first(&self.entries()[index].names)).to_string();
        let mut names: Vec<String> = members.iter().take(SHOWN).map(name).collect();
        if members.len() > SHOWN {
            names.push(alloc::format!("{} more", members.len() - SHOWN));
        }
        error!(
            Cycle,
            "these units are defined by each other: {} → {}",
            names.join(" → "),
            name(&needed)
        )
    }

    #[cfg_attr(debug_assertions, inline)]
    fn evaluate(&self, entry: &Entry, definition: &Definition) -> Result<Atom> {
        let mut atom = entry.atom.to_own();
        match &definition.meaning {
            Meaning::Alias(target) => {
                return match parse::definition(target, self)
                    .map(|(count, unit)| (count == Signed::whole(1)).then_some(unit))?
                    .as_ref()
                    .and_then(|unit| unit.single())
                {
                    Some(Named { prefix: None, atom }) => Ok(atom.clone()),
                    _ => Err(error!(
                        InvalidArgument,
                        "{} is not a named unit without a prefix",
                        Quoted(target)
                    )),
                };
            }
            Meaning::Base(name) => atom.dimension = self.new_base(name, &entry.atom)?,
            Meaning::Value(text) => {
                let (amount, unit) = linear(parse::definition(text, self)?)?;
                let Signed { negative: false, size: Some(size) } = amount.times(&unit.magnitude)
                else {
                    return Err(error!(InvalidArgument, "the size of a unit must be above zero"));
                };
                if !size.is_in_range() {
                    return Err(error!(OutOfRange, "its size is outside the range of an f64"));
                }
                if unit.is_reading() && definition.zero.is_none() {
                    return Err(error!(
                        Reading,
                        "{unit} is a reading: write Δ{unit} for its step, or give a zero"
                    ));
                }
                let role = if unit.is_reading() { Role::Amount } else { *unit.role() };
                atom.kind = term::kinds(&unit.terms);
                (atom.magnitude, atom.role, atom.dimension) = (size, role, unit.dimension);
            }
        }
        if let Some(text) = &definition.zero {
            let (amount, unit) = linear(parse::definition(text, self)?)?;
            if unit.dimension != atom.dimension {
                let expected = atom.dimension.description();
                return Err(error!(
                    DimensionMismatch,
                    "its zero is in {}, but it measures {expected}",
                    unit.view().described()
                ));
            }
            let zero = amount.times(&unit.magnitude).plus(&unit.role().zero());
            if zero.size.is_some_and(|size| !size.is_in_range()) {
                return Err(error!(OutOfRange, "its zero is outside the range of an f64"));
            }
            atom.role = Role::Reading(zero);
        }
        Ok(atom.into())
    }

    #[cfg_attr(debug_assertions, inline)]
    fn new_base(&self, name: &str, unit: &Atom) -> Result<DynDimension> {
        let name = parse::clean_name(name)?;
        let base = Base {
            name,
            hash: None,
            symbol: unit.symbol(false).into(),
            unit_name: unit.name(false).into(),
        };
        let is_rival = |entry: &&Entry| {
            let rival = |(other, _): &(Arc<Base>, _)| other.name == base.name && **other != base;
            entry.state == State::Ready && entry.atom.dimension().own.iter().any(rival)
        };
        if let Some(entry) = self.added_units().find(is_rival) {
            let (name, unit) = (Quoted(&base.name), Quoted(first(&entry.names)));
            return Err(error!(
                Clash,
                "the dimension {name} exists already, and {unit} measures it"
            ));
        }
        if self.has_catalog && named::ALL.iter().any(|info| info.name == Some(&base.name)) {
            return Err(error!(Clash, "the dimension {} is built in", Quoted(&base.name)));
        }
        Ok(DynDimension::from_base(Arc::new(base)))
    }

    /// The name of an added unit whose definition mentions `atom`.
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn user_of(&self, atom: &Atom) -> Option<&str> {
        let mentions = |text: &String| {
            parse::units_in(text, self).iter().any(|named| named.atom.same_as(atom))
        };
        let uses_it = |entry: &&Entry| {
            entry.definition.as_ref().is_some_and(|definition| {
                matches!(&definition.meaning, Meaning::Value(text) if mentions(text))
                    || definition.zero.as_ref().is_some_and(mentions)
            })
        };
        self.added_units().find(uses_it).map(|entry| first(&entry.names))
    }
}

#[cfg_attr(debug_assertions, inline)]
fn linear((amount, unit): (Signed, DynUnit)) -> Result<(Signed, DynUnit)> {
    match unit.is_level() {
        true => Err(error!(
            Reading,
            "{unit} is a level, which has no multiples: define it in a linear unit"
        )),
        false => Ok((amount, unit)),
    }
}

//! The factors of a unit, as they were written.

use alloc::format;
use alloc::string::String;
use alloc::sync::Arc;
use alloc::vec::Vec;

use super::atom::{Atom, Prefix};
use super::error::error;
use super::exponent::Exponent;
use super::{DynDimension, Error, Result, limits};
use crate::magnitude::Magnitude;
use crate::unit::definition::{first, symbol};

/// A named unit with at most one prefix.
#[derive(Clone, Debug)]
pub struct Named {
    pub prefix: Option<Prefix>,
    pub atom: Arc<Atom>,
}

impl From<Atom> for Named {
    #[cfg_attr(debug_assertions, inline)]
    fn from(atom: Atom) -> Self {
        Self { prefix: None, atom: Arc::new(atom) }
    }
}

impl Named {
    #[cfg_attr(debug_assertions, inline)]
    pub fn magnitude(&self) -> Magnitude {
        let size = self.atom.magnitude;
        self.prefix.as_ref().map_or(size, |prefix| prefix.magnitude.times(&size))
    }

    /// A prefix that the symbol does not take is spelled out, or a milli-inch would read as a minute.
    #[cfg_attr(debug_assertions, inline)]
    pub fn symbol(&self, ascii: bool) -> String {
        match &self.prefix {
            None => self.atom.symbol(ascii).into(),
            Some(prefix) if !self.atom.symbol_takes(prefix) => self.name(ascii, false),
            Some(prefix) => {
                format!(
                    "{}{}",
                    symbol(&prefix.symbols, &prefix.names, ascii),
                    self.atom.symbol(ascii)
                )
            }
        }
    }

    #[cfg_attr(debug_assertions, inline)]
    pub fn name(&self, ascii: bool, plural: bool) -> String {
        let prefix = match &self.prefix {
            Some(prefix) if self.atom.names.is_empty() => {
                symbol(&prefix.symbols, &prefix.names, ascii)
            }
            Some(prefix) => first(&prefix.names),
            None => "",
        };
        match plural {
            true => format!("{prefix}{}", self.atom.plural_name(ascii)),
            false => format!("{prefix}{}", self.atom.name(ascii)),
        }
    }

    /// This unit, and then the unit of each base dimension of a user's that it needs.
    #[cfg_attr(debug_assertions, inline)]
    pub fn with_base_units(&self) -> Vec<Self> {
        let bases = self.atom.dimension.own.iter().map(|(base, _)| Atom::of_base(base));
        let others = bases.filter(|base| !base.same_as(&self.atom)).map(Self::from);
        core::iter::once(self.clone()).chain(others).collect()
    }

    #[cfg_attr(debug_assertions, inline)]
    pub fn same_size(&self, other: &Self) -> bool {
        let (a, b) = (&self.atom, &other.atom);
        self.magnitude() == other.magnitude() && a.dimension == b.dimension && a.role == b.role
    }
}

#[derive(Clone, Debug)]
pub enum Factor {
    Named(Named),
    /// A decimal number, like the 100 in L/100 km.
    Number(Magnitude),
}

#[derive(Clone, Debug)]
pub struct Term {
    pub factor: Factor,
    pub exponent: Exponent,
}

impl From<Named> for Term {
    #[cfg_attr(debug_assertions, inline)]
    fn from(named: Named) -> Self {
        Self { factor: Factor::Named(named), exponent: Exponent::ONE }
    }
}

impl Term {
    #[cfg_attr(debug_assertions, inline)]
    pub fn named(&self) -> Option<&Named> {
        match &self.factor {
            Factor::Named(named) => Some(named),
            Factor::Number(_) => None,
        }
    }

    /// Its unit, if that is a scale such as `m°C`, which among other terms would read as two units.
    #[cfg_attr(debug_assertions, inline)]
    pub fn joined_scale(&self) -> Option<&Named> {
        self.named().filter(|named| named.atom.is_reading() && named.atom.is_joined)
    }

    #[cfg_attr(debug_assertions, inline)]
    pub fn raised(mut self, power: Exponent) -> Result<Self> {
        self.exponent = self.exponent.times(power)?;
        Ok(self)
    }

    #[cfg_attr(debug_assertions, inline)]
    pub fn same_factor(&self, other: &Self) -> bool {
        match (&self.factor, &other.factor) {
            (Factor::Named(a), Factor::Named(b)) => a.prefix == b.prefix && a.atom.same_as(&b.atom),
            (Factor::Number(a), Factor::Number(b)) => a == b,
            _ => false,
        }
    }
}

#[cfg_attr(debug_assertions, inline)]
pub fn too_many() -> Error {
    error!(Limit, "a unit can have at most {} terms", limits::TERMS)
}

/// Adds `term` to the exponent of its like among `terms`, or else to their end.
#[cfg_attr(debug_assertions, inline)]
pub fn merge(terms: &mut Vec<Term>, term: Term) -> Result<()> {
    match terms.iter_mut().find(|held| held.same_factor(&term)) {
        Some(held) => held.exponent = held.exponent.plus(term.exponent)?,
        None => terms.push(term),
    }
    Ok(())
}

/// The numerator and then the denominator, each term with its index in `terms`.
#[cfg_attr(debug_assertions, inline)]
pub fn in_printed_order(terms: &[Term]) -> impl Iterator<Item = (usize, &Term)> {
    let side = |above| {
        terms.iter().enumerate().filter(move |(_, term)| term.exponent.is_positive() == above)
    };
    side(true).chain(side(false))
}

/// The size and dimension of a product.
#[cfg_attr(debug_assertions, inline)]
pub fn evaluate(terms: &[Term]) -> Result<(Magnitude, DynDimension)> {
    if terms.len() > limits::TERMS {
        return Err(too_many());
    }
    let (mut magnitude, mut dimension) = (Magnitude::ONE, DynDimension::NONE);
    // In this order, what is in range reads back.
    for (_, term) in in_printed_order(terms) {
        let size = match &term.factor {
            Factor::Number(size) => *size,
            Factor::Named(named) => {
                dimension = dimension.times_power(&named.atom.dimension, term.exponent)?;
                named.magnitude()
            }
        };
        let (numerator, denominator) = term.exponent.parts();
        let power = size.root(denominator).powi(numerator.abs());
        magnitude = if numerator < 0 { magnitude.per(&power) } else { magnitude.times(&power) };
    }
    if !magnitude.is_in_range() {
        return Err(error!(OutOfRange, "the size of the unit is outside the range of an f64"));
    }
    Ok((magnitude, dimension))
}

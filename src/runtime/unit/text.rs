//! Units as plain text.

use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt::{self, Write};

use crate::dimensions::{Information, Time, Volume};
use crate::magnitude::Signed;
use crate::runtime::exponent::Exponent;
use crate::runtime::number::decimal::Decimal;
use crate::runtime::registry::index;
use crate::runtime::term::atom::Atom;
use crate::runtime::term::{Factor, Named, Term, in_printed_order, units};
use crate::text::from_fn;
use crate::unit::layout::{self, Punctuation, Visitor};

/// Collects what `write` writes. Only a faulty `Display` could fail, and that leaves less text.
pub fn collect(write: impl FnOnce(&mut String) -> fmt::Result) -> String {
    let mut text = String::with_capacity(16);
    let _ = write(&mut text);
    text
}

/// Whether it is `MB/S`, `L/H` or `M³/H`, which are read as rates, since nobody divides data or
/// a volume by a conductance or an inductance.
#[cfg_attr(debug_assertions, inline)]
pub fn looks_like_a_rate(terms: &[Term]) -> bool {
    if !units(terms).any(|named| named.atom.facts().is_rare_in_capitals) {
        return false;
    }
    let mut terms = in_printed_order(terms)
        .filter_map(|(_, term)| Some((term.named()?, term.exponent.parts())));
    let (Some((above, power)), Some((Named { prefix: None, atom: below }, (-1, 1))), None) =
        (terms.next(), terms.next(), terms.next())
    else {
        return false;
    };
    let is_time = |atom: &Atom| {
        let mut meant = atom.facts().confused.iter();
        meant.any(|(_, small)| index::by_symbol(small).atom.dimension().is::<Time>())
    };
    let is_amount = || match (above.atom.dimension(), power) {
        (dimension, (1, 1)) => {
            dimension.is::<Information>()
                || (dimension.is::<Volume>() && !above.symbol(false).contains(char::is_lowercase))
        }
        (_, power) => {
            above.prefix.is_none()
                && above.atom.facts().is_rare_in_capitals
                && !is_time(&above.atom)
                && matches!(power, (2 | 3, 1))
        }
    };
    below.facts().is_rare_in_capitals && is_time(below) && is_amount()
}

/// How to write the parts of a unit.
pub struct Style<'a> {
    pub punctuation: Punctuation,
    /// Between a number and the unit that it counts.
    pub space: &'a str,
    pub number: &'a dyn Fn(&Decimal) -> String,
    /// It gets the index of the term too.
    pub named: &'a dyn Fn(&mut dyn Write, usize, &Named) -> fmt::Result,
}

impl Style<'_> {
    /// Shows the text and exponent of each term. A number joins the unit after it: `L/(100 km)`.
    #[cfg_attr(debug_assertions, inline)]
    fn visit(&self, terms: &[Term], visit: &mut Visitor<'_>) -> fmt::Result {
        let has_numerator = terms.iter().any(|term| term.exponent.is_positive());
        let is_plain = |term: &Term| {
            term.exponent == Exponent::ONE
                || (term.exponent == Exponent::MINUS_ONE && has_numerator)
        };
        let write = |out: &mut dyn Write, index: usize| match &terms[index].factor {
            Factor::Named(named) if named.atom.facts().is_joined && !is_plain(&terms[index]) => {
                write!(out, "({})", from_fn(|out| (self.named)(out, index, named)))
            }
            Factor::Named(named) => (self.named)(out, index, named),
            Factor::Number(number) => {
                match (self.number)(&Decimal::of(&Signed::positive(number.size()))) {
                    // `10*3` is how UCUM writes a thousand.
                    text if text == "10"
                        && self.punctuation.times == "*"
                        && terms.iter().filter(|term| term.named().is_none()).count() > 1 =>
                    {
                        out.write_str("1e1")
                    }
                    text => out.write_str(&text),
                }
            }
        };
        let mut order = in_printed_order(terms).peekable();
        while let Some((index, term)) = order.next() {
            let is_counted = |(_, next): &(usize, &Term)| {
                is_plain(term)
                    && term.named().is_none()
                    && next.named().is_some()
                    && next.exponent.is_positive() == term.exponent.is_positive()
            };
            let counted = order.next_if(is_counted);
            let text = from_fn(|out| {
                write(out, index)?;
                counted.map_or(Ok(()), |(index, _)| {
                    out.write_str(self.space).and_then(|()| write(out, index))
                })
            });
            let (above, below) = counted.map_or(term, |(_, counted)| counted).exponent.parts();
            visit(&text, above, below)?;
        }
        Ok(())
    }

    /// The text and exponent of each term.
    #[cfg_attr(debug_assertions, inline)]
    pub fn terms(&self, terms: &[Term]) -> Vec<(String, (i32, i32))> {
        let mut texts = Vec::new();
        let _ = self.visit(terms, &mut |text, above, below| {
            texts.push((text.to_string(), (above, below)));
            Ok(())
        });
        texts
    }

    #[cfg_attr(debug_assertions, inline)]
    pub fn write(&self, out: &mut dyn Write, terms: &[Term]) -> fmt::Result {
        if let [Term { factor: Factor::Named(named), exponent: Exponent::ONE }] = terms {
            return (self.named)(out, 0, named);
        }
        let mut punctuation = self.punctuation;
        let is_bare = |term: &Term| term.named().is_some_and(|named| !named.atom.facts().is_joined);
        // After an exponent, a bare `/5` could be taken for a part of it.
        let divides_by_number =
            |term: &Term| term.named().is_none() && !term.exponent.is_positive();
        if punctuation.group[0] == "("
            && (terms.iter().any(divides_by_number) || looks_like_a_rate(terms))
        {
            (punctuation.fraction, punctuation.group) = (["", "/(", ")"], ["", ""]);
        }
        if !terms.iter().all(is_bare) {
            return punctuation.quotient(out, &|visit| self.visit(terms, visit));
        }
        // With no number to join and no symbol to bracket, each term is just its name.
        punctuation.quotient(out, &|visit| {
            terms.iter().enumerate().try_for_each(|(index, term)| {
                let name = from_fn(|out| {
                    term.named().map_or(Ok(()), |named| (self.named)(out, index, named))
                });
                visit(&name, term.exponent.parts().0, term.exponent.parts().1)
            })
        })
    }
}

#[cfg_attr(debug_assertions, inline)]
pub fn punctuation(ascii: bool) -> Punctuation {
    if ascii { layout::ASCII } else { layout::UNICODE }
}

/// With `named` for each unit, and plain numbers.
#[cfg_attr(debug_assertions, inline)]
pub fn with(
    terms: &[Term],
    punctuation: Punctuation,
    named: &dyn Fn(&mut dyn Write, usize, &Named) -> fmt::Result,
) -> String {
    collect(|out| {
        Style { punctuation, space: " ", number: &Decimal::to_string, named }.write(out, terms)
    })
}

#[cfg_attr(debug_assertions, inline)]
pub fn symbol(out: &mut dyn Write, named: &Named, ascii: bool) -> fmt::Result {
    named.symbol_parts(ascii).into_iter().try_for_each(|part| out.write_str(part))
}

/// Empty for a pure number.
#[cfg_attr(debug_assertions, inline)]
pub fn plain(terms: &[Term], ascii: bool) -> String {
    with(terms, punctuation(ascii), &|out, _, named| symbol(out, named, ascii))
}

/// Parentheses keep a unit that starts with a number apart from the number before it.
#[cfg_attr(debug_assertions, inline)]
pub fn after_number(unit: String) -> String {
    if unit.starts_with(|c: char| c.is_ascii_digit()) { alloc::format!("({unit})") } else { unit }
}

//! Tells a factor from what only stands beside a unit: the same unit said again, a rival to it, or
//! a stray word.

use alloc::format;

use super::lexer::{before, is_all_capitals, is_letter, skip_space};
use super::power::Power;
use crate::catalog::words::{self, REMARKS, Remark};
use crate::dimensions::{Density, Mass, MolarConcentration, Time, Volume};
use crate::magnitude::{Magnitude, Signed};
use crate::runtime::dimension::DynDimension;
use crate::runtime::error::{Error, Fault, Quoted, Result, error};
use crate::runtime::exponent::Exponent;
use crate::runtime::number::digits::starts_number;
use crate::runtime::term::{self, Named, Term, Terms};

/// The dimension, size and zero, which are equal for two spellings of one unit.
#[derive(PartialEq)]
struct Measure {
    dimension: DynDimension,
    size: Magnitude,
    zero: Signed,
}

impl Measure {
    /// The measure of `terms`, which are inverted first if they stand below a slash.
    #[cfg_attr(debug_assertions, inline)]
    fn of(terms: &[Term], is_below: bool) -> Option<Self> {
        let sign = if is_below { Exponent::MINUS_ONE } else { Exponent::ONE };
        let mut upright = Terms::new();
        upright.extend(terms.iter().filter_map(|term| term.clone().raised(sign).ok()));
        let (size, dimension) = term::evaluate(&upright).ok()?;
        Some(Self { dimension, size, zero: term::role(&upright).zero() })
    }

    /// Whether it is a pure number with a size, like ppm or mg/kg.
    #[cfg_attr(debug_assertions, inline)]
    fn is_ratio(&self) -> bool {
        self.dimension.is_dimensionless() && !self.size.is_one()
    }
}

/// Whether `terms` are one name for a ratio, such as % or ppm.
#[inline]
fn is_named_ratio(terms: &[Term]) -> bool {
    matches!(terms, [term] if term.named().is_some_and(Named::is_ratio))
}

/// Whether it is a quotient that equals one, like the `v/v` that says what a percentage is of.
#[cfg_attr(debug_assertions, inline)]
fn is_basis(terms: &[Term]) -> bool {
    let is_one = |it: Measure| it.dimension.is_dimensionless() && it.size.is_one();
    terms.len() == 2 && Measure::of(terms, false).is_some_and(is_one)
}

/// Whether it is so much of something in a volume or a mass, which a ratio could stand for too.
#[cfg_attr(debug_assertions, inline)]
fn is_concentration(terms: &[Term]) -> bool {
    let is_medium = |term: &Term| {
        !term.exponent.is_positive()
            && Measure::of(core::slice::from_ref(term), true)
                .is_some_and(|it| it.dimension.is::<Volume>() || it.dimension.is::<Mass>())
    };
    let is_whole = |Measure { dimension, .. }| {
        dimension.is_dimensionless()
            || dimension.is::<Density>()
            || dimension.is::<MolarConcentration>()
    };
    terms.first().is_some_and(|term| term.exponent.is_positive())
        && (terms.iter().any(is_medium) || Measure::of(terms, false).is_some_and(is_whole))
}

/// Whether `next`, which stands beside `last`, needs a closer look. Data sets write `kg m-2 s-1`,
/// where the exponent makes a factor of any name that is spelled like the one before.
#[inline(always)]
pub fn may_be(terms: &[Term], last: &Power<'_>, next: &Power<'_>) -> bool {
    !next.has_exponent
        || next.has_subscript
        || last.spelled.as_name != next.spelled.as_name
        || is_named_ratio(&terms[..next.first])
}

/// Two powers with at most a space between them.
pub struct Seam<'t, 'a> {
    /// All terms so far, which end with those of `next`.
    pub terms: &'t [Term],
    /// Where the terms of the quotient that holds the two start.
    pub group: usize,
    pub last: Power<'a>,
    pub next: Power<'a>,
    /// The text of the unit before `next`, and the input after it.
    pub earlier: &'a str,
    pub rest: &'a str,
    pub is_below: bool,
}

/// Reads `next` and all that follows it as a unit of its own.
type ParseRest<'f, 'a> = &'f dyn Fn() -> Option<(Terms, &'a str)>;

impl<'a> Seam<'_, 'a> {
    /// The one check for a unit that is said twice: `percent (%)`, `grams per kilogram g/kg`. It
    /// returns the input after the repetition, or `None` for a factor. What is neither is an error.
    #[cfg_attr(debug_assertions, inline)]
    pub fn find_repeat(&self, parse_rest: ParseRest<'_, 'a>) -> Result<Option<&'a str>> {
        let Self { last, next, .. } = self;
        let (whole, again) = self.terms[self.group..].split_at(next.first - self.group);
        // A number counts the unit after it, as in `L/100 km`.
        let is_counted = !next.is_bracketed && whole.last().and_then(Term::named).is_none();
        if last.first == next.first || is_counted {
            return Ok(None);
        }
        // Handbooks write a product as `(sec)(sec)`, and other like halves are one if spelled alike.
        let is_other_form = last.spelled.as_name != next.spelled.as_name;
        let is_marked = match next.is_bracketed {
            true => !last.is_bracketed,
            false => is_other_form || is_named_ratio(whole) || is_named_ratio(again),
        };
        // A dash never joins a unit to its repetition, but it does to a word, as in `mg-N/L`.
        if !is_marked || self.earlier.ends_with('-') {
            return self.check_word(whole, again).map(|()| None);
        }
        let (all, said) = (Measure::of(whole, false), Measure::of(again, self.is_below));
        let previous = Measure::of(&self.terms[last.first..next.first], self.is_below);
        let is_plain =
            next.is_bracketed || (is_other_form && !last.has_exponent && !next.has_exponent);
        if said.is_some() && ((is_plain && previous == said) || (next.is_bracketed && all == said))
        {
            return Ok(Some(self.rest));
        }
        // Brackets inside a unit, as in `mg/(L %)`, show that a product is meant.
        let is_open = !next.is_bracketed && self.group == 0;
        let parsed = is_open.then(parse_rest).flatten();
        let (tail, end) = parsed.as_ref().map_or((again, None), |(tail, end)| (tail, Some(*end)));
        let is_spelled_alike = self.earlier.split(' ').next() == next.input.split(' ').next();
        if end.is_some() && all.is_some() && Measure::of(tail, false) == all && !is_spelled_alike {
            return Ok(end);
        }
        let has_name = whole.iter().any(|term| term.named().is_some());
        let is_after_ratio = has_name && all.as_ref().is_some_and(Measure::is_ratio);
        let is_name = last.spelled.as_name && !last.spelled.as_symbol && !last.has_exponent;
        // A ratio would change the size and leave the dimension, so no later check would see it.
        let is_rival = match (next.is_bracketed, &said) {
            _ if is_after_ratio && is_basis(tail) => return Ok(None),
            (true, _) if starts_number(skip_space(&next.input[1..])) => {
                return Err(Fault::TwoAmounts.into_error().at(self.text()));
            }
            (true, Some(said)) => {
                is_after_ratio
                    || said.is_ratio()
                    || [all, previous].iter().flatten().any(|it| it.dimension == said.dimension)
                    || self.earlier.ends_with(is_letter)
                    || (is_name && !next.spelled.as_name)
            }
            _ if is_named_ratio(again) && !next.has_exponent => is_open,
            _ => is_open && is_named_ratio(whole) && is_concentration(tail),
        };
        match is_rival {
            true => Err(self.refusal("a remark, but is not the same unit")),
            false => self.check_word(whole, again).map(|()| None),
        }
    }

    /// Refuses a word that spells a unit only by chance, like the `AC` of `volt AC`.
    #[cfg_attr(debug_assertions, inline)]
    fn check_word(&self, whole: &[Term], again: &[Term]) -> Result<()> {
        let is_power = self.next.has_exponent && !self.next.has_subscript;
        let (Some(named), false) = (again.first().and_then(Term::named), is_power) else {
            return Ok(());
        };
        let text =
            self.text().trim_matches(|c| matches!(c, '(' | '[' | ']' | ')' | '.' | '1'..='9'));
        // Of several words in brackets, as in `(as N)`, the first decides.
        let word = text.split([' ', '-']).next().filter(|_| again.len() > 1).unwrap_or(text);
        let is_last = !self.rest.contains(is_letter);
        let is_meant = |remark: &&Remark| {
            let is_apt = |it: Measure| remark.after.iter().any(|info| it.dimension.is_si(&info.si));
            remark.words.iter().any(|words| words.contains(&word))
                && !(remark.is_inner && is_last)
                && Measure::of(whole, false).is_some_and(is_apt)
        };
        if let Some(remark) = REMARKS.iter().find(is_meant) {
            return Err(self.refusal(remark.meaning));
        }
        let is_abbreviation = self.next.spelled.is_miscased_symbol()
            && (words::is_qualifier(word)
                || (is_all_capitals(word) && !is_all_capitals(self.earlier)));
        // The time that ends a rate is no article, as in `kWh/m² a`.
        let ends_rate = || self.is_below && is_last && named.atom.dimension().is::<Time>();
        let is_word = is_abbreviation || (named.is_also_word(word) && !ends_rate());
        let is_apart = self.group == 0 && (self.earlier.ends_with(' ') || self.next.is_bracketed);
        match is_apart && (is_word || (self.next.spelled.as_symbol && named.has_rare_prefix())) {
            true => Err(self.refusal(&format!("a word, not the {}", named.name(false, false)))),
            false => Ok(()),
        }
    }

    #[inline]
    fn text(&self) -> &'a str {
        before(self.next.input, self.rest)
    }

    #[cold]
    #[cfg_attr(debug_assertions, inline)]
    fn refusal(&self, what: &str) -> Error {
        let (text, cure) = (self.text(), "leave it out, or write `·` before it to multiply");
        error!(Syntax, "{} looks like {what}: {cure}", Quoted(text)).at(text)
    }
}

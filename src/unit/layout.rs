//! Lays out a product of powers as text. Both layers print through it, without allocating.

use core::fmt::{self, Alignment, Display, Formatter, Write};

/// The punctuation of one way of writing units.
#[derive(Clone, Copy)]
pub struct Punctuation {
    pub times: &'static str,
    /// Before, between and after numerator and denominator.
    pub fraction: [&'static str; 3],
    /// Around a denominator of several terms.
    pub group: [&'static str; 2],
    /// Writes an exponent other than one, given as numerator and denominator.
    pub power: fn(&mut dyn Write, i32, i32) -> fmt::Result,
}

pub const UNICODE: Punctuation =
    Punctuation { times: "·", fraction: ["", "/", ""], group: ["(", ")"], power: superscript };
pub const ASCII: Punctuation = Punctuation { times: "*", power: caret, ..UNICODE };

pub const SUPERSCRIPT_DIGITS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

#[cfg_attr(debug_assertions, inline)]
fn caret(out: &mut dyn Write, numerator: i32, denominator: i32) -> fmt::Result {
    match denominator {
        1 => write!(out, "^{numerator}"),
        _ => write!(out, "^({numerator}/{denominator})"),
    }
}

#[cfg_attr(debug_assertions, inline)]
fn superscript(out: &mut dyn Write, numerator: i32, denominator: i32) -> fmt::Result {
    if denominator != 1 {
        return caret(out, numerator, denominator);
    }
    if numerator < 0 {
        out.write_char('⁻')?;
    }
    let size = numerator.unsigned_abs();
    for place in (0..=size.checked_ilog10().unwrap_or(0)).rev() {
        out.write_char(SUPERSCRIPT_DIGITS[(size / 10_u32.pow(place) % 10) as usize])?;
    }
    Ok(())
}

/// Receives a term: its text, and its exponent as numerator and denominator.
pub type Visitor<'a> = dyn FnMut(&dyn Display, i32, i32) -> fmt::Result + 'a;

/// Calls a visitor for each term. It may be called several times.
pub type Terms<'a> = dyn Fn(&mut Visitor<'_>) -> fmt::Result + 'a;

impl Punctuation {
    /// Writes each term with the exponent that `pick` maps its numerator to, unless that is zero.
    #[cfg_attr(debug_assertions, inline)]
    pub fn product(
        &self,
        out: &mut dyn Write,
        terms: &Terms<'_>,
        pick: fn(i32) -> i32,
    ) -> fmt::Result {
        let mut separator = "";
        terms(&mut |text, numerator, denominator| {
            let numerator = pick(numerator);
            if numerator == 0 {
                return Ok(());
            }
            out.write_str(core::mem::replace(&mut separator, self.times))?;
            write!(out, "{text}")?;
            if numerator == denominator {
                Ok(())
            } else {
                (self.power)(out, numerator, denominator)
            }
        })
    }

    /// Writes a quotient such as `J/(kg·K)`, or `s⁻¹` if no exponent is positive.
    #[cfg_attr(debug_assertions, inline)]
    pub fn quotient(&self, out: &mut dyn Write, terms: &Terms<'_>) -> fmt::Result {
        let (mut above, mut below) = (0, 0);
        terms(&mut |_, numerator, _| {
            above += usize::from(numerator > 0);
            below += usize::from(numerator < 0);
            Ok(())
        })?;
        if above == 0 || below == 0 {
            return self.product(out, terms, |exponent| exponent);
        }
        let [open, close] = if below > 1 { self.group } else { ["", ""] };
        out.write_str(self.fraction[0])?;
        self.product(out, terms, |exponent| exponent.max(0))?;
        out.write_str(self.fraction[1]).and_then(|()| out.write_str(open))?;
        self.product(out, terms, |exponent| (-exponent).max(0))?;
        out.write_str(close).and_then(|()| out.write_str(self.fraction[2]))
    }
}

/// Properties of a text, found by formatting it without storing it.
#[derive(Default)]
pub struct Survey {
    pub chars: usize,
    last: Option<char>,
    has_inner_sign: bool,
}

impl Write for Survey {
    #[cfg_attr(debug_assertions, inline)]
    fn write_str(&mut self, text: &str) -> fmt::Result {
        for c in text.chars() {
            let inside = !matches!(self.last, None | Some('e' | 'E' | '[' | '(' | ' '));
            self.has_inner_sign |= matches!(c, '+' | '-') && inside;
            (self.chars, self.last) = (self.chars + 1, Some(c));
        }
        Ok(())
    }
}

/// A closure that writes some text. It may be called more than once.
pub type Text<'a> = dyn Fn(&mut dyn Write) -> fmt::Result + 'a;

#[cfg_attr(debug_assertions, inline)]
pub fn survey(text: &Text<'_>) -> Result<Survey, fmt::Error> {
    let mut survey = Survey::default();
    text(&mut survey).map(|()| survey)
}

/// Whether a unit follows its number with no space, as `°` does.
#[cfg_attr(debug_assertions, inline)]
pub fn touches(unit: &str) -> bool {
    matches!(unit, "" | "°" | "′" | "″")
}

/// Writes a number and its unit: `20 °C` but `90°`, and `(3+4i) Ω`.
#[cfg_attr(debug_assertions, inline)]
pub fn join(out: &mut dyn Write, number: &Text<'_>, unit: &Text<'_>) -> fmt::Result {
    let unit_survey = survey(unit)?;
    let bracket = unit_survey.chars > 0 && survey(number)?.has_inner_sign;
    let touches = unit_survey.chars <= 1
        && unit_survey.last.is_none_or(|sign| touches(sign.encode_utf8(&mut [0; 4])));
    out.write_str(if bracket { "(" } else { "" })?;
    number(out)?;
    out.write_str(if bracket { ")" } else { "" })?;
    out.write_str(if touches { "" } else { " " })?;
    unit(out)
}

/// A writer that inserts padding before the first digit or letter: zeros for a number, and spaces
/// for `inf` or `NaN`.
struct ZeroPadded<'a>(&'a mut dyn Write, usize);

impl Write for ZeroPadded<'_> {
    #[cfg_attr(debug_assertions, inline)]
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let Some(start) = text.find(char::is_alphanumeric) else { return self.0.write_str(text) };
        let fill = if text.as_bytes()[start].is_ascii_digit() { '0' } else { ' ' };
        self.0.write_str(&text[..start])?;
        (0..core::mem::take(&mut self.1)).try_for_each(|_| self.0.write_char(fill))?;
        self.0.write_str(&text[start..])
    }
}

/// Applies the width, fill and alignment of `f` to the whole of `text`.
#[cfg_attr(debug_assertions, inline)]
pub fn pad(f: &mut Formatter<'_>, default: Alignment, text: &Text<'_>) -> fmt::Result {
    let Some(width) = f.width() else { return text(f) };
    let missing = width.saturating_sub(survey(text)?.chars);
    if f.sign_aware_zero_pad() {
        return text(&mut ZeroPadded(f, missing));
    }
    let before = match f.align().unwrap_or(default) {
        Alignment::Left => 0,
        Alignment::Center => missing / 2,
        Alignment::Right => missing,
    };
    let fill = f.fill();
    (0..before).try_for_each(|_| f.write_char(fill))?;
    text(f)?;
    (before..missing).try_for_each(|_| f.write_char(fill))
}

/// `number` with the precision and sign that `f` asks for, but not its width.
#[cfg_attr(debug_assertions, inline)]
pub fn styled<'a>(
    f: &Formatter<'_>,
    number: &'a dyn Display,
) -> impl Fn(&mut dyn Write) -> fmt::Result + use<'a> {
    let (precision, plus) = (f.precision(), f.sign_plus());
    move |out| match (precision, plus) {
        (None, false) => write!(out, "{number}"),
        (None, true) => write!(out, "{number:+}"),
        (Some(digits), false) => write!(out, "{number:.digits$}"),
        (Some(digits), true) => write!(out, "{number:+.digits$}"),
    }
}

/// Writes a quantity as `f` asks: precision and sign go to the number, the width to the whole.
#[cfg_attr(debug_assertions, inline)]
pub fn quantity(f: &mut Formatter<'_>, number: &dyn Display, unit: &Text<'_>) -> fmt::Result {
    let number = styled(f, number);
    pad(f, Alignment::Right, &|out| join(out, &number, unit))
}

//! Turns what people type into the one form that the parser knows.

use alloc::string::String;
use alloc::vec::Vec;
use core::ops::Range;

use crate::runtime::error::error;
use crate::runtime::{Error, Result, limits};
use crate::unit::layout::SUPERSCRIPT_DIGITS;

pub struct Cleaned<'a> {
    original: &'a str,
    pub text: String,
    /// For each byte of `text`, the bytes of `original` that it stands for.
    origins: Vec<Range<u16>>,
}

/// What stands in for a look-alike, or for a character that packs several.
#[cfg_attr(debug_assertions, inline)]
fn replacement(c: char) -> Option<&'static str> {
    Some(match c {
        '\u{feff}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}' | '\u{ad}' => {
            ""
        }
        '\u{3bc}' => "µ",
        '\u{2126}' => "\u{3a9}",
        '\u{212b}' => "\u{c5}",
        '\u{212a}' => "K",
        '\u{2206}' => "Δ",
        'º' | '˚' | '∘' | '⁰' => "°",
        '℃' => "°C",
        '℉' => "°F",
        'ℓ' => "L",
        '−' | '‐' | '‑' | '‒' | '–' | '﹣' => "-",
        '⋅' | '∙' | '•' | '・' | '\u{387}' => "·",
        '×' | '✕' | '⨯' | '∗' => "*",
        '÷' | '∕' | '⁄' => "/",
        '‘' | '’' | '´' | 'ʼ' => "'",
        '“' | '”' => "\"",
        'ʹ' => "′",
        'ʺ' => "″",
        '½' => " 1/2",
        '⅓' => " 1/3",
        '⅔' => " 2/3",
        '¼' => " 1/4",
        '¾' => " 3/4",
        '⅕' => " 1/5",
        '⅖' => " 2/5",
        '⅗' => " 3/5",
        '⅘' => " 4/5",
        '⅙' => " 1/6",
        '⅚' => " 5/6",
        '⅐' => " 1/7",
        '⅛' => " 1/8",
        '⅜' => " 3/8",
        '⅝' => " 5/8",
        '⅞' => " 7/8",
        '⅑' => " 1/9",
        '⅒' => " 1/10",
        '㎜' => "mm",
        '㎝' => "cm",
        '㎞' => "km",
        '㎡' => "m^(2)",
        '㎥' => "m^(3)",
        '㎎' => "mg",
        '㎏' => "kg",
        '㎍' => "µg",
        '㎖' => "mL",
        '㎐' => "Hz",
        '㎑' => "kHz",
        '㎒' => "MHz",
        '㎾' => "kW",
        '㎪' => "kPa",
        '㏀' => "kΩ",
        '㎛' => "µm",
        _ => return None,
    })
}

#[cfg_attr(debug_assertions, inline)]
fn lowered_superscript(c: char) -> Option<char> {
    let digit = SUPERSCRIPT_DIGITS.iter().position(|&digit| digit == c);
    digit.map(|digit| char::from(b'0' + digit as u8)).or(match c {
        '⁻' | '¯' => Some('-'),
        '⁺' => Some('+'),
        _ => None,
    })
}

impl<'a> Cleaned<'a> {
    #[cfg_attr(debug_assertions, inline)]
    pub fn new(original: &'a str) -> Result<Self> {
        if original.len() > limits::LENGTH {
            let (length, limit) = (original.len(), limits::LENGTH);
            return Err(error!(Limit, "the text has {length} bytes, and the limit is {limit}")
                .at(None, limit..length));
        }
        let capacity = original.len();
        let mut cleaned = Self {
            original,
            text: String::with_capacity(capacity),
            origins: Vec::with_capacity(capacity),
        };
        let mut position = 0;
        while let Some(c) = original[position..].chars().next() {
            position += cleaned.take(c, position);
        }
        if cleaned.text.ends_with(' ') {
            cleaned.text.pop();
        }
        Ok(cleaned)
    }

    /// Cleans what starts with `c` at `position`, and returns its length.
    #[cfg_attr(debug_assertions, inline)]
    fn take(&mut self, c: char, position: usize) -> usize {
        let (before, rest) = self.original.split_at(position);
        let mut push = |text: &str, length: usize| {
            self.push(text, position..position + length);
            length
        };
        for (pair, single) in [("''", "\""), ("’’", "\""), ("′′", "″"), ("A\u{30a}", "\u{c5}")]
        {
            if rest.starts_with(pair) {
                return push(single, pair.len());
            }
        }
        let raised: String = rest.chars().map_while(lowered_superscript).collect();
        // A raised zero alone is a degree sign, unless it is the exponent of a power of ten.
        let is_degree = raised == "0" && !ends_with_times_ten(before);
        if !raised.is_empty() && !is_degree {
            let length = rest.chars().take(raised.len()).map(char::len_utf8).sum();
            let is_numerator = rest[length..].starts_with('⁄');
            return push(
                &if is_numerator {
                    alloc::format!(" {raised}")
                } else {
                    alloc::format!("^({raised})")
                },
                length,
            );
        }
        let plain = match c {
            '₀'..='₉' => char::from_u32(u32::from(c) - 0x2080 + 0x30),
            '！'..='～' => char::from_u32(u32::from(c) - 0xff01 + 0x21),
            _ => c.is_whitespace().then_some(' '),
        };
        push(replacement(c).unwrap_or(plain.unwrap_or(c).encode_utf8(&mut [0; 4])), c.len_utf8())
    }

    #[cfg_attr(debug_assertions, inline)]
    fn push(&mut self, mut text: &str, origin: Range<usize>) {
        if self.text.is_empty() || self.text.ends_with(' ') {
            text = text.trim_start_matches(' ');
        }
        self.text.push_str(text);
        self.origins.resize(self.text.len(), origin.start as u16..origin.end as u16);
    }

    /// Points `error` at the original bytes behind `span`.
    #[cfg_attr(debug_assertions, inline)]
    pub fn locate(&self, error: Error, span: Range<usize>) -> Error {
        let origins = self.origins.get(span.clone()).unwrap_or_default();
        let span = match (origins.first(), origins.last()) {
            (Some(first), Some(last)) => first.start.into()..last.end.into(),
            _ => {
                let at = self
                    .origins
                    .get(span.start)
                    .map_or(self.original.len(), |origin| origin.start.into());
                at..at
            }
        };
        error.at(Some(self.original), span)
    }
}

#[cfg_attr(debug_assertions, inline)]
fn ends_with_times_ten(before: &str) -> bool {
    before
        .strip_suffix("10")
        .is_some_and(|before| before.trim_end().ends_with(['×', 'x', '*', '·']))
}

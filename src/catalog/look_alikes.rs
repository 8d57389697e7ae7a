//! The characters that people type or paste in place of those that the parser reads.

/// The text that replaces a look-alike, or a character that combines several, such as `℃`.
///
/// A fraction such as `½` is spelled with the fraction slash U+2044, so that the parser does not
/// take it for a pair of values such as `120/80`.
#[cfg_attr(debug_assertions, inline)]
pub fn replacement(c: char) -> Option<&'static str> {
    Some(match c {
        '\u{feff}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}' | '\u{ad}' => {
            ""
        }
        '\u{3bc}' => "µ",
        '\u{2126}' => "\u{3a9}",
        '\u{212b}' => "\u{c5}",
        '\u{212a}' => "K",
        '\u{2206}' => "Δ",
        'º' | '˚' | '∘' => "°",
        '℃' => "°C",
        '℉' => "°F",
        '¯' => "⁻",
        '—' | '−' => "-",
        'ℓ' => "L",
        '‐' | '‑' | '‒' | '–' | '﹣' => "-",
        '⋅' | '∙' | '•' | '・' | '\u{387}' => "·",
        '×' | '✕' | '⨯' | '∗' => "*",
        '÷' | '∕' | '⁄' => "/",
        '‘' | '’' | '´' | 'ʼ' => "'",
        '“' | '”' => "\"",
        'ʹ' => "′",
        'ʺ' => "″",
        '½' => " 1⁄2",
        '⅓' => " 1⁄3",
        '⅔' => " 2⁄3",
        '¼' => " 1⁄4",
        '¾' => " 3⁄4",
        '⅕' => " 1⁄5",
        '⅖' => " 2⁄5",
        '⅗' => " 3⁄5",
        '⅘' => " 4⁄5",
        '⅙' => " 1⁄6",
        '⅚' => " 5⁄6",
        '⅐' => " 1⁄7",
        '⅛' => " 1⁄8",
        '⅜' => " 3⁄8",
        '⅝' => " 5⁄8",
        '⅞' => " 7⁄8",
        '⅑' => " 1⁄9",
        '⅒' => " 1⁄10",
        '㎜' => "mm",
        '㎝' => "cm",
        '㎞' => "km",
        '㎡' => "m²",
        '㎥' => "m³",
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

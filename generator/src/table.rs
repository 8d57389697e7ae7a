//! Reads `dimensions.txt`.

pub type Exponents = [i8; 9];

#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    Plain,
    Kind,
    Alias,
}

pub struct Entry {
    pub name: &'static str,
    pub role: Role,
    pub exponents: Exponents,
    /// The SI unit as printed, or for an alias the name that it stands for.
    pub terms: Vec<(&'static str, i8)>,
}

/// The dimension that products with these exponents resolve to.
pub fn plain<'a>(entries: &'a [Entry], exponents: &Exponents) -> Option<&'a Entry> {
    entries.iter().find(|entry| entry.role == Role::Plain && entry.exponents == *exponents)
}

/// The exponents after mass, length and time, without trailing zeros.
pub fn rest(exponents: &Exponents) -> &[i8] {
    let end = exponents.iter().rposition(|&exponent| exponent != 0).map_or(0, |last| last + 1);
    &exponents[3..end.max(3)]
}

fn powers(text: &'static str) -> Vec<(&'static str, i8)> {
    let power = |term: &'static str| match term.split_once('^') {
        Some((name, exponent)) => (name, exponent.parse().expect("a whole exponent")),
        None => (term, 1),
    };
    text.split_whitespace().map(power).collect()
}

fn evaluate(entries: &[Entry], definition: &'static str) -> Exponents {
    let mut exponents = [0; 9];
    for (name, power) in powers(definition) {
        let factor = entries.iter().find(|entry| entry.name == name);
        let factor = factor.unwrap_or_else(|| panic!("`{name}` is used before it is defined"));
        for (sum, exponent) in exponents.iter_mut().zip(factor.exponents) {
            *sum += exponent * power;
        }
    }
    exponents
}

pub fn parse(text: &'static str) -> Vec<Entry> {
    let mut entries: Vec<Entry> = Vec::new();
    for line in text.lines().filter(|line| !line.is_empty() && !line.starts_with('#')) {
        let (head, body) = line.split_once('=').expect("`name = definition`");
        let (keyword, name) = head.trim().split_once(' ').unwrap_or(("", head.trim()));
        let (definition, printed) = body.split_once('|').unwrap_or((body, body));
        let (role, exponents) = match keyword {
            "base" => (Role::Plain, std::array::from_fn(|base| i8::from(base == entries.len()))),
            "kind" => (Role::Kind, evaluate(&entries, definition)),
            "alias" => (Role::Alias, evaluate(&entries, definition)),
            "" => (Role::Plain, evaluate(&entries, definition)),
            other => panic!("unknown keyword `{other}`"),
        };
        match (role, plain(&entries, &exponents)) {
            (Role::Plain, Some(twin)) => panic!("{name} is {}: use a kind or an alias", twin.name),
            (Role::Kind, None) => panic!("the kind {name} needs a plain dimension above it"),
            _ => entries.push(Entry { name, role, exponents, terms: powers(printed) }),
        }
    }
    entries
}

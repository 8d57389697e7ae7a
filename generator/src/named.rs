//! The structs and aliases of the named dimensions.

use crate::exponents::type_name;
use crate::table::{Entry, Role, plain, rest};

fn documentation(entry: &Entry, plain_name: &str) -> String {
    let terms = entry.terms.iter().map(|&(symbol, exponent)| match exponent {
        1 => symbol.to_string(),
        _ => format!("{symbol}<sup>{exponent}</sup>"),
    });
    let unit = terms.collect::<Vec<_>>().join("·");
    match entry.role {
        Role::Alias => format!("Another name for [`{}`].", entry.terms[0].0),
        Role::Kind => format!("Measured in {unit}. A kind: [`{plain_name}`] only after a cast."),
        Role::Plain if unit.is_empty() => "A pure number or ratio.".into(),
        Role::Plain => format!("Measured in {unit}."),
    }
}

pub fn source(entries: &[Entry]) -> String {
    let (mut structs, mut aliases) = (String::new(), String::new());
    for entry in entries {
        let Entry { name, exponents, terms, .. } = entry;
        let plain_name = plain(entries, exponents).expect("checked on reading").name;
        let doc = documentation(entry, plain_name);
        if entry.role == Role::Alias {
            aliases += &format!("/// {doc}\npub type {name} = {};\n", terms[0].0);
            continue;
        }
        let [mass, length, time] = [0, 1, 2].map(|base| type_name(exponents[base]));
        let list = rest(exponents)
            .iter()
            .rfold("Nil".to_string(), |tail, &head| format!("Cons<{}, {tail}>", type_name(head)));
        structs += &format!(
            "    /// {doc}\n    {name} {name:?} = {plain_name}, {mass} {length} {time} {list}, \
             {exponents:?}, {terms:?};\n"
        );
    }
    format!("named_dimensions! {{\n{structs}}}\n\n{aliases}")
}

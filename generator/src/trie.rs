//! The trie that leads from exponents to a named dimension.

use crate::table::{Entry, Role, rest};

pub struct Level {
    node_trait: &'static str,
    /// Nodes have children from `-reach` to `reach`. Named dimensions lie close to zero, and every
    /// child costs build time.
    pub reach: i8,
}

pub const LEVELS: [Level; 4] = [
    Level { node_trait: "RestNode", reach: 2 },
    Level { node_trait: "MassNode", reach: 1 },
    Level { node_trait: "LengthNode", reach: 5 },
    Level { node_trait: "TimeNode", reach: 4 },
];

pub fn child_name(exponent: i8) -> String {
    match exponent {
        0 => "Z0".into(),
        1.. => format!("P{exponent}"),
        _ => format!("N{}", -exponent),
    }
}

/// The steps from the root to a dimension, each as a level and the name of a child.
fn path(entry: &Entry) -> Vec<(usize, String)> {
    let step = |level: usize, exponent: i8| {
        assert!(exponent.abs() <= LEVELS[level].reach, "widen the trie for {}", entry.name);
        (level, child_name(exponent))
    };
    let rest = rest(&entry.exponents).iter().map(|&exponent| step(0, exponent));
    let mechanical = (0..3).map(|base| step(base + 1, entry.exponents[base]));
    rest.chain([(0, "End".into())]).chain(mechanical).collect()
}

fn slots(level: usize) -> Vec<String> {
    let reach = LEVELS[level].reach;
    (-reach..=reach).map(child_name).chain((level == 0).then(|| "End".into())).collect()
}

fn implementation(level: usize, node: &str, mut child: impl FnMut(&str) -> String) -> String {
    let items = slots(level).into_iter().map(|slot| format!("type {slot} = {}; ", child(&slot)));
    format!("impl {} for {node} {{ {}}}\n", LEVELS[level].node_trait, items.collect::<String>())
}

/// Writes the node under which `members` lie, with all that is below it, and returns its type.
fn node(members: &[&Entry], depth: usize, name: String, out: &mut String) -> String {
    let Some(first) = members.first() else { return "Miss".into() };
    let Some(&(level, _)) = path(first).get(depth) else {
        return format!("Hit<named::{}>", first.name);
    };
    let mut children = String::new();
    let own = implementation(level, &name, |slot| {
        let below = members.iter().copied().filter(|entry| path(entry)[depth].1 == slot);
        node(&below.collect::<Vec<_>>(), depth + 1, format!("{name}{slot}"), &mut children)
    });
    // With parents first, rustc finds in one pass over the crate that all nodes are reachable.
    *out += &format!("pub struct {name};\n{own}{children}");
    name
}

pub fn source(entries: &[Entry]) -> String {
    let mut out = String::new();
    for (index, level) in LEVELS.iter().enumerate() {
        let items = slots(index).into_iter().map(|slot| {
            let stays = index == 0 && slot != "End";
            let next = LEVELS.get(index + usize::from(!stays));
            format!("type {slot}: {}; ", next.map_or("Leaf", |level| level.node_trait))
        });
        out += &format!("pub trait {} {{ {}}}\n", level.node_trait, items.collect::<String>());
        out += &implementation(index, "Miss", |_| "Miss".into());
    }
    let plain: Vec<_> = entries.iter().filter(|entry| entry.role == Role::Plain).collect();
    node(&plain, 0, "Top".into(), &mut out);
    out
}

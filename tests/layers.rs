//! Imports run one way, in the order that the architecture page gives.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

/// Each module may import those before it.
const ORDER: &[&str] = &[
    "marker",
    "inference",
    "text",
    "magnitude",
    "dimension",
    "number",
    "unit",
    "quantity",
    "point",
    "vector",
    "catalog",
    "constants",
    "level",
    "linear",
    "frame",
    "autodiff",
    "uncertainty",
    "runtime",
    "interop",
    "manual",
];

type ItemPath = Vec<String>;

/// The words and marks of Rust code, without its comments and literals.
fn tokens(mut code: &str) -> Vec<&str> {
    let is_word = |c: char| c.is_alphanumeric() || c == '_' || c == '$';
    let after = |text: &str, end: &str| text.find(end).map_or(text.len(), |at| at + end.len());
    let quoted = |text: &str, quote: u8| {
        let mut at = 1;
        while text.as_bytes()[at] != quote {
            at += if text.as_bytes()[at] == b'\\' { 2 } else { 1 };
        }
        at + 1
    };
    let mut tokens = Vec::new();
    while let Some(first) = code.chars().next() {
        let is_character = code.starts_with("'\\") || code.chars().nth(2) == Some('\'');
        let (length, is_kept) = match first {
            '/' if code.starts_with("//") => (after(code, "\n"), false),
            '/' if code.starts_with("/*") => (after(code, "*/"), false),
            'r' if code.starts_with("r#\"") => (3 + after(&code[3..], "\"#"), false),
            'r' if code.starts_with("r\"") => (2 + after(&code[2..], "\""), false),
            '"' => (quoted(code, b'"'), false),
            '\'' if is_character => (quoted(code, b'\''), false),
            ':' if code.starts_with("::") => (2, true),
            _ if is_word(first) => (code.find(|c| !is_word(c)).unwrap_or(code.len()), true),
            _ => (first.len_utf8(), !first.is_whitespace()),
        };
        tokens.extend(is_kept.then_some(&code[..length]));
        code = &code[length..];
    }
    tokens
}

/// Adds each path of the tree that `tokens` start with, and returns the tokens after it. The name
/// after `as` is added as a last segment, since that is what others import.
fn read_tree<'a>(
    mut tokens: &'a [&'a str],
    mut path: ItemPath,
    paths: &mut Vec<ItemPath>,
) -> &'a [&'a str] {
    loop {
        match tokens {
            ["{", rest @ ..] => {
                tokens = rest;
                while tokens[0] != "}" {
                    tokens = read_tree(tokens, path.clone(), paths);
                    tokens = tokens.strip_prefix(&[","]).unwrap_or(tokens);
                }
                return &tokens[1..];
            }
            ["crate", ..] => path.clear(),
            ["super", ..] => drop(path.pop()),
            ["self", ..] => {}
            _ => path.push(tokens[0].into()),
        }
        match &tokens[1..] {
            ["::" | "as", rest @ ..] if rest[0] != "<" => tokens = rest,
            rest => {
                paths.push(path);
                return rest;
            }
        }
    }
}

/// Every path that the code of `module` names within the crate, outside its unit tests. A path
/// from `$crate` does not count, since it belongs to the code that calls the macro.
fn paths(code: &str, module: &[String], starts: &[&str]) -> Vec<ItemPath> {
    let (tokens, mut paths) = (tokens(code), Vec::new());
    // One entry for each open brace, with its name if it is that of a module.
    let (mut rest, mut braces) = (&tokens[..], Vec::<Option<String>>::new());
    while !rest.is_empty() {
        let here = || module.iter().chain(braces.iter().flatten()).cloned().collect::<ItemPath>();
        rest = match rest {
            ["mod", name, "{", rest @ ..] => {
                braces.push(Some(name.to_string()));
                rest
            }
            [first, "::", ..] if starts.contains(first) && !here().contains(&"tests".into()) => {
                read_tree(rest, here(), &mut paths)
            }
            [first, rest @ ..] => {
                match *first {
                    "{" => braces.push(None),
                    "}" => drop(braces.pop()),
                    _ => {}
                }
                rest
            }
            [] => rest,
        };
    }
    paths
}

/// The code of each file of a module, with the path of that file's own module.
fn files(place: &Path, module: ItemPath) -> Vec<(ItemPath, String)> {
    if place.is_file() {
        let is_code = place.extension().is_some_and(|extension| extension == "rs");
        return is_code.then(|| (module, fs::read_to_string(place).unwrap())).into_iter().collect();
    }
    let children = place.read_dir().unwrap().map(|entry| entry.unwrap().path());
    let each = |child: PathBuf| {
        let name = child.file_stem().unwrap().to_str().unwrap();
        let own = (name != "mod" && name != "lib").then(|| name.to_string());
        files(&child, module.iter().cloned().chain(own).collect())
    };
    children.flat_map(each).collect()
}

/// Each import among the children of `parent` that runs against `order`, whether it names the
/// child itself, something that the parent re-exports, or an exported macro.
fn upward(files: &[(ItemPath, String)], parent: &[String], order: &[&str]) -> BTreeSet<String> {
    let child = |path: &[String]| path.strip_prefix(parent)?.first().cloned();
    let rank = |name: &str| order.iter().position(|listed| *listed == name);

    // For each name that the parent has, the last child that it takes something from.
    let mut owners: BTreeMap<String, usize> = BTreeMap::new();
    for (module, code) in files {
        if module == parent {
            let starts = [order, &["crate"]].concat();
            for path in paths(code, module, &starts) {
                let owner = child(&path).and_then(|name| rank(&name));
                owners.extend(owner.map(|owner| (path.last().unwrap().clone(), owner)));
            }
        } else if let Some(name) = child(module) {
            let own = rank(&name).unwrap_or_else(|| panic!("`{name}` has no place in the order"));
            let tokens = tokens(code);
            let macros = tokens.windows(3).filter(|window| window[..2] == ["macro_rules", "!"]);
            owners.extend(macros.map(|window| (format!("{}!", window[2]), own)));
        }
    }
    // These modules of the root only gather names.
    let gathered = [("dimensions", "dimension"), ("units", "catalog")];
    owners
        .extend(gathered.iter().filter_map(|(name, owner)| Some((name.to_string(), rank(owner)?))));

    let mut faults = BTreeSet::new();
    for (module, code) in files {
        let Some(own) = child(module).and_then(|name| rank(&name)) else { continue };
        for name in paths(code, module, &["crate", "super"]).iter().filter_map(|path| child(path)) {
            // A macro's variable is filled in by its callers.
            if name.starts_with('$') {
                continue;
            }
            let owner =
                [name.clone(), format!("{name}!")].into_iter().find_map(|name| owners.get(&name));
            // A glob, or a name that is not traced to a child, could hide any import.
            if rank(&name).or(owner.copied()).is_none_or(|owner| owner > own) {
                faults.insert(format!("{} imports {name}", module.join("::")));
            }
        }
    }
    faults
}

fn source() -> Vec<(ItemPath, String)> {
    files(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"), Vec::new())
}

#[test]
fn no_module_imports_a_later_one() {
    assert_eq!(upward(&source(), &[], ORDER), BTreeSet::new());
}

#[test]
fn nor_does_any_module_of_the_runtime_layer() {
    let declarations = include_str!("../src/runtime/mod.rs").lines();
    let mut order: Vec<_> =
        declarations.filter_map(|line| line.split_once("mod ")?.1.strip_suffix(';')).collect();
    assert_eq!(upward(&source(), &["runtime".into()], &order), BTreeSet::new());
    order.reverse();
    assert!(upward(&source(), &["runtime".into()], &order).len() > order.len());
}

#[test]
fn each_form_of_import_is_seen() {
    let faults = |module: &str, code: &str| {
        let files = [
            ("", "pub use high::inner::{Thing, Other as Renamed}; pub use low::Own;"),
            ("high", "#[macro_export] macro_rules! made { () => {} }"),
            (module, code),
        ];
        let path = |name: &str| name.split_terminator("::").map(String::from).collect();
        let files = files.map(|(module, code)| (path(module), code.to_string()));
        upward(&files, &[], &["low", "high"]).len()
    };
    for code in [
        "use crate::high;",
        "use crate::high::inner::Thing;",
        "use crate::{Own, high::{self, inner}};",
        "use crate::Thing;",
        "use crate::Renamed;",
        "use crate::*;",
        "use super::high as other;",
        "mod nested { use super::super::Thing; }",
        "fn f() { let _ = ('\"', crate::high::call::<u8>()); }",
        "crate::made!();",
    ] {
        assert_eq!(faults("low", code), 1, "{code}");
    }
    assert_eq!(faults("low::deep", "use super::super::high;"), 1);
    for code in [
        "use crate::Own; // crate::high",
        "const TEXT: &str = \"crate::high\";",
        "mod nested { use super::high; }",
        "mod tests { use crate::high; }",
    ] {
        assert_eq!(faults("low", code), 0, "{code}");
    }
}

//! Measures measurand beside its peers in one run, and prints a Markdown table.
//!
//! Arguments choose among the sections that `main` lists. With none it runs them all.

mod arrays;
mod builds;
mod filters;
mod formulas;
mod jacobians;
mod parsing;
mod project;
mod rotations;
mod table;
mod texts;
mod timing;

fn main() {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    match arguments.split_first().map(|(first, rest)| (first.as_str(), rest)) {
        Some((project::USAGE_OF, command)) => return project::print_usage_of(command),
        Some((parsing::FIRST_CALL, [library])) => return parsing::print_first_call(library),
        _ => {}
    }
    let sections: [(&str, fn()); 8] = [
        ("builds", builds::clean_builds),
        ("checks", builds::checks),
        ("kernels", builds::kernels),
        ("filters", filters::all),
        ("rotations", rotations::all),
        ("jacobians", jacobians::all),
        ("arrays", arrays::heat),
        ("parsing", parsing::all),
    ];
    if let Some(unknown) =
        arguments.iter().find(|argument| !sections.iter().any(|(name, _)| name == argument))
    {
        eprintln!(
            "there is no section `{unknown}`: choose from {}",
            sections.map(|(name, _)| name).join(", ")
        );
        std::process::exit(2);
    }
    table::header();
    for (name, measure) in sections {
        if arguments.is_empty() || arguments.iter().any(|argument| argument == name) {
            measure();
        }
    }
}

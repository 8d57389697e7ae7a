//! Small crates that are written, built and timed.

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::{env, fs};

use nix::sys::resource::{UsageWho, getrusage};
use nix::sys::time::TimeValLike;

/// Makes this program run a command and print what it used. Peak memory is kept per parent
/// process, so each command needs a parent of its own.
pub const USAGE_OF: &str = "--usage-of";

pub fn repository() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap()
}

/// Runs a command that must succeed, and returns the numbers that it prints.
pub fn numbers(command: &mut Command) -> Vec<f64> {
    let output = command.output().unwrap();
    assert!(output.status.success(), "{command:?}:\n{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8_lossy(&output.stdout)
        .split_whitespace()
        .map(|word| word.parse().unwrap())
        .collect()
}

pub fn this_program() -> Command {
    Command::new(env::current_exe().unwrap())
}

pub fn print_usage_of(command: &[String]) {
    numbers(Command::new(&command[0]).args(&command[1..]).stdout(Stdio::null()));
    let usage = getrusage(UsageWho::RUSAGE_CHILDREN).unwrap();
    let microseconds = (usage.user_time() + usage.system_time()).num_microseconds();
    let unit = if cfg!(target_os = "macos") { 1 } else { 1024 };
    println!("{} {}", microseconds as f64 / 1e6, usage.max_rss() * unit);
}

#[derive(Clone, Copy)]
pub struct Usage {
    pub cpu_seconds: f64,
    pub peak_bytes: f64,
}

impl Usage {
    /// Runs this program with [`USAGE_OF`].
    pub fn of(command: &mut Command) -> Self {
        let printed = numbers(command);
        Self { cpu_seconds: printed[0], peak_bytes: printed[1] }
    }

    pub fn median(runs: Vec<Self>) -> Self {
        let of =
            |figure: fn(&Self) -> f64| crate::timing::median(runs.iter().map(figure).collect());
        Self { cpu_seconds: of(|run| run.cpu_seconds), peak_bytes: of(|run| run.peak_bytes) }
    }
}

pub struct Project(PathBuf);

impl Project {
    pub fn new(name: &str, dependencies: &str, main: &str) -> Self {
        let folder = repository().join("peers/target/projects").join(name);
        fs::create_dir_all(folder.join("src")).unwrap();
        let manifest = format!(
            "[package]\nname = \"consumer\"\nedition = \"2024\"\n[dependencies]\n{dependencies}\n[workspace]\n"
        );
        fs::write(folder.join("Cargo.toml"), manifest).unwrap();
        let project = Self(folder);
        project.write(main);
        numbers(&mut project.cargo(&["fetch"]));
        project
    }

    pub fn write(&self, main: &str) {
        fs::write(self.0.join("src/main.rs"), main).unwrap();
    }

    pub fn cargo(&self, arguments: &[&str]) -> Command {
        let mut command = Command::new("cargo");
        command.args(arguments).current_dir(&self.0).env_remove("CARGO_TARGET_DIR");
        command
    }

    /// Cargo compiles a path dependency incrementally, which costs time, but not one from git or a
    /// registry.
    pub fn usage(&self, subcommand: &str, incremental: bool) -> Usage {
        let mut command = this_program();
        command
            .args([USAGE_OF, "cargo", subcommand, "--offline"])
            .current_dir(&self.0)
            .env_remove("CARGO_TARGET_DIR");
        Usage::of(command.env("CARGO_INCREMENTAL", if incremental { "1" } else { "0" }))
    }
}

//! Writes the files that follow from the catalogue. `cargo run -p generator` runs this last.

use catalog_generator::units::generate::files;

fn main() -> std::io::Result<()> {
    files().into_iter().try_for_each(|(path, contents)| std::fs::write(path, contents))
}

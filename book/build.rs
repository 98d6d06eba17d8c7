//! Lists the book's pages and the README for `samples.rs`.

use std::path::{Path, PathBuf};
use std::{env, fs, io};

fn pages(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let mut found = Vec::new();
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        if path.is_dir() {
            found.extend(pages(&path)?);
        } else if path.extension().is_some_and(|extension| extension == "md") {
            found.push(path);
        }
    }
    Ok(found)
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    println!("cargo::rerun-if-changed=src");
    let mut modules = String::new();
    for page in pages(Path::new("src"))?.into_iter().chain([env!("CARGO_PKG_README").into()]) {
        let name = page.to_string_lossy().replace(|c: char| !c.is_ascii_alphanumeric(), "_").to_lowercase();
        modules += &format!("#[doc = include_str!({:?})]\nmod {name} {{}}\n", fs::canonicalize(&page)?);
    }
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("pages.rs"), modules)?)
}

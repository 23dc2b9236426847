//! The rules of `docs/architecture.md` on what each crate may depend on and do.

mod circles;
mod dependencies;
mod effects;
mod kinds;
mod source;

use std::fs;
use std::path::{Path, PathBuf};

use crate::workspace::Result;
use source::SourceFile;

/// A crate, named after its folder.
struct Member {
    name: String,
    manifest: PathBuf,
    /// A folder for each of its targets.
    sources: Vec<PathBuf>,
}

/// Fails with every breach in the checkout at `root`.
pub(crate) fn check(root: &Path) -> Result<()> {
    let kind_names = kinds::names(&SourceFile::all_under(root, Path::new("crates/kinds/src"))?);
    let mut breaches = Vec::new();
    for member in members(root)? {
        let manifest = fs::read_to_string(root.join(&member.manifest))?;
        breaches.extend(dependencies::forbidden(&member.name, &manifest)?);
        for folder in &member.sources {
            breaches.extend(in_code(&member.name, &SourceFile::all_under(root, folder)?, &kind_names));
        }
    }
    if breaches.is_empty() {
        return Ok(());
    }
    Err(format!("the rules of docs/architecture.md are broken:\n  {}", breaches.join("\n  ")).into())
}

fn in_code(member: &str, files: &[SourceFile], kind_names: &[String]) -> Vec<String> {
    let mut breaches = circles::across_folders(files);
    breaches.extend(files.iter().flat_map(effects::untyped_values));
    if !effects::ALLOWED_IN.contains(&member) {
        breaches.extend(files.iter().flat_map(effects::files_and_printing));
    }
    match member {
        "kinds" => breaches.extend(kinds::parts_out_of_place(files)),
        "study" => breaches.extend(kinds::named_by_the_page(files, kind_names)),
        _ => {}
    }
    breaches
}

/// In order of name, with paths from the root.
fn members(root: &Path) -> Result<Vec<Member>> {
    let in_folder = |name: String, folder: &Path| Member {
        name,
        manifest: folder.join("Cargo.toml"),
        sources: vec![folder.join("src")],
    };
    // The root package is a library and a binary, whose sources lie beside the other crates.
    let cli = Member {
        name: "cli".to_owned(),
        manifest: "Cargo.toml".into(),
        sources: vec!["src".into(), "crates/cli".into()],
    };
    let mut members = vec![cli, in_folder("xtask".to_owned(), Path::new("xtask"))];
    for entry in fs::read_dir(root.join("crates"))? {
        let entry = entry?;
        if entry.path().join("Cargo.toml").is_file() {
            let name = entry.file_name().to_string_lossy().into_owned();
            let folder = Path::new("crates").join(&name);
            members.push(in_folder(name, &folder));
        }
    }
    members.sort_by(|one, other| one.name.cmp(&other.name));
    Ok(members)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::workspace::root;

    #[test]
    fn the_workspace_keeps_its_rules() -> Result<()> {
        check(root())
    }
}

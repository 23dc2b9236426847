//! What pins a release is never edited, or a break could be hidden by changing the pin. Digests see to that.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

use sha2::{Digest, Sha256};

use crate::workspace::Result;

/// In the format of `sha256sum`. Lines are only ever added.
const DIGESTS: &str = "tests/released.sha256";

/// Every file in a folder under one of these is sealed, but for a README.
const SEALED: [&str; 2] = ["tests/api", "tests/fixtures"];

/// Fails if a sealed file has changed or gone, or a new one is not sealed.
pub(crate) fn check(root: &Path) -> Result<()> {
    let recorded = recorded(root)?;
    let present = present(root)?;
    let mut faults = Vec::new();
    for (name, digest) in &recorded {
        if present.get(name) != Some(digest) {
            faults.push(format!("{name} pins a release, and has changed or gone; restore it"));
        }
    }
    for name in present.keys().filter(|name| !recorded.contains_key(*name)) {
        faults.push(format!("{name} is not in {DIGESTS}; run `cargo xtask seal`"));
    }
    if faults.is_empty() { Ok(()) } else { Err(faults.join("\n").into()) }
}

/// Adds the files that have no digest yet. A digest that is there stays, whatever has become of its file.
pub(crate) fn append(root: &Path) -> Result<()> {
    let recorded = recorded(root)?;
    let mut text = fs::read_to_string(root.join(DIGESTS))?;
    for (name, digest) in present(root)? {
        if !recorded.contains_key(&name) {
            text += &format!("{digest}  {name}\n");
        }
    }
    fs::write(root.join(DIGESTS), text)?;
    check(root)
}

fn recorded(root: &Path) -> Result<BTreeMap<String, String>> {
    let text = fs::read_to_string(root.join(DIGESTS)).map_err(|error| format!("cannot read {DIGESTS}: {error}"))?;
    let mut digests = BTreeMap::new();
    for line in text.lines() {
        let (digest, name) = line.split_once("  ").ok_or_else(|| format!("{DIGESTS} has no file name in `{line}`"))?;
        if digests.insert(name.to_owned(), digest.to_owned()).is_some() {
            return Err(format!("{DIGESTS} has {name} twice; keep the first line").into());
        }
    }
    Ok(digests)
}

fn present(root: &Path) -> Result<BTreeMap<String, String>> {
    let mut digests = BTreeMap::new();
    let mut folders = SEALED.map(str::to_owned).to_vec();
    while let Some(folder) = folders.pop() {
        for entry in fs::read_dir(root.join(&folder))? {
            let entry = entry?;
            let own_name = entry.file_name().to_string_lossy().into_owned();
            let name = format!("{folder}/{own_name}");
            if entry.path().is_dir() {
                folders.push(name);
            } else if !SEALED.contains(&folder.as_str()) && own_name != "README.md" && !own_name.starts_with('.') {
                let digest = Sha256::digest(fs::read(entry.path())?);
                digests.insert(name, digest.iter().map(|byte| format!("{byte:02x}")).collect());
            }
        }
    }
    Ok(digests)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_files_that_pin_the_releases_are_untouched() -> Result<()> {
        check(crate::workspace::root())
    }

    #[test]
    fn a_removed_line_or_file_is_caught_and_cannot_be_sealed_over() -> Result<()> {
        let scratch = tempfile::tempdir()?;
        let root = scratch.path();
        let pin = root.join("tests/fixtures/usage/1.txt");
        let fault = |outcome: Result<()>| outcome.unwrap_err().to_string();
        fs::create_dir_all(root.join("tests/api"))?;
        fs::create_dir_all(root.join("tests/fixtures/usage"))?;
        fs::write(root.join(DIGESTS), "")?;
        fs::write(&pin, "--one\n--two\n")?;
        assert!(fault(check(root)).contains("1.txt is not in"));
        append(root)?;
        fs::write(&pin, "--one\n")?;
        assert!(fault(check(root)).contains("1.txt pins a release"));
        assert!(fault(append(root)).contains("1.txt pins a release"));
        fs::remove_file(&pin)?;
        assert!(fault(check(root)).contains("1.txt pins a release"));
        Ok(())
    }
}

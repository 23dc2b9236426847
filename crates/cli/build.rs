//! Embeds each study under `data/`, for `cavaco new --example`.

use std::io;
use std::path::{Path, PathBuf};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    println!("cargo::rerun-if-changed=data");
    let data = PathBuf::from(std::env::var("CARGO_MANIFEST_DIR")?).join("data");
    let mut code = String::from("&[\n");
    for (name, folder) in entries(&data)?.iter().filter(|(_, folder)| folder.join("study.toml").is_file()) {
        code += &format!("({name:?}, &[\n{}]),\n", files(folder, name, "")?);
    }
    Ok(std::fs::write(PathBuf::from(std::env::var("OUT_DIR")?).join("examples.rs"), code + "]\n")?)
}

/// A line of code for each file under `folder`, which is `prefix` within `study`.
fn files(folder: &Path, study: &str, prefix: &str) -> io::Result<String> {
    let line = |(name, path): (String, PathBuf)| {
        let name = format!("{prefix}{name}");
        if path.is_dir() {
            return files(&path, study, &format!("{name}/"));
        }
        let source = format!("/data/{study}/{name}");
        Ok(format!("({name:?}, include_bytes!(concat!(env!(\"CARGO_MANIFEST_DIR\"), {source:?}))),\n"))
    };
    entries(folder)?.into_iter().map(line).collect()
}

/// In order of name, so that the build does not depend on the file system, and without hidden files.
fn entries(folder: &Path) -> io::Result<Vec<(String, PathBuf)>> {
    let named = |entry: std::fs::DirEntry| (entry.file_name().to_string_lossy().into_owned(), entry.path());
    let mut entries = folder.read_dir()?.map(|entry| entry.map(named)).collect::<io::Result<Vec<_>>>()?;
    entries.retain(|(name, _)| !name.starts_with('.'));
    entries.sort();
    Ok(entries)
}

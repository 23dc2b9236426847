//! The rules of `docs/architecture.md` on what each crate may depend on and do.

use std::path::Path;

use toml::{Table, Value};

use crate::workspace::{Result, root};

/// The crates that are not libraries of numbers. Any other, a new one too, is held to the rules of a model crate.
const NOT_MODELS: [&str; 8] = ["units", "io", "report", "analysis", "kinds", "study", "cli", "xtask"];

/// Libraries, each with the one crate that may use it or its parts.
const CONFINED: [(&str, &str); 3] = [("polars", "io"), ("plotters", "report"), ("resvg", "report")];

/// Words that give away the use of a file or of the terminal.
const EFFECTS: [&str; 9] = ["fs", "print", "println", "eprint", "eprintln", "dbg", "stdin", "stdout", "stderr"];

pub(crate) fn check() -> Result<()> {
    let mut found = Vec::new();
    let mut folders = vec![("cli".to_owned(), root().to_owned()), ("xtask".to_owned(), root().join("xtask"))];
    for entry in std::fs::read_dir(root().join("crates"))? {
        let entry = entry?;
        if entry.path().join("Cargo.toml").is_file() {
            folders.push((entry.file_name().to_string_lossy().into_owned(), entry.path()));
        }
    }
    for (name, folder) in folders {
        found.extend(forbidden_dependencies(&name, &std::fs::read_to_string(folder.join("Cargo.toml"))?)?);
        if is_model(&name) || name == "report" || name == "units" {
            found.extend(effects_under(&folder.join("src"))?);
        }
    }
    found.sort();
    if found.is_empty() {
        return Ok(());
    }
    Err(format!("the rules of docs/architecture.md are broken:\n  {}", found.join("\n  ")).into())
}

fn is_model(name: &str) -> bool {
    !NOT_MODELS.contains(&name)
}

fn may_depend(name: &str, package: &str) -> bool {
    let Some(other) = package.strip_prefix("cavaco-") else {
        return CONFINED.iter().all(|&(library, owner)| !package.starts_with(library) || name == owner);
    };
    match name {
        "units" => false,
        "io" | "report" => other == "units",
        _ if is_model(name) => other == "units" || is_model(other),
        _ => true,
    }
}

/// Looks at every sort of dependency, on every platform.
fn forbidden_dependencies(name: &str, manifest: &str) -> Result<Vec<String>> {
    let manifest: Table = manifest.parse()?;
    let platforms = manifest.get("target").and_then(Value::as_table).into_iter().flat_map(Table::values);
    let sections = platforms.filter_map(Value::as_table).chain([&manifest]).flat_map(|table| {
        ["dependencies", "dev-dependencies", "build-dependencies"].map(|key| table.get(key).and_then(Value::as_table))
    });
    let packages =
        sections.flatten().flatten().map(|(key, value)| value.get("package").and_then(Value::as_str).unwrap_or(key));
    let forbidden = packages.filter(|package| !may_depend(name, package));
    Ok(forbidden.map(|package| format!("{name} must not depend on {package}")).collect())
}

fn effects_under(folder: &Path) -> Result<Vec<String>> {
    let mut found = Vec::new();
    for entry in std::fs::read_dir(folder)? {
        let path = entry?.path();
        if path.is_dir() {
            found.extend(effects_under(&path)?);
        } else if path.extension().is_some_and(|extension| extension == "rs") {
            let file = path.strip_prefix(root()).unwrap_or(&path).display();
            let lines = lines_with_effects(&std::fs::read_to_string(&path)?);
            found.extend(lines.iter().map(|line| format!("{file}:{line} must not open a file or print")));
        }
    }
    Ok(found)
}

/// The numbers of the lines, from 1, with one of [`EFFECTS`] outside comments and strings that end on that line.
fn lines_with_effects(source: &str) -> Vec<usize> {
    let has_effect = |line: &str| {
        let unquoted = line.split('"').step_by(2).collect::<Vec<_>>().join(" ");
        let code = unquoted.split("//").next().unwrap_or_default();
        let is_used = |word: &str| ["::", "!", "("].iter().any(|next| code.contains(&format!("{word}{next}")));
        let mut words = code.split(|letter: char| !letter.is_alphanumeric() && letter != '_');
        words.any(|word| EFFECTS.contains(&word) && (is_used(word) || code.contains("std::")))
    };
    source.lines().zip(1..).filter(|(line, _)| has_effect(line)).map(|(_, number)| number).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_workspace_keeps_its_rules() -> Result<()> {
        check()
    }

    #[test]
    fn each_forbidden_dependency_is_caught() -> Result<()> {
        for (name, package) in [
            ("units", "cavaco-regression"),
            ("chatter", "cavaco-io"),
            ("forces", "cavaco-report"),
            ("a-new-model", "cavaco-study"),
            ("io", "cavaco-regression"),
            ("report", "cavaco-tool-life"),
            ("study", "polars-core"),
            ("io", "plotters"),
            ("cli", "resvg"),
        ] {
            for manifest in [
                format!("[dependencies]\n{package}.workspace = true\nserde = '1'"),
                format!("[dev-dependencies]\nrenamed = {{ package = '{package}' }}"),
                format!("[target.'cfg(unix)'.dependencies]\n{package} = '1'"),
            ] {
                assert_eq!(forbidden_dependencies(name, &manifest)?, [format!("{name} must not depend on {package}")]);
            }
        }
        Ok(())
    }

    #[test]
    fn files_and_printing_are_caught_in_code_alone() {
        let source = "use std::fs;\n// println!()\nlet text = \"std::fs\";\neprintln!(\"x\");\nlet refs = 1;\nuse std::{fmt, fs};";
        assert_eq!(lines_with_effects(source), [1, 4, 6]);
    }
}

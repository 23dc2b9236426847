//! Which crate may depend on which.

use toml::{Table, Value};

use crate::workspace::Result;

/// The engine and its front. Each may depend on those before it, and no library depends on any.
const LINE: [&str; 4] = ["analysis", "kinds", "study", "cli"];

/// The other crates that are not libraries of numbers. Any crate not listed, a new one too, is a model crate.
const SUPPORT: [&str; 4] = ["units", "io", "report", "xtask"];

/// Libraries, each with the one crate that may use it or its parts.
const CONFINED: [(&str, &str); 3] = [("polars", "io"), ("plotters", "report"), ("resvg", "report")];

const SECTIONS: [&str; 3] = ["dependencies", "dev-dependencies", "build-dependencies"];

/// Looks at every sort of dependency, on every platform.
pub(super) fn forbidden(name: &str, manifest: &str) -> Result<Vec<String>> {
    let manifest: Table = manifest.parse()?;
    let mut platforms = vec![&manifest];
    if let Some(targets) = manifest.get("target").and_then(Value::as_table) {
        platforms.extend(targets.values().filter_map(Value::as_table));
    }
    let mut breaches = Vec::new();
    for platform in platforms {
        let sections = SECTIONS.iter().filter_map(|section| platform.get(*section)?.as_table());
        for (key, dependency) in sections.flatten() {
            let package = dependency.get("package").and_then(Value::as_str).unwrap_or(key);
            if !may_depend(name, package) {
                breaches.push(format!("{name} must not depend on {package}"));
            }
        }
    }
    Ok(breaches)
}

fn may_depend(name: &str, package: &str) -> bool {
    let Some(other) = own_crate(package) else {
        return CONFINED.iter().all(|&(library, owner)| !package.starts_with(library) || name == owner);
    };
    match name {
        "xtask" => true,
        "units" => false,
        "io" | "report" => other == "units",
        // The two inner crates are no part of the public promise, which the root package re-exports.
        "cli" => !["analysis", "kinds"].contains(&other),
        _ if is_model(name) => other == "units" || (is_model(other) && other != "process"),
        _ => !LINE.iter().skip_while(|&&earlier| earlier != name).any(|&later| later == other),
    }
}

fn own_crate(package: &str) -> Option<&str> {
    if package == "cavaco" { Some("cli") } else { package.strip_prefix("cavaco-") }
}

fn is_model(name: &str) -> bool {
    !LINE.contains(&name) && !SUPPORT.contains(&name)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_forbidden_dependency_is_caught() -> Result<()> {
        for (name, package) in [
            ("units", "cavaco-regression"),
            ("chatter", "cavaco-io"),
            ("chatter", "cavaco-process"),
            ("forces", "cavaco-report"),
            ("process", "cavaco-analysis"),
            ("a-new-model", "cavaco-study"),
            ("io", "cavaco-regression"),
            ("report", "cavaco-tool-life"),
            ("analysis", "cavaco-kinds"),
            ("analysis", "cavaco-study"),
            ("kinds", "cavaco-study"),
            ("study", "cavaco"),
            ("cli", "cavaco-analysis"),
            ("cli", "cavaco-kinds"),
            ("study", "polars-core"),
            ("io", "plotters"),
            ("cli", "resvg"),
        ] {
            for manifest in [
                format!("[dependencies]\n{package}.workspace = true\nserde = '1'"),
                format!("[dev-dependencies]\nrenamed = {{ package = '{package}' }}"),
                format!("[target.'cfg(unix)'.dependencies]\n{package} = '1'"),
            ] {
                assert_eq!(forbidden(name, &manifest)?, [format!("{name} must not depend on {package}")]);
            }
        }
        Ok(())
    }
}

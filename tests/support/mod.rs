//! Running the `cavaco` binary as a user would, in a folder of its own.
#![allow(dead_code, reason = "each test target uses its own part")]

use std::path::{Path, PathBuf};
use std::process::Command;

use serde_json::Value;

/// A scratch folder with a copy of the bundled studies under `data/`.
pub(crate) struct Lab {
    folder: tempfile::TempDir,
}

/// A finished command.
#[derive(Debug)]
pub(crate) struct Ran {
    pub(crate) status: Option<i32>,
    pub(crate) stdout: String,
    pub(crate) stderr: String,
}

/// What `--json` printed for one analysis.
pub(crate) struct Analysis(pub(crate) Value);

impl Lab {
    pub(crate) fn new() -> Self {
        let lab = Self { folder: tempfile::tempdir().expect("a scratch folder") };
        let data = Path::new(env!("CARGO_MANIFEST_DIR")).join("data");
        for (name, bytes) in files_under(&data) {
            lab.write(&format!("data/{name}"), bytes);
        }
        lab
    }

    pub(crate) fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    pub(crate) fn write(&self, name: &str, content: impl AsRef<[u8]>) -> &Self {
        let path = self.path(name);
        std::fs::create_dir_all(path.parent().expect("a folder")).expect("a writable folder");
        std::fs::write(path, content).expect("a writable file");
        self
    }

    pub(crate) fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.path(name)).unwrap_or_else(|error| panic!("{name}: {error}"))
    }

    /// Replaces the first `old` in a file.
    pub(crate) fn edit(&self, name: &str, old: &str, new: &str) {
        let text = self.read(name);
        assert!(text.contains(old), "{name} has no `{old}`");
        self.write(name, text.replacen(old, new, 1));
    }

    /// `line` is split as a shell would split it; double quotes keep words together.
    pub(crate) fn command(&self, line: &str) -> Command {
        let mut in_quotes = false;
        let words = line.split(|c: char| {
            in_quotes ^= c == '"';
            c.is_whitespace() && !in_quotes
        });
        let mut command = Command::new(env!("CARGO_BIN_EXE_cavaco"));
        command
            .args(words.filter(|word| !word.is_empty()).map(|word| word.replace('"', "")))
            .current_dir(self.folder.path());
        command
    }

    pub(crate) fn run(&self, line: &str) -> Ran {
        Ran::of(&mut self.command(line))
    }

    /// Runs a command that must succeed.
    pub(crate) fn ok(&self, line: &str) -> Ran {
        let ran = self.run(line);
        assert_eq!(ran.status, Some(0), "{line}\n{}{}", ran.stdout, ran.stderr);
        ran
    }

    pub(crate) fn json(&self, line: &str) -> Value {
        serde_json::from_str(&self.ok(&format!("{line} --json")).stdout).expect("JSON on standard output")
    }

    pub(crate) fn analyse(&self, line: &str) -> Analysis {
        Analysis(self.json(line)["analyses"][0].take())
    }

    /// Runs a command that must be refused, with a remedy and with each of `phrases` in its message.
    #[track_caller]
    pub(crate) fn refuses(&self, line: &str, phrases: &[&str]) {
        let Ran { status, stdout, stderr } = self.run(line);
        assert_eq!((status, stdout.as_str()), (Some(2), ""), "{line}\n{stderr}");
        assert!(stderr.contains("remedy:") || stderr.contains("--help"), "{stderr}");
        for phrase in phrases {
            assert!(stderr.contains(phrase), "`{phrase}` is not in: {stderr}");
        }
    }
}

impl Ran {
    pub(crate) fn of(command: &mut Command) -> Self {
        let output = command.output().expect("the command starts");
        let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
        Self { status: output.status.code(), stdout: text(&output.stdout), stderr: text(&output.stderr) }
    }
}

impl Analysis {
    /// The quantity `name`, without the analysis's id in front; null if there is none.
    pub(crate) fn quantity(&self, name: &str) -> &Value {
        &self.0["quantities"][format!("{}.{name}", self.0["id"].as_str().unwrap_or_default())]
    }

    #[track_caller]
    pub(crate) fn value(&self, name: &str) -> f64 {
        self.quantity(name)["value"]
            .as_f64()
            .unwrap_or_else(|| panic!("no number `{name}` in {:#}", self.0["quantities"]))
    }

    #[track_caller]
    pub(crate) fn interval(&self, name: &str) -> (f64, f64) {
        let end =
            |end| self.quantity(name)["interval"][end].as_f64().unwrap_or_else(|| panic!("`{name}` has no interval"));
        (end("lower"), end("upper"))
    }

    #[track_caller]
    pub(crate) fn assert(&self, name: &str, expected: f64, tolerance: f64) {
        let found = self.value(name);
        assert!((found - expected).abs() <= tolerance, "{name} is {found}, not {expected} ± {tolerance}");
    }

    pub(crate) fn warns(&self, kind: &str) -> bool {
        self.0["warnings"].as_array().is_some_and(|warnings| warnings.iter().any(|warning| warning["kind"] == kind))
    }
}

/// Every file under `folder`, by its path from there.
pub(crate) fn files_under(folder: &Path) -> std::collections::BTreeMap<String, Vec<u8>> {
    let mut files = std::collections::BTreeMap::new();
    for entry in std::fs::read_dir(folder).expect("a readable folder").flatten() {
        let name = entry.file_name().to_string_lossy().into_owned();
        if entry.path().is_dir() {
            files.extend(
                files_under(&entry.path()).into_iter().map(|(inner, bytes)| (format!("{name}/{inner}"), bytes)),
            );
        } else {
            files.insert(name, std::fs::read(entry.path()).expect("a readable file"));
        }
    }
    files
}

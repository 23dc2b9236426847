//! From a commit to rustdoc's JSON of each of its libraries.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use serde_json::Value;

use super::catalogue::{list, text};
use crate::workspace::{self, Result};

/// A commit, checked out in a scratch folder.
pub(super) struct Release {
    folder: PathBuf,
    /// What `cargo metadata` says of it.
    metadata: Value,
}

impl Release {
    pub(super) fn export(commit: &str) -> Result<Self> {
        let mut resolve = Command::new("git");
        resolve.current_dir(workspace::root()).args(["rev-parse", "--verify", &format!("{commit}^{{commit}}")]);
        let hash = output_of(&mut resolve)?.trim().to_owned();
        // The folder is kept, so that a second try does not build everything again.
        let folder = std::env::temp_dir().join(format!("cavaco-api-{hash}"));
        if !folder.exists() {
            let mut clone = Command::new("git");
            workspace::run(clone.args(["clone", "--quiet", "--no-checkout"]).arg(workspace::root()).arg(&folder))?;
        }
        let mut checkout = Command::new("git");
        workspace::run(checkout.current_dir(&folder).args(["checkout", "--quiet", "--force", "--detach", &hash]))?;
        let mut describe = workspace::cargo(&["metadata", "--locked", "--format-version=1"]);
        describe.arg("--filter-platform=host-tuple").current_dir(&folder);
        Ok(Self { metadata: serde_json::from_str(&output_of(&mut describe)?)?, folder })
    }

    /// The version of the root package.
    pub(super) fn version(&self) -> Result<&str> {
        let root = find(list(&self.metadata["packages"]), "id", &self.metadata["resolve"]["root"])?;
        Ok(text(&root["version"]))
    }

    /// Rustdoc is called by itself: its JSON needs `RUSTC_BOOTSTRAP`, under which cargo would build everything anew.
    pub(super) fn document(&self) -> Result<Vec<Value>> {
        let mut build = workspace::cargo(&["test", "--locked", "--workspace", "--no-run", "--bin", "cavaco"]);
        build.arg("--message-format=json-render-diagnostics").current_dir(&self.folder);
        let messages: Vec<Value> =
            output_of(&mut build)?.lines().map(serde_json::from_str).collect::<serde_json::Result<_>>()?;
        let mut documents = Vec::new();
        for member in list(&self.metadata["workspace_members"]) {
            let package = find(list(&self.metadata["packages"]), "id", member)?;
            let is_published = package["publish"].is_null();
            if is_published && list(&package["targets"]).iter().any(is_library) {
                documents.push(self.document_one(package, &messages)?);
            }
        }
        Ok(documents)
    }

    fn document_one(&self, package: &Value, messages: &[Value]) -> Result<Value> {
        let built = built_library(&package["id"], messages)?;
        let target = &built["target"];
        let name = text(&target["name"]);
        let out = self.folder.join("json");
        let mut rustdoc = Command::new("rustdoc");
        rustdoc
            .env("RUSTC_BOOTSTRAP", "1")
            .env("CARGO_PKG_VERSION", text(&package["version"]))
            .env("CARGO_PKG_DESCRIPTION", text(&package["description"]))
            .env("CARGO_MANIFEST_DIR", folder_of(text(&package["manifest_path"])))
            .args(["-Zunstable-options", "--output-format=json", "--cap-lints=allow", "--crate-type=lib"])
            .args(["--crate-name", name, "--edition", text(&target["edition"]), text(&target["src_path"])])
            .arg("--out-dir")
            .arg(&out);
        for feature in list(&built["features"]) {
            rustdoc.arg(format!("--cfg=feature={feature}"));
        }
        for message in messages.iter().filter(|message| message["package_id"] == package["id"]) {
            if let Some(generated) = message["out_dir"].as_str() {
                rustdoc.env("OUT_DIR", generated);
            }
        }
        let node = find(list(&self.metadata["resolve"]["nodes"]), "id", &package["id"])?;
        for dependency in list(&node["deps"]) {
            // The others serve tests and build scripts.
            let is_normal = list(&dependency["dep_kinds"]).iter().any(|kind| kind["kind"].is_null());
            if is_normal {
                let file = text(&built_library(&dependency["pkg"], messages)?["filenames"][0]);
                rustdoc.arg(format!("--extern={}={file}", text(&dependency["name"])));
            }
        }
        let dependencies = Path::new(text(&self.metadata["build_directory"])).join("debug/deps");
        workspace::run(rustdoc.arg(format!("-Ldependency={}", dependencies.display())))?;
        Ok(serde_json::from_str(&fs::read_to_string(out.join(format!("{name}.json")))?)?)
    }
}

fn is_library(target: &Value) -> bool {
    list(&target["kind"]).iter().any(|kind| ["lib", "rlib", "proc-macro"].contains(&text(kind)))
}

fn built_library<'a>(package: &Value, messages: &'a [Value]) -> Result<&'a Value> {
    let is_wanted = |message: &&Value| {
        message["reason"] == "compiler-artifact" && message["package_id"] == *package && is_library(&message["target"])
    };
    Ok(messages.iter().find(is_wanted).ok_or_else(|| format!("cargo built no library of {package}"))?)
}

fn find<'a>(entries: &'a [Value], key: &str, wanted: &Value) -> Result<&'a Value> {
    let found = entries.iter().find(|entry| entry[key] == *wanted);
    Ok(found.ok_or_else(|| format!("cargo metadata does not list {wanted}"))?)
}

fn folder_of(file: &str) -> &Path {
    Path::new(file).parent().unwrap_or(Path::new("."))
}

fn output_of(command: &mut Command) -> Result<String> {
    let program = command.get_program().to_string_lossy().into_owned();
    let output =
        command.stderr(Stdio::inherit()).output().map_err(|error| format!("cannot start {program}: {error}"))?;
    if !output.status.success() {
        return Err(format!("{program} ended with {}", output.status).into());
    }
    Ok(String::from_utf8(output.stdout)?)
}

//! Putting a report in its folder so that nothing is lost.
//!
//! Files are written aside first. If the folder holds only what cavaco wrote, it is then swapped
//! for the new one in a single step; otherwise each file is renamed into place, whole.

use std::collections::BTreeSet;
use std::fs;
use std::io;
use std::path::{Component, Path};

use cavaco_analysis::{Error, Result};
use cavaco_report::File;

pub(crate) const RESULTS: &str = "results.json";
/// Lists the files that cavaco wrote, which alone it may replace or remove.
const MANIFEST: &str = ".cavaco-files";
const STAGING: &str = ".cavaco-new";

pub(crate) fn publish(folder: &Path, files: &[File]) -> Result<()> {
    let unwritable = |error: io::Error| {
        Error::new(
            format!("cannot write to {}: {error}", folder.display()),
            "check the folder's permissions and free space, or choose another with --out",
        )
    };
    fs::create_dir_all(folder).map_err(unwritable)?;
    let folder = folder.canonicalize().map_err(unwritable)?;
    // The lock is on the parent because the folder itself may be swapped. It ends with the process.
    let lock = folder.parent().and_then(|parent| fs::File::open(parent).ok()).filter(|parent| parent.lock().is_ok());
    let written = written_before(&folder);
    if let Some((name, _)) =
        files.iter().find(|(name, _)| folder.join(name).symlink_metadata().is_ok() && !written.contains(name))
    {
        let cause = format!("{} would be replaced, and cavaco did not write it", folder.join(name).display());
        return Err(Error::new(cause, "move the file, or choose another folder with --out"));
    }
    if lock.is_none() || !holds_only(&folder, "", &written) || swap(&folder, files).is_err() {
        rename_each(&folder, files, &written).map_err(unwritable)?;
    }
    Ok(())
}

fn written_before(folder: &Path) -> BTreeSet<String> {
    let stays_inside = |name: &&str| Path::new(name).components().all(|part| matches!(part, Component::Normal(_)));
    let manifest = fs::read_to_string(folder.join(MANIFEST)).unwrap_or_default();
    let mut written: BTreeSet<String> = manifest.lines().filter(stays_inside).map(str::to_owned).collect();
    // A checkout may hold the committed results without the rest.
    let results = || serde_json::from_slice::<serde_json::Value>(&fs::read(folder.join(RESULTS)).ok()?).ok();
    if !written.contains(RESULTS) && results().is_some_and(|json| json["cavaco"].is_string()) {
        written.insert(RESULTS.to_owned());
    }
    written.insert(MANIFEST.to_owned());
    written
}

fn holds_only(folder: &Path, prefix: &str, written: &BTreeSet<String>) -> bool {
    let is_ours = |entry: fs::DirEntry| {
        let name = format!("{prefix}{}", entry.file_name().to_string_lossy());
        let inside = format!("{name}/");
        match entry.file_type() {
            Ok(kind) if kind.is_dir() => {
                written.iter().any(|file| file.starts_with(&inside)) && holds_only(&entry.path(), &inside, written)
            }
            Ok(kind) => kind.is_file() && written.contains(&name),
            Err(_) => false,
        }
    };
    fs::read_dir(folder).is_ok_and(|mut entries| entries.all(|entry| entry.is_ok_and(is_ours)))
}

/// In order of name, so that it changes only when the set of files does.
fn manifest<'a>(names: impl Iterator<Item = &'a String>) -> String {
    let names: BTreeSet<&String> = names.filter(|name| *name != MANIFEST).collect();
    names.iter().map(|name| format!("{name}\n")).collect()
}

/// Writes every file under `staging`, in place of whatever a killed run left there.
fn stage(staging: &Path, files: &[File]) -> io::Result<()> {
    let _ = fs::remove_dir_all(staging);
    fs::create_dir(staging)?;
    for (name, bytes) in files {
        let path = staging.join(name);
        fs::create_dir_all(path.parent().unwrap_or(staging))?;
        fs::write(path, bytes)?;
    }
    fs::write(staging.join(MANIFEST), manifest(files.iter().map(|(name, _)| name)))
}

fn swap(folder: &Path, files: &[File]) -> io::Result<()> {
    // A shell that stands in the folder would be left in the removed one, and a read-only folder means "keep".
    let permissions = fs::metadata(folder)?.permissions();
    if std::env::current_dir().is_ok_and(|here| here.starts_with(folder)) || permissions.readonly() {
        return Err(io::ErrorKind::Unsupported.into());
    }
    let staging = folder.with_file_name(format!("{STAGING}-{}", cavaco_analysis::flags::file_name(folder)));
    let swapped = stage(&staging, files)
        .and_then(|()| fs::set_permissions(&staging, permissions))
        .and_then(|()| exchange(&staging, folder));
    let _ = fs::remove_dir_all(&staging);
    swapped
}

#[cfg(any(target_os = "linux", target_os = "macos"))]
fn exchange(a: &Path, b: &Path) -> io::Result<()> {
    use rustix::fs::{CWD, RenameFlags, renameat_with};
    Ok(renameat_with(CWD, a, CWD, b, RenameFlags::EXCHANGE)?)
}

#[cfg(not(any(target_os = "linux", target_os = "macos")))]
fn exchange(_: &Path, _: &Path) -> io::Result<()> {
    Err(io::ErrorKind::Unsupported.into())
}

fn rename_each(folder: &Path, files: &[File], written: &BTreeSet<String>) -> io::Result<()> {
    let staging = folder.join(STAGING);
    let names: BTreeSet<String> = files.iter().map(|(name, _)| name.clone()).collect();
    let moved = stage(&staging, files).and_then(|()| {
        names.iter().try_for_each(|name| fs::create_dir_all(folder.join(name).parent().unwrap_or(folder)))?;
        // Find what would stop a rename before the first one, or the report would be half old and half new.
        if let Some(name) = names.iter().find(|name| folder.join(name).is_dir()) {
            return Err(io::Error::other(format!("a folder is in the way of {name}")));
        }
        // Until the last file is in place, both the old and the new ones are ours.
        fs::write(staging.join("both"), manifest(written.union(&names)))?;
        fs::rename(staging.join("both"), folder.join(MANIFEST))?;
        files.iter().try_for_each(|(name, _)| fs::rename(staging.join(name), folder.join(name)))?;
        for stale in written.difference(&names).filter(|name| *name != MANIFEST) {
            let _ = fs::remove_file(folder.join(stale));
        }
        fs::rename(staging.join(MANIFEST), folder.join(MANIFEST))
    });
    let _ = fs::remove_dir_all(&staging);
    moved
}

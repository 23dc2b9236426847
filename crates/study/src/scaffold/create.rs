//! Writing a new study's files without touching any that is there.

use std::fs;
use std::io::{self, Write};
use std::path::{Component, Path, PathBuf};

use cavaco_analysis::{Error, Result};

use super::STUDY_FILE;

pub(super) fn all_or_none(folder: &Path, files: &[(String, Vec<u8>)]) -> Result<()> {
    let mut wanted = Vec::new();
    for (name, bytes) in files {
        let path = folder.join(name);
        if !Path::new(name).components().all(|part| matches!(part, Component::Normal(_))) {
            return Err(Error::new(format!("`{name}` would lie outside the study's folder"), "rename the file"));
        }
        // The data may be in the folder already.
        let is_there = || name != STUDY_FILE && path.is_file() && fs::read(&path).is_ok_and(|found| found == *bytes);
        if path.symlink_metadata().is_err() {
            wanted.push((path, bytes));
        } else if !is_there() {
            let cause = format!("{} exists already, and nothing was written", path.display());
            return Err(Error::new(cause, "name another folder, or move that file away"));
        }
    }
    let mut made = Made::default();
    for (path, bytes) in wanted {
        if let Err(error) = made.file(&path, bytes) {
            made.undo();
            let cause = format!("cannot write {}: {error}", path.display());
            return Err(Error::new(cause, "check the folder's name, permissions and free space"));
        }
    }
    Ok(())
}

/// What has been created so far, which alone may be removed.
#[derive(Default)]
struct Made {
    folders: Vec<PathBuf>,
    files: Vec<PathBuf>,
}

impl Made {
    fn file(&mut self, path: &Path, bytes: &[u8]) -> io::Result<()> {
        let above: Vec<&Path> = path.ancestors().skip(1).filter(|folder| !folder.as_os_str().is_empty()).collect();
        for folder in above.into_iter().rev().filter(|folder| !folder.is_dir()) {
            fs::create_dir(folder)?;
            self.folders.push(folder.to_owned());
        }
        let mut file = fs::File::create_new(path)?;
        self.files.push(path.to_owned());
        file.write_all(bytes)
    }

    /// The failure that led here is the one to report, so any further one is let pass.
    fn undo(&self) {
        for file in &self.files {
            let _ = fs::remove_file(file);
        }
        for folder in self.folders.iter().rev() {
            let _ = fs::remove_dir(folder);
        }
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_failure_part_way_leaves_nothing() {
        let scratch = tempfile::tempdir().unwrap();
        // The second needs a folder where the first is a file.
        let files = ["a", "a/b"].map(|name| (name.to_owned(), vec![1]));
        assert!(super::all_or_none(&scratch.path().join("new/study"), &files).is_err());
        assert_eq!(std::fs::read_dir(scratch.path()).unwrap().count(), 0);
    }
}

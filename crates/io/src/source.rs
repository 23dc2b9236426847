//! Where files come from.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::fs::File;
use std::io;
use std::path::Path;
use std::sync::Arc;

use crate::{Table, suggest};

/// The one way by which files reach cavaco: data, traces, saved models and tables of claims.
///
/// [`Disk`] and [`Memory`] are the usual ones. Implement it to read from an archive or a database.
pub trait Source: Send + Sync {
    /// What is at `path`. The error's message is shown after the path.
    fn open(&self, path: &Path) -> io::Result<Content<'_>>;
}

/// What a [`Source`] has under a path.
#[derive(Debug)]
#[non_exhaustive]
pub enum Content<'a> {
    /// An open file, at its start. A large table is streamed from it.
    File(File),
    /// All of a file's bytes.
    Bytes(Cow<'a, [u8]>),
    /// A table that needs no reading.
    Table(Table),
}

impl<S: Source + ?Sized> Source for Arc<S> {
    fn open(&self, path: &Path) -> io::Result<Content<'_>> {
        S::open(self, path)
    }
}

/// The file system. A relative path starts from the working directory.
#[derive(Debug, Clone, Copy, Default)]
pub struct Disk;

impl Source for Disk {
    fn open(&self, path: &Path) -> io::Result<Content<'_>> {
        File::open(path).map(Content::File)
    }
}

/// Files and ready tables, by name. It never looks at the disk, and its clones share their content.
///
/// A name is a path such as `traces/slot-1.csv`. Either slash separates folders, and `.` and `..` are followed.
///
/// ```
/// use cavaco_io::{Memory, ReadOptions, Table};
///
/// let files = Memory::new().with_file("trials/life.csv", "v,T\n180,50\n224,26\n");
/// let table = Table::read(&files, "./trials/life.csv".as_ref(), "life.csv", &ReadOptions::default())?;
/// assert_eq!(table.names(), ["v", "T"]);
/// # Ok::<(), cavaco_io::ReadError>(())
/// ```
#[derive(Debug, Clone, Default)]
pub struct Memory {
    held: BTreeMap<String, Held>,
}

#[derive(Debug, Clone)]
enum Held {
    Bytes(Arc<Vec<u8>>),
    Table(Table),
}

impl Memory {
    /// A source that holds nothing yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a file's bytes, in place of whatever had that name.
    pub fn with_file(mut self, name: &str, bytes: impl Into<Vec<u8>>) -> Self {
        self.held.insert(plain_name(name), Held::Bytes(Arc::new(bytes.into())));
        self
    }

    /// Adds a ready table, in place of whatever had that name.
    pub fn with_table(mut self, name: &str, table: Table) -> Self {
        self.held.insert(plain_name(name), Held::Table(table));
        self
    }

    fn not_found(&self, name: &str) -> io::Error {
        let names: Vec<&String> = self.held.keys().collect();
        let hint = if names.is_empty() { "none was given".to_owned() } else { suggest(name, &names) };
        io::Error::new(io::ErrorKind::NotFound, format!("no file or table in memory has this name; {hint}"))
    }
}

impl Source for Memory {
    fn open(&self, path: &Path) -> io::Result<Content<'_>> {
        let name = plain_name(&path.to_string_lossy());
        match self.held.get(&name) {
            Some(Held::Bytes(bytes)) => Ok(Content::Bytes(Cow::Borrowed(bytes.as_slice()))),
            Some(Held::Table(table)) => Ok(Content::Table(table.clone())),
            None => Err(self.not_found(&name)),
        }
    }
}

/// One spelling for all the paths that lead to the same place.
fn plain_name(path: &str) -> String {
    let mut parts = Vec::new();
    for part in path.split(['/', '\\']) {
        match part {
            "" | "." => {}
            ".." if parts.last().is_some_and(|last| *last != "..") => {
                parts.pop();
            }
            _ => parts.push(part),
        }
    }
    parts.join("/")
}

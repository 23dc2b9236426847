//! Where the files of an analysis come from.

use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};

use cavaco_io::{ReadOptions, Reading, Source, Table};

use crate::error::Result;
use crate::flags::file_name;
use crate::model::SavedModel;
use crate::users_words::UsersWords;

/// A source, and the place in it from which paths start.
#[derive(Clone, Copy)]
pub struct Files<'a> {
    source: &'a dyn Source,
    /// The study's folder. An analysis on its own has none, and takes paths as they are typed.
    folder: Option<&'a Path>,
    /// Where the words of each table are noted, if messages are to be reworded.
    noted: Option<&'a Mutex<UsersWords>>,
}

impl<'a> Files<'a> {
    /// For an analysis on its own.
    pub fn new(source: &'a dyn Source) -> Self {
        Self { source, folder: None, noted: None }
    }

    /// For the analyses of the study in `folder`.
    pub fn of_study(source: &'a dyn Source, folder: &'a Path) -> Self {
        Self { source, folder: Some(folder), noted: None }
    }

    pub(crate) fn noting(self, noted: &'a Mutex<UsersWords>) -> Self {
        Self { noted: Some(noted), ..self }
    }

    pub(crate) fn belong_to_a_study(self) -> bool {
        self.folder.is_some()
    }

    pub fn table(self, path: &Path, options: &ReadOptions) -> Result<Table> {
        let table = Table::read(self.source, &self.locate(path), &self.name(path), options)?;
        if let Some(noted) = self.noted {
            noted.lock().unwrap_or_else(PoisonError::into_inner).add_table(&table);
        }
        Ok(table)
    }

    pub fn saved_model(self, path: &Path) -> Result<(SavedModel, Reading)> {
        let (saved, mut reading) = SavedModel::open(self.source, &self.locate(path))?;
        reading.file = self.name(path);
        reading.format = "saved model".to_owned();
        Ok((saved, reading))
    }

    fn locate(self, path: &Path) -> PathBuf {
        self.folder.map_or_else(|| path.to_owned(), |folder| folder.join(path))
    }

    /// What reports call a file. They hold no folder of the machine that made them.
    fn name(self, path: &Path) -> String {
        if self.belong_to_a_study() && path.is_relative() {
            path.to_string_lossy().replace('\\', "/")
        } else {
            file_name(path)
        }
    }
}

//! From a file to a table.

use std::borrow::Cow;
use std::fs::File;
#[cfg(feature = "polars")]
use std::io::Cursor;
use std::io::{self, Read};
use std::path::Path;

use crate::instrument::{Format, gzip};
#[cfg(feature = "polars")]
use crate::large;
use crate::limits::{MAX_BYTES, too_large};
use crate::source::{Content, Disk, Source};
use crate::{ReadError, ReadOptions, Reading, Table, digest, text, text_table, workbook};

/// A text file's content, in whatever encoding an editor saved it, with `\n` at each line's end, and how it was read.
pub fn read_text(path: &Path) -> Result<(String, Reading), ReadError> {
    read_text_from(&Disk, path)
}

/// As [`read_text`], from any source.
pub fn read_text_from(source: &dyn Source, path: &Path) -> Result<(String, Reading), ReadError> {
    let name = path.display().to_string();
    let bytes = match source.open(path).map_err(|error| unreadable(path, &error))? {
        Content::File(file) => Cow::Owned(bytes_of(file, path)?),
        Content::Bytes(bytes) => bytes,
        Content::Table(_) => {
            return Err(ReadError::new(format!("{name} is a table, and text is needed"), "give the file's bytes"));
        }
    };
    let decoded = text::decode(&bytes, None).map_err(|error| error.in_file(&name))?;
    let reading = Reading {
        file: name,
        sha256: digest::of(&bytes),
        format: "text".to_owned(),
        encoding: Some(decoded.encoding),
        ..Reading::default()
    };
    Ok((decoded.text.into_owned(), reading))
}

impl Table {
    /// Reads the file at `path`. Messages and reports call it `name`.
    pub fn open(path: &Path, name: &str, options: &ReadOptions) -> Result<Self, ReadError> {
        Self::read(&Disk, path, name, options)
    }

    /// Reads what `source` has at `path`. Messages and reports call it `name`.
    ///
    /// A ready table takes the units and the missing values of `options`, and refuses those on a file's layout.
    pub fn read(source: &dyn Source, path: &Path, name: &str, options: &ReadOptions) -> Result<Self, ReadError> {
        match source.open(path).map_err(|error| unreadable(path, &error))? {
            Content::File(file) => {
                let size = file.metadata().map_or(0, |metadata| metadata.len());
                #[cfg(feature = "polars")]
                if let Some(table) = large::read(&file, size, name, options)? {
                    return Ok(table.with_signal_facts());
                }
                check_size(size, name)?;
                Self::from_bytes(name, &bytes_of(file, path)?, options)
            }
            Content::Bytes(bytes) => {
                let size = bytes.len() as u64;
                #[cfg(feature = "polars")]
                if let Some(table) = large::read(Cursor::new(&*bytes), size, name, options)? {
                    return Ok(table.with_signal_facts());
                }
                check_size(size, name)?;
                Self::from_bytes(name, &bytes, options)
            }
            Content::Table(table) => {
                let table = table.adopted(name, options).map_err(|error| error.in_file(name))?;
                Ok(table.with_signal_facts())
            }
        }
    }

    /// Reads a file's content. Messages and reports call it `name`.
    pub fn from_bytes(name: &str, bytes: &[u8], options: &ReadOptions) -> Result<Self, ReadError> {
        let reading = Reading { file: name.to_owned(), sha256: digest::of(bytes), ..Reading::default() };
        let table = any_table(bytes, reading, options).map_err(|error| error.in_file(name))?;
        Ok(table.with_signal_facts())
    }

    /// Completes the reading with what the columns show: sample rate and response type.
    fn with_signal_facts(mut self) -> Self {
        let sample_rate = self.evident_sample_rate();
        let response_type = self.evident_response_type();
        let reading = self.reading_mut();
        reading.sample_rate = sample_rate.or(reading.sample_rate);
        reading.response_type = response_type;
        self
    }
}

fn any_table(bytes: &[u8], reading: Reading, options: &ReadOptions) -> Result<Table, ReadError> {
    if gzip::is_gzip(bytes) {
        let instrument = vec![("compression".to_owned(), "gzip".to_owned())];
        return any_table(&gzip::unpack(bytes, MAX_BYTES)?, Reading { instrument, ..reading }, options);
    }
    if let Some(format) = Format::of(bytes) {
        return format.read(bytes, reading, options);
    }
    if let Some(container) = workbook::Container::of(bytes) {
        return workbook::table(container, bytes, reading, options);
    }
    text_table::read(bytes, reading, options)
}

fn bytes_of(file: File, path: &Path) -> Result<Vec<u8>, ReadError> {
    let mut bytes = Vec::new();
    // A pipe or a device has no size to check beforehand.
    file.take(MAX_BYTES + 1).read_to_end(&mut bytes).map_err(|error| unreadable(path, &error))?;
    check_size(bytes.len() as u64, &path.display().to_string())?;
    Ok(bytes)
}

fn check_size(size: u64, name: &str) -> Result<(), ReadError> {
    if size > MAX_BYTES { Err(too_large().in_file(name)) } else { Ok(()) }
}

fn unreadable(path: &Path, error: &io::Error) -> ReadError {
    ReadError::new(format!("cannot read {}: {error}", path.display()), "check the file's name and folder")
}

//! The zip archive around a workbook.

use std::io::{self, BufReader, Cursor, Read};

use quick_xml::events::{BytesStart, Event};
use zip::ZipArchive;
use zip::result::ZipError;

use super::{damaged, locked, too_large};
use crate::ReadError;

pub(super) struct Archive<'a>(ZipArchive<Cursor<&'a [u8]>>);

impl<'a> Archive<'a> {
    /// Unpacks every part once, keeping nothing: that tests its checksum, and finds its true size,
    /// which the archive's directory may understate.
    pub(super) fn open(bytes: &'a [u8], limit: u64) -> Result<Self, ReadError> {
        let refused = |error| match error {
            ZipError::UnsupportedArchive(ZipError::PASSWORD_REQUIRED) => locked(),
            other => damaged(other),
        };
        let beyond = || too_large(format!("the workbook unpacks to more than {} MB", limit / 1_000_000));
        let mut zip = ZipArchive::new(Cursor::new(bytes)).map_err(refused)?;
        let mut left = limit;
        for index in 0..zip.len() {
            let part = zip.by_index(index).map_err(refused)?;
            if part.size() > left {
                return Err(beyond());
            }
            let size = io::copy(&mut part.take(left + 1), &mut io::sink()).map_err(damaged)?;
            left = left.checked_sub(size).ok_or_else(beyond)?;
        }
        Ok(Self(zip))
    }

    pub(super) fn has(&self, part: &str) -> bool {
        self.0.index_for_name(part).is_some()
    }

    /// Whether the first megabyte of `part` holds `text`.
    pub(super) fn mentions(&mut self, part: &str, text: &str) -> bool {
        let mut start = Vec::new();
        let is_read = self.0.by_name(part).is_ok_and(|part| part.take(1 << 20).read_to_end(&mut start).is_ok());
        is_read && String::from_utf8_lossy(&start).contains(text)
    }

    /// Shows `visit` each event of an XML part. An empty element is a start and an end.
    pub(super) fn walk(
        &mut self,
        part: &str,
        mut visit: impl FnMut(Event) -> Result<(), ReadError>,
    ) -> Result<(), ReadError> {
        let mut reader = quick_xml::Reader::from_reader(BufReader::new(self.0.by_name(part).map_err(damaged)?));
        reader.config_mut().expand_empty_elements = true;
        let mut buffer = Vec::new();
        loop {
            match reader.read_event_into(&mut buffer).map_err(damaged)? {
                Event::Eof => return Ok(()),
                event => visit(event)?,
            }
            buffer.clear();
        }
    }
}

/// An attribute's value as written.
pub(super) fn attribute(element: &BytesStart, name: &str) -> Result<Option<String>, ReadError> {
    Ok(element.try_get_attribute(name).map_err(damaged)?.map(|found| found.value.into_owned()))
}

#[cfg(test)]
mod tests {
    use std::io::Write;

    use super::*;

    #[test]
    fn a_directory_that_understates_a_size_does_not_lift_the_limit() {
        let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
        zip.start_file("zeros", zip::write::SimpleFileOptions::default()).unwrap();
        zip.write_all(&[0; 50_000]).unwrap();
        let mut bytes = zip.finish().unwrap().into_inner();
        assert!(Archive::open(&bytes, 50_000).is_ok());
        assert!(Archive::open(&bytes, 49_999).is_err_and(|error| error.cause.contains("unpacks to more")));
        // The unpacked size stands 24 bytes into a directory entry.
        let size = bytes.windows(4).rposition(|mark| mark == b"PK\x01\x02").unwrap() + 24;
        bytes[size..size + 4].copy_from_slice(&10_u32.to_le_bytes());
        assert!(Archive::open(&bytes, 49_999).is_err());
    }
}

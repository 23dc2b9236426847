//! Files that instruments write. Each is known by its content and becomes an ordinary table.

mod cutpro;
mod dynoware;
pub(crate) mod gzip;
mod lvm;
mod parts;
mod records;
mod uff;
mod wav;

pub(crate) use dynoware::annotate;

use crate::table::Numbers;
use crate::{ReadError, ReadOptions, Reading, Table, text};

/// A format that names and types its own columns.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Format {
    CutPro,
    Lvm,
    Uff,
    Wav,
}

impl Format {
    /// The format that a file's first bytes show, if it is one of these.
    pub(crate) fn of(bytes: &[u8]) -> Option<Self> {
        let head = String::from_utf8_lossy(&bytes[..bytes.len().min(1024)]);
        // The signatures are ASCII, so UTF-16 only adds a mark and zeros to them.
        let head = head.replace(['\0', '\u{feff}', '\u{fffd}'], "").replace("\r\n", "\n").replace('\r', "\n");
        let head = head.as_str();
        match () {
            () if wav::is_wav(bytes) => Some(Self::Wav),
            () if head.starts_with("LabVIEW Measurement") => Some(Self::Lvm),
            () if uff::is_uff(head) => Some(Self::Uff),
            () if cutpro::is_cutpro(head) => Some(Self::CutPro),
            () => None,
        }
    }

    fn name(self) -> &'static str {
        match self {
            Self::CutPro => "CutPro frequency response",
            Self::Lvm => "LabVIEW measurement file",
            Self::Uff => "Universal File Format",
            Self::Wav => "WAV recording",
        }
    }

    pub(crate) fn read(self, bytes: &[u8], mut reading: Reading, options: &ReadOptions) -> Result<Table, ReadError> {
        let needless = [
            ("--range", options.range.is_some()),
            ("--header-row", options.header_row.is_some()),
            ("--separator", options.separator.is_some()),
            ("--record or --sheet", options.sheet.is_some() && matches!(self, Self::CutPro | Self::Wav)),
        ];
        if let Some((flag, _)) = needless.iter().find(|(_, given)| *given) {
            let cause = format!("{flag} does not apply to this format, {}", self.name());
            return Err(ReadError::new(cause, "leave it out; --where chooses rows"));
        }
        reading.format = self.name().to_owned();
        let numbers = match self {
            Self::Wav => wav::read(bytes, &mut reading)?,
            Self::Uff => uff::read(bytes, &mut reading, options)?,
            Self::Lvm | Self::CutPro => {
                let decoded = text::decode(bytes, options.encoding.as_deref())?;
                reading.encoding = Some(decoded.encoding);
                let mut numbers: Numbers = match self {
                    Self::Lvm => lvm::read(&decoded.text, &mut reading, options)?,
                    _ => cutpro::read(&decoded.text)?,
                };
                numbers.cautions.extend(decoded.caution);
                numbers
            }
        };
        Table::from_numbers(numbers, reading, options)
    }
}

//! WAV recordings, as fractions of full scale.

use std::io::Read;

use hound::{SampleFormat, WavReader};

use super::parts::{damaged, heading};
use crate::grid::MAX_COLUMNS;
use crate::table::Numbers;
use crate::{Caution, CautionKind, ReadError, Reading};

/// Over all channels: 23 minutes of stereo at 48 kHz, and 1 GiB in memory.
const MAX_SAMPLES: usize = 1 << 27;

const EXTENSIBLE: [u8; 2] = [0xfe, 0xff];

pub(super) fn is_wav(bytes: &[u8]) -> bool {
    bytes.starts_with(b"RIFF") && bytes.get(8..12) == Some(b"WAVE")
}

/// The stated length of the chunk `name`, and everything from its content on.
fn chunk<'a>(bytes: &'a [u8], name: &[u8]) -> Option<(usize, &'a [u8])> {
    let mut rest = bytes.get(12..)?;
    loop {
        let (head, content) = rest.split_first_chunk::<8>()?;
        let length = u32::from_le_bytes([head[4], head[5], head[6], head[7]]) as usize;
        if head.starts_with(name) {
            return Some((length, content));
        }
        rest = content.get(length.checked_add(length % 2)?..)?;
    }
}

/// The plainest header for the same samples. hound trips on the padding of odd chunks, and reads 24
/// bits from the wrong end of a 32-bit word; samples fill a word from the top, so its width is their scale.
fn plain_header(format: &[u8], frame: usize, data_length: usize) -> Option<Vec<u8>> {
    let channels = usize::from(u16::from_le_bytes([*format.get(2)?, *format.get(3)?]));
    let tag = if format.starts_with(&EXTENSIBLE) { format.get(24..26)? } else { format.get(..2)? };
    let bits = u16::try_from(frame.checked_div(channels)? * 8).ok()?;
    let length = u32::try_from(data_length).ok()?.to_le_bytes();
    let parts: [&[u8]; 6] =
        [b"RIFF\xff\xff\xff\xffWAVEfmt \x10\0\0\0", tag, format.get(2..14)?, &bits.to_le_bytes(), b"data", &length];
    Some(parts.concat())
}

pub(super) fn read(bytes: &[u8], reading: &mut Reading) -> Result<Numbers, ReadError> {
    let broken = || damaged("the WAV file's header is incomplete");
    let ((_, format), (stated, data)) = chunk(bytes, b"fmt ").zip(chunk(bytes, b"data")).ok_or_else(broken)?;
    let frame = format.get(12..14).map_or(0, |size| usize::from(u16::from_le_bytes([size[0], size[1]])));
    let frames = stated.min(data.len()).checked_div(frame).ok_or_else(broken)?;
    let header = plain_header(format, frame, frames * frame).ok_or_else(broken)?;
    let unreadable = |error| {
        let remedy = "save it again as uncompressed WAV: 8, 16, 24 or 32-bit integers, or 32-bit floating point";
        ReadError::new(format!("the WAV file cannot be read: {error}"), remedy)
    };
    let mut reader = WavReader::new(header.as_slice().chain(data)).map_err(unreadable)?;
    let spec = reader.spec();
    let (count, rate) = (usize::from(spec.channels), f64::from(spec.sample_rate));
    if spec.sample_rate == 0 || frame % count != 0 {
        return Err(broken());
    }
    if frames * count > MAX_SAMPLES || count >= MAX_COLUMNS {
        let cause = format!("the recording is beyond the limits of {MAX_SAMPLES} samples and {MAX_COLUMNS} columns");
        return Err(ReadError::new(cause, "cut out the stretch that matters"));
    }
    let full_scale = 2_f64.powi(i32::from(spec.bits_per_sample) - 1);
    let (kind, samples): (_, Box<dyn Iterator<Item = hound::Result<f64>>>) = match spec.sample_format {
        SampleFormat::Float => {
            ("floating point", Box::new(reader.samples::<f32>().map(|sample| sample.map(f64::from))))
        }
        SampleFormat::Int => {
            ("integer", Box::new(reader.samples::<i32>().map(|sample| Ok(f64::from(sample?) / full_scale))))
        }
    };
    let mut columns = vec![(heading("time", Some("s")), (0..frames).map(|frame| frame as f64 / rate).collect())];
    columns.extend((1..=count).map(|at| (heading(&format!("channel{at}"), Some("FS")), Vec::with_capacity(frames))));
    for (sample, column) in samples.zip((1..=count).cycle()) {
        columns[column].1.push(sample.map_err(unreadable)?);
    }
    reading.sample_rate = Some(rate);
    reading.note("samples", &format!("{}-bit {kind}, as fractions of full scale (FS)", spec.bits_per_sample));
    let cut_short = (stated > data.len()).then(|| {
        Caution::new(
            CautionKind::AssumedLayout,
            format!("the recording ends after {frames} samples, earlier than its header says"),
            "the recorder was interrupted or the file is cut short; what is there was read",
            "check that the recording covers the whole test",
        )
    });
    Ok(Numbers { columns, cautions: cut_short.into_iter().collect(), ..Numbers::default() })
}

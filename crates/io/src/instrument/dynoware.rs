//! Kistler DynoWare exports: text tables under a block of settings.

use super::parts::number;
use crate::Reading;
use crate::error::excerpt;

/// Notes the format, sample rate and settings if `head`, the start of a text file, is DynoWare's.
///
/// The stated number of samples and measuring time are those of the recording, of which an export
/// is often a part, so they are passed over.
pub(crate) fn annotate(head: &str, reading: &mut Reading) {
    let is_padding = |c: char| c.is_whitespace() || "\u{feff}\",;".contains(c);
    let mut lines = head.lines().take(40).map(|line| line.trim_matches(is_padding));
    let Some(version) = lines.find(|line| !line.starts_with("sep=")).and_then(|line| line.strip_prefix("DynoWare"))
    else {
        return;
    };
    reading.format = "Kistler DynoWare export".to_owned();
    reading.note("software", &format!("DynoWare {}", excerpt(version.trim_matches(is_padding))));
    for (key, value) in lines.filter_map(|line| line.split_once(':')) {
        let value = value.trim_matches(is_padding);
        match key {
            "Sampling rate [Hz]" => reading.sample_rate = number(value).filter(|rate| rate.is_normal() && *rate > 0.0),
            "Filename" => reading.note("recording", value),
            "Date" => reading.note("date", value),
            _ => {}
        }
    }
}

//! The page that lists several reports.

use std::path::Path;

use cavaco_analysis::{Error, Result};
use cavaco_report::{Block, Document};

use super::Results;
use crate::output;

/// Writes `index.html` into `folder`, with a link to the report of each study under it.
pub fn write_index(folder: &Path, studies: &[Results]) -> Result<()> {
    let mut document =
        Document::new("Machining studies").with_subtitle(Some("Rerun from their data by cavaco".to_owned()));
    for (results, position) in studies.iter().zip(1..) {
        let about = [
            results.synthetic_notice(),
            results.about.source.clone(),
            results.about.description.clone(),
            results.claims_tally(),
        ];
        let mut blocks: Vec<Block> = about.into_iter().flatten().map(Block::Paragraph).collect();
        let escaped = results.about.name.bytes().map(|byte| match byte {
            b'-' | b'_' | b'.' | b'0'..=b'9' | b'a'..=b'z' | b'A'..=b'Z' => char::from(byte).to_string(),
            _ => format!("%{byte:02X}"),
        });
        blocks.push(Block::Link("Open the report".to_owned(), format!("{}/report.html", escaped.collect::<String>())));
        document.push_section(format!("study-{position}"), &results.about.title, blocks);
    }
    let files = document.to_files("index.html").map_err(|error| Error::new(error, "report this as a bug"))?;
    output::publish(folder, &files)
}

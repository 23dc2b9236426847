//! A document as the files of a report folder.

use std::collections::BTreeSet;

use rayon::prelude::*;

use crate::document::{Block, Document};
use crate::figure::{FigureError, png_from_svg};
use crate::html;

/// A file's path inside the report folder, with `/` between its parts, and its content.
pub type File = (String, Vec<u8>);

/// A longer table is data, not something to typeset.
const MOST_TYPESET_ROWS: usize = 1000;

impl Document {
    /// The page under the name `page`, each figure as SVG and PNG, and each table as CSV and LaTeX.
    pub fn to_files(&self, page: &str) -> Result<Vec<File>, FigureError> {
        let (mut figure_names, mut table_names) = (FileNames::default(), FileNames::default());
        let mut figures = Vec::new();
        let mut files = Vec::new();
        for block in self.blocks() {
            match block {
                Block::Figure(figure) => figures.push((figure_names.stem_for(figure.id()), figure)),
                Block::Table(table) => {
                    let stem = table_names.stem_for(table.id());
                    files.push((format!("tables/{stem}.csv"), table.to_csv()));
                    if table.rows().len() <= MOST_TYPESET_ROWS {
                        files.push((format!("tables/{stem}.tex"), table.to_latex().into_bytes()));
                    }
                }
                _ => {}
            }
        }
        let drawn = figures.into_par_iter().with_max_len(1).map(|(stem, figure)| {
            let svg = figure.to_svg()?;
            Ok(((format!("figures/{stem}.png"), png_from_svg(&svg)?), (stem, svg)))
        });
        let (pngs, svgs): (Vec<File>, Vec<(String, String)>) = drawn.collect::<Result<_, FigureError>>()?;
        files.extend(pngs);
        files.push((page.to_owned(), html::page(self, &svgs).into_bytes()));
        files.extend(svgs.into_iter().map(|(stem, svg)| (format!("figures/{stem}.svg"), svg.into_bytes())));
        Ok(files)
    }
}

/// Turns any text into file names that are safe and distinct on every file system.
#[derive(Debug, Default)]
pub struct FileNames {
    taken: BTreeSet<String>,
}

impl FileNames {
    /// A name without extension: letters, digits, `_` and `-` only, so that it cannot leave its folder.
    pub fn stem_for(&mut self, text: &str) -> String {
        let words = text.split(|c: char| !c.is_alphanumeric() && c != '_').filter(|word| !word.is_empty());
        let mut stem = words.collect::<Vec<_>>().join("-");
        stem.truncate(stem.floor_char_boundary(120));
        if stem.is_empty() {
            stem.push_str("item");
        }
        let mut name = stem.clone();
        for copy in 2.. {
            if self.taken.insert(name.to_lowercase()) {
                break;
            }
            name = format!("{stem}-{copy}");
        }
        name
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Table, row};

    #[test]
    fn names_cannot_leave_the_folder_or_collide() {
        let mut names = FileNames::default();
        let stems = ["../../etc/x", "etc x", "N", "n", ".."].map(|text| names.stem_for(text));
        assert_eq!(stems, ["etc-x", "etc-x-2", "N", "n-2", "item"]);
    }

    #[test]
    fn markup_in_any_text_stays_text() {
        let hostile = "<script>alert(1)</script>";
        let mut document = Document::new(hostile).with_subtitle(Some(hostile.into()));
        let table = Table::new(hostile, hostile, [hostile]).with_rows([row![hostile]]);
        document.push_section("\"><script>", hostile, vec![Block::Fold(hostile.into(), vec![Block::Table(table)])]);
        let files = document.to_files("report.html").unwrap();
        assert_eq!(files[0].0, "tables/script-alert-1-script.csv");
        let page = String::from_utf8_lossy(&files[2].1);
        assert!(!page.contains("<script") && page.contains("&lt;script&gt;alert(1)"));
    }
}

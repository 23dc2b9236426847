//! What a report is made of.

use crate::calculator::Calculator;
use crate::figure::Figure;
use crate::{Equation, Table};

/// A page of sections under a title.
#[derive(Debug, Clone, Default)]
pub struct Document {
    pub(crate) title: String,
    pub(crate) subtitle: Option<String>,
    pub(crate) banner: Option<String>,
    pub(crate) sections: Vec<Section>,
}

impl Document {
    /// An empty page.
    pub fn new(title: impl Into<String>) -> Self {
        Self { title: title.into(), ..Self::default() }
    }

    /// Sets the line under the title.
    pub fn with_subtitle(mut self, subtitle: Option<String>) -> Self {
        self.subtitle = subtitle;
        self
    }

    /// Sets a notice that stands above everything else.
    pub fn with_banner(mut self, banner: Option<String>) -> Self {
        self.banner = banner;
        self
    }

    /// Adds a section, which the table of contents lists. One without blocks is left out.
    pub fn push_section(&mut self, id: impl Into<String>, title: impl Into<String>, blocks: Vec<Block>) {
        if !blocks.is_empty() {
            self.sections.push(Section { id: id.into(), title: title.into(), blocks });
        }
    }

    /// Every block in page order, those inside folds too.
    pub(crate) fn blocks(&self) -> Vec<&Block> {
        fn flatten<'a>(blocks: &'a [Block], all: &mut Vec<&'a Block>) {
            for block in blocks {
                all.push(block);
                if let Block::Fold(_, inner) = block {
                    flatten(inner, all);
                }
            }
        }
        let mut all = Vec::new();
        self.sections.iter().for_each(|section| flatten(&section.blocks, &mut all));
        all
    }
}

#[derive(Debug, Clone)]
pub(crate) struct Section {
    pub(crate) id: String,
    pub(crate) title: String,
    pub(crate) blocks: Vec<Block>,
}

/// One item of a section. All text is shown as text, never as markup.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub enum Block {
    /// A subheading.
    Heading(String),
    /// Running text.
    Paragraph(String),
    /// A bulleted list.
    List(Vec<String>),
    /// A boxed warning: a headline and labelled lines.
    Notice(String, Vec<(&'static str, String)>),
    /// Small print with a lead-in, such as a method note.
    Note(&'static str, String),
    /// Names with their values.
    Facts(Vec<(String, String)>),
    /// A link to another page: its text and its relative path.
    Link(String, String),
    /// A displayed equation.
    Equation(Equation),
    /// A numbered figure, also written as SVG and PNG.
    Figure(Figure),
    /// A numbered table, also exported.
    Table(Table),
    /// One calculator, or several that a selector tells apart by their labels. It shows only where scripts run.
    Calculators(Vec<(String, Calculator)>),
    /// Blocks that stay closed under a summary line until opened.
    Fold(String, Vec<Block>),
}

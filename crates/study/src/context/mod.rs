//! What a kind works with: its input on one side, and the record of its results on the other.

mod earlier;
mod input;
mod record;

use std::path::Path;

use cavaco_regression::Confidence;
use cavaco_report::Block;

use crate::analysis::Analysis;
use crate::outcome::{Outcome, Prominence};
use crate::{Warning, words};

pub(crate) struct Context<'a> {
    analysis: &'a Analysis,
    /// The study's folder; a command line has none.
    folder: Option<&'a Path>,
    earlier: &'a [Outcome],
    /// The group being analysed, which goes in front of every name and sentence.
    group: Option<GroupName>,
    outcome: Outcome,
}

/// What a group of rows is called.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub(crate) struct GroupName {
    /// In the names of quantities, such as `F1P1`. Empty when there are no groups.
    pub(crate) key: String,
    /// In sentences and legends, such as `tool F1P1`.
    pub(crate) label: String,
}

impl<'a> Context<'a> {
    pub(crate) fn new(analysis: &'a Analysis, folder: Option<&'a Path>, earlier: &'a [Outcome]) -> Self {
        let outcome = Outcome {
            id: analysis.id.clone(),
            kind: analysis.kind,
            title: analysis.title().to_owned(),
            synthetic: analysis.report.synthetic,
            ..Outcome::default()
        };
        let mut context = Self { analysis, folder, earlier, group: None, outcome };
        if let Some(note) = &analysis.report.note {
            context.push(Block::Paragraph(note.clone()), Prominence::Page);
        }
        context
    }

    pub(crate) fn confidence(&self) -> Confidence {
        self.analysis.report.confidence
    }

    /// The level of the intervals in words: `95%`.
    pub(crate) fn level(&self) -> String {
        words::percent(self.confidence().level())
    }

    /// The p below which a test counts.
    pub(crate) fn significance(&self) -> f64 {
        1.0 - self.confidence().level()
    }

    pub(crate) fn finish(mut self) -> Outcome {
        for input in &mut self.outcome.inputs {
            input.left_out.sort();
            input.left_out.dedup_by_key(|left| left.row);
            self.outcome.warnings.extend(Warning::rows_left_out(&input.reading.file, &input.left_out));
        }
        self.outcome
    }
}

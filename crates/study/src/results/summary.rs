//! The readable summary that a terminal shows.

use cavaco_analysis::outcome::{Outcome, Prominence, Quantity};
use cavaco_report::Block;

use super::Results;
use crate::claims::Status;

impl Results {
    /// The findings; for a single command, also its equations and main tables.
    pub fn summary(&self) -> String {
        let mut text = format!("{}\n", self.about.title);
        text.extend(self.synthetic_notice().map(|notice| notice + "\n"));
        for outcome in &self.outcomes {
            text +=
                &if self.about.is_study { format!("\n{}: {}\n", outcome.id, outcome.title) } else { "\n".to_owned() };
            text.extend(outcome.findings.iter().map(|finding| format!("- {finding}\n")));
            if !self.about.is_study {
                text += &details(outcome);
            }
        }
        text.extend(self.claims_tally().map(|tally| format!("\n{tally}\n")));
        for (status, label) in [(Status::Explained, "differs, explained"), (Status::Failed, "FAILED")] {
            text.extend(self.claims_that(status).map(|claim| format!("  {label}: {}\n", claim.describe())));
        }
        text
    }
}

fn details(outcome: &Outcome) -> String {
    let mut text = String::new();
    for item in outcome.items.iter().filter(|item| item.prominence == Prominence::Summary) {
        match &item.block {
            Block::Heading(heading) => text += &format!("\n== {heading}\n"),
            Block::Equation(equation) => text += &format!("\n{}\n  {}\n", equation.label(), equation.to_text()),
            Block::Table(table) => {
                text += &format!("\n{}\n{}", table.title(), table.to_text());
                if let Some(note) = table.note() {
                    text += &format!("  {note}\n");
                }
            }
            _ => {}
        }
    }
    let headlines =
        Quantity::table(String::new(), "", outcome.quantities.iter().filter(|quantity| quantity.is_headline));
    if !headlines.rows().is_empty() {
        text += &format!("\n{}", headlines.to_text());
    }
    text
}

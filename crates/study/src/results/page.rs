//! The report's page: findings, warnings, claims, each analysis, and provenance.

use cavaco_analysis::outcome::{Outcome, Prominence, Quantity};
use cavaco_analysis::{Warning, words};
use cavaco_io::Reading;
use cavaco_report::{Block, Document, Table, row};

use super::Results;
use crate::claims::{Judged, Status};

/// Up to this many claims of one analysis and place that agree are shown without a click.
const OPEN_CLAIMS: usize = 12;
/// The page opens with the findings of as many whole analyses as fit in this number, and of one at least.
const OPEN_FINDINGS: usize = 14;
/// Warnings after these many are folded away.
const OPEN_WARNINGS: usize = 6;

impl Results {
    pub(super) fn document(&self) -> Document {
        let mut document = Document::new(&self.about.title)
            .with_subtitle(self.about.source.clone())
            .with_banner(self.synthetic_notice());
        let leading = self.leading_analyses();
        document.push_section("findings", "Findings", self.finding_blocks(leading));
        document.push_section("warnings", "Warnings", warnings(&self.warnings()));
        document.push_section("claims", "Printed values", self.claim_blocks());
        for (outcome, position) in self.outcomes.iter().zip(1..) {
            let title = if self.about.is_study { outcome.title.as_str() } else { "Results" };
            document.push_section(format!("analysis-{position}"), title, self.section(outcome, position > leading));
        }
        document.push_section("provenance", "Provenance", self.provenance());
        document
    }

    /// How many analyses have their findings in the open at the top of the page.
    fn leading_analyses(&self) -> usize {
        let totals = self.outcomes.iter().scan(0, |total, outcome| {
            *total += outcome.findings.len();
            Some(*total)
        });
        totals.take_while(|&total| total <= OPEN_FINDINGS).count().max(1)
    }

    fn finding_blocks(&self, leading: usize) -> Vec<Block> {
        let mut blocks: Vec<Block> =
            self.about.description.iter().cloned().chain(self.claims_tally()).map(Block::Paragraph).collect();
        let mut later = Vec::new();
        for (index, outcome) in self.outcomes.iter().enumerate().filter(|(_, outcome)| !outcome.findings.is_empty()) {
            // The decision that a study builds up to comes last, and is what its reader came for.
            let place = if index < leading || outcome.decides { &mut blocks } else { &mut later };
            if self.outcomes.len() > 1 {
                place.push(Block::Heading(outcome.title.clone()));
            }
            place.push(Block::List(outcome.findings.clone()));
        }
        if !later.is_empty() {
            blocks.push(Block::Fold("The other findings, which are also in their own sections".to_owned(), later));
        }
        blocks
    }

    /// Those that differ lead, grouped by their explanation. The many that agree are summed up.
    fn claim_blocks(&self) -> Vec<Block> {
        let mut blocks = Vec::new();
        if self.claims_that(Status::Failed).next().is_some() {
            let title = "Printed values that the data do not give";
            blocks.push(Block::Table(Judged::table("claims-failed", title, self.claims_that(Status::Failed))));
        }
        let are_many = self.claims_that(Status::Explained).count() > 2 * OPEN_CLAIMS;
        for (explanation, claims) in grouped(self.claims_that(Status::Explained), |claim| claim.explanation.clone()) {
            let explanation = explanation.unwrap_or_default();
            let summary = format!("Differs, explained: {}", words::count(claims.len(), "printed value"));
            let table = Block::Table(Judged::table("claims-explained", &explanation, claims.into_iter()));
            if are_many {
                blocks.extend([Block::Paragraph(explanation), Block::Fold(summary, vec![table])]);
            } else {
                blocks.push(table);
            }
        }
        let by_place = grouped(self.claims_that(Status::Reproduced), |claim| claim.place.clone());
        let (few, many): (Vec<_>, Vec<_>) = by_place.into_iter().partition(|(_, claims)| claims.len() <= OPEN_CLAIMS);
        let few: Vec<&Judged> = few.into_iter().flat_map(|(_, claims)| claims).collect();
        let table = |title: &str, claims: Vec<&Judged>| {
            Block::Table(Judged::table("claims-reproduced", title, claims.into_iter()))
        };
        let fold = |place: &str, claims: Vec<&Judged>| {
            let title = format!("{} reproduced{place}", words::count(claims.len(), "printed value"));
            Block::Fold(title.clone(), vec![table(&title, claims)])
        };
        match few.len() {
            0 => {}
            count if count <= 2 * OPEN_CLAIMS => blocks.push(table("Printed values that the data give", few)),
            _ => blocks.push(fold("", few)),
        }
        for (place, claims) in many {
            blocks.push(fold(&place.map_or(String::new(), |place| format!(" in {place}")), claims));
        }
        blocks
    }

    fn section(&self, outcome: &Outcome, with_findings: bool) -> Vec<Block> {
        let mut blocks = Vec::new();
        let folded = |table: Table| Block::Fold(table.title().to_owned(), vec![Block::Table(table)]);
        for item in &outcome.items {
            blocks.push(match (&item.block, item.prominence) {
                (Block::Table(table), Prominence::Folded) => folded(table.clone()),
                (block, _) => block.clone(),
            });
        }
        let introduction = blocks.iter().take_while(|block| matches!(block, Block::Paragraph(_))).count();
        let findings = (with_findings && !outcome.findings.is_empty()).then(|| Block::List(outcome.findings.clone()));
        blocks.splice(introduction..introduction, findings.into_iter().chain(outcome.calculators.clone()));
        let left_out = outcome.inputs.iter().flat_map(|input| {
            input.left_out.iter().map(|left| row![&*input.reading.file, f64::from(left.row), &*left.reason])
        });
        let left_out = Table::new(format!("{}.left-out", outcome.id), "Rows left out", ["file", "row", "reason"])
            .with_rows(left_out);
        if !left_out.rows().is_empty() {
            blocks.push(Block::Table(left_out));
        }
        let title = "Every result by name";
        blocks.push(folded(Quantity::table(format!("{}.quantities", outcome.id), title, outcome.quantities.iter())));
        let sources = outcome.inputs.iter().map(|input| match &input.selection {
            Some(selection) => format!("{} where {selection}", input.reading.place()),
            None => input.reading.place(),
        });
        let sources = Some(words::list(sources)).filter(|sources| !sources.is_empty());
        let synthetic = if outcome.synthetic { " (synthetic)" } else { "" };
        blocks.extend(sources.map(|sources| Block::Note("Data", format!("{sources}{synthetic}."))));
        blocks.extend(outcome.method.clone().map(|method| Block::Note("Method", method)));
        blocks
    }

    fn provenance(&self) -> Vec<Block> {
        let inputs = self.outcomes.iter().flat_map(|outcome| &outcome.inputs).map(|input| &input.reading);
        let mut blocks = Vec::new();
        for (reading, _) in grouped(inputs, |reading: &&Reading| *reading) {
            blocks.extend([Block::Heading(reading.place()), Block::Facts(reading.facts())]);
            if !reading.skipped_rows.is_empty() {
                let skipped =
                    reading.skipped_rows.iter().take(200).map(|left| format!("Row {}, {}", left.row, left.reason));
                let summary = format!("{} skipped as not being data", words::count(reading.skipped_rows.len(), "row"));
                blocks.push(Block::Fold(summary, vec![Block::List(skipped.collect())]));
            }
        }
        blocks.push(Block::Note(
            "Software",
            format!("cavaco {}; results.json holds every number in full.", cavaco_analysis::VERSION),
        ));
        blocks
    }
}

fn warnings(warnings: &[Warning]) -> Vec<Block> {
    let notice = |warning: &Warning| {
        Block::Notice(
            warning.symptom.clone(),
            vec![("Cause", warning.cause.clone()), ("Remedy", warning.remedy.clone())],
        )
    };
    let mut blocks: Vec<Block> = warnings.iter().map(notice).collect();
    if blocks.len() > OPEN_WARNINGS + 1 {
        let rest = blocks.split_off(OPEN_WARNINGS);
        blocks.push(Block::Fold(words::count(rest.len(), "more warning"), rest));
    }
    blocks
}

/// Items by key, in order of first appearance.
fn grouped<T, K: PartialEq>(items: impl Iterator<Item = T>, key: impl Fn(&T) -> K) -> Vec<(K, Vec<T>)> {
    let mut groups: Vec<(K, Vec<T>)> = Vec::new();
    for item in items {
        let key = key(&item);
        match groups.iter_mut().find(|(other, _)| *other == key) {
            Some((_, members)) => members.push(item),
            None => groups.push((key, vec![item])),
        }
    }
    groups
}

//! A study's results, and the forms that they take.

mod compare;
mod index;
mod json;
mod page;
mod summary;

use std::collections::BTreeMap;
use std::path::Path;

use cavaco_report::FileNames;

pub use compare::Differences;
pub use index::write_index;
pub(crate) use json::pretty;

use crate::claims::{Judged, Status};
use crate::output;
use crate::study::{About, Study};
use cavaco_analysis::outcome::{Outcome, Quantity};
use cavaco_analysis::{Error, Result};
use cavaco_analysis::{Warning, words};

const SYNTHETIC: &str = "Synthetic data: these numbers come from a generator, not from measurements.";

/// What a [`Study`] gave.
pub struct Results {
    name: String,
    about: About,
    /// Whether it comes from a study file rather than a command line.
    is_study: bool,
    outcomes: Vec<Outcome>,
    claims: Vec<Judged>,
}

impl Results {
    pub(crate) fn new(study: &Study, outcomes: Vec<Outcome>) -> Result<Self> {
        let mut quantities = BTreeMap::new();
        for quantity in outcomes.iter().flat_map(|outcome| &outcome.quantities) {
            if quantities.insert(quantity.name.as_str(), quantity).is_some() {
                let cause = format!("two results would both be called `{}`", quantity.name);
                return Err(Error::new(
                    cause,
                    "rename the column or label that the name comes from, or give each value once",
                ));
            }
        }
        let claims = Error::collect(study.claims.iter().map(|claim| claim.judge(&quantities)))?;
        Ok(Self {
            name: study.name.clone(),
            about: study.about.clone(),
            is_study: study.path.is_some(),
            outcomes,
            claims,
        })
    }

    /// The value of a quantity, by its full name: `roughness.effect.vf`.
    pub fn value(&self, name: &str) -> Option<f64> {
        self.outcomes
            .iter()
            .flat_map(|outcome| &outcome.quantities)
            .find(|quantity| quantity.name == name)
            .and_then(Quantity::number)
    }

    /// Every warning. In a study, each symptom starts with the id of its analysis.
    pub fn warnings(&self) -> Vec<Warning> {
        let labelled = |outcome: &Outcome, warning: &Warning| {
            let label = if self.is_study { format!("{}: ", outcome.id) } else { String::new() };
            let mut labelled = warning.clone();
            labelled.symptom.insert_str(0, &label);
            labelled
        };
        self.outcomes.iter().flat_map(|outcome| outcome.warnings.iter().map(move |it| labelled(outcome, it))).collect()
    }

    /// A line for each claim that failed.
    pub fn failed_claims(&self) -> Vec<String> {
        self.claims_that(Status::Failed).map(Judged::describe).collect()
    }

    /// How the claims fared, in one sentence; nothing if there are none.
    pub fn claims_tally(&self) -> Option<String> {
        let count = |status| self.claims_that(status).count();
        (!self.claims.is_empty()).then(|| {
            format!(
                "{}: {} reproduced, {} different but explained, {} failed.",
                words::count(self.claims.len(), "printed value"),
                count(Status::Reproduced),
                count(Status::Explained),
                count(Status::Failed)
            )
        })
    }

    /// Writes the page, the figures, the tables, the models and `results.json` into `folder`.
    ///
    /// The last report stays whole if this fails, and files that cavaco did not write stay as they are.
    pub fn write(&self, folder: &Path) -> Result<()> {
        let undrawn = |error| Error::new(error, "leave the figure out with --figures, and report this as a bug");
        let mut files = self.document().to_files("report.html").map_err(undrawn)?;
        let mut names = FileNames::default();
        for (id, model) in self.outcomes.iter().flat_map(|outcome| &outcome.models) {
            files.push((format!("models/{}.json", names.stem_for(id)), pretty(model).into_bytes()));
        }
        files.push((output::RESULTS.to_owned(), self.to_json().into_bytes()));
        output::publish(folder, &files)
    }

    /// Only what [`write_index`] needs, so that thousands of studies fit in memory.
    pub fn into_outline(mut self) -> Self {
        for outcome in &mut self.outcomes {
            outcome.calculators = None;
            (outcome.items, outcome.quantities, outcome.models, outcome.handover, outcome.inputs) = Default::default();
        }
        self
    }

    fn claims_that(&self, status: Status) -> impl Iterator<Item = &Judged> {
        self.claims.iter().filter(move |claim| claim.status == status)
    }

    /// What to say first if any of the data is synthetic.
    fn synthetic_notice(&self) -> Option<String> {
        let synthetic: Vec<&str> = self.outcomes.iter().filter(|it| it.synthetic).map(|it| it.id.as_str()).collect();
        match synthetic.len() {
            0 => None,
            all if all == self.outcomes.len() => Some(SYNTHETIC.to_owned()),
            _ => Some(format!(
                "Synthetic data, from a generator and not from measurements, is used in: {}.",
                words::list(synthetic)
            )),
        }
    }
}

//! A study's results, and the forms that they take.

mod compare;
mod figures;
mod index;
mod json;
mod page;
mod summary;
mod values;

use std::collections::BTreeMap;
use std::path::Path;

use cavaco_analysis::handover::Handover;
use cavaco_analysis::outcome::Outcome;
use cavaco_analysis::{Error, Result, Warning, words};
use cavaco_report::{File, FileNames};

pub use compare::Differences;
pub use index::write_index;
pub(crate) use json::pretty;
pub use values::{Finding, Quantity};

use crate::about::About;
use crate::claims::{Claim, Judged, Status};
use crate::output;

const SYNTHETIC: &str = "Synthetic data: these numbers come from a generator, not from measurements.";

/// What a [`Study`](crate::Study) gave.
pub struct Results {
    about: About,
    outcomes: Vec<Outcome>,
    claims: Vec<Judged>,
}

impl Results {
    pub(crate) fn new(about: &About, claims: &[Claim], outcomes: Vec<Outcome>) -> Result<Self> {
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
        let claims = Error::collect(claims.iter().map(|claim| claim.judge(&quantities)))?;
        Ok(Self { about: about.clone(), outcomes, claims })
    }

    /// Every warning. In a study, each symptom starts with the id of its analysis.
    pub fn warnings(&self) -> Vec<Warning> {
        let mut warnings = Vec::new();
        for outcome in &self.outcomes {
            for mut warning in outcome.warnings.iter().cloned() {
                if self.about.is_study {
                    warning.symptom = format!("{}: {}", outcome.id, warning.symptom);
                }
                warnings.push(warning);
            }
        }
        warnings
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

    /// Writes the report's [files](Self::files) into `folder`.
    ///
    /// The last report stays whole if this fails, and files that cavaco did not write stay as they are.
    pub fn write(&self, folder: &Path) -> Result<()> {
        output::publish(folder, &self.files()?)
    }

    /// The page, the figures, the tables, the models and `results.json`, each with its path in a report's folder.
    pub fn files(&self) -> Result<Vec<File>> {
        let option = if self.about.is_command { "--figures" } else { "`figures`" };
        let undrawn =
            |error| Error::new(error, format!("leave the figure out with {option}, and report this as a bug"));
        let mut files = self.document().to_files("report.html").map_err(undrawn)?;
        let mut names = FileNames::default();
        for (id, model) in self.outcomes.iter().flat_map(|outcome| &outcome.models) {
            files.push((format!("models/{}.json", names.stem_for(id)), pretty(model).into_bytes()));
        }
        files.push((output::RESULTS.to_owned(), self.to_json().into_bytes()));
        Ok(files)
    }

    /// Only what [`write_index`] needs, so that thousands of studies fit in memory.
    pub fn into_outline(mut self) -> Self {
        for outcome in &mut self.outcomes {
            outcome.calculators = None;
            outcome.items = Vec::new();
            outcome.quantities = Vec::new();
            outcome.models = Vec::new();
            outcome.inputs = Vec::new();
            outcome.users_words = Default::default();
            outcome.handover = Handover::default();
        }
        self
    }

    fn claims_that(&self, status: Status) -> impl Iterator<Item = &Judged> {
        self.claims.iter().filter(move |claim| claim.status == status)
    }

    /// What to say first if any of the data is synthetic.
    fn synthetic_notice(&self) -> Option<String> {
        let synthetic: Vec<&str> =
            self.outcomes.iter().filter(|outcome| outcome.synthetic).map(|outcome| outcome.id.as_str()).collect();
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

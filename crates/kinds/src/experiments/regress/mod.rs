//! `regress`: a linear model from a formula.

mod compute;
mod options;
mod present;

use cavaco_analysis::handover::Handover;
use cavaco_analysis::{Context, Entry, Groups, Kind, Record, Result};

use compute::Regression;
use options::Regress;

pub(crate) const ENTRY: Entry = Entry::of::<Regress>();

impl Kind for Regress {
    const NAME: &'static str = "regress";
    const ABOUT: &'static str = "Fit a linear model from a formula, with ANOVA and diagnostics";
    const EXAMPLE: &'static str =
        r#"cavaco regress data/kanenobu-rossi-2004/roughness-factorial.csv --model "log(Ra) ~ vf*N + ap""#;
    const FIGURES: &'static [&'static str] = &["fit", "predicted", "residuals"];

    type Computed = Groups<Regression>;

    fn title(&self) -> String {
        format!("Regression: {}", self.model.trim())
    }

    fn compute(&self, context: &mut Context) -> Result<Self::Computed> {
        compute::compute(self, context)
    }

    fn hand_on(groups: &Self::Computed, handover: &mut Handover) {
        handover.offer_each(groups, |group| Some(group.linear.clone()));
    }

    fn present(&self, groups: &Self::Computed, record: &mut Record) {
        present::present(groups, record);
    }
}

//! `factorial`: two-level full and fractional designs.

mod compute;
mod options;
mod present;

use cavaco_analysis::handover::Handover;
use cavaco_analysis::{Context, Entry, Groups, Kind, Record, Result, words};

use compute::Analysed;
use options::Factorial;

pub(crate) const ENTRY: Entry = Entry::of::<Factorial>();

impl Kind for Factorial {
    const NAME: &'static str = "factorial";
    const ABOUT: &'static str = "Effects and ANOVA of a two-level full or fractional design";
    const EXAMPLE: &'static str =
        "cavaco factorial data/kanenobu-rossi-2004/roughness-factorial.csv --response Ra --factors vf,N,ap";
    const FIGURES: &'static [&'static str] =
        &["pareto", "half-normal", "main-effects", "interactions", "cube", "contour", "predicted", "residuals"];

    type Computed = Groups<Analysed>;

    fn title(&self) -> String {
        format!("Effects of {} on {}", words::list(&self.factors), self.response)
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

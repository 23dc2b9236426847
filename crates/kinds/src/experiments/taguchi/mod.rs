//! `taguchi`: multi-level factorials and orthogonal arrays.

mod compute;
mod options;
mod present;

use cavaco_analysis::handover::Handover;
use cavaco_analysis::{Context, Entry, Groups, Kind, Record, Result, words};

use compute::Analysed;
use options::Taguchi;

pub(crate) const ENTRY: Entry = Entry::of::<Taguchi>();

impl Kind for Taguchi {
    const NAME: &'static str = "taguchi";
    const ABOUT: &'static str =
        "S/N ratios, response tables and best levels of a multi-level factorial or orthogonal array";
    const EXAMPLE: &'static str = "cavaco taguchi data/kanenobu-rossi-2004/roughness-factorial.csv --response Ra --factors vf,N,ap --goal smaller";
    const FIGURES: &'static [&'static str] = &["sn-effects", "mean-effects", "predicted", "residuals"];

    type Computed = Groups<Analysed>;

    fn title(&self) -> String {
        format!("Taguchi analysis of {} over {}", self.response, words::list(&self.factors))
    }

    fn compute(&self, context: &mut Context) -> Result<Self::Computed> {
        compute::compute(self, context)
    }

    fn hand_on(groups: &Self::Computed, handover: &mut Handover) {
        handover.offer_each(groups, |group| Some(group.linear.clone()));
    }

    fn present(&self, groups: &Self::Computed, record: &mut Record) {
        present::present(self, groups, record);
    }
}

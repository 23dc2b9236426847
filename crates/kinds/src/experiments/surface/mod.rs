//! `surface`: a second-order response surface.

mod compute;
mod options;
mod present;

use cavaco_analysis::handover::Handover;
use cavaco_analysis::{Context, Entry, Groups, Kind, Record, Result, words};

use compute::Analysed;
use options::Surface;

pub(crate) const ENTRY: Entry = Entry::of::<Surface>();

impl Kind for Surface {
    const NAME: &'static str = "surface";
    const ABOUT: &'static str = "Second-order surface and optimum of a central composite or Box–Behnken design";
    const EXAMPLE: &'static str =
        "cavaco surface data/synthetic-window/roughness.csv --synthetic --response Ra --factors vc,fz,ap";
    const FIGURES: &'static [&'static str] = &["contour", "ridge", "predicted", "residuals"];

    type Computed = Groups<Analysed>;

    fn title(&self) -> String {
        format!("Response surface of {} over {}", self.response, words::list(&self.factors))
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

//! `taylor`: tool life against cutting speed, from minutes or from piece counts.

mod compute;
mod options;
mod present;

use cavaco_analysis::handover::Handover;
use cavaco_analysis::{Context, Data, Entry, Groups, Kind, Record, Result};

use compute::LifeTests;
use options::Taylor;

pub(crate) const ENTRY: Entry = Entry::of::<Taylor>();

impl Kind for Taylor {
    const NAME: &'static str = "taylor";
    const ABOUT: &'static str = "Fit tool life against speed, feed and depth, from minutes or piece counts";
    const EXAMPLE: &'static str = "cavaco taylor data/ferraresi/life-vs-speed.csv --speed v --life T";
    const DATA: Data = Data::Optional;
    const FIGURES: &'static [&'static str] = &["life", "predicted"];

    type Computed = Groups<LifeTests>;

    fn title(&self) -> String {
        if self.means_only { "Mean tool life" } else { "Tool life against cutting speed" }.to_owned()
    }

    fn compute(&self, context: &mut Context) -> Result<Self::Computed> {
        compute::compute(self, context)
    }

    fn hand_on(groups: &Self::Computed, handover: &mut Handover) {
        handover.offer_each(groups, |tests| tests.fitted()?.linear.clone());
        handover.offer_each(groups, |tests| Some(tests.fitted()?.law.clone()));
    }

    fn present(&self, groups: &Self::Computed, record: &mut Record) {
        present::present(self, groups, record);
    }
}

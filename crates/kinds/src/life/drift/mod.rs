//! `drift`: tool life from a measurement that drifts as the tool wears.

mod compute;
mod options;
mod present;

use cavaco_analysis::handover::Handover;
use cavaco_analysis::{Context, Entry, Kind, Record, Result};

use compute::WearTests;
use options::Drift;

pub(crate) const ENTRY: Entry = Entry::of::<Drift>();

impl Kind for Drift {
    const NAME: &'static str = "drift";
    const ABOUT: &'static str = "Find tool life from wear, roughness or size against time or pieces";
    const EXAMPLE: &'static str =
        "cavaco drift data/vilella-1988/roughness-drift.csv --response Ra --along piece --by trial --limit 1.5,2,2.5";
    const FIGURES: &'static [&'static str] = &["curves", "offsets"];

    type Computed = WearTests;

    fn title(&self) -> String {
        format!("Drift of {} with {}", self.response, self.along)
    }

    fn compute(&self, context: &mut Context) -> Result<WearTests> {
        compute::compute(self, context)
    }

    fn hand_on(tests: &WearTests, handover: &mut Handover) {
        handover.offer_each(&tests.tools, |tool| tool.life.clone());
    }

    fn present(&self, tests: &WearTests, record: &mut Record) {
        present::present(self, tests, record);
    }
}

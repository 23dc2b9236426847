//! `reliability`: the scatter of tool life, and when to change a tool.

mod compute;
mod options;
mod present;

use cavaco_analysis::handover::Handover;
use cavaco_analysis::{Context, Entry, Groups, Kind, Record, Result};

use compute::LifeScatter;
use options::Reliability;

pub(crate) const ENTRY: Entry = Entry::of::<Reliability>();

impl Kind for Reliability {
    const NAME: &'static str = "reliability";
    const ABOUT: &'static str = "Fit the scatter of tool life: B10, and the change interval of least cost";
    const EXAMPLE: &'static str = r#"cavaco reliability data/vilella-1988/piece-counts.csv --life "pieces per edge" --cutting-time "cutting time" --where case=2,part=1,tool=F1P1 --terms "log(v)""#;
    const FIGURES: &'static [&'static str] = &["probability", "survival", "life", "cost"];

    type Computed = Groups<LifeScatter>;

    fn title(&self) -> String {
        format!("Reliability: {} life", self.distribution)
    }

    fn compute(&self, context: &mut Context) -> Result<Self::Computed> {
        compute::compute(self, context)
    }

    fn hand_on(groups: &Self::Computed, handover: &mut Handover) {
        handover.offer_each(groups, |group| Some(group.saved.clone()));
    }

    fn present(&self, groups: &Self::Computed, record: &mut Record) {
        present::present(self, groups, record);
    }
}

//! `economics`: the cutting speeds of least cost, most pieces and most profit.

mod compute;
mod options;
mod present;

use cavaco_analysis::handover::Handover;
use cavaco_analysis::{Context, Data, Entry, Kind, Record, Result};

use compute::EconomicSpeeds;
use options::Economics;

pub(crate) const ENTRY: Entry = Entry::of::<Economics>();

impl Kind for Economics {
    const NAME: &'static str = "economics";
    const ABOUT: &'static str = "Find the cutting speeds of minimum cost, maximum production and maximum profit";
    const EXAMPLE: &'static str = "cavaco economics --n 0.125 --c 70 --tool-change 2min --rate 30 --edge-cost 3";
    const DATA: Data = Data::Optional;
    const FIGURES: &'static [&'static str] = &["cost", "life", "sweep"];

    type Computed = EconomicSpeeds;

    fn title(&self) -> String {
        "Economic cutting speeds".to_owned()
    }

    fn compute(&self, context: &mut Context) -> Result<EconomicSpeeds> {
        compute::compute(self, context)
    }

    fn hand_on(speeds: &EconomicSpeeds, handover: &mut Handover) {
        handover.offer_each(&speeds.groups, |group| Some(group.costing.clone()));
    }

    fn present(&self, speeds: &EconomicSpeeds, record: &mut Record) {
        present::present(self, speeds, record);
    }
}

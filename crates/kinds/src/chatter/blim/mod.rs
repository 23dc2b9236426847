//! `blim`: the limit width of cut, from cutting tests.

mod compute;
mod options;
mod present;

use cavaco_analysis::handover::Handover;
use cavaco_analysis::{Context, Entry, Kind, Record, Result};

use compute::Limits;
use options::Blim;

pub(crate) const ENTRY: Entry = Entry::of::<Blim>();

impl Kind for Blim {
    const NAME: &'static str = "blim";
    const ABOUT: &'static str = "Find the limit width of cut from cutting tests, and rank machines by it";
    const EXAMPLE: &'static str = "cavaco blim data/artioli-1975/cutting-tests.csv --depth depth --edge-angle 45deg --by machine --factors position,feed,speed --synthetic";
    const FIGURES: &'static [&'static str] = &["position", "feed", "speed", "factor", "ranking", "scatter"];

    type Computed = Limits;

    fn title(&self) -> String {
        "Limit width of cut from cutting tests".to_owned()
    }

    fn compute(&self, context: &mut Context) -> Result<Limits> {
        compute::limits(self, context)
    }

    fn hand_on(limits: &Limits, handover: &mut Handover) {
        handover.offer_each(&limits.machines, |machine| Some(machine.tested.clone()));
    }

    fn present(&self, limits: &Limits, record: &mut Record) {
        present::limits(limits, record);
    }
}

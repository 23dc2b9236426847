//! `milling-lobes`: the limit depth of cut in milling, from the dynamics of the machine.

mod compute;
mod options;
mod present;

use cavaco_analysis::handover::Handover;
use cavaco_analysis::{Context, Data, Entry, Kind, Record, Result};

use compute::MillingStability;
use options::MillingLobes;

pub(crate) const ENTRY: Entry = Entry::of::<MillingLobes>();

impl Kind for MillingLobes {
    const NAME: &'static str = "milling-lobes";
    const ABOUT: &'static str = "Predict the limit depth of cut and the stability lobes in milling";
    const EXAMPLE: &'static str = "cavaco milling-lobes --mode-x 922Hz,0.011,1.34005e6N/m --teeth 2 --kt 600MPa \
                                   --kr 200MPa --immersion 1 --speeds 5000..25000 --max-depth 10mm";
    const DATA: Data = Data::Optional;
    const FIGURES: &'static [&'static str] = &["lobes"];

    type Computed = MillingStability;

    fn title(&self) -> String {
        "Stability limits in milling".to_owned()
    }

    fn compute(&self, context: &mut Context) -> Result<MillingStability> {
        compute::stability(self, context)
    }

    fn hand_on(stability: &MillingStability, handover: &mut Handover) {
        handover.offer(stability.handed.clone());
    }

    fn present(&self, stability: &MillingStability, record: &mut Record) {
        present::stability(self, stability, record);
    }
}

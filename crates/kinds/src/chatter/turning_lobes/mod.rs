//! `turning-lobes`: the limit width of cut from the dynamics of the machine.

mod compute;
mod options;
mod present;

use cavaco_analysis::handover::Handover;
use cavaco_analysis::{Context, Data, Entry, Kind, Record, Result};

use compute::TurningStability;
use options::TurningLobes;

pub(crate) const ENTRY: Entry = Entry::of::<TurningLobes>();

impl Kind for TurningLobes {
    const NAME: &'static str = "turning-lobes";
    const ABOUT: &'static str = "Predict the limit width of cut and the stability lobes in turning";
    const EXAMPLE: &'static str = "cavaco turning-lobes --mode 150Hz,0.03,2e7N/m --ks 2000MPa --speeds 500..3000";
    const DATA: Data = Data::Optional;
    const FIGURES: &'static [&'static str] = &["lobes", "receptance", "orientation"];

    type Computed = TurningStability;

    fn title(&self) -> String {
        "Stability limits in turning".to_owned()
    }

    fn compute(&self, context: &mut Context) -> Result<TurningStability> {
        compute::stability(self, context)
    }

    fn hand_on(stability: &TurningStability, handover: &mut Handover) {
        handover.offer(stability.handed.clone());
    }

    fn present(&self, stability: &TurningStability, record: &mut Record) {
        present::stability(self, stability, record);
    }
}

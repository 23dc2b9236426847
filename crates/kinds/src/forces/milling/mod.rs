//! `forces`: the forces, torque and power of an end mill over a revolution.

mod compute;
mod options;
mod present;

use cavaco_analysis::handover::Handover;
use cavaco_analysis::{Context, Data, Entry, Kind, Record, Result};

use compute::Prediction;
use options::Forces;

pub(crate) const ENTRY: Entry = Entry::of::<Forces>();

impl Kind for Forces {
    const NAME: &'static str = "forces";
    const ABOUT: &'static str = "Predict the forces, torque and power of an end mill over a revolution";
    const EXAMPLE: &'static str = "cavaco forces --diameter 16mm --teeth 6 --helix 30deg --depth 6mm \
        --feed-per-tooth 0.055mm --entry 0deg --exit 180deg --speed 450rpm --coefficients 750,250,100,25,30,5";
    const DATA: Data = Data::Never;
    const FIGURES: &'static [&'static str] = &["forces", "polar", "chip-area"];

    type Computed = Prediction;

    fn title(&self) -> String {
        format!("Forces on a {}-tooth end mill of {}", self.teeth, self.diameter)
    }

    fn compute(&self, context: &mut Context) -> Result<Prediction> {
        compute::predict(self, context)
    }

    fn hand_on(prediction: &Prediction, handover: &mut Handover) {
        handover.offer(prediction.material.handed.clone());
    }

    fn present(&self, prediction: &Prediction, record: &mut Record) {
        present::prediction(prediction, record);
    }
}

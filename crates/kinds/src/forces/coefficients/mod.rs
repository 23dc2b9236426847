//! `coefficients`: the force coefficients of milling, or Kienzle's law of turning, from measured forces.

mod axes;
mod compute;
mod options;
mod present;

use cavaco_analysis::handover::Handover;
use cavaco_analysis::{Context, Entry, Kind, Record, Result};

use compute::Identified;
use options::{Coefficients, Operation};

pub(crate) const ENTRY: Entry = Entry::of::<Coefficients>();

impl Kind for Coefficients {
    const NAME: &'static str = "coefficients";
    const ABOUT: &'static str = "Identify cutting force coefficients from mean forces or dynamometer traces";
    const EXAMPLE: &'static str = "cavaco coefficients data/synthetic-forces/cuts.csv --teeth 3 --depth 3mm --entry 0deg \
        --exit 90deg --speed 1500rpm --diameter 12mm --helix 30deg --axes x=Fy,y=Fx,z=-Fz --synthetic";
    const FIGURES: &'static [&'static str] = &["means", "traces", "overlay", "specific", "kienzle"];

    type Computed = Identified;

    fn title(&self) -> String {
        match self.operation {
            Operation::Milling => "Force coefficients in milling",
            Operation::Turning => "Kienzle's cutting force in turning",
        }
        .to_owned()
    }

    fn compute(&self, context: &mut Context) -> Result<Identified> {
        compute::identify(self, context)
    }

    fn hand_on(identified: &Identified, handover: &mut Handover) {
        match identified {
            Identified::Milling(milling) => handover.offer_each(&milling.fits, |fit| fit.handed(&milling.conditions)),
            Identified::Turning(turning) => handover.offer_each(&turning.fits, |fit| Some(fit.handed())),
        }
    }

    fn present(&self, identified: &Identified, record: &mut Record) {
        match identified {
            Identified::Milling(milling) => present::milling(milling, record),
            Identified::Turning(turning) => present::turning(turning, record),
        }
    }
}

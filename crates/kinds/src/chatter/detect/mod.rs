//! `detect`: whether a recorded cut chatters, since when, and what speed to try next.

mod compute;
mod options;
mod present;

use cavaco_analysis::{Context, Entry, Kind, Record, Result};

use compute::Diagnosis;
use options::Detect;

pub(crate) const ENTRY: Entry = Entry::of::<Detect>();

impl Kind for Detect {
    const NAME: &'static str = "detect";
    const ABOUT: &'static str = "Find chatter in a record of sound, force or motion, and speeds to try next";
    const EXAMPLE: &'static str =
        "cavaco detect data/synthetic-chatter/taper.csv --speed 3000rpm --teeth 3 --taper 0.5..6 --synthetic";
    const FIGURES: &'static [&'static str] = &["spectrum", "record"];

    type Computed = Diagnosis;

    fn title(&self) -> String {
        "Chatter in a recorded cut".to_owned()
    }

    fn compute(&self, context: &mut Context) -> Result<Diagnosis> {
        compute::diagnose(self, context)
    }

    fn present(&self, diagnosis: &Diagnosis, record: &mut Record) {
        present::diagnosis(diagnosis, self, record);
    }
}

//! `window`: finish, life, power and chatter on one chart.

mod compute;
mod options;
mod present;

use cavaco_analysis::{Context, Data, Entry, Kind, Record, Result};

use compute::Computed;
use options::Options;

pub(crate) const ENTRY: Entry = Entry::of::<Options>();

impl Kind for Options {
    const NAME: &'static str = "window";
    const ABOUT: &'static str = "Chart the cuts that finish, life, power and chatter all allow, and find the best";
    const EXAMPLE: &'static str = "cavaco window --operation turning --diameter 80mm --speeds 300..1500 \
        --feeds 0.1..0.6 --depth 3mm --edge-angle 75 --kc 1700 --mc 0.25 --machine-power 11kW --efficiency 80% \
        --max-force 2800N --n 0.25 --c 400 --min-life 10min --tool-change 2min --rate 60 --edge-cost 8";
    const DATA: Data = Data::Never;
    const FIGURES: &'static [&'static str] = &["window"];
    const DECIDES: bool = true;

    type Computed = Computed;

    fn title(&self) -> String {
        "Process window".to_owned()
    }

    fn compute(&self, context: &mut Context) -> Result<Computed> {
        compute::compute(self, context)
    }

    fn present(&self, computed: &Computed, record: &mut Record) {
        present::present(self, computed, record);
    }
}

//! `modal`: frequency, damping and stiffness of each mode, from a tap test.

mod compute;
mod options;
mod present;

use cavaco_analysis::handover::{Handover, Tapped};
use cavaco_analysis::{Context, Entry, Kind, Record, Result};

use compute::TapTest;
use options::Modal;

pub(crate) const ENTRY: Entry = Entry::of::<Modal>();

impl Kind for Modal {
    const NAME: &'static str = "modal";
    const ABOUT: &'static str = "Fit modes to a tap test: frequency, damping, stiffness and direction";
    const EXAMPLE: &'static str = "cavaco modal data/artioli-1975/tap-0deg.csv --band 60..300 --synthetic";
    const FIGURES: &'static [&'static str] = &["parts", "magnitude", "nyquist", "directions", "hits", "coherence"];

    type Computed = TapTest;

    fn title(&self) -> String {
        "Modes from a tap test".to_owned()
    }

    fn compute(&self, context: &mut Context) -> Result<TapTest> {
        compute::tap_test(self, context)
    }

    fn hand_on(test: &TapTest, handover: &mut Handover) {
        handover.offer(Tapped {
            fit: test.fit.clone(),
            measured: test.fit.measured().clone(),
            directions: test.angles_in_plane(),
            scope: test.quality.scope(),
        });
    }

    fn present(&self, test: &TapTest, record: &mut Record) {
        present::tap_test(test, record);
    }
}

//! `advise`: from fitted models to the settings to use.

mod compute;
mod options;
mod phrases;
mod present;

use cavaco_analysis::handover::Handover;
use cavaco_analysis::{Context, Data, Entry, Kind, Record, Result};

use compute::Advice;
use options::Advise;

pub(crate) const ENTRY: Entry = Entry::of::<Advise>();

impl Kind for Advise {
    const NAME: &'static str = "advise";
    const ABOUT: &'static str = "Predict, solve for a target, or find the best setting under limits";
    const EXAMPLE: &'static str = r#"cavaco advise data/kanenobu-rossi-2004/roughness-factorial.csv --model "Ra ~ vf + N + ap" --target 2.0 --solve vf --fix N=500,ap=6"#;
    const DATA: Data = Data::Optional;
    const FIGURES: &'static [&'static str] = &["solution", "domain"];
    const DECIDES: bool = true;

    type Computed = Advice;

    fn title(&self) -> String {
        "Advice on the settings".to_owned()
    }

    fn compute(&self, context: &mut Context) -> Result<Self::Computed> {
        compute::compute(self, context)
    }

    fn hand_on(advice: &Self::Computed, handover: &mut Handover) {
        handover.offer_each(&advice.fits, |own| Some(own.linear.clone()));
    }

    fn present(&self, advice: &Self::Computed, record: &mut Record) {
        present::present(advice, record);
    }
}

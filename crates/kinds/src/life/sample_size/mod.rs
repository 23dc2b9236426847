//! `sample-size`: how many measurements a mean needs.

mod compute;
mod options;
mod present;

use cavaco_analysis::{Context, Data, Entry, Groups, Kind, Record, Result};

use compute::Requirement;
use options::SampleSize;

pub(crate) const ENTRY: Entry = Entry::of::<SampleSize>();

impl Kind for SampleSize {
    const NAME: &'static str = "sample-size";
    const ABOUT: &'static str = "Find how many measurements give a mean to within a tolerable error";
    const EXAMPLE: &'static str =
        r#"cavaco sample-size data/vilella-1988/tool-change-times.csv --column "tool change time" --error 6s"#;
    const DATA: Data = Data::Optional;
    const FIGURES: &'static [&'static str] = &["error"];

    type Computed = Groups<Requirement>;

    fn title(&self) -> String {
        self.column.as_ref().map_or_else(|| "Sample size".to_owned(), |column| format!("Sample size for {column}"))
    }

    fn compute(&self, context: &mut Context) -> Result<Self::Computed> {
        compute::compute(self, context)
    }

    fn present(&self, groups: &Self::Computed, record: &mut Record) {
        present::present(groups, record);
    }
}

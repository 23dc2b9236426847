//! The figures of a study's results.

use cavaco_report::Block;
use cavaco_report::figure::Figure;

use super::Results;

impl Results {
    /// Every figure, in the order of the page. Each id starts with that of its analysis.
    #[doc(hidden)]
    pub fn figures(&self) -> impl Iterator<Item = &Figure> {
        let items = self.outcomes.iter().flat_map(|outcome| &outcome.items);
        items.filter_map(|item| match &item.block {
            Block::Figure(figure) => Some(figure),
            _ => None,
        })
    }
}

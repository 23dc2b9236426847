//! The machines in order of their limits.

use cavaco_chatter::cutting_test::{Comparison, Difference, Limit, Significance};
use cavaco_regression::Confidence;

use super::pair::Pair;
use super::sheet::{MACHINE, Sheet};

pub(crate) struct Ranking {
    /// `None` if no condition is shared by all the machines.
    pub(crate) order: Option<Order>,
    /// Each machine over each earlier one. Without an order, each pair is compared by itself.
    pub(crate) pairs: Vec<Pair>,
}

pub(crate) struct Order {
    /// Each machine's level and limit, the most stable first.
    pub(crate) places: Vec<(usize, Limit)>,
    pub(crate) shared_conditions: usize,
    pub(crate) significance: Option<Significance>,
    pub(crate) doubts: Vec<DoubtfulLead>,
}

/// A machine stands above another, though the tests do not show that it exceeds it.
pub(crate) struct DoubtfulLead {
    pub(crate) higher: usize,
    pub(crate) lower: usize,
    pub(crate) difference: Difference,
}

impl Ranking {
    /// `None` for a single machine.
    pub(super) fn new(sheet: &Sheet, confidence: Confidence) -> Option<Self> {
        let count = sheet.machines().labels.len();
        if count < 2 {
            return None;
        }
        let together = Comparison::on_shared_conditions(&sheet.tests, MACHINE, confidence);
        let mut pairs = Vec::new();
        for base in 0..count {
            for level in base + 1..count {
                match &together {
                    Some(together) => pairs.push(Pair::within(together, level, base)),
                    None if count > 2 => pairs.push(Pair::alone(&sheet.tests, MACHINE, level, base, confidence)),
                    // The only pair is the comparison that has just failed.
                    None => {}
                }
            }
        }
        Some(Self { order: together.as_ref().map(Order::new), pairs })
    }
}

impl Order {
    fn new(comparison: &Comparison) -> Self {
        let places = comparison.ranking();
        let mut doubts = Vec::new();
        for (place, &(higher, _)) in places.iter().enumerate() {
            for &(lower, _) in &places[place + 1..] {
                if !comparison.exceeds(higher, lower) {
                    doubts.push(DoubtfulLead { higher, lower, difference: comparison.difference(higher, lower) });
                }
            }
        }
        Self { places, shared_conditions: comparison.blocks(), significance: comparison.significance(), doubts }
    }
}

//! The time and the cost of a piece as sums that a page can work out at any speed.

use cavaco_tool_life::economics::{Operation, Piece};
use cavaco_units::{CuttingSpeed, Time};

pub(crate) struct Tariff {
    /// The metres that the edge cuts on each piece: the cutting time is this over the speed.
    pub(crate) path: f64,
    pub(crate) minutes: Option<Rates>,
    pub(crate) cost: Option<Rates>,
}

/// An account of a piece, which is linear in the minutes of cut and in the edges used.
#[derive(Clone, Copy)]
pub(crate) struct Rates {
    pub(crate) fixed: f64,
    pub(crate) per_minute_of_cut: f64,
    pub(crate) per_edge: f64,
}

impl Tariff {
    pub(super) fn new(operation: &Operation) -> Self {
        Self {
            path: operation.part().cutting_time(CuttingSpeed::from_m_per_min(1.0)).minutes(),
            minutes: Rates::new(operation, |piece| Some(piece.time.minutes())),
            cost: Rates::new(operation, |piece| piece.cost),
        }
    }
}

impl Rates {
    /// Three pieces give the rates, so that the equations of an account stay in one place.
    fn new(operation: &Operation, account: fn(Piece) -> Option<f64>) -> Option<Self> {
        let piece =
            |cut, life| operation.shop().piece(operation.part(), Time::from_minutes(cut), Time::from_minutes(life));
        let uncut = account(piece(0.0, 1.0))?;
        let with_minute = account(piece(1.0, f64::INFINITY))?;
        let with_minute_and_edge = account(piece(1.0, 1.0))?;
        Some(Self {
            fixed: uncut,
            per_minute_of_cut: with_minute - uncut,
            per_edge: with_minute_and_edge - with_minute,
        })
    }
}

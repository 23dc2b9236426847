//! One face for both methods, and the machines drawn at random for a band.

use cavaco_chatter::milling::{Boundary, Kind, Milling, Process};
use cavaco_chatter::zero_order::{Flexibility, ZeroOrder};
use cavaco_regression::{Confidence, Interval, percentile_interval, resample};
use cavaco_units::{Frequency, Length, SpindleSpeed, Stress};

use super::source::Source;
use super::{Method, MillingLobes};
use crate::chatter::stability::uncertainty::{SEED, Uncertainty};
use cavaco_analysis::Unsplit;
use cavaco_analysis::{Error, Result};

/// Fewer leave no draw outside a 95% interval.
const FEWEST_DRAWS: u32 = 40;
/// Seconds for one zero-order limit.
const ZERO_ORDER_WORK: f64 = 5e-5;

/// A depth at which the cut turns unstable, or stable again.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) struct Edge {
    pub(super) depth: Length,
    pub(super) is_flip: bool,
    pub(super) frequency: Frequency,
}

impl Edge {
    pub(super) fn kind(&self) -> &'static str {
        if self.is_flip { "flip" } else { "hopf" }
    }
}

impl From<Boundary> for Edge {
    fn from(found: Boundary) -> Self {
        Self { depth: found.depth, is_flip: found.kind == Kind::Flip, frequency: found.frequency }
    }
}

enum Model {
    Floquet(Box<Milling>),
    ZeroOrder(Box<ZeroOrder>),
}

pub(super) struct Solver {
    model: Model,
    pub(super) max_depth: Length,
    /// Whether only a band of frequencies is known, so that to find no limit proves nothing.
    pub(super) is_measured: bool,
}

impl Solver {
    pub(super) fn new(method: Method, axes: &[Flexibility; 2], process: Process, max_depth: Length) -> Result<Self> {
        let model = match axes {
            [x, y] if method == Method::ZeroOrder => {
                Model::ZeroOrder(Box::new(ZeroOrder::new(x.clone(), y.clone(), process)))
            }
            [Flexibility::Modes(x), Flexibility::Modes(y)] => Model::Floquet(Box::new(Milling::new(x, y, process)?)),
            _ => {
                return Err(Error::new(
                    "the Floquet method needs modes, and a measured receptance has none",
                    "give --method zero-order, or fit modes with `modal`",
                ));
            }
        };
        Ok(Self { model, max_depth, is_measured: axes.iter().any(|axis| matches!(axis, Flexibility::Measured(_))) })
    }

    pub(super) fn limit(&self, speed: SpindleSpeed) -> Option<Edge> {
        self.limit_up_to(speed, self.max_depth)
    }

    pub(super) fn limit_up_to(&self, speed: SpindleSpeed, depth: Length) -> Option<Edge> {
        match &self.model {
            Model::Floquet(milling) => milling.limit(speed, depth).map(Edge::from),
            Model::ZeroOrder(lobes) => {
                let limit = lobes.limit(speed).filter(|limit| limit.depth <= depth)?;
                Some(Edge { depth: limit.depth, is_flip: false, frequency: limit.frequency })
            }
        }
    }

    /// Every edge, from the lowest; `None` if the method gives the lowest alone.
    pub(super) fn edges(&self, speed: SpindleSpeed) -> Option<Vec<Edge>> {
        let Model::Floquet(milling) = &self.model else { return None };
        Some(milling.boundaries(speed, self.max_depth).into_iter().map(Edge::from).collect())
    }

    pub(super) fn is_stable(&self, speed: SpindleSpeed, depth: Length) -> bool {
        match &self.model {
            Model::Floquet(milling) => milling.is_stable(speed, depth),
            Model::ZeroOrder(_) => self.limit_up_to(speed, depth).is_none(),
        }
    }

    /// The limit; where a measured band holds no lobe at all, the floor of the lobes; zero where nothing can be computed.
    pub(super) fn safe_depth(&self, speed: SpindleSpeed) -> Option<Length> {
        match &self.model {
            Model::ZeroOrder(lobes) if self.is_blind(speed) => lobes.floor().or(Some(Length::default())),
            _ if !self.work(speed, self.max_depth).is_finite() => Some(Length::default()),
            _ => self.limit(speed).map(|limit| limit.depth),
        }
    }

    /// Whether the lobes at this speed all lie outside the measured band.
    pub(super) fn is_blind(&self, speed: SpindleSpeed) -> bool {
        self.is_measured && self.limit_up_to(speed, Length::from_mm(f64::INFINITY)).is_none()
    }

    /// About how many seconds one limit takes on one thread.
    pub(super) fn work(&self, speed: SpindleSpeed, depth: Length) -> f64 {
        match &self.model {
            Model::Floquet(milling) => milling.work(speed, depth),
            Model::ZeroOrder(_) => ZERO_ORDER_WORK,
        }
    }
}

/// There are none if nothing is uncertain.
pub(super) struct Draws {
    solvers: Vec<Solver>,
    confidence: Confidence,
}

impl Draws {
    pub(super) fn new(context: &Unsplit, options: &MillingLobes, source: &Source, process: Process) -> Result<Self> {
        let uncertainty = options.uncertainty.unwrap_or_default();
        if source.is_measured() && uncertainty.is_modal() {
            return Err(Error::new(
                "the uncertainty of modes needs modes, and a measured receptance has none",
                "fit them with `modal`, or give the uncertainty of the coefficients alone",
            ));
        }
        if (1..FEWEST_DRAWS).contains(&options.resamples) {
            let remedy = format!("give --resamples {FEWEST_DRAWS} or more, or 0 for no band");
            return Err(Error::new(format!("{} draws are too few for a band", options.resamples), remedy));
        }
        let count = if source.is_fitted() || uncertainty != Uncertainty::default() { options.resamples } else { 0 };
        let solvers = resample(count as usize, SEED, |random| {
            let factor = uncertainty.coefficient_factor(random);
            let [tangential, radial] =
                [process.kt(), process.kr()].map(|it| Stress::from_n_per_mm2(factor * it.n_per_mm2()));
            let process = Process::new(process.teeth(), process.entry(), process.exit(), tangential, radial)?;
            Solver::new(options.method, &source.sample(&uncertainty, random), process, options.max_depth)
        });
        Ok(Self { solvers: solvers.into_iter().collect::<Result<_>>()?, confidence: context.confidence() })
    }

    pub(super) fn count(&self) -> usize {
        self.solvers.len()
    }

    /// Of the limit in mm. An end beyond `depth` is infinite.
    pub(super) fn interval(&self, speed: SpindleSpeed, depth: Length) -> Option<Interval> {
        let limit = |solver: &Solver| solver.limit_up_to(speed, depth).map_or(f64::INFINITY, |limit| limit.depth.mm());
        let solvable = self.solvers.iter().filter(|solver| solver.work(speed, depth).is_finite());
        percentile_interval(solvable.map(limit).collect(), self.confidence)
    }
}

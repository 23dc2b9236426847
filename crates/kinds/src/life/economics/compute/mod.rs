//! From a life law and the shop's numbers to the best speeds.

mod charts;
mod columns;
mod cut;
mod setup;
mod solution;
mod source;
mod sweep;
mod tariff;

use cavaco_analysis::{Context, Groups, Result};
use cavaco_process::models::Costing;
use cavaco_regression::{Confidence, Estimate};
use cavaco_tool_life::economics::Break;
use cavaco_units::CuttingSpeed;

pub(super) use charts::{Charts, LifeChart};
pub(super) use setup::Setup;
pub(super) use solution::Solution;
pub(super) use source::Source;
pub(super) use sweep::{Point, Swept};
pub(super) use tariff::{Rates, Tariff};

use super::options::{Economics, Inputs};

pub(crate) struct EconomicSpeeds {
    pub(super) setup: Setup,
    /// Each group's life law.
    pub(super) sources: Groups<Source>,
    /// For the groups that have a law.
    pub(super) groups: Groups<Solved>,
    /// For the groups that are solved, one for each `--sweep`.
    pub(super) sweeps: Groups<Vec<Swept>>,
}

/// One group's best speeds at the inputs as given.
pub(crate) struct Solved {
    pub(super) solution: Solution,
    pub(super) costing: Costing,
    /// A best speed at which the life is hardly known, with that life in min.
    pub(super) vague_life: Option<(CuttingSpeed, Estimate)>,
    pub(super) breaks: Vec<Break>,
    pub(super) resampling: Option<Resampling>,
    pub(super) tariff: Tariff,
    /// `None` without an optimum to draw them around.
    pub(super) charts: Option<Charts>,
}

/// What lies behind the intervals of the speeds.
#[derive(Clone, Copy)]
pub(crate) struct Resampling {
    pub(super) resamples: usize,
    pub(super) share_without_optimum: f64,
}

pub(super) fn compute(options: &Economics, context: &mut Context) -> Result<EconomicSpeeds> {
    let inputs = &options.inputs;
    sweep::refuse_repeats(&options.sweep)?;
    let setup = Setup::new(inputs)?;
    let sources = source::read(&options.source, inputs, context)?;
    let confidence = context.confidence();
    let mut groups = Vec::new();
    let mut sweeps = Vec::new();
    for (name, source) in sources.iter() {
        let solved = Solved::new(inputs, source, confidence);
        if solved.is_ok() {
            // A value that cannot be swept is a fault of the options, so it stops all groups.
            let swept = options.sweep.iter().map(|sweep| Swept::new(sweep, inputs, source, confidence));
            sweeps.push((name.clone(), swept.collect::<Result<_>>()?));
        }
        groups.push((name.clone(), solved));
    }
    Ok(EconomicSpeeds { setup, groups: Groups::new(groups)?, sweeps: Groups::from(sweeps), sources })
}

impl Solved {
    fn new(inputs: &Inputs, source: &Source, confidence: Confidence) -> Result<Self> {
        let solution = Solution::new(inputs, source, confidence)?;
        let resampling = source.bootstrap().map(|bootstrap| Resampling {
            resamples: bootstrap.resamples(),
            share_without_optimum: bootstrap.share_without_optimum(),
        });
        let law = source.law(inputs)?;
        let speeds: Vec<CuttingSpeed> = solution.optima.all().iter().map(|optimum| optimum.speed).collect();
        Ok(Self {
            vague_life: cut::vague_life(&law, inputs, &speeds),
            costing: cut::costing(law, *solution.setup.operation.shop(), inputs),
            breaks: solution.curve.breaks().collect(),
            resampling,
            tariff: Tariff::new(&solution.setup.operation),
            charts: Charts::new(&solution),
            solution,
        })
    }
}

//! From the machine and the cut to the limit of the depth.

pub(super) mod best;
pub(super) mod chart;
pub(super) mod cuts;
mod machine;
mod material;
pub(super) mod summary;
pub(super) mod verdict;
mod work;

use cavaco_analysis::{Context, Error, Result};
use cavaco_chatter::milling::Process;
use cavaco_chatter::stability::{self, MillingBand, MillingSolver};
use cavaco_forces::milling::Engagement;
use cavaco_process::models::Stability;
use cavaco_process::{Flaw, Remark, Scope};

use super::options::{Method, MillingLobes};
use crate::chatter::response::compute::UnitlessFile;
use crate::chatter::response::left_out::LeftOut;
use crate::chatter::stability::compute::{asked_speeds, charted, explained};
use best::Best;
use chart::Chart;
use cuts::Predictions;
use machine::Machine;
use material::{Material, UntestedSpeed};
use summary::Summary;
use verdict::{Cut, Judgement};

/// A radial coefficient under this share of the tangential one was probably meant as their ratio.
const LEAST_RADIAL_SHARE: f64 = 0.005;
/// A tried cut that chatters within this factor of the limit casts no doubt on the other speeds.
const SLIGHT_MISS: f64 = 1.1;
/// Below this immersion the force comes in pulses, whatever the number of teeth.
const LOW_IMMERSION: f64 = 0.25;

pub(crate) struct MillingStability {
    /// The nominal machine and cut.
    pub(crate) solver: MillingSolver,
    /// The random draws behind every interval.
    pub(crate) band: MillingBand,
    pub(crate) engagement: Engagement,
    pub(crate) chart: Chart,
    /// Unless no speed of the chart has a limit.
    pub(crate) summary: Option<Summary>,
    /// The most productive first.
    pub(crate) best: Vec<Best>,
    /// Of the cut that the options name.
    pub(crate) judgement: Option<Judgement>,
    /// Of the cuts that were tried.
    pub(crate) predictions: Predictions,
    pub(crate) doubts: Doubts,
    /// For later analyses.
    pub(crate) handed: Stability,
}

pub(crate) struct Doubts {
    pub(crate) radial_looks_like_a_ratio: bool,
    /// What the scope of taken coefficients says of this cut.
    pub(crate) remarks: Vec<Remark>,
    pub(crate) untested_speed: Option<UntestedSpeed>,
    /// What the scope of the modal fits says.
    pub(crate) remarks_on_modes: Vec<Remark>,
    pub(crate) unitless: Vec<UnitlessFile>,
    pub(crate) left_out: Option<LeftOut>,
    /// Given if the zero-order method alone was used on such a cut.
    pub(crate) pulsed_force: Option<PulsedForce>,
}

/// A cut whose force is far from its average.
pub(crate) struct PulsedForce {
    /// On average.
    pub(crate) teeth_in_cut: f64,
}

pub(super) fn stability(options: &MillingLobes, context: &mut Context) -> Result<MillingStability> {
    let engagement = options.engagement.resolve(options.diameter)?;
    let material = Material::new(options, context)?;
    let process =
        Process::new(options.teeth, engagement.entry(), engagement.exit(), material.tangential, material.radial)?;
    let machine = Machine::read(&options.source, context)?;
    let solver_by =
        |method| MillingSolver::new(method, machine.axes.clone(), process, options.max_depth).map_err(explained);
    let solver = match options.method {
        Method::Floquet | Method::Both => solver_by(stability::Method::Floquet)?,
        Method::ZeroOrder => solver_by(stability::Method::ZeroOrder)?,
    };
    let averaged = (options.method == Method::Both).then(|| solver_by(stability::Method::ZeroOrder)).transpose()?;

    let speeds = asked_speeds(&options.speeds, chart::POINTS);
    let mut common = material.cut;
    common.engagement = Some(engagement);
    let tried = cuts::read(&options.cuts, &common, context)?;
    let judged = options.speed.zip(options.depth).map(|(speed, depth)| Cut { speed, depth });
    if speeds.is_empty() && tried.is_empty() && judged.is_none() {
        return Err(Error::new("no speed is given", "give --speeds, as in 5000..25000, or --speed and --depth"));
    }
    let uncertainty = options.uncertainty.unwrap_or_default();
    let band =
        MillingBand::new(&solver, uncertainty, options.resamples as usize, context.confidence()).map_err(explained)?;
    let tried_cuts: Vec<Cut> = tried.iter().map(|tried| tried.cut).collect();
    work::check(&solver, &speeds, &tried_cuts, judged, band.draws())?;

    let chart = Chart::new(&speeds, &solver, averaged.as_ref(), &band);
    let best = best::find(&chart, options, engagement);
    // A single speed has no best one.
    let only_speed = speeds.first().filter(|_| best.is_empty()).copied();
    let untested_speed = material.first_untested(best.iter().map(|best| best.point.speed).chain(only_speed));
    let radial = process.kr().n_per_mm2();
    let doubts = Doubts {
        radial_looks_like_a_ratio: radial > 0.0 && radial < LEAST_RADIAL_SHARE * process.kt().n_per_mm2(),
        remarks: material.remarks,
        untested_speed,
        remarks_on_modes: machine.scope.check(&cavaco_process::Cut::default())?,
        unitless: machine.unitless,
        left_out: machine.left_out,
        pulsed_force: pulsed_force(options, engagement),
    };
    let predictions = Predictions::new(&tried, &solver);
    let scope = charted(chart.span()).and(&material.scope).and(&machine.scope);
    let scope = scope.flawed_by(machine.left_out.map(LeftOut::flaw));
    let scope = scope.flawed_by(doubts.pulsed_force.as_ref().map(|_| Flaw::AveragedForce));
    let handed = handed(&solver, &band, &predictions).under(&scope);
    Ok(MillingStability {
        summary: Summary::new(&chart.asked),
        best,
        predictions,
        judgement: judged.map(|cut| Judgement::new(cut, &solver, &band).heeding(&handed)),
        handed,
        solver,
        band,
        engagement,
        chart,
        doubts,
    })
}

/// The lobes, less what the tried cuts have disproved.
fn handed(solver: &MillingSolver, band: &MillingBand, predictions: &Predictions) -> Stability {
    let mut limits = Stability::milling(solver.clone(), band.clone());
    for cut in predictions.missed() {
        let limit = solver.safe_depth(cut.speed).unwrap_or(solver.max_depth());
        let factor = Some(limit.mm() / cut.depth.mm()).filter(|factor| *factor > SLIGHT_MISS);
        let known_stable = predictions.known_stable_below(cut);
        limits = limits.disproved_at(cut.speed, known_stable).under(&Scope::new().missing_by(factor));
    }
    limits
}

fn pulsed_force(options: &MillingLobes, engagement: Engagement) -> Option<PulsedForce> {
    let arc = engagement.exit().degrees() - engagement.entry().degrees();
    let teeth_in_cut = f64::from(options.teeth) * arc / 360.0;
    // Two teeth in a slot make exactly one, and rounding must not make that fewer.
    let is_pulsed = engagement.immersion() < LOW_IMMERSION || teeth_in_cut < 1.0 - 1e-9;
    (options.method == Method::ZeroOrder && is_pulsed).then_some(PulsedForce { teeth_in_cut })
}

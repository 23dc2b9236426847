//! From the edges of each group to Taylor's law, its rivals and the steps between speeds.

mod doubts;
mod models;
mod overall;
mod steps;
mod trial;

use cavaco_analysis::{Context, Error, Groups, Result};
use cavaco_process::{Cut, Parameter, Remark};
use cavaco_regression::Confidence;
use cavaco_tool_life::laws::{Advice, LawComparison, ToolCorner};

pub(super) use doubts::{Doubt, Slope};
pub(super) use models::Misfit;
pub(super) use overall::{FittedLaw, Law, Overall};
pub(super) use steps::{Level, Step, StepLaw};

use super::options::{Taylor, TimeSource};
use crate::life::edges::LifeUnit;
use trial::Trial;

/// What the edges of one group show.
#[derive(Default)]
pub(crate) struct LifeTests {
    /// `None` if only the means are asked for.
    pub(super) overall: Option<Overall>,
    /// The laws that take feed, depth and wear limit too, where those vary.
    pub(super) rivals: Option<LawComparison>,
    /// If the expanded law, which is the one handed on, is far worse than the best of them.
    pub(super) misfit: Option<Misfit>,
    /// From the lowest speed.
    pub(super) levels: Vec<Level>,
    pub(super) steps: Vec<Step>,
    pub(super) advice: Option<Advice>,
    pub(super) doubts: Vec<Doubt>,
    /// The feeds and depths that vary in the sheet, though no option names their columns.
    pub(super) pooled: Vec<Remark>,
}

impl LifeTests {
    pub(super) fn fitted(&self) -> Option<&FittedLaw> {
        self.overall.as_ref()?.fitted()
    }
}

pub(super) fn compute(options: &Taylor, context: &mut Context) -> Result<Groups<LifeTests>> {
    check_time("--cutting-time", options.cutting_time.as_ref(), options)?;
    check_time("--tool-change", options.tool_change.as_ref(), options)?;
    let corner = match options.nose_radius.zip(options.edge_angle) {
        Some((radius, angle)) => Some(ToolCorner::new(radius, angle)?),
        None => None,
    };
    let confidence = context.confidence();
    if let Some(reference) = &options.from {
        let trial = Trial::take(options, reference, context)?;
        return Ok(Groups::single(analyse(options, &trial, corner, confidence)?));
    }
    let table = context.table()?;
    let (columns, needs) = trial::columns(options)?;
    context.each_group(&table, &options.by, needs.all(), |context, data| {
        analyse(options, &Trial::read(options, &columns, &data, context)?, corner, confidence)
    })
}

fn check_time(flag: &str, source: Option<&TimeSource>, options: &Taylor) -> Result<()> {
    let cause = match source {
        Some(TimeSource::Value(time)) if time.minutes() <= 0.0 => format!("{flag} is not above zero"),
        Some(TimeSource::Column(name)) if options.from.is_some() => {
            format!("{flag} `{name}` is not a time, and --from gives no columns")
        }
        _ => return Ok(()),
    };
    Err(Error::new(cause, "give a time such as 90s or 1.5min"))
}

fn analyse(options: &Taylor, trial: &Trial, corner: Option<ToolCorner>, confidence: Confidence) -> Result<LifeTests> {
    let mut tests = LifeTests::default();
    if options.means_only {
        tests.levels = steps::levels(trial);
        return Ok(tests);
    }
    let mut overall = Overall::new(trial, confidence)?;
    tests.doubts = overall.doubts();
    // A mean over different cuts describes none of them, so only one cut has means and steps.
    if !trial.cut_varies() {
        tests.levels = steps::levels(trial);
        tests.steps = steps::between(&tests.levels, trial.unit, confidence)?;
        tests.advice = steps::advice(&tests.steps);
        for step in &tests.steps {
            tests.doubts.extend(step.doubts(options.tool_change.is_some()));
        }
    } else if overall.has_exponent() {
        tests.doubts.push(Doubt::CutIgnored(trial.varied()));
        tests.rivals = overall.fitted().map(|fitted| LawComparison::new(fitted.fit.edges(), corner, confidence));
        tests.misfit = tests.rivals.as_ref().and_then(models::misfit);
        if let Law::Fitted(fitted) = &mut overall.law {
            fitted.note_misfit(tests.misfit.map(|misfit| misfit.factor));
        }
    }
    if trial.unit == LifeUnit::Pieces && overall.has_exponent() && options.typed_cutting_time().is_some() {
        tests.doubts.push(Doubt::ScaledCuttingTime);
        if trial.varied().iter().any(|&parameter| parameter != Parameter::WearLimit) {
            tests.doubts.push(Doubt::OneTimeForAllCuts);
        }
    }
    // Named columns that vary have a doubt of their own.
    if let Some(fitted) = overall.fitted().filter(|_| !trial.cut_varies()) {
        tests.pooled = fitted.law.scope().check(&Cut::default())?;
        tests.pooled.retain(|remark| matches!(remark, Remark::Pooled(_)));
    }
    tests.overall = Some(overall);
    Ok(tests)
}

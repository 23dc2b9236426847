//! From each group's lives to their distribution, and the lives and planned changes that follow from it.

mod charts;
mod conditions;
mod fitted;
mod lives;
mod sample;

use cavaco_analysis::model::Life;
use cavaco_analysis::{Context, Error, Groups, Result};
use cavaco_regression::Formula;
use cavaco_tool_life::reliability::ChangeCosts;

pub(super) use charts::{AgainstPredictor, Charts, CostCurve, FailureCurve, MOST_SERIES, ProbabilityPlot};
pub(super) use conditions::MOST_CONDITIONS;
pub(super) use fitted::{Comparison, Fitted};
pub(super) use lives::{Change, Lives, Measure, Support};
pub(super) use sample::Sample;

use super::options::Reliability;
use crate::experiments::linear;
use sample::SampleColumns;

/// What the lives of one group show.
pub(crate) struct LifeScatter {
    pub(super) fitted: Fitted,
    pub(super) comparison: Comparison,
    /// At each chosen condition.
    pub(super) lives: Vec<Lives>,
    /// Whether so many conditions were tested that their centre stands for them.
    pub(super) is_at_centre: bool,
    pub(super) charts: Charts,
    /// As it is saved and handed on.
    pub(super) saved: Life,
}

pub(super) fn compute(options: &Reliability, context: &mut Context) -> Result<Groups<LifeScatter>> {
    let costs = match options.planned_cost.zip(options.failure_cost) {
        Some((planned, failure)) => Some(ChangeCosts::new(planned, failure)?),
        None => None,
    };
    if options.terms.is_none() && !options.at.is_empty() {
        return Err(Error::new("--at is given, but life depends on nothing", "name the predictors with --terms"));
    }
    let table = context.table()?;
    // A count that was turned into minutes is a count no more, and a saved model must not call it one.
    let response = if options.columns.cutting_time.is_some() { "tool life" } else { &options.columns.life };
    let terms = options.terms.as_deref().unwrap_or("1");
    let formula = linear::formula(&format!("{} ~ {terms}", Formula::quote(response)), &table)?;
    let (columns, needs) = SampleColumns::new(&options.columns, &formula);
    // Bad cells stop everything, whatever group they are in.
    columns.read(&table.extract(needs.all())?)?;

    context.each_group(&table, &options.by, needs.all(), |context, data| {
        let fitted = Fitted::new(columns.read(&data)?, &formula, options.distribution, context.confidence())?;
        let chosen = conditions::choose(&fitted, &options.at)?;
        let longest_run = fitted.sample.longest_run();
        let lives_at = |condition| Lives::new(condition, options.reliability, costs, longest_run);
        let lives: Vec<Lives> = chosen.conditions.into_iter().map(lives_at).collect();
        let mut saved = fitted.saved();
        saved.scope = context.conditions(&data).of_lives();
        Ok(LifeScatter {
            saved,
            comparison: fitted.compare(&formula),
            charts: Charts::new(&fitted, &lives, costs),
            is_at_centre: chosen.is_at_centre,
            lives,
            fitted,
        })
    })
}

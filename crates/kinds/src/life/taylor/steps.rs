//! The mean life at each speed, and the law from each speed to the next.

use cavaco_report::{Cell, row};
use cavaco_tool_life::laws::{NextStep, SpeedInterval, SpeedLevel};
use cavaco_units::{CuttingSpeed, Time, significant};

use super::caveats::Caveat;
use super::input::{Record, Trial};
use super::{Group, Taylor};
use cavaco_analysis::Result;
use cavaco_analysis::Unsplit;
use cavaco_analysis::outcome::interval_cells;
use cavaco_analysis::words;

pub(super) const MEAN_COLUMNS: [&str; 6] =
    ["v [m/min]", "edges", "censored", "mean pieces", "cutting time [min]", "mean life [min]"];
pub(super) const INTERVAL_COLUMNS: [&str; 10] = [
    "speeds [m/min]",
    "x",
    "lower",
    "upper",
    "k",
    "best speed [m/min]",
    "next step",
    "tool change [min]",
    "x, measured times",
    "best speed, measured times [m/min]",
];

/// The edges at one speed.
pub(super) struct Level {
    speed: CuttingSpeed,
    /// The speed in the names of quantities.
    name: String,
    /// `None` if an edge is censored, as are `minutes`.
    lives: Option<Vec<f64>>,
    minutes: Option<Vec<f64>>,
    cutting_time: Option<Time>,
    tool_change: Option<Time>,
}

fn mean(values: &[f64]) -> Option<f64> {
    (!values.is_empty()).then(|| values.iter().sum::<f64>() / values.len() as f64)
}

/// Records the means, and gives the levels from the lowest speed.
pub(super) fn levels(context: &mut Unsplit, trial: &Trial, group: &mut Group) -> Vec<Level> {
    let mut records = trial.records.clone();
    records.sort_by(|a, b| a.speed().total_cmp(&b.speed()));
    let level = |records: &[Record]| {
        let censored = records.iter().filter(|record| record.edge.censored).count();
        let each = |life: &dyn Fn(&Record) -> Option<f64>| {
            records.iter().map(life).collect::<Option<Vec<f64>>>().filter(|_| censored == 0)
        };
        let mean_time = |time: fn(&Record) -> Option<Time>| {
            mean(&records.iter().filter_map(time).map(Time::minutes).collect::<Vec<_>>()).map(Time::from_minutes)
        };
        let level = Level {
            speed: records[0].edge.speed,
            name: significant(records[0].speed(), 10),
            lives: each(&|record| Some(record.life)),
            minutes: each(&|record| trial.minutes(record)),
            cutting_time: mean_time(|record| record.cutting_time),
            tool_change: mean_time(|record| record.tool_change),
        };
        let pieces = level.lives.as_deref().and_then(mean).filter(|_| trial.in_pieces);
        let minutes = level.minutes.as_deref().and_then(mean);
        context.quantity(format!("mean_pieces.{}", level.name), "", pieces);
        context.quantity(format!("mean_life.{}", level.name), Time::UNIT, minutes);
        let (censored, time) = ((censored > 0).then_some(censored), level.cutting_time.map(Time::minutes));
        group.means.push(row![level.speed.m_per_min(), records.len(), censored, pieces, time, minutes]);
        level
    };
    records.chunk_by(|a, b| a.speed() == b.speed()).map(level).collect()
}

/// Records each interval, and gives the procedure's advice in a sentence.
pub(super) fn intervals(
    options: &Taylor,
    context: &mut Unsplit,
    (trial, levels): (&Trial, &[Level]),
    group: &mut Group,
) -> Result<Option<String>> {
    let (confidence, mut advice) = (context.confidence(), Vec::new());
    for pair in levels.windows(2) {
        let (low, high) = (&pair[0], &pair[1]);
        let ends = |lives: fn(&Level) -> &Option<Vec<f64>>| {
            let [low, high] = [low, high].map(|level| SpeedLevel::new(level.speed, lives(level).clone()?).ok());
            low.zip(high)
        };
        let timed = ends(|level| &level.minutes).map(|(a, b)| SpeedInterval::from_minutes(&a, &b, confidence));
        let (interval, measured) = match (ends(|level| &level.lives), timed.transpose()?) {
            (Some((a, b)), timed) if trial.in_pieces => {
                (SpeedInterval::from_pieces(&a, &b, low.cutting_time, confidence)?, timed)
            }
            (_, Some(timed)) => (timed, None),
            _ => continue,
        };
        let (name, span) = (format!("interval.{}-{}", low.name, high.name), format!("{} to {}", low.name, high.name));
        let k = |interval: SpeedInterval| Some(interval.law()?.ln_k().exp()).filter(|k| k.is_normal());
        let best = |interval: SpeedInterval| Some(interval.law()?.fastest_production(low.tool_change?)?.m_per_min());
        let (x, measured_x) = (interval.x(), measured.map(|measured| measured.x()));
        context.quantity(format!("{name}.x"), "", x);
        context.quantity(format!("{name}.k"), "", k(interval));
        context.quantity(format!("{name}.best_speed"), CuttingSpeed::UNIT, best(interval));
        context.quantity(format!("{name}.measured.x"), "", measured_x);
        context.quantity(format!("{name}.measured.k"), "", measured.and_then(k));
        context.quantity(format!("{name}.measured.best_speed"), CuttingSpeed::UNIT, measured.and_then(best));

        let step = low.tool_change.and_then(|time| interval.next_step(time));
        let case = format!("x = {} from {span} m/min", significant(x.value, 3));
        if x.value <= 0.0 {
            group.caveats.push((Caveat::LifeRises, case.clone()));
        }
        if step == Some(NextStep::NoOptimum) {
            group.caveats.push((Caveat::NoOptimum, case));
        } else if options.tool_change.is_some() && low.tool_change.is_none() {
            group.caveats.push((Caveat::NoToolChange, case));
        }
        let tested = low.speed.m_per_min()..=high.speed.m_per_min();
        let outside = [Some(interval), measured].into_iter().flatten().filter_map(best).find(|v| !tested.contains(v));
        group.caveats.extend(outside.map(|v| (Caveat::Outside, format!("{} m/min", significant(v, 3)))));
        let worded = step.map(wording);
        if let Some((verdict, speed)) = worded {
            context.verdict(format!("{name}.next_step"), verdict);
            context.quantity(format!("{name}.next_speed"), CuttingSpeed::UNIT, speed);
        }
        let shown = worded.map(|(verdict, speed)| speed.map_or(verdict.to_owned(), |v| format!("{verdict}: {v:.0}")));
        let ([lower, upper], change) = (interval_cells(x), low.tool_change.map(Time::minutes));
        let mut cells: Vec<Cell> = row![span, x.value, lower, upper, k(interval), best(interval), shown, change];
        cells.extend(row![measured_x.map(|x| x.value), measured.and_then(best)]);
        group.intervals.push(cells);
        advice.extend(step.map(|step| (step, low.speed, high.speed)));
    }
    Ok(advise(&advice))
}

fn wording(step: NextStep) -> (&'static str, Option<f64>) {
    match step {
        NextStep::Adopt(speed) => ("adopt", Some(speed.m_per_min())),
        NextStep::TestHigher(speed) => ("test higher", Some(speed.m_per_min())),
        NextStep::TestLower(speed) => ("test lower", Some(speed.m_per_min())),
        NextStep::NoOptimum => ("no optimum", None),
    }
}

/// Follows the procedure upwards from the lowest interval, to the first that does not point higher.
fn advise(steps: &[(NextStep, CuttingSpeed, CuttingSpeed)]) -> Option<String> {
    let end = steps.iter().position(|(step, ..)| !matches!(step, NextStep::TestHigher(_)));
    let end = end.unwrap_or(steps.len().checked_sub(1)?);
    let shown = |speed: CuttingSpeed| format!("{} m/min", significant(speed.m_per_min(), 3));
    let (step, low, high) = steps[end];
    Some(match step {
        NextStep::Adopt(speed) => format!("For the most pieces an hour, adopt {}.", shown(speed)),
        NextStep::TestLower(_) if end > 0 && steps[end - 1].2 == low => {
            format!("For the most pieces an hour, stay at {}: the intervals on both sides point to it.", shown(low))
        }
        NextStep::TestHigher(speed) | NextStep::TestLower(speed) => {
            format!("For the most pieces an hour, test {} next.", shown(speed))
        }
        NextStep::NoOptimum => {
            format!("From {} to {high}, x is 1 or less, so there is no best speed.", words::number(low.m_per_min()))
        }
    })
}

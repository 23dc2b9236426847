//! Varying one input at a time.

use std::str::FromStr;

use cavaco_report::figure::{Axis, Figure, Layer, Panel};
use cavaco_report::{Cell, Table, row};
use cavaco_units::{CuttingSpeed, Length, SpindleSpeed, Time, significant};
use clap::{Arg, Args, Command, FromArgMatches};

use super::inputs::Inputs;
use super::solution::{AIMS, Aim, Optimum, Solution};
use super::source::Source;
use cavaco_analysis::Unsplit;
use cavaco_analysis::flags::{Span, assignment, fraction, value_in};
use cavaco_analysis::outcome::Prominence;
use cavaco_analysis::{Error, Result};
use cavaco_analysis::{WarningKind, words};
use cavaco_regression::spacing;

const STEPS: usize = 11;
const MOST_VALUES: usize = 200;

/// An input, by its flag, and the values to give it in its customary unit.
#[derive(Clone)]
pub(super) struct Sweep {
    input: String,
    unit: &'static str,
    values: Vec<f64>,
}

fn parser() -> Command {
    Inputs::augment_args_for_update(Command::new("sweep")).no_binary_name(true)
}

fn unit_of(argument: &Arg) -> &'static str {
    match argument.get_value_names().and_then(<[_]>::first).map(|name| name.as_str()) {
        Some("TIME") => Time::UNIT,
        Some("LENGTH") => Length::UNIT,
        Some("SPEED") => CuttingSpeed::UNIT,
        Some("RPM") => SpindleSpeed::UNIT,
        _ => "",
    }
}

/// The values of a list item: `2`, `90s`, `1..5` or `1..5:9`.
fn values_of(item: &str, unit: &str) -> std::result::Result<Vec<f64>, String> {
    let value = |text: &str| match unit {
        "" => fraction(text),
        _ => value_in(text, unit),
    };
    if !item.contains("..") {
        return Ok(vec![value(item)?]);
    }
    let (range, count) = item.split_once(':').map_or((item, Ok(STEPS)), |(range, count)| (range, count.trim().parse()));
    let count = count.ok().filter(|count| (2..=MOST_VALUES).contains(count));
    let count = count.ok_or_else(|| format!("a range takes from 2 to {MOST_VALUES} values"))?;
    let (low, high) = match unit {
        Time::UNIT => range.parse::<Span<Time>>().map(|it| (it.low.minutes(), it.high.minutes()))?,
        Length::UNIT => range.parse::<Span<Length>>().map(|it| (it.low.mm(), it.high.mm()))?,
        CuttingSpeed::UNIT => {
            range.parse::<Span<CuttingSpeed>>().map(|it| (it.low.m_per_min(), it.high.m_per_min()))?
        }
        _ => {
            let (low, high) = range.split_once("..").ok_or("write a range as low..high:count")?;
            (value(low)?, value(high)?)
        }
    };
    Ok(spacing::linear(low, high, count - 1).collect())
}

/// A value as the names of quantities spell it.
fn label(value: f64) -> String {
    significant(value, 8)
}

impl FromStr for Sweep {
    type Err = String;

    fn from_str(text: &str) -> std::result::Result<Self, String> {
        let (input, list) = assignment(text)?;
        let (input, parser) = (input.replace('_', "-"), parser());
        let argument =
            parser.get_arguments().find(|argument| argument.get_long() == Some(&input)).ok_or_else(|| {
                let names: Vec<&str> = parser.get_arguments().filter_map(Arg::get_long).collect();
                format!("there is no input `{input}`; {}", cavaco_io::suggest(&input, &names))
            })?;
        let unit = unit_of(argument);
        let items: std::result::Result<Vec<_>, _> = list.split(',').map(|item| values_of(item.trim(), unit)).collect();
        let mut values = items?.concat();
        values.sort_by(f64::total_cmp);
        values.dedup_by_key(|value| label(*value));
        if values.len() > MOST_VALUES {
            return Err(format!("a sweep takes up to {MOST_VALUES} values"));
        }
        Ok(Self { input, unit, values })
    }
}

impl Sweep {
    /// The inputs with one of them replaced, through its own flag's parser.
    fn apply(&self, inputs: &Inputs, value: f64) -> Result<Inputs> {
        let mut inputs = inputs.clone();
        let matches = parser().try_get_matches_from([format!("--{}={value}", self.input)]);
        let updated = matches.and_then(|matches| inputs.update_from_arg_matches(&matches));
        updated.map(|()| inputs).map_err(|_| Error::new("the value cannot be used", "check the sweep's values"))
    }

    fn key(&self) -> String {
        self.input.replace('-', "_")
    }

    fn heading(&self) -> String {
        words::heading(&self.input.replace('-', " "), self.unit)
    }
}

type Points = Vec<(f64, Solution)>;

pub(super) fn refuse_repeats(sweeps: &[Sweep]) -> Result<()> {
    let mut numbered = sweeps.iter().enumerate();
    match numbered.find(|(position, sweep)| sweeps[..*position].iter().any(|other| other.input == sweep.input)) {
        Some((_, sweep)) => Err(Error::new(format!("{} is swept twice", sweep.input), "list its values in one sweep")),
        None => Ok(()),
    }
}

pub(super) fn run(context: &mut Unsplit, sweep: &Sweep, inputs: &Inputs, source: &Source) -> Result<()> {
    let mut points = Points::new();
    for &value in &sweep.values {
        let solution = sweep.apply(inputs, value).and_then(|it| Solution::new(&it, source, context.confidence()));
        let solution = solution.map_err(|error| error.within(&format!("sweep {}={}", sweep.input, label(value))))?;
        solution.record(context, &format!("sweep.{}.{}.", sweep.key(), label(value)));
        points.push((value, solution));
    }
    let values_where = |holds: fn(&Solution) -> bool| {
        let chosen = points.iter().filter(|(_, solution)| holds(solution));
        Some(words::list(chosen.map(|(value, _)| words::number(*value)))).filter(|values| !values.is_empty())
    };
    if let Some(values) = values_where(is_untested) {
        let symptom = format!("with {} at {values}, a result lies outside the tested range", sweep.input);
        let cause = "Taylor's law holds over the tested speeds only";
        context.warn(WarningKind::Extrapolation, symptom, cause, "test at those speeds before using them");
    }
    if let Some(values) = values_where(|solution| solution.optima.is_empty()) {
        let symptom = format!("with {} at {values}, no speed is given", sweep.input);
        context.warn(WarningKind::NoOptimum, symptom, "x ≤ 1 has no optimum", "sweep where x is above 1");
    }
    if points.iter().any(|(_, solution)| !solution.optima.is_empty()) {
        context.figure(figure(sweep, &points, source));
        context
            .show(table(sweep, &points), if points.len() > STEPS { Prominence::Folded } else { Prominence::Summary });
    }
    Ok(())
}

fn is_untested(solution: &Solution) -> bool {
    solution.is_untested_cut || solution.optima.iter().any(|optimum| optimum.is_extrapolated)
}

fn cost(solution: &Solution, optimum: &Optimum) -> Option<f64> {
    solution.piece(optimum)?.cost
}

fn table(sweep: &Sweep, points: &Points) -> Table {
    let by_aim = AIMS.iter().flat_map(|aim| [format!("{} [m/min]", aim.name), "cost there".to_owned()]);
    let columns = [sweep.heading()].into_iter().chain(by_aim).chain(["D", "cost ratio", "note"].map(String::from));
    let cells = |(value, solution): &(f64, Solution)| {
        let by_aim = AIMS.iter().map(|aim| solution.of(aim.goal));
        let by_aim = by_aim.flat_map(|it| row![it.map(|it| it.speed.value), it.and_then(|it| cost(solution, it))]);
        let rest = row![solution.speed_ratio(), solution.cost_ratio(), is_untested(solution).then_some("untested")];
        [Cell::from(*value)].into_iter().chain(by_aim).chain(rest).collect()
    };
    let title = format!("The best speeds as {} varies", sweep.input);
    Table::new(format!("sweep.{}", sweep.key()), title, columns).with_rows(points.iter().map(cells))
}

fn figure(sweep: &Sweep, points: &Points, source: &Source) -> Figure {
    let curves = |measure: fn(&Solution, &Optimum) -> Option<f64>| {
        let curve = |aim: &Aim| {
            let at = |solution: &Solution| solution.of(aim.goal).and_then(|optimum| measure(solution, optimum));
            let line: Vec<_> = points.iter().map(|(value, it)| (*value, at(it).unwrap_or(f64::NAN))).collect();
            let layers = [Layer::line(line.clone()), Layer::points(line.clone()).small()];
            line.iter().any(|point| point.1.is_finite()).then(|| layers.map(|it| it.series(aim.series).label(aim.name)))
        };
        AIMS.iter().filter_map(curve).flatten().collect::<Vec<_>>()
    };
    let panel = |title: &str| Panel::new(Axis::linear(sweep.heading()), Axis::linear(title));
    let tested = source.tested.map(|(low, high)| Layer::horizontal_span(low, high).label("tested speeds"));
    let speeds = panel("cutting speed [m/min]").layers(tested).layers(curves(|_, optimum| Some(optimum.speed.value)));
    let caption =
        format!("The best speeds as {} varies and every other input stays. Work between the curves.", sweep.input);
    let figure = Figure::new(format!("sweep.{}", sweep.key()), caption).panel(speeds);
    match curves(cost) {
        costs if costs.is_empty() => figure,
        costs => figure.panel(panel("cost per piece").layers(costs)).columns(2),
    }
}

//! The value of one factor that gives a target.

use cavaco_regression::optimise::{Bound, Inversion, Solution};
use cavaco_regression::{Estimate, Interval, Setting};
use cavaco_report::figure::{Axis, Figure, Layer, Panel};

use super::predict::{Predictions, caveat};
use super::space::{Space, find};
use super::{Mark, Question};
use cavaco_analysis::Unsplit;
use cavaco_analysis::{Error, Result};
use cavaco_analysis::{WarningKind, words};
use cavaco_regression::spacing;

const MOST_PANELS: usize = 12;

pub(super) struct Target {
    pub(super) factor: usize,
    pub(super) response: usize,
    /// The factor's position among the variables of the response's model.
    variable: usize,
    pub(super) value: f64,
    /// `Ra = 2 µm`.
    pub(super) text: String,
}

impl Target {
    pub(super) fn new(space: &Space, factor: &str, text: &str) -> Result<Self> {
        let names = &space.names()[space.factors.len()..];
        let (response, value) = match text.split_once('=') {
            Some((name, value)) => (find(name.trim(), names, "response")?, value),
            None if names.len() == 1 => (0, text),
            None => {
                let cause = format!("the target could be for any of {}", words::list(names));
                return Err(Error::new(cause, format!("name it, as in --target {}={text}", names[0])));
            }
        };
        let (model, position) = (&space.responses[response], space.numeric_factor(factor)?);
        let variable = model.linear.position(&space.factors[position].name)?;
        let value = model.linear.number(model.name(), value.trim())?;
        let text = format!("{} = {}", model.name(), words::amount(value, model.unit()));
        Ok(Self { factor: position, response, variable, value, text })
    }
}

/// Solves each case, and gives the solutions.
pub(super) fn report(context: &mut Unsplit, question: &Question, target: &Target, cases: &[Mark]) -> Result<Vec<Mark>> {
    let (response, factor) = (&question.space.responses[target.response], &question.space.factors[target.factor]);
    let band = response.band(Bound::Confidence, context.confidence());
    let mut table = Predictions::new(context, question, "solutions", &format!("Settings that give {}", target.text));
    let (mut marks, mut panels, mut loose) = (Vec::new(), Vec::new(), false);
    for case in cases {
        let found = band.solve(&response.settings(&case.point), target.variable, factor.range, target.value)?;
        let (key, opening) = (case.key(), case.opening(question, &[target.factor]));
        for (end, value) in [("lowest", found.reachable.0), ("highest", found.reachable.1)] {
            context.quantity(format!("{key}reachable.{end}"), response.unit(), Some(value).filter(|it| it.is_finite()));
        }
        if found.everywhere {
            context.verdict(format!("{key}status"), "any value");
            context.finding(format!("{opening}{} has no effect, and any value gives {}.", factor.name, target.text));
        } else {
            context.quantity(format!("{key}solutions"), "", found.solutions.len());
            context
                .verdict(format!("{key}status"), if found.solutions.is_empty() { "not reachable" } else { "solved" });
            if found.solutions.is_empty() {
                out_of_reach(context, question, target, &opening, found.reachable);
            }
        }
        for (index, &Solution { value, lower, upper, .. }) in found.solutions.iter().enumerate() {
            let key = if index == 0 { format!("{key}solution.") } else { format!("{key}solution_{}.", index + 1) };
            let level = context.confidence().level();
            let interval = lower.zip(upper).map(|(lower, upper)| Interval { lower, upper, level });
            let estimate = Estimate { interval, ..Estimate::exact(value) };
            context.headline(format!("{key}{}", factor.name), &factor.unit, estimate);
            loose |= ![lower, upper].iter().all(|end| end.is_some_and(|end| factor.was_tested_at(end)));
            let mut point = case.point.clone();
            point[target.factor] = Setting::Number(value);
            table.add(context, question, (&key, &case.name), &point)?;
            let open = match (lower, upper) {
                (Some(end), None) => format!(" ({} interval from {} up)", context.level(), words::number(end)),
                (None, Some(end)) => format!(" ({} interval up to {})", context.level(), words::number(end)),
                (None, None) => " (the data give it no interval)".to_owned(),
                _ => String::new(),
            };
            let (amount, caveat) = (words::estimate(estimate, &factor.unit), caveat(question, &point));
            let verb = if index == 0 { "is reached" } else { "is also reached" };
            context.finding(format!("{opening}{} {verb} at {} = {amount}{open}.{caveat}", target.text, factor.name));
            marks.push(Mark { name: case.name.clone(), point });
        }
        if panels.len() < MOST_PANELS {
            let title = if case.name.is_empty() { opening.trim_end_matches(": ") } else { &case.name };
            panels.push(panel(context, question, target, case, &found).title(title));
        }
    }
    if loose {
        context.warn(
            WarningKind::WideInterval,
            format!("the interval of {} does not close inside the tested range", factor.name),
            "the scatter is large beside its effect, or the solution is near an end of the range",
            "confirm it with a trial; to stay on one side of the target, use --limit with --bound",
        );
    }
    let caption = format!(
        "{} against {}, with {} bands for the mean and for a single run. A solution is where the curve meets the \
         target; its interval is the stretch over which the band of the mean holds the target.",
        response.name(),
        factor.name,
        context.level()
    );
    let figure = Figure::new("solution", caption).columns(panels.len().min(2)).shared_y();
    context.figure(panels.into_iter().fold(figure, Figure::panel));
    table.show(context);
    Ok(marks)
}

fn out_of_reach(context: &mut Unsplit, question: &Question, target: &Target, opening: &str, (low, high): (f64, f64)) {
    let (response, factor) = (&question.space.responses[target.response], &question.space.factors[target.factor]);
    let reach = match high.is_finite() {
        true => format!("{} to {}", words::number(low), words::amount(high, response.unit())),
        false => format!("{} or more", words::amount(low, response.unit())),
    };
    let cause = format!("{} from {} gives {reach}", factor.name, factor.span(factor.range));
    context.finding(format!("{opening}{} is not reachable; {cause}.", target.text));
    let remedy = "change the target or the fixed factors, or search further with --within and --extrapolate";
    context.warn(WarningKind::NotReachable, format!("{opening}{} is not reachable", target.text), cause, remedy);
}

fn panel(context: &Unsplit, question: &Question, target: &Target, case: &Mark, found: &Inversion) -> Panel {
    let (response, factor) = (&question.space.responses[target.response], &question.space.factors[target.factor]);
    let ((low, high), mut settings) = (factor.range, response.settings(&case.point));
    let mut along = |bound| -> Vec<(f64, [f64; 3])> {
        let band = response.band(bound, context.confidence());
        let at = |x: f64| {
            settings[target.variable] = Setting::Number(x);
            (x, band.at(&settings).unwrap_or([f64::NAN; 3]))
        };
        spacing::linear(low, high, 100).map(at).collect()
    };
    let (mean, single) = (along(Bound::Confidence), along(Bound::Prediction));
    let edge = |end: usize| Layer::line(single.iter().map(|(x, y)| (*x, y[end]))).thin().dotted().label("single run");
    let mut panel = Panel::new(
        Axis::linear(factor.heading()).range(low, high),
        Axis::linear(words::heading(response.name(), response.unit())),
    );
    if mean.iter().any(|(_, y)| y[0] < y[2]) {
        panel = panel.layers([Layer::band(mean.iter().map(|(x, y)| (*x, y[0], y[2]))).label("mean"), edge(0), edge(2)]);
    }
    panel = panel.layer(Layer::line(mean.iter().map(|(x, y)| (*x, y[1]))).label("mean"));
    panel = panel.layer(Layer::horizontal_rule(target.value).alert().dashed().label(format!("target {}", target.text)));
    if found.solutions.is_empty() {
        return panel;
    }
    let spans = found.solutions.iter().filter_map(|it| Some((target.value, it.lower?, it.upper?)));
    let points = || found.solutions.iter().map(|it| (it.value, target.value));
    panel.layers([
        Layer::horizontal_error_bars(spans).ink(),
        Layer::points(points()).ink().label("solution"),
        Layer::labels(points().map(|point| (point, words::amount(point.0, &factor.unit)))),
    ])
}

//! The settings that give a target.

use cavaco_analysis::{Record, WarningKind, words};
use cavaco_regression::advice::{Factor, Response};
use cavaco_regression::optimise::{Inversion, Solution};
use cavaco_regression::{Estimate, Interval};
use cavaco_report::figure::{Axis, Figure, Layer, Panel};

use super::predictions::{Predictions, caveat};
use super::wording;
use crate::experiments::advise::compute::question::{Case, Question, StatedTarget};
use crate::experiments::advise::compute::solve::{Bands, Section, Solved};
use crate::experiments::advise::phrases::span;

pub(super) fn report(record: &mut Record, question: &Question, target: &StatedTarget, solved: &[Solved]) {
    let aim = Aim {
        question,
        target,
        response: question.response(target.response),
        factor: question.factor(target.factor),
        text: wording::target(question, target),
    };
    let mut table = Predictions::new(record, question, "solutions", &format!("Settings that give {}", aim.text));
    for (case, solved) in question.cases.iter().zip(solved) {
        aim.report_status(record, case, &solved.inversion);
        aim.report_solutions(record, &mut table, case, solved);
    }
    if solved.iter().any(|solved| solved.is_loose) {
        record.warn(
            WarningKind::WideInterval,
            format!("the interval of {} does not close inside the tested range", aim.factor.name),
            "the scatter is large beside its effect, or the solution is near an end of the range",
            "confirm it with a trial; to stay on one side of the target, use --limit with --bound",
        );
    }
    record.figure(aim.figure(solved, &record.level()));
    table.show(record);
}

/// A target, with what it names.
struct Aim<'a> {
    question: &'a Question,
    target: &'a StatedTarget,
    response: &'a Response,
    factor: &'a Factor,
    /// `Ra = 2 µm`.
    text: String,
}

impl Aim<'_> {
    fn opening(&self, case: &Case) -> String {
        wording::opening(self.question, case, &[self.target.factor])
    }

    fn report_status(&self, record: &mut Record, case: &Case, found: &Inversion) {
        let key = wording::key(case);
        let (lowest, highest) = found.reachable;
        record.quantity(format!("{key}reachable.lowest"), self.response.unit(), lowest);
        record.quantity(format!("{key}reachable.highest"), self.response.unit(), highest);
        if found.everywhere {
            let opening = self.opening(case);
            record.verdict(format!("{key}status"), "any value");
            record.finding(format!("{opening}{} has no effect, and any value gives {}.", self.factor.name, self.text));
            return;
        }
        record.quantity(format!("{key}solutions"), "", found.solutions.len());
        if found.solutions.is_empty() {
            record.verdict(format!("{key}status"), "not reachable");
            self.report_out_of_reach(record, case, found);
        } else {
            record.verdict(format!("{key}status"), "solved");
        }
    }

    fn report_out_of_reach(&self, record: &mut Record, case: &Case, found: &Inversion) {
        let (lowest, highest) = found.reachable;
        let reach = if highest.is_finite() {
            span(found.reachable, self.response.unit())
        } else {
            format!("{} or more", words::amount(lowest, self.response.unit()))
        };
        let symptom = format!("{}{} is not reachable", self.opening(case), self.text);
        let cause = format!("{} from {} gives {reach}", self.factor.name, span(self.factor.range, &self.factor.unit));
        record.finding(format!("{symptom}; {cause}."));
        let remedy = "change the target or the fixed factors, or search further with --within and --extrapolate";
        record.warn(WarningKind::NotReachable, symptom, cause, remedy);
    }

    fn report_solutions(&self, record: &mut Record, table: &mut Predictions, case: &Case, solved: &Solved) {
        let Factor { name, unit, .. } = self.factor;
        let opening = self.opening(case);
        let solutions = solved.inversion.solutions.iter().zip(&solved.forecasts);
        for (number, (solution, forecast)) in (1_usize..).zip(solutions) {
            let suffix = if number == 1 { String::new() } else { format!("_{number}") };
            let key = format!("{}solution{suffix}.", wording::key(case));
            let estimate = estimate(solution, record.confidence().level());
            record.headline(format!("{key}{name}"), unit, estimate);
            table.add(record, &key, case.preset.as_deref(), forecast);

            let verb = if number == 1 { "is reached" } else { "is also reached" };
            let amount = words::estimate(estimate, unit);
            let open = open_interval(solution, &record.level());
            let caveat = caveat(record, self.question, forecast);
            record.finding(format!("{opening}{} {verb} at {name} = {amount}{open}.{caveat}", self.text));
        }
    }

    fn figure(&self, solved: &[Solved], level: &str) -> Figure {
        let mut panels = Vec::new();
        for (case, solved) in self.question.cases.iter().zip(solved) {
            let Some(bands) = &solved.bands else { continue };
            let opening = self.opening(case);
            let title = case.preset.as_deref().unwrap_or(opening.trim_end_matches(": "));
            panels.push(self.panel(bands, &solved.inversion.solutions).title(title));
        }
        let caption = format!(
            "{} against {}, with {level} bands for the mean and for a single run. A solution is where the curve meets \
             the target; its interval is the stretch over which the band of the mean holds the target.",
            self.response.name(),
            self.factor.name
        );
        let figure = Figure::new("solution", caption).columns(panels.len().min(2)).shared_y();
        panels.into_iter().fold(figure, Figure::panel)
    }

    fn panel(&self, Bands { mean, single_run }: &Bands, solutions: &[Solution]) -> Panel {
        let (low, high) = self.factor.range;
        let across = Axis::linear(wording::factor_heading(self.factor)).range(low, high);
        let mut panel = Panel::new(across, Axis::linear(wording::response_heading(self.response)));
        // A model that leaves no scatter has bands of no width.
        if mean.iter().any(|section| section.lower < section.upper) {
            let band = Layer::band(mean.iter().map(|section| (section.x, section.lower, section.upper)));
            let edges = [line(single_run, |section| section.lower), line(single_run, |section| section.upper)];
            panel = panel.layer(band.label("mean")).layers(edges.map(|edge| edge.thin().dotted().label("single run")));
        }
        let height = self.target.value;
        panel = panel
            .layer(line(mean, |section| section.fitted).label("mean"))
            .layer(Layer::horizontal_rule(height).alert().dashed().label(format!("target {}", self.text)));
        if solutions.is_empty() {
            return panel;
        }
        let intervals = solutions.iter().filter_map(|solution| Some((height, solution.lower?, solution.upper?)));
        let points = || solutions.iter().map(|solution| (solution.value, height));
        let labels = points().map(|(x, y)| ((x, y), words::amount(x, &self.factor.unit)));
        panel
            .layer(Layer::horizontal_error_bars(intervals).ink())
            .layer(Layer::points(points()).ink().label("solution"))
            .layer(Layer::labels(labels))
    }
}

fn line(sections: &[Section], height: fn(&Section) -> f64) -> Layer {
    Layer::line(sections.iter().map(|section| (section.x, height(section))))
}

/// With an interval only if that has both ends.
fn estimate(solution: &Solution, level: f64) -> Estimate {
    let interval = solution.lower.zip(solution.upper).map(|(lower, upper)| Interval { lower, upper, level });
    Estimate { interval, ..Estimate::exact(solution.value) }
}

/// What is known of an interval that lacks an end; empty if it has both.
fn open_interval(solution: &Solution, level: &str) -> String {
    match (solution.lower, solution.upper) {
        (Some(_), Some(_)) => String::new(),
        (Some(end), None) => format!(" ({level} interval from {} up)", words::number(end)),
        (None, Some(end)) => format!(" ({level} interval up to {})", words::number(end)),
        (None, None) => " (the data give it no interval)".to_owned(),
    }
}

//! The fitted means: by factor, by pair of factors, on a cube and as contours.

use cavaco_regression::factorial::{Level, Run};
use cavaco_regression::{Estimate, Setting, VariableKind};
use cavaco_report::figure::{Axis, Figure, Grid, Layer, Panel};
use cavaco_units::significant;

use super::Analysed;
use super::effects::by_size;
use cavaco_analysis::Unsplit;
use cavaco_analysis::words;

const MOST_FACTORS: usize = 12;
const MOST_PAIRS: usize = 6;

pub(super) fn draw(context: &mut Unsplit, analysed: &Analysed) {
    // The factors that matter most, for the figures that have room for only some.
    let mut strongest: Vec<usize> = Vec::new();
    for position in by_size(analysed).iter().flat_map(|effect| &effect.factors).map(|name| analysed.position(name)) {
        strongest.extend((!strongest.contains(&position)).then_some(position));
    }
    let leading = |count: usize, numeric: bool| {
        let chosen = strongest.iter().copied().filter(|&factor| !numeric || analysed.field(factor).is_numeric());
        let mut chosen: Vec<usize> = chosen.take(count).collect();
        chosen.sort_unstable();
        chosen
    };
    let level = context.level();
    context.figure(analysed.main_effects(&leading(MOST_FACTORS, false), &level));
    analysed.interactions(&level).into_iter().for_each(|figure| context.figure(figure));
    if strongest.len() > 1 {
        context.figure(analysed.cube(&leading(3, false)));
    }
    if let [x, y] = leading(2, true)[..] {
        let third = strongest.iter().copied().find(|factor| ![x, y].contains(factor));
        context.figure(analysed.contour(x, y, third, context.confidence()));
    }
}

/// A factor's place on a category axis: 0 when low, 1 when high.
fn place(coded: f64) -> f64 {
    (coded + 1.0) / 2.0
}

impl Analysed<'_> {
    fn mean(&self, levels: &[(usize, Level)]) -> Estimate {
        let named: Vec<(&str, Level)> =
            levels.iter().map(|&(factor, level)| (self.field(factor).name(), level)).collect();
        self.fit.mean_at(&named).unwrap_or(Estimate::exact(f64::NAN))
    }

    fn level_panel(&self, factor: usize) -> Panel {
        let levels = Level::BOTH.map(|level| self.level(factor, level));
        Panel::new(Axis::categories(self.field(factor).heading(), levels), Axis::linear(self.response().heading()))
    }

    /// The runs, and over them the line between the two means of `factor` with their intervals.
    fn line_over_runs(&self, factor: usize, within: Option<(usize, Level)>, shift: f64) -> [Layer; 4] {
        let means = Level::BOTH.map(|level| {
            (place(level.coded()) + shift, self.mean(&[(factor, level)].into_iter().chain(within).collect::<Vec<_>>()))
        });
        let belongs = |run: &&Run| {
            !run.is_centre && within.is_none_or(|(other, level)| f64::from(run.coded[other]) == level.coded())
        };
        let runs = self.fit.runs().iter().filter(belongs).map(|run| {
            let x = place(run.coded[factor].into());
            (x + shift + 0.2 * (2.0 * x - 1.0), run.response)
        });
        let bars = means.iter().filter_map(|(x, mean)| Some((*x, mean.interval?.lower, mean.interval?.upper)));
        let line = means.map(|(x, mean)| (x, mean.value));
        [Layer::points(runs).hollow().small(), Layer::error_bars(bars), Layer::line(line), Layer::points(line)]
    }

    fn main_effects(&self, factors: &[usize], level: &str) -> Figure {
        let caption = format!(
            "Mean {} at each level of each factor, with {level} intervals, beside the runs. The steeper the line, the larger the effect.",
            self.response().name()
        );
        factors.iter().fold(Figure::new("main-effects", caption).shared_y(), |figure, &factor| {
            let [runs, bars, line, means] = self.line_over_runs(factor, None, 0.0);
            let centre = self
                .fit
                .runs()
                .iter()
                .filter(|run| run.is_centre)
                .map(|run| (place(run.coded[factor].into()), run.response));
            let centre = (self.fit.design().centre_points > 0)
                .then(|| Layer::points(centre).series(1).small().label("centre points"));
            let layers = [runs.neutral().label("runs"), bars, line.label("mean"), means.label("mean")];
            figure.panel(self.level_panel(factor).layers(layers).layers(centre))
        })
    }

    fn interactions(&self, level: &str) -> Option<Figure> {
        let pairs = by_size(self).into_iter().filter(|effect| effect.factors.len() == 2).take(MOST_PAIRS);
        let pairs: Vec<(usize, usize)> =
            pairs.map(|effect| (self.position(&effect.factors[0]), self.position(&effect.factors[1]))).collect();
        let mut splitters: Vec<usize> = pairs.iter().map(|pair| pair.1).collect();
        splitters.sort_unstable();
        splitters.dedup();
        let panels = pairs.iter().map(|&(along, split)| {
            let first_series = 2 * splitters.iter().position(|factor| *factor == split).unwrap_or(0);
            let layers = Level::BOTH.into_iter().enumerate().flat_map(|(position, level)| {
                let label = format!("{} = {}", self.field(split).name(), self.level_with_unit(split, level));
                let [runs, bars, line, means] = self.line_over_runs(along, Some((split, level)), 0.04 * level.coded());
                let line = if level == Level::High { line.dashed() } else { line };
                [runs, bars, line.label(&label), means.label(&label)].map(|layer| layer.series(first_series + position))
            });
            self.level_panel(along)
                .title(format!("{} and {}", self.field(along).name(), self.field(split).name()))
                .layers(layers)
        });
        let caption = format!(
            "Two-factor interactions, strongest first: means with {level} intervals, beside the runs (hollow). Lines that are not parallel \
             show that the effect of one factor depends on the other."
        );
        (!pairs.is_empty()).then(|| panels.fold(Figure::new("interactions", caption).shared_y(), Figure::panel))
    }

    /// A square for two factors, a cube for three.
    fn cube(&self, factors: &[usize]) -> Figure {
        const EDGES: [(f64, f64); 3] = [(1.25, 0.0), (0.0, 1.0), (0.55, 0.36)];
        let is_high = |corner: usize, axis: usize| corner >> axis & 1 == 1;
        let at = |corner: usize| {
            (0..3)
                .filter(|&axis| is_high(corner, axis))
                .fold((0.0, 0.0), |(x, y), axis| (x + EDGES[axis].0, y + EDGES[axis].1))
        };
        let corners = || 0..1usize << factors.len();
        let edges = corners().flat_map(|corner| {
            (0..factors.len()).filter(move |&axis| !is_high(corner, axis)).map(move |axis| {
                let edge = Layer::line([at(corner), at(corner | 1 << axis)]).series(axis);
                if corner == 0b100 || corner | 1 << axis == 0b100 { edge.thin().dashed() } else { edge }
            })
        });
        let keys = factors.iter().enumerate().map(|(axis, &factor)| {
            let (low, high) = (self.level(factor, Level::Low), self.level_with_unit(factor, Level::High));
            let direction = ["left to right", "bottom to top", "front to back"][axis];
            Layer::line([at(0b011 & !(1 << axis)), at(0b011 | 1 << axis)])
                .series(axis)
                .label(format!("{}: {low} to {high}, {direction}", self.field(factor).name()))
        });
        let values = corners().map(|corner| {
            let levels = factors
                .iter()
                .enumerate()
                .map(|(axis, &factor)| (factor, Level::BOTH[usize::from(is_high(corner, axis))]));
            (at(corner), significant(self.mean(&levels.collect::<Vec<_>>()).value, 3))
        });
        let title = format!("Fitted mean of {}", self.response().heading());
        let panel =
            Panel::bare().equal_scales().title(title).layers(edges).layers(keys).layer(Layer::boxed_labels(values));
        let others = if factors.len() < self.fit.factors().len() { ", averaged over the other factors" } else { "" };
        Figure::new("cube", format!("Fitted {} at each corner of the design{others}.", self.response().name()))
            .panel(panel)
            .height(1000)
    }

    fn contour(&self, x: usize, y: usize, third: Option<usize>, confidence: cavaco_regression::Confidence) -> Figure {
        let model = self.fit.model();
        let slot =
            |factor: usize| model.variables().iter().position(|variable| variable.name == self.field(factor).name());
        let setting = |factor: usize, level: Level| match self.fit.factors()[factor].coding() {
            Some(coding) => Setting::Number(coding.centre + coding.half_range * level.coded()),
            None => Setting::Level(self.fit.factors()[factor].label(level)),
        };
        let ends = |factor: usize| {
            self.fit.factors()[factor]
                .coding()
                .map_or((0.0, 1.0), |it| (it.centre - it.half_range, it.centre + it.half_range))
        };
        let middle = model.variables().iter().map(|variable| match &variable.kind {
            VariableKind::Numeric { min, max, .. } => Setting::Number(min / 2.0 + max / 2.0),
            VariableKind::Categorical { .. } => setting(self.position(&variable.name), Level::Low),
        });
        let middle: Vec<Setting> = middle.collect();
        let slices: Vec<Option<(usize, Level)>> =
            third.map_or(vec![None], |third| Level::BOTH.map(|level| Some((third, level))).to_vec());
        let panels = slices.into_iter().map(|slice| {
            let value = |at_x: f64, at_y: f64| {
                let mut settings = middle.clone();
                let given = [(x, Setting::Number(at_x)), (y, Setting::Number(at_y))].into_iter();
                for (factor, value) in given.chain(slice.map(|(third, level)| (third, setting(third, level)))) {
                    slot(factor).into_iter().for_each(|slot| settings[slot] = value.clone());
                }
                model.predict(&settings, confidence).map_or(f64::NAN, |prediction| prediction.mean.value)
            };
            let runs = self.field(x).numbers().iter().copied().zip(self.field(y).numbers().iter().copied());
            let panel = Panel::new(Axis::linear(self.field(x).heading()), Axis::linear(self.field(y).heading()))
                .layer(Layer::contours(Grid::sample(ends(x), ends(y), 31, value), self.response().heading()))
                .layer(Layer::points(runs).ink().label("tested"));
            slice.map_or(panel.clone(), |(third, level)| {
                panel.title(format!("{} = {}", self.field(third).name(), self.level_with_unit(third, level)))
            })
        });
        let others = if model.variables().len() > 3 {
            " Other factors are midway, or at their low level if they are labels."
        } else {
            ""
        };
        let names = words::list([self.field(x).name(), self.field(y).name()]);
        let caption = format!(
            "Fitted {} over {names}. Between the tested points the model assumes no curvature.{others}",
            self.response().name()
        );
        panels.fold(Figure::new("contour", caption).shared_y(), Figure::panel)
    }
}

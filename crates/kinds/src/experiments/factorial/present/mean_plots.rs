//! The figures of the fitted means: by factor, by pair of factors and as contours.

use cavaco_analysis::{Record, words};
use cavaco_regression::factorial::{Level, Run};
use cavaco_report::figure::{Axis, Figure, Layer, Panel};

use super::{cube, levels};
use crate::experiments::factorial::compute::experiment::FittedDesign;
use crate::experiments::factorial::compute::means::{Held, Interaction, MeanLine, Means, Plane};
use crate::experiments::linear::present::grid;

/// Runs stand this far outside their mean, so that they do not hide its interval.
const RUN_OFFSET: f64 = 0.2;
/// The two lines of an interaction stand this far to either side, for the same reason.
const LINE_OFFSET: f64 = 0.04;

pub(super) fn draw(record: &mut Record, design: &FittedDesign, means: &Means) {
    let level = record.level();
    record.figure(main_effects(design, &means.main_effects, &level));
    if !means.interactions.is_empty() {
        record.figure(interactions(design, &means.interactions, &level));
    }
    if let Some(corners) = &means.cube {
        record.figure(cube::figure(design, corners));
    }
    if let Some(plane) = &means.plane {
        record.figure(contours(design, plane));
    }
}

/// A factor's place on a category axis: 0 when low, 1 when high.
fn place(coded: f64) -> f64 {
    (coded + 1.0) / 2.0
}

fn level_panel(design: &FittedDesign, factor: usize) -> Panel {
    let levels = Level::BOTH.map(|level| levels::bare(design, factor, level));
    Panel::new(Axis::categories(design.field(factor).heading(), levels), Axis::linear(design.response().heading()))
}

/// The runs, and over them the line between two means with their intervals.
struct LineLayers {
    runs: Layer,
    bars: Layer,
    line: Layer,
    means: Layer,
}

impl LineLayers {
    fn new(design: &FittedDesign, mean_line: &MeanLine, shift: f64) -> Self {
        let is_on_line = |run: &&Run| match mean_line.held {
            _ if run.is_centre => false,
            Some(Held { factor, level }) => f64::from(run.coded[factor]) == level.coded(),
            None => true,
        };
        let runs = design.fit.runs().iter().filter(is_on_line).map(|run| {
            let coded = f64::from(run.coded[mean_line.along]);
            (place(coded) + shift + RUN_OFFSET * coded, run.response)
        });
        let means = mean_line.means.map(|(level, mean)| (place(level.coded()) + shift, mean));
        let bars = means.iter().filter_map(|(x, mean)| Some((*x, mean.interval?.lower, mean.interval?.upper)));
        let points = means.map(|(x, mean)| (x, mean.value));
        Self {
            runs: Layer::points(runs).hollow().small(),
            bars: Layer::error_bars(bars),
            line: Layer::line(points),
            means: Layer::points(points),
        }
    }
}

fn main_effects(design: &FittedDesign, lines: &[MeanLine], level: &str) -> Figure {
    let caption = format!(
        "Mean {} at each level of each factor, with {level} intervals, beside the runs. The steeper the line, the \
         larger the effect.",
        design.response().name()
    );
    let mut figure = Figure::new("main-effects", caption).shared_y();
    for mean_line in lines {
        let LineLayers { runs, bars, line, means } = LineLayers::new(design, mean_line, 0.0);
        let layers = [runs.neutral().label("runs"), bars, line.label("mean"), means.label("mean")];
        let mut panel = level_panel(design, mean_line.along).layers(layers);
        if design.fit.design().centre_points > 0 {
            let centres = design.fit.runs().iter().filter(|run| run.is_centre);
            let points = centres.map(|run| (place(run.coded[mean_line.along].into()), run.response));
            panel = panel.layer(Layer::points(points).series(1).small().label("centre points"));
        }
        figure = figure.panel(panel);
    }
    figure
}

fn interactions(design: &FittedDesign, interactions: &[Interaction], level: &str) -> Figure {
    let caption = format!(
        "Two-factor interactions, strongest first: means with {level} intervals, beside the runs (hollow). Lines that \
         are not parallel show that the effect of one factor depends on the other."
    );
    // Each factor that splits the lines keeps its pair of colours in every panel.
    let mut splitters: Vec<usize> = interactions.iter().map(|interaction| interaction.split_by).collect();
    splitters.sort_unstable();
    splitters.dedup();
    let mut figure = Figure::new("interactions", caption).shared_y();
    for interaction in interactions {
        let colour_pair = splitters.partition_point(|&factor| factor < interaction.split_by);
        figure = figure.panel(interaction_panel(design, interaction, 2 * colour_pair));
    }
    figure
}

fn interaction_panel(design: &FittedDesign, interaction: &Interaction, first_series: usize) -> Panel {
    let &Interaction { along, split_by, ref lines } = interaction;
    let title = format!("{} and {}", design.field(along).name(), design.field(split_by).name());
    let mut panel = level_panel(design, along).title(title);
    for (series, (level, mean_line)) in (first_series..).zip(lines) {
        let label = levels::held_at(design, split_by, *level);
        let LineLayers { runs, bars, line, means } = LineLayers::new(design, mean_line, LINE_OFFSET * level.coded());
        let line = if *level == Level::High { line.dashed() } else { line };
        let layers = [runs, bars, line.label(&label), means.label(&label)];
        panel = panel.layers(layers.map(|layer| layer.series(series)));
    }
    panel
}

fn contours(design: &FittedDesign, plane: &Plane) -> Figure {
    let across = design.field(plane.x);
    let up = design.field(plane.y);
    let has_others = design.fit.model().variables().len() > 3;
    let others = if has_others { " Other factors are midway, or at their low level if they are labels." } else { "" };
    let caption = format!(
        "Fitted {} over {}. Between the tested points the model assumes no curvature.{others}",
        design.response().name(),
        words::list([across.name(), up.name()])
    );
    let mut figure = Figure::new("contour", caption).shared_y();
    for (held, mesh) in &plane.slices {
        let runs = across.numbers().iter().copied().zip(up.numbers().iter().copied());
        let mut panel = Panel::new(Axis::linear(across.heading()), Axis::linear(up.heading()))
            .layer(Layer::contours(grid(mesh), design.response().heading()))
            .layer(Layer::points(runs).ink().label("tested"));
        if let Some(held) = held {
            panel = panel.title(levels::held_at(design, held.factor, held.level));
        }
        figure = figure.panel(panel);
    }
    figure
}

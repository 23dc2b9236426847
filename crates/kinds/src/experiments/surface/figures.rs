//! Contours of the surface, and the ridge path.

use cavaco_regression::{Confidence, Setting, VariableKind};
use cavaco_report::figure::{Axis, Figure, Grid, Layer, Panel};

use super::Analysed;
use super::shape::ridge_paths;
use crate::experiments::linear;
use cavaco_analysis::Unsplit;

const MOST_PANELS: usize = 10;

pub(super) fn draw(context: &mut Unsplit, analysed: Analysed) {
    let (count, name) = (analysed.factors().len(), analysed.fitted.response().name());
    if count == 0 {
        return;
    }
    let pairs = (0..count).flat_map(|y| (0..y).map(move |x| (x, y))).take(MOST_PANELS);
    let panels: Vec<Panel> = pairs.map(|(x, y)| contour(analysed, x, y, context.confidence())).collect();
    if !panels.is_empty() {
        let held = if count > 2 { ", with the others at their centre; points are projected" } else { "" };
        let caption = format!("Fitted {name} over pairs of factors{held}. Corners far from any run are extrapolated.");
        context
            .figure(panels.into_iter().fold(Figure::new("contour", caption), Figure::panel).columns(count.min(3) - 1));
    }
    context.figure(ridge(analysed, &context.level()));
}

fn contour(analysed: Analysed, x: usize, y: usize, confidence: Confidence) -> Panel {
    let (model, factors) = (analysed.surface.model(), analysed.factors());
    let ends = |factor: usize| match model.variables()[factor].kind {
        VariableKind::Numeric { min, max, .. } => (min, max),
        VariableKind::Categorical { .. } => (0.0, 1.0),
    };
    let centre = model.variables().iter().zip(linear::centre(model.variables()));
    let centre: Vec<Setting> =
        centre.map(|(it, mean)| it.coding().map_or(mean, |it| Setting::Number(it.centre))).collect();
    let value = |at_x: f64, at_y: f64| {
        let mut settings = centre.clone();
        (settings[x], settings[y]) = (Setting::Number(at_x), Setting::Number(at_y));
        model.predict(&settings, confidence).map_or(f64::NAN, |prediction| prediction.mean.value)
    };
    let mut runs: Vec<(f64, f64)> =
        factors[x].numbers().iter().copied().zip(factors[y].numbers().iter().copied()).collect();
    runs.sort_by(|a, b| a.0.total_cmp(&b.0).then(a.1.total_cmp(&b.1)));
    runs.dedup();
    let stationary = analysed.surface.stationary_point().filter(|point| point.is_inside).map(|point| {
        Layer::points([(point.natural[x].value, point.natural[y].value)])
            .series(1)
            .alert()
            .large()
            .label("stationary point")
    });
    Panel::new(Axis::linear(factors[x].heading()), Axis::linear(factors[y].heading()))
        .layer(Layer::contours(Grid::sample(ends(x), ends(y), 41, value), analysed.fitted.response().heading()))
        .layer(Layer::points(runs).ink().label("tested"))
        .layers(stationary)
}

fn ridge(analysed: Analysed, level: &str) -> Figure {
    let (response, factors) = (analysed.fitted.response(), analysed.factors());
    let distance = || Axis::linear("Coded distance from the centre").including(0.0);
    let caption = format!(
        "Ridge path: the lowest and the highest fitted {} at each distance from the centre, with {level} bands, and below \
         each the coded settings that give it.",
        response.name()
    );
    let paths = ridge_paths(analysed, 40);
    let values = paths.iter().map(|(path, points)| {
        let band = points
            .iter()
            .filter_map(|(radius, it)| it.prediction.mean.interval.map(|ends| (*radius, ends.lower, ends.upper)));
        Panel::new(distance(), Axis::linear(response.heading()))
            .title(format!("Path of the {path} {}", response.name()))
            .layer(Layer::band(band).neutral())
            .layer(Layer::line(points.iter().map(|(radius, it)| (*radius, it.prediction.mean.value))).ink())
    });
    let settings = paths.iter().map(|(_, points)| {
        let lines = factors.iter().enumerate().map(|(factor, field)| {
            Layer::line(points.iter().map(|(radius, it)| (*radius, it.coded[factor].value)))
                .series(factor)
                .label(field.name())
        });
        Panel::new(distance(), Axis::linear("Coded setting")).layers(lines)
    });
    values.chain(settings).fold(Figure::new("ridge", caption), Figure::panel).columns(2).shared_x()
}

//! The figures that show whether a model is sound.

use cavaco_analysis::{Record, words};
use cavaco_regression::spacing;
use cavaco_report::figure::{Axis, Figure, Grid, Layer, Panel};

use crate::experiments::linear::compute::{Fitted, Mesh, Residuals};

/// A mesh as a layer takes it.
pub(crate) fn grid(mesh: &Mesh) -> Grid {
    Grid::new(mesh.xs.iter().copied(), mesh.ys.iter().copied(), mesh.values.iter().copied())
}

pub(crate) fn draw_diagnostics(record: &mut Record, fitted: Fitted, residuals: &Residuals) {
    record.figure(predicted_against_measured(fitted));
    if !residuals.normal_plot.is_empty() {
        record.figure(residual_panels(fitted, residuals));
    }
}

fn response_axis(fitted: Fitted, adjective: &str) -> Axis {
    let name = format!("{adjective} {}", fitted.scale_name());
    Axis::linear(words::heading(&name, fitted.scale_unit()))
}

fn predicted_against_measured(fitted: Fitted) -> Figure {
    let runs = fitted.fit.diagnostics();
    let (least, most) = spacing::extent(runs.iter().flat_map(|run| [run.measured, run.fitted]));
    let diagonal = Layer::line([(least, least), (most, most)]).neutral().dashed();
    let points = Layer::points(runs.iter().map(|run| (run.measured, run.fitted)));
    let panel = Panel::new(response_axis(fitted, "Measured"), response_axis(fitted, "Predicted"))
        .layer(diagonal.label("predicted = measured"))
        .layer(points.label("runs"));
    let name = fitted.scale_name();
    let caption =
        format!("Predicted against measured {name}. The model is right for a run that lies on the dashed line.");
    Figure::new("predicted", caption).panel(panel)
}

fn residual_panels(fitted: Fitted, residuals: &Residuals) -> Figure {
    let runs = fitted.fit.diagnostics();
    let panel_over = |axis: Axis| Panel::new(axis, Axis::linear("Standardised residual"));
    let against = |axis: Axis, x: &dyn Fn(usize) -> f64| {
        let points = runs.iter().enumerate().filter_map(|(position, run)| Some((x(position), run.standardised?)));
        panel_over(axis).layer(Layer::horizontal_rule(0.0)).layer(Layer::points(points))
    };
    let reach = residuals.normal_plot.last().map_or(1.0, |&(score, _)| score);
    let normal = panel_over(Axis::linear("Normal score"))
        .layer(Layer::line([(-reach, -reach), (reach, reach)]).neutral().dashed())
        .layer(Layer::points(residuals.normal_plot.iter().copied()));
    let caption = "Residuals, in standard deviations. A sound model leaves no curve or funnel against its predictions, \
                   a straight normal plot and no drift over the runs. A run far to the right and far from zero in the \
                   last panel steers the fit.";
    Figure::new("residuals", caption)
        .panel(against(response_axis(fitted, "Predicted"), &|run| runs[run].fitted))
        .panel(normal)
        .panel(against(Axis::linear("Run, in file order").integers(), &|run| f64::from(fitted.data.records[run])))
        .panel(against(Axis::linear("Leverage").including(0.0), &|run| runs[run].leverage))
        .columns(2)
        .shared_y()
}

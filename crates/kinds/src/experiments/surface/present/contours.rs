//! Contours of the surface over pairs of factors.

use cavaco_analysis::Record;
use cavaco_io::Field;
use cavaco_report::figure::{Axis, Figure, Layer, Panel};

use crate::experiments::linear::present::grid;
use crate::experiments::surface::compute::{Analysed, Map};

pub(super) fn draw(record: &mut Record, analysed: &Analysed) {
    if analysed.maps.is_empty() {
        return;
    }
    let count = analysed.factors().len();
    let name = analysed.response().name();
    let held = if count > 2 { ", with the others at their centre; points are projected" } else { "" };
    let caption = format!("Fitted {name} over pairs of factors{held}. Corners far from any run are extrapolated.");
    let panels = analysed.maps.iter().map(|map| panel(analysed, map));
    let figure = panels.fold(Figure::new("contour", caption), Figure::panel);
    record.figure(figure.columns(count.min(3) - 1));
}

fn panel(analysed: &Analysed, &Map { x, y, ref mesh }: &Map) -> Panel {
    let factors = analysed.factors();
    let panel = Panel::new(Axis::linear(factors[x].heading()), Axis::linear(factors[y].heading()))
        .layer(Layer::contours(grid(mesh), analysed.response().heading()))
        .layer(Layer::points(distinct_runs(factors[x], factors[y])).ink().label("tested"));
    let Some(point) = analysed.stationary.as_ref().filter(|point| point.is_inside) else { return panel };
    let marker = Layer::points([(point.natural[x].value, point.natural[y].value)]);
    panel.layer(marker.series(1).alert().large().label("stationary point"))
}

/// Many runs fall on one spot when they are projected on two factors.
fn distinct_runs(across: &Field, up: &Field) -> Vec<(f64, f64)> {
    let mut runs: Vec<(f64, f64)> = across.numbers().iter().copied().zip(up.numbers().iter().copied()).collect();
    runs.sort_by(|(x, y), (other_x, other_y)| x.total_cmp(other_x).then(y.total_cmp(other_y)));
    runs.dedup();
    runs
}

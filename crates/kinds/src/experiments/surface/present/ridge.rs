//! The ridge path, as a figure and as a table.

use cavaco_analysis::outcome::interval_cells;
use cavaco_analysis::{Prominence, Record};
use cavaco_io::Field;
use cavaco_regression::surface::Nature;
use cavaco_report::figure::{Axis, Figure, Layer, Panel};
use cavaco_report::{Table, row};

use crate::experiments::surface::compute::{Analysed, Ridge, RidgeStep};

fn named_paths(ridge: &Ridge) -> [(&'static str, &[RidgeStep]); 2] {
    [("lowest", &ridge.lowest), ("highest", &ridge.highest)]
}

pub(super) fn draw(record: &mut Record, analysed: &Analysed) {
    let factors = analysed.factors();
    // A reduction may leave no factor at all.
    if factors.is_empty() {
        return;
    }
    let response = analysed.response();
    let caption = format!(
        "Ridge path: the lowest and the highest fitted {} at each distance from the centre, with {} bands, and below \
         each the coded settings that give it.",
        response.name(),
        record.level()
    );
    let paths = named_paths(&analysed.fine_ridge);
    let above = paths.iter().map(|(extreme, path)| response_panel(response, extreme, path));
    let below = paths.iter().map(|(_, path)| settings_panel(&factors, path));
    let figure = above.chain(below).fold(Figure::new("ridge", caption), Figure::panel);
    record.figure(figure.columns(2).shared_x());
}

fn distance_axis() -> Axis {
    Axis::linear("Coded distance from the centre").including(0.0)
}

fn response_panel(response: &Field, extreme: &str, path: &[RidgeStep]) -> Panel {
    let band = path.iter().filter_map(|step| {
        let interval = step.point.prediction.mean.interval?;
        Some((step.radius, interval.lower, interval.upper))
    });
    let means = path.iter().map(|step| (step.radius, step.point.prediction.mean.value));
    Panel::new(distance_axis(), Axis::linear(response.heading()))
        .title(format!("Path of the {extreme} {}", response.name()))
        .layer(Layer::band(band).neutral())
        .layer(Layer::line(means).ink())
}

fn settings_panel(factors: &[&Field], path: &[RidgeStep]) -> Panel {
    let lines = factors.iter().enumerate().map(|(factor, field)| {
        let settings = path.iter().map(|step| (step.radius, step.point.coded[factor].value));
        Layer::line(settings).series(factor).label(field.name())
    });
    Panel::new(distance_axis(), Axis::linear("Coded setting")).layers(lines)
}

pub(super) fn report(record: &mut Record, analysed: &Analysed) {
    let response = analysed.response();
    let factors = analysed.factors();
    let mut columns = vec!["path".to_owned(), "coded distance".to_owned()];
    columns.extend(factors.iter().map(|field| field.heading()));
    columns.extend([response.heading(), "lower".into(), "upper".into(), "region".into()]);
    let mut table = Table::new("ridge", format!("Ridge path, with {} intervals", record.level()), columns)
        .with_note("The settings of the lowest and of the highest fitted response at each distance from the centre.");

    for (extreme, path) in named_paths(&analysed.coarse_ridge) {
        for (number, RidgeStep { radius, point }) in (1_usize..).zip(path) {
            let key = format!("ridge.{extreme}.{number}");
            let mut cells = row![extreme, *radius];
            for (field, natural) in factors.iter().zip(&point.natural) {
                record.quantity(format!("{key}.natural.{}", field.name()), field.unit(), *natural);
                cells.push(natural.value.into());
            }
            let mean = point.prediction.mean;
            record.quantity(format!("{key}.response"), response.unit(), mean);
            let [lower, upper] = interval_cells(mean);
            cells.extend(row![mean.value, lower, upper, if point.is_inside { "inside" } else { "outside" }]);
            table.push(cells);
        }
    }

    // An optimum inside the region is the answer, and leaves the path of little use.
    let has_optimum = matches!(analysed.surface.nature(), Nature::Maximum | Nature::Minimum);
    let is_inside = analysed.stationary.as_ref().is_some_and(|point| point.is_inside);
    record.show(table, if has_optimum && is_inside { Prominence::Folded } else { Prominence::Summary });
}

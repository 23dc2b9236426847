//! The stationary point, the principal axes and the ridge path.

use cavaco_regression::surface::{Nature, Point};
use cavaco_report::{Cell, Table, row};

use super::Analysed;
use cavaco_analysis::Unsplit;
use cavaco_analysis::outcome::{Prominence, interval_cells};
use cavaco_analysis::{WarningKind, words};

const RIDGE_STEPS: usize = 5;

pub(super) fn report(context: &mut Unsplit, analysed: Analysed) {
    let (nature, meaning) = match analysed.surface.nature() {
        Nature::Maximum => ("maximum", "has a maximum"),
        Nature::Minimum => ("minimum", "has a minimum"),
        Nature::Saddle => ("saddle", "is a saddle, so its highest and lowest values lie at the edge of the region"),
        Nature::StationaryRidge => {
            ("stationary ridge", "has a stationary ridge: many settings along it do about equally well")
        }
        Nature::RisingRidge => {
            ("rising ridge", "has a rising ridge: it keeps sloping along a direction with no clear curvature")
        }
        _ => ("no clear curvature", "shows no clear curvature"),
    };
    context.verdict("nature", nature);
    context.finding(format!("The surface of {} {meaning}.", analysed.fitted.response().name()));
    report_axes(context, analysed);
    let has_flat_axis = analysed.surface.axes().iter().any(|axis| axis.is_flat);
    if let Some(point) = analysed.surface.stationary_point() {
        report_stationary(context, analysed, &point, has_flat_axis);
    }
    if has_flat_axis {
        context.warn(
            WarningKind::Ridge,
            "the data do not fix a single stationary point",
            "along at least one principal axis the curvature cannot be told from zero",
            "choose settings from the ridge path, or with `advise`",
        );
    }
    report_ridge(context, analysed);
}

fn setting(analysed: Analysed, point: &Point) -> String {
    let factors = analysed.factors().into_iter().zip(&point.natural);
    words::list(factors.map(|(field, it)| format!("{} = {}", field.name(), words::amount(it.value, field.unit()))))
}

fn report_stationary(context: &mut Unsplit, analysed: Analysed, point: &Point, has_flat_axis: bool) {
    let (name, unit) = (analysed.fitted.response().name(), analysed.fitted.response().unit());
    let place = if point.is_inside { "inside" } else { "outside" };
    let title = format!("Stationary point, {place} the tested region");
    let mut table = Table::new("stationary", title, ["variable", "value", "lower", "upper", "unit", "coded"])
        .with_note(format!(
            "The {} intervals of the factors are approximate; that of {name} takes the point as given.",
            context.level()
        ));
    let mut add = |name: &str, estimate, unit: &str, value: f64, coded: Option<f64>| {
        let [lower, upper] = interval_cells(estimate);
        table.push(row![name, value, lower, upper, unit, coded]);
    };
    for ((field, &natural), &coded) in analysed.factors().into_iter().zip(&point.natural).zip(&point.coded) {
        context.quantity(format!("stationary.natural.{}", field.name()), field.unit(), natural);
        context.quantity(format!("stationary.coded.{}", field.name()), "", coded);
        add(field.name(), natural, field.unit(), natural.value, Some(coded.value));
    }
    let mean = point.prediction.mean;
    add(name, mean, unit, mean.value, None);
    context.quantity("stationary.response", unit, mean);
    context.verdict("stationary.region", place);
    // Along a flat axis, the place of the stationary point is an accident of the noise.
    context.show(table, if has_flat_axis { Prominence::Folded } else { Prominence::Summary });
    let setting = setting(analysed, point);
    if point.is_inside && !has_flat_axis {
        context.finding(format!(
            "It is level at {setting}, inside the tested region, where {name} is {}.",
            words::estimate(mean, unit)
        ));
    } else if !point.is_inside {
        context.warn(
            WarningKind::Extrapolation,
            format!("the stationary point ({setting}) is outside the tested region"),
            "no run supports the surface there",
            "follow the ridge path to the edge of the region, and centre further runs there",
        );
    }
}

fn report_axes(context: &mut Unsplit, analysed: Analysed) {
    let (unit, factors) = (analysed.fitted.response().unit(), analysed.factors());
    let [eigenvalue, slope] = ["eigenvalue", "slope"].map(|name| words::heading(name, unit));
    let fixed = ["axis", &eigenvalue, "standard error", "lower", "upper", "shape", &slope];
    let columns = fixed.into_iter().chain(factors.iter().map(|field| field.name()));
    let mut table = Table::new("axes", format!("Principal axes, with {} intervals", context.level()), columns).with_note(
        "At w coded units along an axis the response changes by slope·w + eigenvalue·w². The last columns give its direction.",
    );
    for (number, axis) in (1_usize..).zip(analysed.surface.axes()) {
        let (value, [lower, upper]) = (axis.eigenvalue.value, interval_cells(axis.eigenvalue));
        let shape = match value > 0.0 {
            _ if axis.is_flat => "flat",
            true => "curves up",
            false => "curves down",
        };
        let mut cells = row![number, value, axis.eigenvalue.standard_error, lower, upper, shape, axis.slope.value];
        context.quantity(format!("axis.{number}.eigenvalue"), unit, axis.eigenvalue);
        context.quantity(format!("axis.{number}.slope"), unit, axis.slope);
        for (field, &component) in factors.iter().zip(&axis.direction) {
            context.quantity(format!("axis.{number}.direction.{}", field.name()), "", component);
            cells.push(Cell::from(component + 0.0));
        }
        table.push(cells);
    }
    context.show(table, Prominence::Summary);
}

/// The lowest and the highest points at even steps from the centre to the farthest run, with their distances.
pub(super) fn ridge_paths(analysed: Analysed, steps: usize) -> [(&'static str, Vec<(f64, Point)>); 2] {
    let surface = analysed.surface;
    let radii = || (1..=steps).map(|step| surface.radius() * step as f64 / steps as f64);
    [
        ("lowest", radii().filter_map(|radius| Some((radius, surface.lowest_at(radius)?))).collect()),
        ("highest", radii().filter_map(|radius| Some((radius, surface.highest_at(radius)?))).collect()),
    ]
}

fn report_ridge(context: &mut Unsplit, analysed: Analysed) {
    let (response, factors) = (analysed.fitted.response(), analysed.factors());
    let columns =
        ["path".to_owned(), "coded distance".to_owned()].into_iter().chain(factors.iter().map(|it| it.heading()));
    let columns = columns.chain([response.heading(), "lower".into(), "upper".into(), "region".into()]);
    let mut table = Table::new("ridge", format!("Ridge path, with {} intervals", context.level()), columns)
        .with_note("The settings of the lowest and of the highest fitted response at each distance from the centre.");
    for (path, points) in ridge_paths(analysed, RIDGE_STEPS) {
        for (step, (radius, point)) in (1_usize..).zip(&points) {
            let (mean, mut cells) = (point.prediction.mean, row![path, *radius]);
            for (field, natural) in factors.iter().zip(&point.natural) {
                context.quantity(format!("ridge.{path}.{step}.natural.{}", field.name()), field.unit(), *natural);
                cells.push(natural.value.into());
            }
            context.quantity(format!("ridge.{path}.{step}.response"), response.unit(), mean);
            let [lower, upper] = interval_cells(mean);
            cells.extend(row![mean.value, lower, upper, if point.is_inside { "inside" } else { "outside" }]);
            table.push(cells);
        }
    }
    let is_settled = matches!(analysed.surface.nature(), Nature::Maximum | Nature::Minimum)
        && analysed.surface.stationary_point().is_some_and(|point| point.is_inside);
    context.show(table, if is_settled { Prominence::Folded } else { Prominence::Summary });
}

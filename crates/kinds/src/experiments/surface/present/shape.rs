//! The stationary point and the principal axes.

use cavaco_analysis::outcome::interval_cells;
use cavaco_analysis::{Prominence, Record, WarningKind, words};
use cavaco_regression::Estimate;
use cavaco_regression::surface::{Nature, Point};
use cavaco_report::{Cell, Table, row};

use crate::experiments::surface::compute::Analysed;

pub(super) fn report(record: &mut Record, analysed: &Analysed) {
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
    record.verdict("nature", nature);
    record.finding(format!("The surface of {} {meaning}.", analysed.response().name()));
    report_axes(record, analysed);
    if let Some(point) = &analysed.stationary {
        tabulate_stationary(record, analysed, point);
        describe_stationary(record, analysed, point);
    }
    if analysed.has_flat_axis {
        record.warn(
            WarningKind::Ridge,
            "the data do not fix a single stationary point",
            "along at least one principal axis the curvature cannot be told from zero",
            "choose settings from the ridge path, or with `advise`",
        );
    }
}

fn tabulate_stationary(record: &mut Record, analysed: &Analysed, point: &Point) {
    let response = analysed.response();
    let place = if point.is_inside { "inside" } else { "outside" };
    let title = format!("Stationary point, {place} the tested region");
    let columns = ["variable", "value", "lower", "upper", "unit", "coded"];
    let mut table = Table::new("stationary", title, columns).with_note(format!(
        "The {} intervals of the factors are approximate; that of {} takes the point as given.",
        record.level(),
        response.name()
    ));
    let mut add = |name: &str, unit: &str, estimate: Estimate, coded: Option<f64>| {
        let [lower, upper] = interval_cells(estimate);
        table.push(row![name, estimate.value, lower, upper, unit, coded]);
    };
    for (factor, field) in analysed.factors().into_iter().enumerate() {
        let natural = point.natural[factor];
        let coded = point.coded[factor];
        record.quantity(format!("stationary.natural.{}", field.name()), field.unit(), natural);
        record.quantity(format!("stationary.coded.{}", field.name()), "", coded);
        add(field.name(), field.unit(), natural, Some(coded.value));
    }
    add(response.name(), response.unit(), point.prediction.mean, None);
    record.quantity("stationary.response", response.unit(), point.prediction.mean);
    record.verdict("stationary.region", place);
    // Along a flat axis, the place of the stationary point is an accident of the noise.
    record.show(table, if analysed.has_flat_axis { Prominence::Folded } else { Prominence::Summary });
}

fn describe_stationary(record: &mut Record, analysed: &Analysed, point: &Point) {
    let factors = analysed.factors().into_iter().zip(&point.natural);
    let setting = words::list(
        factors.map(|(field, natural)| format!("{} = {}", field.name(), words::amount(natural.value, field.unit()))),
    );
    if !point.is_inside {
        record.warn(
            WarningKind::Extrapolation,
            format!("the stationary point ({setting}) is outside the tested region"),
            "no run supports the surface there",
            "follow the ridge path to the edge of the region, and centre further runs there",
        );
    } else if !analysed.has_flat_axis {
        let name = analysed.response().name();
        let mean = words::estimate(point.prediction.mean, analysed.response().unit());
        record.finding(format!("It is level at {setting}, inside the tested region, where {name} is {mean}."));
    }
}

fn report_axes(record: &mut Record, analysed: &Analysed) {
    let unit = analysed.response().unit();
    let factors = analysed.factors();
    let eigenvalue = words::heading("eigenvalue", unit);
    let slope = words::heading("slope", unit);
    let mut columns = vec!["axis", &eigenvalue, "standard error", "lower", "upper", "shape", &slope];
    columns.extend(factors.iter().map(|field| field.name()));
    let title = format!("Principal axes, with {} intervals", record.level());
    let mut table = Table::new("axes", title, columns).with_note(
        "At w coded units along an axis the response changes by slope·w + eigenvalue·w². The last columns give its \
         direction.",
    );
    for (number, axis) in (1_usize..).zip(analysed.surface.axes()) {
        let Estimate { value, standard_error, .. } = axis.eigenvalue;
        let [lower, upper] = interval_cells(axis.eigenvalue);
        let shape = match value > 0.0 {
            _ if axis.is_flat => "flat",
            true => "curves up",
            false => "curves down",
        };
        let mut cells = row![number, value, standard_error, lower, upper, shape, axis.slope.value];
        record.quantity(format!("axis.{number}.eigenvalue"), unit, axis.eigenvalue);
        record.quantity(format!("axis.{number}.slope"), unit, axis.slope);
        for (field, &component) in factors.iter().zip(&axis.direction) {
            record.quantity(format!("axis.{number}.direction.{}", field.name()), "", component);
            // Adding zero turns −0 into 0.
            cells.push(Cell::from(component + 0.0));
        }
        table.push(cells);
    }
    record.show(table, Prominence::Summary);
}

//! The optima, or the conflict, in words and numbers.

use cavaco_report::{Cell, Table, row};

use super::limit::{Limit, Origin, Point};
use super::models::Models;
use super::search::{Plane, Relaxation};
use super::stability;
use cavaco_analysis::Unsplit;
use cavaco_analysis::outcome::Prominence;
use cavaco_analysis::{WarningKind, words};

/// A limit binds when a point is within this share of it.
const BINDING: f64 = 1e-4;

pub(super) struct Optimum {
    pub(super) key: &'static str,
    pub(super) name: &'static str,
    pub(super) point: Point,
}

/// `motor power ≤ 4 kW`.
pub(super) fn statement(limit: &Limit) -> String {
    let (sign, bound) = (if limit.is_upper { "≤" } else { "≥" }, words::amount(limit.bound, &limit.gauge.unit));
    let plain = format!("{} {sign} {bound}", limit.gauge.name);
    match limit.origin {
        Origin::Asked if limit.gauge.key == stability::KEY => format!("chatter (depth ≤ {bound} of the stable one)"),
        Origin::Asked => plain,
        Origin::Machine => format!("{plain} (machine)"),
        Origin::Economics => format!("{plain} (economics)"),
        Origin::Tested(model) => format!("{plain} (range of the {model} model)"),
    }
}

fn binds(limit: &Limit, point: Point) -> bool {
    limit.excess(point) > -BINDING
}

pub(super) fn optimum(context: &mut Unsplit, models: &Models, plane: &Plane, optimum: &Optimum) {
    let (Optimum { key, name, point }, (varied, ..)) = (optimum, models.cut.varied_and_held());
    let (varied_key, varied_name, _) = varied.naming();
    for gauge in &models.gauges {
        let is_headline = ["speed", varied_key, models.output.key, "cost"].contains(&gauge.key);
        let record = if is_headline { cavaco_analysis::Record::headline } else { cavaco_analysis::Record::quantity };
        record(context, format!("{key}.{}", gauge.key), &gauge.unit, gauge.estimate(*point));
    }
    // A limit on the held setting alone is met everywhere or nowhere, and so decides nothing here.
    let moved = Point { speed: point.speed * 1.01, size: point.size * 1.02, stable_depth: point.stable_depth * 0.9 };
    let binding = plane.limits.iter().filter(|it| binds(it, *point) && it.excess(moved) != it.excess(*point));
    let (mut keys, mut causes): (Vec<String>, Vec<String>) = binding.map(|it| (it.key(), statement(it))).unzip();
    let [speeds, sizes] = plane.ranges();
    for (value, (low, high), key, setting) in
        [(point.speed, speeds, "speed", "spindle speed"), (point.size, sizes, varied_key, varied_name)]
    {
        for (end, side, word) in [(low, "min", "lowest"), (high, "max", "highest")] {
            if (value / end - 1.0).abs() < BINDING && !keys.iter().any(|it| it.ends_with(&format!("{side}_{key}"))) {
                keys.push(format!("chart_{side}_{key}"));
                causes.push(format!("the chart's {word} {setting}"));
                let symptom = format!("the {name} point lies at the chart's {word} {setting}");
                let remedy = "widen the chart, unless that is a real limit";
                context.warn(WarningKind::EdgeOfRange, symptom, "a better point may lie beyond it", remedy);
            }
        }
    }
    context.verdict(format!("{key}.binding"), if keys.is_empty() { "none".to_owned() } else { keys.join(", ") });
    let bound =
        if causes.is_empty() { "No limit binds".into() } else { format!("It is set by {}", words::list(causes)) };
    let amount = |gauge: &super::limit::Gauge| words::amount(gauge.value(*point), &gauge.unit);
    let cost = models.cost.as_ref().map_or(String::new(), |cost| format!(", and the cost {}", amount(cost)));
    context.finding(format!(
        "The {name} point is {} ({}) with a {varied_name} of {}: the {} is {}{cost}. {bound}.",
        words::amount(point.speed, "rpm"),
        models.cut.cutting_speed(*point),
        words::amount(point.size, "mm"),
        models.output.name,
        amount(&models.output),
    ));
    let broken: Vec<String> = models.tested.iter().filter(|it| it.excess(*point) > 0.0).map(statement).collect();
    if !broken.is_empty() {
        let symptom = format!("the {name} point breaks {}", words::list(broken));
        context.warn(WarningKind::Extrapolation, symptom, "no test shows that the model holds there", "test that cut");
    }
    // Rounding the speed, or a small error in a natural frequency, must not surprise the user.
    let beside = [0.99, 1.01].map(|factor| plane.column(point.speed * factor).even[0].point.stable_depth);
    let (least, depth) = (beside[0].min(beside[1]), models.cut.depth(*point));
    if least < 0.9 * depth.mm() {
        context.warn(
            WarningKind::Chatter,
            format!("1% away from the {name} speed, only {} of the {depth} is stable", words::amount(least, "mm")),
            "the point lies beside a steep side of a lobe",
            "hold the speed closely and try the cut, or give a larger --margin",
        );
    }
}

pub(super) fn compare(context: &mut Unsplit, models: &Models, plane: &Plane, optima: &[Optimum]) {
    let columns =
        |first: &str| [first].into_iter().chain(optima.iter().map(|it| it.name)).map(str::to_owned).collect::<Vec<_>>();
    let values = models.gauges.iter().map(|gauge| {
        let values = optima.iter().map(|it| Cell::from(gauge.estimate(it.point).map(|estimate| estimate.value)));
        row![words::heading(&gauge.name, &gauge.unit)].into_iter().chain(values).collect()
    });
    let table = Table::new("optima", "Every model at the best points", columns("quantity"));
    context.show(table.with_rows(values), Prominence::Summary);
    let room = plane.limits.iter().map(|limit| {
        let room = |it: &Optimum| {
            Cell::from(if binds(limit, it.point) {
                "binds".to_owned()
            } else {
                words::percent(-limit.excess(it.point))
            })
        };
        row![statement(limit)].into_iter().chain(optima.iter().map(room)).collect()
    });
    let table = Table::new("limits", "Room left to each limit, as a share of it", columns("limit"));
    context.show(table.with_rows(room), Prominence::Folded);
}

/// Four digits, rounded the way that keeps a relaxed limit sufficient.
fn rounded_outwards(value: f64, is_upper: bool) -> f64 {
    let step = 10_f64.powf(value.abs().max(f64::MIN_POSITIVE).log10().floor() - 3.0);
    step * if is_upper { (value / step).ceil() } else { (value / step).floor() }
}

pub(super) fn conflict(context: &mut Unsplit, plane: &Plane, conflict: &[Relaxation]) {
    let limits = || conflict.iter().map(|it| &plane.limits[it.limit]);
    context.verdict("conflict", limits().map(Limit::key).collect::<Vec<_>>().join(", "));
    let named = words::list(limits().map(statement));
    let cause =
        if conflict.len() == 1 { format!("{named} holds nowhere") } else { format!("{named} cannot hold together") };
    context.finding(format!("No point of the chart is feasible: {cause}."));
    let mut table =
        Table::new("conflict", "The limits in conflict", ["limit", "would have to be", "change [%]", "enough alone"]);
    let mut ways = Vec::new();
    for (relaxation, limit) in conflict.iter().zip(limits()) {
        let Some(needed) = relaxation.needed else { continue };
        let change = needed / limit.bound - 1.0;
        let shown = words::amount(rounded_outwards(needed, limit.is_upper), &limit.gauge.unit);
        context.headline(format!("relax.{}", limit.key()), &limit.gauge.unit, needed);
        // A depth beyond the stability limit chatters, whatever the user allows.
        let enough = relaxation.suffices && !(limit.gauge.key == stability::KEY && needed > 100.0);
        table.push(row![statement(limit), shown.clone(), 100.0 * change, if enough { "yes" } else { "no" }]);
        let way = format!("{} to {shown} (by {})", statement(limit), words::percent(change.abs()));
        ways.extend(enough.then_some((change.abs(), way)));
    }
    ways.sort_by(|a, b| a.0.total_cmp(&b.0));
    let ways: Vec<String> = ways.into_iter().map(|(_, way)| way).collect();
    context.finding(if ways.is_empty() {
        "Relaxing one of these alone is not enough: make a change from the table, and run again for what remains."
            .to_owned()
    } else {
        format!("To open a window, relax {}.", ways.join(", or "))
    });
    context.show(table, Prominence::Summary);
    let remedy = "relax a limit as shown, widen the chart, or change the setting that is held";
    context.warn(WarningKind::Infeasible, "no point meets every limit", cause, remedy);
}

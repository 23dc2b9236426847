//! The absolute limit as the tool is turned about the workpiece.

use cavaco_chatter::turning::Lobes;
use cavaco_regression::search::minimum;
use cavaco_report::figure::{Axis, Figure, Layer, Panel};
use cavaco_report::{Table, row};
use cavaco_units::Angle;

use super::draws::width;
use cavaco_analysis::Unsplit;
use cavaco_analysis::outcome::Prominence;
use cavaco_analysis::words;

/// A limit this many times the worst belongs to a direction in which the model has no mode.
const UNBOUNDED: f64 = 1000.0;

/// Over half a turn, after which the limits repeat. Each 10° is refined by itself, since the peaks are sharp and
/// may nearly tie.
fn least(function: impl Fn(f64) -> f64) -> Option<(f64, f64)> {
    let sectors = (-90..90).step_by(10).map(f64::from).filter_map(|from| minimum(&function, from, from + 10.0, 10));
    sectors.min_by(|a, b| a.1.total_cmp(&b.1))
}

pub(super) fn report(context: &mut Unsplit, lobes: &Lobes) {
    let limit = |degrees: f64| {
        let turned = lobes.structure().turned(Angle::from_degrees(degrees));
        width(turned.and_then(|turned| Lobes::new(turned, lobes.cutting()).ok()).map(|turned| turned.absolute()))
    };
    let (Some(worst), Some((best, inverse))) = (least(limit), least(|at| limit(at).recip())) else { return };
    let highest = Some(inverse.recip()).filter(|highest| *highest < UNBOUNDED * worst.1);
    context.quantity("orientation.best", "deg", best);
    context.quantity("orientation.best_limit", "mm", highest);
    context.quantity("orientation.worst", "deg", worst.0);
    context.quantity("orientation.worst_limit", "mm", worst.1);
    let gain = highest.map_or("takes the known modes out of the cut".to_owned(), |highest| {
        format!("gives the highest absolute limit, {}", words::amount(highest, "mm"))
    });
    let (lowest, at) = (words::amount(worst.1, "mm"), worst.0);
    context.finding(format!("Turning the tool by {best:.0}° {gain}; the lowest is {lowest}, at {at:.0}°."));

    let half: Vec<(f64, f64)> = (-90..90).map(f64::from).map(|at| (at, limit(at))).collect();
    let other_half = half.iter().map(|&(at, limit)| (at + 180.0, limit));
    let round = half.iter().copied().chain(other_half).chain([(270.0, half[0].1)]);
    let present = lobes.absolute().width.mm();
    let reach = 1.1 * highest.unwrap_or(f64::INFINITY).min(8.0 * worst.1).max(present);
    let marks = [("worst", Some(worst)), ("best", highest.map(|it| (best, it))), ("as set", Some((0.0, present)))];
    let marks = marks.into_iter().enumerate().filter_map(|(position, (name, point))| {
        Some(Layer::points([point.filter(|point| point.1 <= reach)?]).series(position + 1).label(name))
    });
    let panel = Panel::polar("turn of the tool [deg]", Axis::linear("absolute limit [mm]").range(0.0, reach));
    let caption = "The absolute limit as the tool, with its normal and its force, is turned about the workpiece. \
                   The further from the centre, the wider the stable cut.";
    context.figure(Figure::new("orientation", caption).panel(panel.layer(Layer::line(round)).layers(marks)));
    let rows = half.iter().step_by(5).map(|&(at, limit)| row![at, Some(limit).filter(|limit| limit.is_finite())]);
    let table = Table::new("orientation", "Absolute limit against the turn of the tool", ["turn [deg]", "limit [mm]"]);
    context.show(table.with_rows(rows), Prominence::Folded);
}

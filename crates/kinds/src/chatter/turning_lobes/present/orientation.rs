//! The absolute limit as the tool is turned about the workpiece.

use cavaco_analysis::{Prominence, Record, words};
use cavaco_report::figure::{Axis, Figure, Layer, Panel, Point as Place};
use cavaco_report::{Table, row};
use cavaco_units::{Angle, Length};

use crate::chatter::turning_lobes::compute::curves::Orientation;

/// `as_set` is the absolute limit without a turn.
pub(super) fn report(record: &mut Record, orientation: &Orientation, as_set: Length) {
    let extremes = orientation.extremes;
    let best = extremes.best.degrees();
    let worst = extremes.worst.degrees();
    record.quantity("orientation.best", "deg", best);
    record.quantity("orientation.best_limit", "mm", extremes.best_limit.map(Length::mm));
    record.quantity("orientation.worst", "deg", worst);
    record.quantity("orientation.worst_limit", "mm", extremes.worst_limit.mm());
    let gain = match extremes.best_limit {
        Some(highest) => format!("gives the highest absolute limit, {}", words::amount(highest.mm(), "mm")),
        None => "takes the known modes out of the cut".to_owned(),
    };
    let lowest = words::amount(extremes.worst_limit.mm(), "mm");
    record.finding(format!("Turning the tool by {best:.0}° {gain}; the lowest is {lowest}, at {worst:.0}°."));

    record.figure(figure(orientation, as_set));
    let rows = orientation.half_turn.iter().step_by(5).map(|(turn, limit)| row![turn.degrees(), limit.map(Length::mm)]);
    let table = Table::new("orientation", "Absolute limit against the turn of the tool", ["turn [deg]", "limit [mm]"]);
    record.show(table.with_rows(rows), Prominence::Folded);
}

fn figure(orientation: &Orientation, as_set: Length) -> Figure {
    let extremes = orientation.extremes;
    // The best limit may be many times the worst, which would shrink the rest to a dot.
    let highest = extremes.best_limit.map_or(f64::INFINITY, Length::mm);
    let reach = 1.1 * highest.min(8.0 * extremes.worst_limit.mm()).max(as_set.mm());
    let marks = [
        ("worst", place(extremes.worst, Some(extremes.worst_limit))),
        ("best", place(extremes.best, extremes.best_limit)),
        ("as set", place(Angle::default(), Some(as_set))),
    ];
    let mut panel = Panel::polar("turn of the tool [deg]", Axis::linear("absolute limit [mm]").range(0.0, reach))
        .layer(Layer::line(full_turn(&orientation.half_turn)));
    for (series, (name, (degrees, limit))) in (1..).zip(marks) {
        if limit <= reach {
            panel = panel.layer(Layer::points([(degrees, limit)]).series(series).label(name));
        }
    }
    let caption = "The absolute limit as the tool, with its normal and its force, is turned about the workpiece. \
                   The further from the centre, the wider the stable cut.";
    Figure::new("orientation", caption).panel(panel)
}

/// The half turn twice, and its first point again to close the line.
fn full_turn(half_turn: &[(Angle, Option<Length>)]) -> Vec<Place> {
    let half = half_turn.iter().map(|&(turn, limit)| place(turn, limit));
    let later_by = |offset: f64| half.clone().map(move |(degrees, limit)| (degrees + offset, limit));
    half.clone().chain(later_by(180.0)).chain(later_by(360.0).take(1)).collect()
}

fn place(turn: Angle, limit: Option<Length>) -> Place {
    (turn.degrees(), limit.map_or(f64::INFINITY, Length::mm))
}

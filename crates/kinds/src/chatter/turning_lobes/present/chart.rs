//! The limit at each speed, and the best speeds.

use cavaco_analysis::{Prominence, Record, WarningKind, words};
use cavaco_chatter::turning::Lobes;
use cavaco_report::{Cell, Table, row};
use cavaco_units::{Length, significant};

use crate::chatter::turning_lobes::compute::chart::{Chart, Point};

/// A table of more speeds than this is folded away.
const LONGEST_SHOWN: usize = 20;
/// A best speed must allow this many times the absolute limit to be worth naming.
const LEAST_GAIN: f64 = 1.05;

/// `arnold` is the width from which the cut vibrates whatever the lobes allow.
pub(super) fn report(
    record: &mut Record,
    chart: &Chart,
    lobes: &Lobes,
    diameter: Option<Length>,
    arnold: Option<Length>,
) {
    unlimited(record, chart, lobes, arnold);
    for (rank, point) in (1..).zip(&chart.best) {
        record.quantity(format!("best.{rank}.speed"), "rpm", point.speed.rpm());
        record.quantity(format!("best.{rank}.limit"), "mm", point.estimate());
    }
    let is_short = chart.asked.len() <= LONGEST_SHOWN;
    // One speed leaves nothing to choose.
    if chart.asked.len() > 1 {
        if let Some(best) = chart.best.first() {
            record.finding(advice(chart, best, lobes.absolute().width, arnold));
        }
        let prominence = if is_short { Prominence::Page } else { Prominence::Summary };
        record.show(table("best-speeds", "Best speeds", &chart.best, diameter), prominence);
    }
    let mut all = table("lobes", "Limit width and chatter frequency at each speed", &chart.asked, diameter);
    if chart.unlimited() > 0 {
        all = all.with_note("Where the limit is empty, no width chatters at a frequency that the dynamics cover.");
    }
    record.show(all, if is_short { Prominence::Summary } else { Prominence::Folded });
}

fn advice(chart: &Chart, best: &Point, absolute: Length, arnold: Option<Length>) -> String {
    let limit = best.estimate();
    let gain = limit.value / absolute.mm();
    if gain < LEAST_GAIN && chart.unlimited() == 0 {
        return "None of these speeds gains as much as 5% on the absolute limit.".to_owned();
    }
    let speed = best.speed;
    let is_end = chart.span().is_some_and(|(low, high)| speed == low || speed == high);
    let place = if is_end { ", at the end of the range" } else { "" };
    let proviso = proviso(arnold.filter(|arnold| arnold.mm() < limit.value));
    let limit = words::estimate(limit, "mm");
    let gain = significant(gain, 3);
    format!("The best speed is {speed}{place}. It allows {limit}, {gain} times the absolute limit{proviso}.")
}

fn proviso(arnold: Option<Length>) -> String {
    arnold.map_or(String::new(), |width| format!("; but at any speed the cut vibrates from {width} (Arnold's limit)"))
}

/// No limit is ignorance where only a band is known, and stability where modes are.
fn unlimited(record: &mut Record, chart: &Chart, lobes: &Lobes, arnold: Option<Length>) {
    let unlimited = chart.unlimited();
    if let Some((low, high)) = lobes.structure().band().filter(|_| unlimited > 0) {
        record.warn(
            WarningKind::NotComputed,
            format!("there is no limit at {}", words::count(unlimited, "speed")),
            format!("there no width chatters between {low} and {high}, and other frequencies are not known"),
            "widen the band, or type the modes",
        );
    } else if let Some(speed) = chart.unlimited_up_to {
        record.quantity("stable_up_to", "rpm", speed.rpm());
        record.finding(format!("Up to {speed}, process damping keeps the cut stable at any width{}.", proviso(arnold)));
    }
}

fn table(id: &str, title: &str, points: &[Point], diameter: Option<Length>) -> Table {
    let columns = ["speed [rpm]", "limit [mm]", "frequency [Hz]", "lower [mm]", "upper [mm]", "cutting speed [m/min]"];
    Table::new(id, title, columns).with_rows(points.iter().map(|point| cells(point, diameter)))
}

fn cells(point: &Point, diameter: Option<Length>) -> Vec<Cell> {
    row![
        point.speed.rpm(),
        point.limit.map(|limit| limit.width.mm()),
        point.limit.map(|limit| limit.frequency.hz()),
        point.band.map(|band| band.lower).filter(|lower| lower.is_finite()),
        point.band.map(|band| band.upper).filter(|upper| upper.is_finite()),
        diameter.map(|diameter| point.speed.cutting_speed(diameter).m_per_min())
    ]
}

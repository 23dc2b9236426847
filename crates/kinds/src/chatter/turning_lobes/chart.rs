//! The limit against the spindle speed.

use cavaco_chatter::turning::{Limit, Lobes};
use cavaco_regression::{Estimate, Interval};
use cavaco_report::{Cell, Table, row};
use cavaco_units::{Length, SpindleSpeed, significant};

use super::draws::{Draws, width};
use crate::chatter::stability::best::best_speeds;
use crate::chatter::stability::speeds::{SpeedFlags, evenly};
use cavaco_analysis::Unsplit;
use cavaco_analysis::flags::Span;
use cavaco_analysis::outcome::Prominence;
use cavaco_analysis::{WarningKind, words};

const POINTS: u32 = 1001;
/// Fewer speeds than this make no line, so the figure gets its own.
const FEWEST_DRAWN: usize = 300;
const BEST_SPEEDS: usize = 5;

#[derive(Clone, Copy)]
pub(super) struct Point {
    pub(super) speed: SpindleSpeed,
    pub(super) limit: Option<Limit>,
    pub(super) band: Option<Interval>,
}

pub(super) struct Chart {
    /// At the speeds asked for.
    asked: Vec<Point>,
    pub(super) drawn: Vec<Point>,
    pub(super) best: Vec<(SpindleSpeed, Length)>,
}

impl Point {
    pub(super) fn at(speed: SpindleSpeed, lobes: &Lobes, draws: &Draws) -> Self {
        Self { speed, limit: lobes.at(speed), band: draws.interval(|lobes| width(lobes.at(speed))) }
    }

    fn cells(&self, diameter: Option<Length>) -> Vec<Cell> {
        let end = |end: fn(Interval) -> f64| self.band.map(end).filter(|end| end.is_finite());
        row![
            self.speed.rpm(),
            self.limit.map(|limit| limit.width.mm()),
            self.limit.map(|limit| limit.frequency.hz()),
            end(|band| band.lower),
            end(|band| band.upper),
            diameter.map(|diameter| self.speed.cutting_speed(diameter).m_per_min())
        ]
    }
}

fn table(id: &str, title: &str, points: &[Point], diameter: Option<Length>) -> Table {
    let columns = ["speed [rpm]", "limit [mm]", "frequency [Hz]", "lower [mm]", "upper [mm]", "cutting speed [m/min]"];
    Table::new(id, title, columns).with_rows(points.iter().map(|point| point.cells(diameter)))
}

impl Chart {
    pub(super) fn new(flags: &SpeedFlags, lobes: &Lobes, draws: &Draws) -> Self {
        let solve =
            |speeds: Vec<SpindleSpeed>| speeds.into_iter().map(|speed| Point::at(speed, lobes, draws)).collect();
        let asked: Vec<Point> = solve(flags.resolve(POINTS));
        let drawn = match asked[..] {
            [low, .., high] if asked.len() < FEWEST_DRAWN => {
                solve(evenly(Span { low: low.speed, high: high.speed }, POINTS))
            }
            _ => asked.clone(),
        };
        let curve =
            |points: &[Point]| points.iter().map(|it| (it.speed, it.limit.map(|it| it.width))).collect::<Vec<_>>();
        let best = if flags.is_range() {
            best_speeds(&curve(&drawn), Some(&|speed| lobes.at(speed).map(|limit| limit.width)), BEST_SPEEDS)
        } else {
            best_speeds(&curve(&asked), None, BEST_SPEEDS)
        };
        Self { asked, drawn, best }
    }

    pub(super) fn span(&self) -> Option<(SpindleSpeed, SpindleSpeed)> {
        Some((self.asked.first()?.speed, self.asked.last()?.speed))
    }

    pub(super) fn report(&self, context: &mut Unsplit, lobes: &Lobes, draws: &Draws, diameter: Option<Length>) {
        self.report_unlimited(context, lobes);
        for (position, &(speed, _)) in self.best.iter().enumerate() {
            let limit = draws.estimate(lobes, |lobes| width(lobes.at(speed)));
            context.quantity(format!("best.{}.speed", position + 1), "rpm", speed.rpm());
            context.quantity(format!("best.{}.limit", position + 1), "mm", limit);
            if position == 0 && self.asked.len() > 1 {
                context.finding(self.advice(speed, limit, lobes));
            }
        }
        let best: Vec<Point> = self.best.iter().map(|&(speed, _)| Point::at(speed, lobes, draws)).collect();
        let is_short = self.asked.len() <= 20;
        if self.asked.len() > 1 {
            let prominence = if is_short { Prominence::Page } else { Prominence::Summary };
            context.show(table("best-speeds", "Best speeds", &best, diameter), prominence);
        }
        let mut all = table("lobes", "Limit width and chatter frequency at each speed", &self.asked, diameter);
        if self.asked.iter().any(|point| point.limit.is_none()) {
            all = all.with_note("Where the limit is empty, no width chatters at a frequency that the dynamics cover.");
        }
        context.show(all, if is_short { Prominence::Summary } else { Prominence::Folded });
    }

    fn advice(&self, speed: SpindleSpeed, limit: Estimate, lobes: &Lobes) -> String {
        let gain = limit.value / lobes.absolute().width.mm();
        if gain < 1.05 && self.asked.iter().all(|point| point.limit.is_some()) {
            return "None of these speeds gains as much as 5% on the absolute limit.".to_owned();
        }
        let is_end = self.span().is_some_and(|(low, high)| speed == low || speed == high);
        let (place, gain) = (if is_end { ", at the end of the range" } else { "" }, significant(gain, 3));
        let limit = words::estimate(limit, "mm");
        format!("The best speed is {speed}{place}. It allows {limit}, {gain} times the absolute limit.")
    }

    fn report_unlimited(&self, context: &mut Unsplit, lobes: &Lobes) {
        let unlimited = self.asked.iter().filter(|point| point.limit.is_none()).count();
        if let Some((low, high)) = lobes.structure().band().filter(|_| unlimited > 0) {
            context.warn(
                WarningKind::NotComputed,
                format!("there is no limit at {}", words::count(unlimited, "speed")),
                format!("there no width chatters between {low} and {high}, and other frequencies are not known"),
                "widen the band, or type the modes",
            );
        } else if let Some(last) = self.drawn.iter().take_while(|point| point.limit.is_none()).last() {
            context.quantity("stable_up_to", "rpm", last.speed.rpm());
            context.finding(format!("Up to {}, process damping keeps the cut stable at any width.", last.speed));
        }
    }
}

//! The figures of `economics`.

use std::f64::consts::PI;

use super::close::{assert_close, assert_curve, assert_point, assert_points, assert_values, assert_within};
use super::life_laws::{TOOLS, edges, taylor};
use super::plot::{Panel, Report, bundled, only};

const SPEED: &str = "cutting speed [m/min]";
const CHEAPEST: &str = "minimum cost";
const QUICKEST: &str = "maximum production";
/// 3,500 rpm on 23 mm.
const FASTEST: f64 = PI * 0.023 * 3500.0;

/// v·Tⁿ = C.
#[derive(Clone, Copy)]
struct Law {
    n: f64,
    c: f64,
}

impl Law {
    fn life(self, speed: f64) -> f64 {
        (self.c / speed).powf(1.0 / self.n)
    }
}

#[derive(Clone)]
struct Shop {
    /// The shortest life holds.
    laws: Vec<Law>,
    /// In metres, for a piece.
    path: f64,
    tool_change: f64,
    /// For an hour.
    rate: f64,
    edge_cost: f64,
    fastest: f64,
}

impl Shop {
    fn life(&self, speed: f64) -> f64 {
        self.laws.iter().map(|law| law.life(speed)).fold(f64::INFINITY, f64::min)
    }

    fn time(&self, speed: f64) -> f64 {
        self.path / speed * (1.0 + self.tool_change / self.life(speed))
    }

    fn cost(&self, speed: f64) -> f64 {
        self.time(speed) * self.rate / 60.0 + self.edge_cost * self.path / speed / self.life(speed)
    }

    /// The allowed speed at which a measure is least, by a ternary search rather than by Taylor's formulas.
    fn best(&self, measure: fn(&Self, f64) -> f64) -> f64 {
        let mut low = 10.0;
        let mut high = self.fastest;
        while high - low > 1e-7 {
            let third = (high - low) / 3.0;
            if measure(self, low + third) < measure(self, high - third) {
                high -= third;
            } else {
                low += third;
            }
        }
        low
    }
}

/// Ferraresi's figure 20, for a kilometre of cut.
fn factory() -> Shop {
    Shop {
        laws: vec![Law { n: 0.72, c: 1440.0 }, Law { n: 0.23, c: 420.0 }],
        path: 1000.0,
        tool_change: 0.518,
        rate: 1.48 + 7.40,
        edge_cost: 9.26 / 2.0 + 111.06 / 800.0,
        fastest: FASTEST,
    }
}

/// The base of Vilella's tables 3.1 to 3.8, where T = 10¹⁰/v^3.8.
fn cell() -> Shop {
    Shop {
        laws: vec![Law { n: 1.0 / 3.8, c: 1e10_f64.powf(1.0 / 3.8) }],
        path: 78.5,
        tool_change: 0.5,
        rate: 160.0 + 1500.0,
        edge_cost: 100.0,
        fastest: 5000.0,
    }
}

#[track_caller]
fn assert_cost_and_time(cost: &Panel, time: &Panel, per: &str, shop: &Shop) {
    let cheapest = shop.best(Shop::cost);
    let quickest = shop.best(Shop::time);
    assert_eq!(cost.axes(), [SPEED, &format!("cost per {per}")]);
    assert_curve(&cost.line(""), |speed| shop.cost(speed));
    assert_point(cost.point(CHEAPEST), (cheapest, shop.cost(cheapest)));
    assert_eq!(time.axes(), [SPEED, &format!("time per {per} [min]")]);
    assert_curve(&time.line(""), |speed| shop.time(speed));
    assert_point(time.point(QUICKEST), (quickest, shop.time(quickest)));
    for panel in [cost, time] {
        assert_values(&only(panel.vertical_spans("interval of maximum efficiency")), &[cheapest, quickest]);
    }
}

#[test]
fn cost_and_time_are_least_at_their_markers_within_the_machines_limit() {
    let [cost, time] = bundled("vilella-1988/costs.cost");
    assert_cost_and_time(&cost, &time, "piece", &cell());
    let [cheapest, quickest] = only(cost.vertical_spans("interval of maximum efficiency"));
    assert_within(cheapest, 225.03, 0.005);
    assert_within(quickest, 391.85, 0.005);

    let [cost, time] = bundled("ferraresi/factory.cost");
    assert_cost_and_time(&cost, &time, "km of cut", &factory());
    assert_close(only(time.vertical_rules("limit")), FASTEST);
}

#[test]
fn each_tested_tool_has_the_curves_of_its_own_law_and_its_reported_intervals() {
    let panels: [Panel; 8] = bundled("vilella-1988/speeds.cost");
    let report = Report::bundled("vilella-1988");
    for (pair, tool) in panels.chunks(2).zip(TOOLS) {
        let edges = edges("T6.11", tool);
        let fit = taylor(&edges);
        let ln_k = fit.at(&[0.0]);
        let x = ln_k - fit.at(&[1.0]);
        let laws = vec![Law { n: 1.0 / x, c: (ln_k / x).exp() }];
        assert_cost_and_time(&pair[0], &pair[1], "km of cut", &Shop { laws, path: 1000.0, tool_change: 1.5, ..cell() });

        let tested = [edges[0], edges[edges.len() - 1]].map(|(speed, _)| speed);
        for (panel, aim) in pair.iter().zip(["min_cost", "max_production"]) {
            assert_eq!(panel.data.title, format!("tool {tool}"));
            assert_eq!(panel.vertical_rules("ends of the tested range"), tested);
            let bar = only(only(panel.lying_error_bars("")));
            let quantity = format!("speeds.{tool}.speed.{aim}");
            if let Some(interval) = report.interval(&quantity) {
                assert_eq!([bar.low, bar.high], interval);
            } else {
                // An interval with no upper end runs off the chart.
                let (fastest_drawn, _) = panel.line("").pop().expect("a curve");
                assert_eq!(bar.low, report.value(&format!("{quantity}.lower")));
                assert!(bar.high > fastest_drawn);
            }
        }
    }
}

/// The crossings are those of the paper's laws, which it prints as 170, 260 and 240 m/min.
#[test]
fn the_life_of_a_coated_insert_is_the_shorter_of_chipping_and_wear() {
    let assert_figure = |figure: &str, wear: &str, shop: Shop, crossing: f64| {
        let [panel] = bundled(figure);
        assert_eq!(panel.axes(), [&format!("log {SPEED}"), "log tool life [min]"]);
        for (label, law) in ["chipping", wear].into_iter().zip(&shop.laws) {
            assert_curve(&panel.line(label), |speed| law.life(speed));
        }
        assert_curve(&panel.line("tool life"), |speed| shop.life(speed));
        let quickest = shop.best(Shop::time);
        assert_point(panel.point(QUICKEST), (quickest, shop.life(quickest)));
        let ((speed, life), text) = only(only(panel.texts("")));
        assert_within(speed, crossing, 0.05);
        assert_close(life, shop.life(speed));
        assert_eq!(text, format!("{crossing} m/min"));
    };
    let insert = |wear: Law| Shop { laws: vec![Law { n: 0.77, c: 1320.0 }, wear], fastest: 5000.0, ..factory() };
    assert_figure("ferraresi/coated-finishing.life", "wear to VB 0.3 mm", insert(Law { n: 0.27, c: 346.0 }), 167.9);
    assert_figure("ferraresi/coated-roughing.life", "wear to VB 0.7 mm", insert(Law { n: 0.23, c: 413.0 }), 251.8);
    assert_figure("ferraresi/factory.life", "wear to VB 0.6 mm", factory(), 235.5);
}

#[track_caller]
fn assert_swept_speeds(panel: &Panel, input: &str, shop: &impl Fn(f64) -> Shop) {
    assert_eq!(panel.axes(), [input, SPEED]);
    assert_curve(&panel.line(CHEAPEST), |value| shop(value).best(Shop::cost));
    assert_curve(&panel.line(QUICKEST), |value| shop(value).best(Shop::time));
    for aim in [CHEAPEST, QUICKEST] {
        assert_points(&panel.points(aim), panel.line(aim));
    }
}

#[track_caller]
fn assert_sweep(figure: &str, input: &str, rows: usize, shop: impl Fn(f64) -> Shop) {
    let [speeds, costs] = bundled(figure);
    assert_swept_speeds(&speeds, input, &shop);
    assert_eq!(speeds.line(CHEAPEST).len(), rows);
    assert_eq!(costs.axes(), [input, "cost per piece"]);
    assert_curve(&costs.line(CHEAPEST), |value| shop(value).cost(shop(value).best(Shop::cost)));
    assert_curve(&costs.line(QUICKEST), |value| shop(value).cost(shop(value).best(Shop::time)));
}

#[test]
fn a_sweep_follows_the_optima_as_one_input_varies() {
    assert_sweep("vilella-1988/costs.sweep.edge_cost", "edge cost", 18, |edge_cost| Shop { edge_cost, ..cell() });
    let changing_in = |tool_change| Shop { tool_change, ..cell() };
    assert_sweep("vilella-1988/costs.sweep.tool_change", "tool change [min]", 18, changing_in);
    let at_rate = |rate| Shop { rate, ..cell() };
    assert_sweep("vilella-1988/costs.sweep.labour_rate", "labour rate", 19, |labour| at_rate(labour + 1500.0));
    assert_sweep("vilella-1988/costs.sweep.machine_rate", "machine rate", 19, |machine| at_rate(160.0 + machine));

    let [speeds] = bundled("ferraresi/factory.sweep.tool_change");
    assert_swept_speeds(&speeds, "tool change [min]", &|tool_change| Shop { tool_change, ..factory() });
}

//! The figures of `advise`, on the main effects of Kanenobu and Rossi's design.

use super::close::{assert_close, assert_curve, assert_edges, assert_ends, assert_extents, assert_field};
use super::close::{assert_point, assert_within};
use super::plot::{Panel, bundled, only};
use super::sheet::{self, Row};
use super::statistics::{LeastSquares, root};

const TARGET: f64 = 2.0;

struct Preset {
    name: &'static str,
    speed: f64,
    depth: f64,
}

const PRESETS: [Preset; 4] = [
    Preset { name: "roughing-easy", speed: 500.0, depth: 6.0 },
    Preset { name: "roughing-hard", speed: 300.0, depth: 4.0 },
    Preset { name: "finishing-easy", speed: 700.0, depth: 1.5 },
    Preset { name: "finishing-hard", speed: 600.0, depth: 1.0 },
];

fn model() -> LeastSquares {
    let terms = |run: &Row| ["vf", "N", "ap"].map(|name| run.number(name)).to_vec();
    let runs = sheet::read("kanenobu-rossi-2004/roughness-factorial.csv");
    LeastSquares::new(runs.iter().map(|run| (terms(run), run.mean_reading("Ra"))))
}

fn feed_for_target(model: &LeastSquares, speed: f64, depth: f64) -> f64 {
    root(25.0, 78.0, |feed| model.at(&[feed, speed, depth]) - TARGET)
}

#[test]
fn a_solution_is_where_the_line_meets_the_target_and_its_bar_where_the_band_does() {
    let panels: [Panel; 4] = bundled("kanenobu-rossi-2004/adviser.solution");
    let model = model();
    for (panel, Preset { name, speed, depth }) in panels.iter().zip(PRESETS) {
        assert_eq!(panel.data.title, name);
        assert_eq!(panel.axes(), ["vf [mm/min]", "Ra [µm]"]);
        assert_ends(&panel.line("mean"), 25.0, 78.0);
        assert_curve(&panel.line("mean"), |feed| model.at(&[feed, speed, depth]));
        assert_extents(&panel.band("mean"), |feed| model.confidence(&[feed, speed, depth]));
        assert_edges(&panel.lines("single run"), |feed| model.prediction(&[feed, speed, depth]));
        assert_eq!(panel.horizontal_rules("target Ra = 2 µm"), [TARGET]);
        assert_point(panel.point("solution"), (feed_for_target(&model, speed, depth), TARGET));

        let bar = only(only(panel.lying_error_bars("")));
        let [_, upper_edge] = model.confidence(&[bar.low, speed, depth]);
        let [lower_edge, _] = model.confidence(&[bar.high, speed, depth]);
        for height in [bar.at, upper_edge, lower_edge] {
            assert_close(height, TARGET);
        }
    }
    // By R, for roughing the easy steel.
    let (feed, _) = panels[0].point("solution");
    assert_within(feed, 56.765, 1e-3);
}

#[test]
fn the_domain_forbids_what_is_rougher_than_the_limit_at_each_presets_depth() {
    let panels: [Panel; 4] = bundled("kanenobu-rossi-2004/adviser.domain");
    let model = model();
    let tested = [(25.0, 224.0), (78.0, 710.0)];
    for (panel, Preset { name, speed, depth }) in panels.iter().zip(PRESETS.into_iter().rev()) {
        assert_eq!(panel.data.title, format!("ap = {depth} mm"));
        assert_eq!(panel.axes(), ["vf [mm/min]", "N [rpm]"]);
        let roughness = |feed: f64, speed: f64| model.at(&[feed, speed, depth]);
        assert_field(&only(panel.regions("Ra > 2 µm")), tested, |feed, speed| roughness(feed, speed) - TARGET);
        let (field, level) = only(panel.iso_lines("Ra = 2 µm"));
        assert_field(&field, tested, roughness);
        assert_eq!(level, TARGET);
        assert_point(panel.point("preset"), (feed_for_target(&model, speed, depth), speed));
        assert_eq!(only(panel.texts("")), [(panel.point("preset"), name.to_owned())]);
    }
    // Speed lowers Ra and depth hardly raises it, so vf·ap is greatest at the top of both.
    assert_point(panels[3].point("optimum"), (feed_for_target(&model, 710.0, 6.0), 710.0));
}

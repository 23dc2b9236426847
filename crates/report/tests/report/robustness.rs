//! Any numbers at all give a well-formed figure.

use cavaco_report::figure::{Axis, Figure, Grid, Layer, Panel};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::picture::Picture;

fn number() -> impl Strategy<Value = f64> {
    let edges =
        vec![0.0, 1.0, 1.0 + f64::EPSILON, f64::MAX, f64::MIN, 5e-324, f64::NAN, f64::INFINITY, f64::NEG_INFINITY];
    prop_oneof![prop::num::f64::ANY, -3.0..3.0, prop::sample::select(edges)]
}

fn axis() -> impl Strategy<Value = Axis> {
    (0..3, 0..6, number(), number()).prop_map(|(kind, option, a, b)| {
        let axis = match kind {
            0 => Axis::linear("Linear"),
            1 => Axis::log("Log"),
            _ => Axis::categories("Names", ["a", "b"]),
        };
        match option {
            0 => axis.range(a, b),
            1 => axis.including(a),
            2 => axis.ticks([(a, "a"), (b, "b")]),
            3 => axis.integers(),
            _ => axis,
        }
    })
}

fn layer() -> impl Strategy<Value = Layer> {
    (0..17, prop::collection::vec((number(), number(), number()), 0..7), number(), number()).prop_map(
        |(kind, spans, a, b)| {
            let points = spans.iter().map(|span| (span.0, span.1));
            let grid = Grid::new([a, 0.5, 2.0], [1.0, b], spans.iter().map(|span| span.2));
            match kind {
                0 => Layer::line(points).dashed(),
                1 => Layer::points(points),
                2 => Layer::band(spans),
                3 => Layer::error_bars(spans),
                4 => Layer::horizontal_error_bars(spans),
                5 => Layer::bars(points),
                6 => Layer::horizontal_bars(points).hollow(),
                7 => Layer::horizontal_rule(a),
                8 => Layer::vertical_rule(a),
                9 => Layer::vertical_span(a, b),
                10 => Layer::horizontal_span(a, b),
                11 => Layer::polygon(points),
                12 => Layer::labels(points.map(|point| (point, "label"))),
                13 => Layer::boxed_labels(points.map(|point| (point, "box"))),
                14 => Layer::contours(grid, "Bar"),
                15 => Layer::iso_line(grid, a),
                _ => Layer::region(grid).label("Region"),
            }
        },
    )
}

fn panel() -> impl Strategy<Value = Panel> {
    (0..6, axis(), axis(), prop::collection::vec(layer(), 0..5)).prop_map(|(kind, x, y, layers)| {
        let panel = match kind {
            0 => Panel::polar("Angle", y),
            1 => Panel::bare(),
            2 => Panel::new(x, y).equal_scales(),
            _ => Panel::new(x, y),
        };
        panel.layers(layers)
    })
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 200, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

    #[test]
    fn arbitrary_numbers_give_a_figure_with_clear_text(panels in prop::collection::vec(panel(), 0..4), columns in 0..4_usize, shared: bool) {
        let figure = panels.into_iter().fold(Figure::new("any", "").columns(columns), Figure::panel);
        let picture = Picture::of(&if shared { figure.shared_x().shared_y() } else { figure });
        prop_assert!(!picture.svg.contains("NaN") && !picture.svg.contains("inf"));
        picture.assert_text_is_clear();
    }
}

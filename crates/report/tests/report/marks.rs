//! Clipping and thinning. The expected places follow from the data by hand.

use cavaco_report::figure::{Axis, Layer, Panel, Point};

use crate::picture::{BLUE, Picture, figure, near, noise, on_unit_square};

const SIZE_LIMIT: usize = 300_000;

#[test]
fn a_line_is_cut_where_it_crosses_the_frame() {
    // y = 2x − 0.5 enters at (0.25, 0) and leaves at (0.75, 1).
    let picture = on_unit_square(Layer::line([(-1.0, -2.5), (2.0, 3.5)]));
    let runs = picture.runs(picture.stroked(BLUE));
    assert!(runs.len() == 1 && near(runs[0][0], (0.25, 0.0)) && near(runs[0][1], (0.75, 1.0)), "{runs:?}");
}

#[test]
fn a_line_breaks_at_missing_points_and_outside_the_frame() {
    let heights = [0.5, 0.6, f64::NAN, 0.5, 0.6, f64::INFINITY, 0.5, 7.0, 0.5];
    let picture = on_unit_square(Layer::line(heights.into_iter().zip(0..).map(|(y, step)| (f64::from(step) / 8.0, y))));
    assert_eq!(picture.runs(picture.stroked(BLUE)).len(), 4);
}

#[test]
fn points_and_areas_stay_inside_the_frame() {
    assert_eq!(on_unit_square(Layer::points([(0.5, 0.5), (1.0, 1.0), (1.1, 0.5), (0.5, f64::NAN)])).markers().len(), 2);
    let picture = on_unit_square(Layer::band([(-1.0, 0.5, 9.0), (2.0, 0.5, 9.0)]));
    let ring = picture.runs(picture.filled(BLUE)).concat();
    let corners = [(0.0, 0.5), (0.0, 1.0), (1.0, 1.0), (1.0, 0.5)];
    assert!(ring.len() == 4 && corners.iter().all(|&corner| ring.iter().any(|&point| near(point, corner))), "{ring:?}");
}

/// Noise between 0.4 and 0.6, with one sample far above and one far below.
fn trace() -> impl Iterator<Item = Point> {
    (0..200_000).map(|index| {
        let y = match index {
            60_000 => 0.97,
            140_000 => 0.02,
            _ => 0.4 + 0.2 * noise(index),
        };
        (f64::from(index) / 200_000.0, y)
    })
}

#[test]
fn thinning_keeps_single_sample_peaks() {
    let band = Layer::band(trace().map(|(x, y)| (x, y.min(0.5), y.max(0.5))));
    for layer in [Layer::line(trace()), band, Layer::points(trace())] {
        let picture = on_unit_square(layer);
        let places = [picture.runs(picture.filled(BLUE)).concat(), picture.markers()].concat();
        for peak in [(0.3, 0.97), (0.7, 0.02)] {
            assert!(places.iter().any(|&place| near(place, peak)), "{peak:?} is lost");
        }
        assert!(picture.svg.len() < SIZE_LIMIT, "{} bytes", picture.svg.len());
    }
}

#[test]
fn an_outlier_that_is_no_extreme_survives_thinning() {
    let ring = (0..50_000).map(|index| {
        let (sine, cosine) = (noise(index) * std::f64::consts::TAU).sin_cos();
        let radius = 0.3 + 0.15 * noise(index + 50_000);
        (0.5 + radius * cosine, 0.5 + radius * sine)
    });
    assert!(
        on_unit_square(Layer::points(ring.chain([(0.5, 0.5)]))).markers().iter().any(|&place| near(place, (0.5, 0.5)))
    );
}

#[test]
fn many_large_layers_share_the_size_limit() {
    let cloud = || (0..20_000).map(|index| (noise(index), noise(index + 20_000)));
    let spans = || cloud().map(|(x, y)| (x, y, y + 0.1));
    let layers = [
        Layer::line(cloud()),
        Layer::polygon(cloud()),
        Layer::points(cloud()).series(6),
        Layer::bars(cloud()),
        Layer::band(spans()),
        Layer::error_bars(spans()),
    ];
    let svg = Picture::of(&figure(Panel::new(Axis::linear("x"), Axis::linear("y")).layers(layers))).svg;
    assert!(svg.len() < SIZE_LIMIT, "{} bytes", svg.len());
}

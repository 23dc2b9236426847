//! Ranges and ticks. The expected labels are worked out by hand.

use cavaco_report::figure::{Axis, Layer, Panel};

use crate::picture::{Picture, centre, figure, near};

fn with_x(axis: Axis) -> Picture {
    Picture::of(&figure(Panel::new(axis, Axis::categories("", [""]))))
}

fn labels(axis: Axis) -> Vec<String> {
    with_x(axis).texts.into_iter().map(|text| text.0).collect()
}

#[test]
fn linear_ticks_are_round_with_true_minus_signs() {
    let linear = |low, high| labels(Axis::linear("").range(low, high));
    assert_eq!(linear(-0.3, 0.3), ["−0.3", "−0.2", "−0.1", "0.0", "0.1", "0.2", "0.3"]);
    assert_eq!(linear(0.0, 2.6e-9), ["0", "0.5×10⁻⁹", "1.0×10⁻⁹", "1.5×10⁻⁹", "2.0×10⁻⁹", "2.5×10⁻⁹"]);
    assert_eq!(
        linear(1e9, 1e9 + 0.4),
        ["1000000000.0", "1000000000.1", "1000000000.2", "1000000000.3", "1000000000.4"]
    );
    assert_eq!(labels(Axis::linear("").range(0.0, 2.0).integers()), ["0", "1", "2"]);
}

#[test]
fn log_ticks_suit_one_decade_and_many() {
    assert_eq!(labels(Axis::log("").range(120.0, 400.0)), ["150", "200", "250", "300", "350", "400"]);
    assert_eq!(labels(Axis::log("").range(1.0, 100.0)), ["1", "2", "5", "10", "20", "50", "100"]);
    assert_eq!(labels(Axis::log("").range(1e-9, 1e9)), ["10⁻⁹", "10⁻⁶", "10⁻³", "10⁰", "10³", "10⁶", "10⁹"]);
}

#[test]
fn log_labels_stand_at_their_logarithms() {
    let picture = with_x(Axis::log("").range(120.0, 400.0));
    assert!(!picture.texts.is_empty());
    for (label, ink) in &picture.texts {
        let expected = (label.parse::<f64>().unwrap() / 120.0).ln() / (400.0_f64 / 120.0).ln();
        // Three pixels, because the ink of a number is not quite centred on its advance.
        assert!((picture.fraction(centre(ink)).0 - expected).abs() < 0.002, "{label}");
    }
}

#[test]
fn custom_ticks_that_collide_or_lie_outside_are_left_out() {
    let ticks = [(0.5, "half"), (0.505, "too close"), (0.9, "far"), (2.0, "outside")];
    assert_eq!(labels(Axis::linear("").range(0.0, 1.0).ticks(ticks)), ["half", "far"]);
}

#[test]
fn an_included_value_ends_the_axis_exactly() {
    let panel = Panel::new(Axis::linear("").including(0.0), Axis::linear("").including(0.0));
    let markers = Picture::of(&figure(panel.layer(Layer::points([(0.0, 0.0), (4.0, -3.0)])))).markers();
    assert!(near(markers[0], (0.0, 1.0)), "{markers:?}");
    assert!(markers[1].0 < 0.98 && markers[1].1 > 0.02, "the far point has room: {markers:?}");
}

#[test]
fn constant_data_sits_in_the_middle() {
    let panel = Panel::new(Axis::log(""), Axis::linear("")).layer(Layer::points([(250.0, 0.0)]));
    assert!(near(Picture::of(&figure(panel)).markers()[0], (0.5, 0.5)));
}

#[test]
fn the_first_category_is_on_top() {
    let panel = Panel::new(Axis::linear("").range(0.0, 1.0), Axis::categories("", ["first", "second"]));
    assert!(near(Picture::of(&figure(panel.layer(Layer::points([(0.5, 0.0)])))).markers()[0], (0.5, 0.75)));
}

#[test]
fn shared_axes_cover_all_panels_and_are_labelled_once() {
    let panel = |y| {
        Panel::new(Axis::categories("", ["a"]), Axis::linear("Height")).layer(Layer::points([(0.0, y)]).label("Key"))
    };
    let picture = Picture::of(&figure(panel(0.0)).panel(panel(100.0)).shared_y());
    assert_eq!(["Height", "Key", "0", "100"].map(|text| picture.count(text)), [1; 4]);
    let markers = picture.markers();
    assert!(markers[0].1 < 0.1 && markers[1].1 > 0.9, "{markers:?}");
}

#[test]
fn equal_scales_keep_a_square_square() {
    let square = Layer::polygon([(0.0, 0.0), (1.0, 0.0), (1.0, 1.0), (0.0, 1.0)]);
    let panel = Panel::new(Axis::linear("").including(9.0), Axis::linear("")).equal_scales().layer(square);
    let picture = Picture::of(&figure(panel));
    let bounds = picture.filled(crate::picture::BLUE).next().unwrap().bounds;
    assert!((bounds.width() - bounds.height()).abs() < 0.5, "{bounds:?}");
}

#[test]
fn polar_angles_run_anticlockwise_from_the_right() {
    let panel =
        Panel::polar("", Axis::linear("").range(0.0, 2.0)).layer(Layer::points([(0.0, 1.0), (90.0, 2.0), (45.0, 3.0)]));
    let markers = Picture::of(&figure(panel)).markers();
    assert!(markers.len() == 2 && near(markers[0], (0.75, 0.5)) && near(markers[1], (0.5, 1.0)), "{markers:?}");
}

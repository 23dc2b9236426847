//! Text stays text, and never overlaps or leaves the page.

use cavaco_report::figure::{Axis, Figure, Grid, Layer, Panel};

use crate::picture::{BLUE, Picture, figure, noise, on_unit_square, overlap};

const LONG: &str = "Cutting speed × feed per tooth × axial depth of cut × concentration of the coolant, Wide WWWW";

#[test]
fn markup_and_control_characters_stay_harmless() {
    let text = "<b a=\"1\" fill=\"red\">&amp;\u{0}\u{1B}\u{FFFF}'";
    let panel = Panel::new(Axis::linear(text), Axis::categories("", [text]))
        .title(text)
        .layer(Layer::points([(0.0, 0.0)]).label(text));
    let picture = Picture::of(&figure(panel).stamp(text));
    assert_eq!(picture.count("<b a=\"1\" fill=\"red\">&amp;'"), 5);
    assert!(!picture.svg.contains("<b") && !picture.svg.contains("A caption"));
}

#[test]
fn crowded_labels_avoid_each_other_the_markers_and_the_frame() {
    let point = |index: u32| (0.75 + 0.25 * noise(index), 0.75 + 0.25 * noise(index + 100));
    let axis = || Axis::linear("").range(0.0, 1.0);
    let labels = Layer::labels((0..60).map(|index| (point(index), format!("Run {index}"))));
    let picture =
        Picture::of(&figure(Panel::new(axis(), axis()).layer(labels).layer(Layer::points((0..60).map(point)))));
    picture.assert_text_is_clear();
    let placed: Vec<_> = picture.texts.iter().filter(|text| text.0.starts_with("Run")).collect();
    assert!((8..60).contains(&placed.len()), "some are placed and some dropped: {}", placed.len());
    let frame = picture.frame();
    for (text, ink) in placed {
        assert_eq!(frame.intersect(ink), Some(*ink), "{text} crosses the frame");
        assert!(!picture.filled(BLUE).any(|marker| overlap(&marker.bounds, ink)), "{text} covers a marker");
    }
}

#[test]
fn the_least_important_labels_are_the_ones_dropped() {
    let picture = on_unit_square(Layer::labels((0..80).map(|index| ((0.5, 0.5), format!("Label {index:02}")))));
    assert_eq!(["Label 00", "Label 01", "Label 79"].map(|text| picture.count(text)), [1, 1, 0]);
}

#[test]
fn long_text_fits_in_every_layout() {
    let names = |count: u32| Axis::categories(LONG, (0..count).map(|index| format!("{LONG} {index}")));
    let keys = || {
        (0..20).map(|index| Layer::points([(1e9 + index as f64, -1e-7)]).series(index).label(format!("{index} {LONG}")))
    };
    let contours = Layer::contours(Grid::sample((0.0, 1.0), (0.0, 1.0), 5, |x, y| 1e4 * (x - y)), LONG);
    let panels = [
        Panel::new(Axis::linear(LONG), names(31)),
        Panel::new(names(31), Axis::log(LONG)),
        Panel::new(names(3), names(500)),
        Panel::new(Axis::linear(LONG), Axis::linear(LONG)).layers(keys()),
        Panel::new(Axis::linear(LONG), Axis::linear(LONG)).equal_scales().layer(contours),
        Panel::polar(LONG, Axis::linear(LONG)),
        Panel::bare().layer(Layer::boxed_labels([((0.0, 0.0), LONG), ((1.0, 1.0), LONG)])),
    ];
    for panel in panels {
        for (count, shared) in [(1, false), (3, false), (5, true)] {
            let figure = (0..count)
                .fold(Figure::new("long", "").stamp(LONG), |figure, _| figure.panel(panel.clone().title(LONG)));
            Picture::of(&if shared { figure.shared_x().shared_y() } else { figure }).assert_text_is_clear();
        }
    }
}

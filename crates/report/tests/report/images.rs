//! The PNG.

use std::io::Cursor;

use cavaco_report::figure::{Axis, Figure, FigureError, Layer, Panel, png_from_svg};

use crate::picture::{BLUE, Picture, centre, figure};

fn example() -> Figure {
    let panel = Panel::new(Axis::linear("Time (min)"), Axis::linear("Wear (mm)"));
    figure(panel.layer(Layer::line([(0.0, 0.0), (9.0, 0.3)]).ink()).layer(Layer::points([(3.0, 0.2)])))
}

fn png(figure: &Figure) -> Vec<u8> {
    png_from_svg(&figure.to_svg().expect("it is drawn")).expect("it is rasterised")
}

#[test]
fn the_png_is_opaque_small_and_shows_marks_and_text() {
    let bytes = png(&example());
    assert!(bytes.len() < 200_000, "{} bytes", bytes.len());
    let mut reader = png::Decoder::new(Cursor::new(bytes)).read_info().unwrap();
    let mut pixels = vec![0; reader.output_buffer_size().unwrap()];
    let info = reader.next_frame(&mut pixels).unwrap();
    assert_eq!((info.width, info.height, info.color_type), (1600, 1000, png::ColorType::Rgb));

    let pixel = |x: f64, y: f64| &pixels[(y as usize * 1600 + x as usize) * 3..][..3];
    let picture = Picture::of(&example());
    let (x, y) = centre(&picture.filled(BLUE).next().unwrap().bounds);
    assert_eq!(pixel(x, y), BLUE);
    assert_eq!(pixel(0.0, 0.0), [255; 3]);
    let (x, y) = centre(&picture.texts.iter().find(|text| text.0 == "Time (min)").unwrap().1);
    assert!((-80..80).any(|step| pixel(x + f64::from(step), y)[0] < 60), "the title has ink");
}

#[test]
fn the_bytes_are_the_same_on_another_thread() {
    let figure = example();
    let elsewhere = std::thread::scope(|scope| scope.spawn(|| png(&figure)).join().unwrap());
    assert!(png(&example()) == elsewhere);
}

#[test]
fn the_height_can_be_set() {
    let reader = png::Decoder::new(Cursor::new(png(&example().height(601)))).read_info().unwrap();
    assert_eq!(reader.info().size(), (1600, 601));
}

#[test]
fn text_that_is_no_usable_svg_is_an_error() {
    for svg in ["", "<svg", r#"<svg xmlns="http://www.w3.org/2000/svg" width="1" height="9999"/>"#] {
        assert!(matches!(png_from_svg(svg), Err(FigureError::Raster(_))), "{svg}");
    }
}

//! Reads a figure back with usvg, which shapes text and parses paths independently of the drawing code.

use cavaco_report::figure::{Axis, Figure, Layer, Panel, Point};
use resvg::tiny_skia::{PathSegment, Rect};
use resvg::usvg::{self, Font, FontData, FontKey, FontResolver, Node, Paint};

pub(crate) const BLUE: [u8; 3] = [0x00, 0x72, 0xB2];
const FRAME: [u8; 3] = [0x33; 3];

struct DejaVu;

impl FontResolver for DejaVu {
    fn select_font(&self, _: &Font) -> Option<FontKey> {
        Some(FontKey(7))
    }

    fn select_fallback(&self, _: char, _: &Font, _: &[FontKey]) -> Option<FontKey> {
        None
    }

    fn load(&self, _: FontKey) -> Option<FontData> {
        Some(FontData::new(dejavu::sans::regular(), 0))
    }
}

pub(crate) struct Shape {
    fill: Option<[u8; 3]>,
    stroke: Option<[u8; 3]>,
    pub(crate) runs: Vec<Vec<Point>>,
    pub(crate) bounds: Rect,
}

/// What a figure shows, in the pixels of its PNG.
pub(crate) struct Picture {
    pub(crate) svg: String,
    height: f32,
    /// Each line of text with the box around its ink.
    pub(crate) texts: Vec<(String, Rect)>,
    shapes: Vec<Shape>,
}

pub(crate) fn figure(panel: Panel) -> Figure {
    Figure::new("test", "A caption.").panel(panel)
}

/// One layer on axes that both run from 0 to 1.
pub(crate) fn on_unit_square(layer: Layer) -> Picture {
    let axis = || Axis::linear("").range(0.0, 1.0);
    Picture::of(&figure(Panel::new(axis(), axis()).layer(layer)))
}

pub(crate) fn overlap(a: &Rect, b: &Rect) -> bool {
    a.left() < b.right() && b.left() < a.right() && a.top() < b.bottom() && b.top() < a.bottom()
}

impl Picture {
    pub(crate) fn of(figure: &Figure) -> Self {
        let svg = figure.to_svg().expect("every figure can be drawn");
        let resolvers = usvg::Resolvers { font: &DejaVu, ..Default::default() };
        let tree = usvg::Tree::from_str(&svg, &usvg::Options::default(), &resolvers).expect("the SVG is well formed");
        let zoom = 1600.0 / tree.size().width();
        let mut picture = Self { svg, height: tree.size().height() * zoom, texts: Vec::new(), shapes: Vec::new() };
        picture.read(tree.root(), zoom);
        picture
    }

    fn read(&mut self, group: &usvg::Group, zoom: f32) {
        let colour = |paint: &Paint| match paint {
            Paint::Color(colour) => Some([colour.red, colour.green, colour.blue]),
            _ => None,
        };
        for node in group.children() {
            let transform = node.abs_transform().post_scale(zoom, zoom);
            match node {
                Node::Group(group) => self.read(group, zoom),
                Node::Text(text) => {
                    let ink = text
                        .flattened()
                        .bounding_box()
                        .and_then(|ink| ink.transform(transform))
                        .expect("text has a place");
                    self.texts.push((text.chunks().iter().map(|chunk| chunk.text()).collect(), ink));
                }
                Node::Path(path) => {
                    let Some(data) = path.data().clone().transform(transform) else { continue };
                    let mut runs: Vec<Vec<Point>> = Vec::new();
                    for segment in data.segments() {
                        match (segment, runs.last_mut()) {
                            (PathSegment::MoveTo(to), _) => runs.push(vec![(to.x.into(), to.y.into())]),
                            (PathSegment::LineTo(to), Some(run)) => run.push((to.x.into(), to.y.into())),
                            _ => {}
                        }
                    }
                    let (fill, stroke) = (
                        path.fill().and_then(|fill| colour(fill.paint())),
                        path.stroke().and_then(|pen| colour(pen.paint())),
                    );
                    self.shapes.push(Shape { fill, stroke, runs, bounds: data.bounds() });
                }
                Node::Image(_) => panic!("figures hold no images"),
            }
        }
    }

    pub(crate) fn filled(&self, colour: [u8; 3]) -> impl Iterator<Item = &Shape> {
        self.shapes.iter().filter(move |shape| shape.fill == Some(colour))
    }

    pub(crate) fn stroked(&self, colour: [u8; 3]) -> impl Iterator<Item = &Shape> {
        self.shapes.iter().filter(move |shape| shape.stroke == Some(colour))
    }

    /// The frame of the first panel.
    pub(crate) fn frame(&self) -> Rect {
        self.stroked(FRAME).next().expect("the panel has a frame").bounds
    }

    /// A place as fractions of the frame, from its bottom left.
    pub(crate) fn fraction(&self, (x, y): Point) -> Point {
        let frame = self.frame();
        (
            (x - f64::from(frame.left())) / f64::from(frame.width()),
            (f64::from(frame.bottom()) - y) / f64::from(frame.height()),
        )
    }

    /// The runs of some shapes, as fractions of the frame.
    pub(crate) fn runs<'a>(&self, shapes: impl Iterator<Item = &'a Shape>) -> Vec<Vec<Point>> {
        shapes
            .flat_map(|shape| &shape.runs)
            .map(|run| run.iter().map(|&place| self.fraction(place)).collect())
            .collect()
    }

    /// The centres of the blue markers, as fractions of the frame.
    pub(crate) fn markers(&self) -> Vec<Point> {
        self.filled(BLUE).map(|shape| self.fraction(centre(&shape.bounds))).collect()
    }

    pub(crate) fn count(&self, text: &str) -> usize {
        self.texts.iter().filter(|line| line.0 == text).count()
    }

    pub(crate) fn assert_text_is_clear(&self) {
        for (index, (text, ink)) in self.texts.iter().enumerate() {
            let on_page = ink.left() >= 0.0 && ink.right() <= 1600.0 && ink.top() >= 0.0 && ink.bottom() <= self.height;
            assert!(on_page, "{text:?} leaves the page: {ink:?}");
            for (other, other_ink) in &self.texts[..index] {
                assert!(!overlap(ink, other_ink), "{text:?} overlaps {other:?}");
            }
        }
    }
}

pub(crate) fn centre(rect: &Rect) -> Point {
    (f64::from(rect.left() + rect.right()) / 2.0, f64::from(rect.top() + rect.bottom()) / 2.0)
}

/// Within about a pixel, for fractions of a frame that is at least 800 pixels each way.
pub(crate) fn near(a: Point, b: Point) -> bool {
    (a.0 - b.0).abs() < 0.0013 && (a.1 - b.1).abs() < 0.0013
}

/// Evenly spread values between 0 and 1 in no simple order (the SplitMix64 finaliser).
pub(crate) fn noise(index: u32) -> f64 {
    let mut bits = (u64::from(index) + 1).wrapping_mul(0x9E37_79B9_7F4A_7C15);
    bits = (bits ^ (bits >> 30)).wrapping_mul(0xBF58_476D_1CE4_E5B9);
    bits = (bits ^ (bits >> 27)).wrapping_mul(0x94D0_49BB_1331_11EB);
    (bits >> 11) as f64 / (1_u64 << 53) as f64
}

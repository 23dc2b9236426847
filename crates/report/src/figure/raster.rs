//! SVG to PNG, with the embedded font and nothing from the system.

use resvg::tiny_skia::{Color, Pixmap, Transform};
use resvg::usvg::{Font, FontData, FontKey, FontResolver, ImageHrefResolver, Options, Resolvers, Tree};

use super::FigureError;

const WIDTH: f32 = 1600.0;
const MAX_HEIGHT: f32 = 20_000.0;
/// 300 dots per inch, so that a word processor places the image 135 mm wide.
const PIXELS_PER_METRE: u32 = 11_811;

struct EmbeddedFont;

impl FontResolver for EmbeddedFont {
    fn select_font(&self, _: &Font) -> Option<FontKey> {
        Some(FontKey(0))
    }

    fn select_fallback(&self, _: char, _: &Font, _: &[FontKey]) -> Option<FontKey> {
        None
    }

    fn load(&self, _: FontKey) -> Option<FontData> {
        Some(FontData::new(dejavu::sans::regular(), 0))
    }
}

fn failure(cause: impl ToString) -> FigureError {
    FigureError::Raster(cause.to_string())
}

/// Renders the SVG of a figure as an opaque PNG, 1600 pixels wide.
pub fn png_from_svg(svg: &str) -> Result<Vec<u8>, FigureError> {
    // Figures hold no images, so no reference in the text may lead to a file.
    let image_href = ImageHrefResolver { resolve_string: Box::new(|_, _, _| None), ..ImageHrefResolver::default() };
    let tree =
        Tree::from_str(svg, &Options::default(), &Resolvers { image_href, font: &EmbeddedFont }).map_err(failure)?;
    let zoom = WIDTH / tree.size().width();
    let height = (tree.size().height() * zoom).round();
    let mut pixmap = (height <= MAX_HEIGHT)
        .then(|| Pixmap::new(WIDTH as u32, height as u32))
        .flatten()
        .ok_or_else(|| failure(format!("its height must be between 1 and {MAX_HEIGHT} pixels, not {height}")))?;
    pixmap.fill(Color::WHITE);
    resvg::render(&tree, Transform::from_scale(zoom, zoom), &mut pixmap.as_mut());
    encode(pixmap).map_err(failure)
}

fn encode(pixmap: Pixmap) -> Result<Vec<u8>, png::EncodingError> {
    let (width, height) = (pixmap.width(), pixmap.height());
    let mut buffer = pixmap.take();
    // Alpha is squeezed out in place, with plain indices so that unoptimised builds are quick too.
    let (length, pixels) = (buffer.len(), buffer.as_mut_slice());
    let (mut from, mut to) = (0, 0);
    while from < length {
        (pixels[to], pixels[to + 1], pixels[to + 2]) = (pixels[from], pixels[from + 1], pixels[from + 2]);
        from += 4;
        to += 3;
    }
    let mut bytes = Vec::new();
    let mut encoder = png::Encoder::new(&mut bytes, width, height);
    encoder.set_color(png::ColorType::Rgb);
    encoder.set_compression(png::Compression::Fast);
    encoder.set_filter(png::Filter::Paeth);
    let (xppu, yppu) = (PIXELS_PER_METRE, PIXELS_PER_METRE);
    encoder.set_pixel_dims(Some(png::PixelDimensions { xppu, yppu, unit: png::Unit::Meter }));
    let mut writer = encoder.write_header()?;
    writer.write_image_data(&pixels[..to])?;
    writer.finish()?;
    Ok(bytes)
}

//! Text measured in the embedded font and broken into lines that fit.

use std::sync::LazyLock;

use skrifa::charmap::Charmap;
use skrifa::instance::{LocationRef, Size};
use skrifa::metrics::GlyphMetrics;
use skrifa::{FontRef, MetadataProvider};

/// The distance between lines, as a multiple of the type size.
pub(super) const LEADING: f64 = 1.2;
/// More than fits anywhere in a figure.
const MAX_CHARACTERS: usize = 600;

static FONT: LazyLock<Option<(Charmap<'static>, GlyphMetrics<'static>)>> = LazyLock::new(|| {
    let font = FontRef::new(dejavu::sans::regular()).ok()?;
    Some((font.charmap(), font.glyph_metrics(Size::new(1000.0), LocationRef::default())))
});

/// A character that the font lacks counts as a full square, which suits a viewer's fallback font.
fn advance(character: char) -> f64 {
    let known = FONT.as_ref().and_then(|(characters, metrics)| metrics.advance_width(characters.map(character)?));
    known.map_or(1.0, |width| f64::from(width) / 1000.0)
}

/// The width in pixels of one line. Kerning is ignored: it tightens text, so this errs on the wide side.
pub(super) fn width(text: &str, size: f64) -> f64 {
    text.chars().map(advance).sum::<f64>() * size
}

/// Removes what XML forbids or would reorder the text, and gives negative numbers a true minus sign.
fn clean(text: &str) -> String {
    let forbidden = |character: char| {
        (character.is_control() && !character.is_whitespace())
            || matches!(character, '\u{FFFE}' | '\u{FFFF}' | '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}')
    };
    let mut characters = text.chars().filter(|&character| !forbidden(character)).take(MAX_CHARACTERS).peekable();
    let mut cleaned = String::new();
    while let Some(character) = characters.next() {
        let is_sign = character == '-'
            && characters.peek().is_some_and(char::is_ascii_digit)
            && cleaned.chars().next_back().is_none_or(|last| last.is_whitespace() || "([=".contains(last));
        cleaned.push(if is_sign { '−' } else { character });
    }
    cleaned
}

/// How many of the characters fit in the width.
fn fitting(characters: impl Iterator<Item = char>, size: f64, max_width: f64) -> usize {
    let mut used = 0.0;
    characters
        .take_while(|&character| {
            used += advance(character) * size;
            used <= max_width
        })
        .count()
}

/// Cuts out the middle, because names that begin alike often differ at the end.
fn shorten(line: &str, size: f64, max_width: f64) -> String {
    if width(line, size) <= max_width {
        return line.to_owned();
    }
    let room = max_width - width("…", size);
    let head: String = line.chars().take(fitting(line.chars(), size, room * 0.68)).collect();
    let tail_length = fitting(line.chars().rev(), size, room - width(&head, size));
    let tail: String = line.chars().skip(line.chars().count() - tail_length).collect();
    format!("{}…{}", head.trim_end(), tail.trim_start())
}

/// Breaks at spaces and line feeds. A word that is too long is left so, on a line of its own.
fn wrap(text: &str, size: f64, max_width: f64) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for paragraph in text.lines() {
        for (index, word) in paragraph.split_whitespace().enumerate() {
            match lines.last_mut() {
                Some(line) if index > 0 && width(line, size) + width(" ", size) + width(word, size) <= max_width => {
                    line.push(' ');
                    line.push_str(word);
                }
                _ => lines.push(word.to_owned()),
            }
        }
    }
    lines
}

/// Lines of text with their size on the page.
#[derive(Debug, Clone, Default)]
pub(super) struct Block {
    pub(super) lines: Vec<String>,
    pub(super) size: f64,
    pub(super) width: f64,
}

impl Block {
    fn of(lines: Vec<String>, size: f64) -> Self {
        Self { width: lines.iter().map(|line| width(line, size)).fold(0.0, f64::max), lines, size }
    }

    /// The text on one line, however long.
    pub(super) fn line(text: &str, size: f64) -> Self {
        Self::of(wrap(&clean(text).replace('\n', " "), size, f64::INFINITY), size)
    }

    /// The text wrapped at this size, if all of it fits.
    pub(super) fn whole(text: &str, size: f64, max_width: f64, max_lines: usize) -> Option<Self> {
        let block = Self::of(wrap(&clean(text), size, max_width + 1e-6), size);
        (block.lines.len() <= max_lines && block.width <= max_width + 1e-6).then_some(block)
    }

    /// The text wrapped at this size, and shortened if it must be.
    pub(super) fn cut(text: &str, size: f64, max_width: f64, max_lines: usize) -> Self {
        let mut lines = wrap(&clean(text), size, max_width);
        let last = max_lines.max(1) - 1;
        if lines.len() > last {
            let rest = lines.split_off(last).join(" ");
            lines.push(rest);
        }
        Self::of(lines.iter().map(|line| shorten(line, size, max_width)).collect(), size)
    }

    /// The text wrapped, then made smaller, then shortened, until it fits.
    pub(super) fn fit(text: &str, size: f64, max_width: f64, max_lines: usize) -> Self {
        let smallest = (size * 0.8).round();
        [size, (size * 0.9).round(), smallest]
            .into_iter()
            .find_map(|size| Self::whole(text, size, max_width, max_lines))
            .unwrap_or_else(|| Self::cut(text, smallest, max_width, max_lines))
    }

    pub(super) fn height(&self) -> f64 {
        self.lines.len() as f64 * self.size * LEADING
    }

    /// The height with a gap beside it, or nothing if there is no text.
    pub(super) fn height_with(&self, gap: f64) -> f64 {
        if self.lines.is_empty() { 0.0 } else { self.height() + gap }
    }
}

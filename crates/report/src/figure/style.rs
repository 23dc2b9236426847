//! Colours, marker shapes and dashes.

use plotters::style::RGBColor;

pub(super) const INK: RGBColor = RGBColor(0x1A, 0x1A, 0x1A);
pub(super) const GREY: RGBColor = RGBColor(0x76, 0x76, 0x76);
pub(super) const GRID: RGBColor = RGBColor(0xE6, 0xE6, 0xE6);
pub(super) const WHITE: RGBColor = RGBColor(0xFF, 0xFF, 0xFF);
const VERMILION: RGBColor = RGBColor(0xD5, 0x5E, 0x00);

/// Okabe and Ito, "Color Universal Design". Vermilion comes late because it marks limits, and the
/// yellow is darkened to show on white.
const PALETTE: [RGBColor; 8] = [
    RGBColor(0x00, 0x72, 0xB2),
    RGBColor(0xE6, 0x9F, 0x00),
    RGBColor(0x00, 0x9E, 0x73),
    RGBColor(0xCC, 0x79, 0xA7),
    RGBColor(0x56, 0xB4, 0xE9),
    VERMILION,
    INK,
    RGBColor(0xB0, 0xA5, 0x1A),
];

/// Viridis (van der Walt and Smith) at even steps.
const VIRIDIS: [RGBColor; 9] = [
    RGBColor(68, 1, 84),
    RGBColor(71, 45, 123),
    RGBColor(59, 82, 139),
    RGBColor(44, 114, 142),
    RGBColor(33, 145, 140),
    RGBColor(40, 174, 128),
    RGBColor(94, 201, 98),
    RGBColor(173, 220, 48),
    RGBColor(253, 231, 37),
];

/// The colour of a fraction between 0 and 1 on a perceptually uniform map.
pub(super) fn colour_map(fraction: f64) -> RGBColor {
    let position = fraction.clamp(0.0, 1.0) * 8.0;
    let index = (position as usize).min(7);
    blend(VIRIDIS[index], VIRIDIS[index + 1], position - index as f64)
}

/// A colour moved by a fraction of the way to another.
pub(super) fn blend(from: RGBColor, to: RGBColor, fraction: f64) -> RGBColor {
    let mix = |from: u8, to: u8| (f64::from(from) + (f64::from(to) - f64::from(from)) * fraction).round() as u8;
    RGBColor(mix(from.0, to.0), mix(from.1, to.1), mix(from.2, to.2))
}

/// How a line is drawn; the width is in pixels.
#[derive(Debug, Clone, Copy)]
pub(super) struct Pen {
    pub(super) colour: RGBColor,
    pub(super) width: f64,
    pub(super) dash: Dash,
}

impl Pen {
    pub(super) const fn solid(colour: RGBColor, width: f64) -> Self {
        Self { colour, width, dash: Dash::Solid }
    }
}

pub(super) const FRAME: Pen = Pen::solid(RGBColor(0x33, 0x33, 0x33), 2.0);

/// The shape drawn at a point.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Marker {
    /// A circle.
    Circle,
    /// A square.
    Square,
    /// A triangle that points up.
    Triangle,
    /// A square on its corner.
    Diamond,
    /// A triangle that points down.
    DownTriangle,
    /// A diagonal cross.
    Cross,
    /// A five-pointed star.
    Star,
}

/// Seven shapes against eight colours: no pair repeats before the 57th series.
const MARKERS: [Marker; 7] = [
    Marker::Circle,
    Marker::Square,
    Marker::Triangle,
    Marker::Diamond,
    Marker::DownTriangle,
    Marker::Cross,
    Marker::Star,
];

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Dash {
    #[default]
    Solid,
    Dashed,
    Dotted,
    Chain,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Tone {
    #[default]
    Series,
    Neutral,
    Ink,
    Alert,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Size {
    Small,
    #[default]
    Normal,
    Large,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(super) struct Style {
    pub(super) series: usize,
    pub(super) tone: Tone,
    pub(super) dash: Option<Dash>,
    pub(super) marker: Option<Marker>,
    pub(super) size: Size,
    pub(super) thin: bool,
    pub(super) hollow: bool,
}

impl Style {
    pub(super) fn colour(&self) -> RGBColor {
        match self.tone {
            Tone::Series => PALETTE[self.series % PALETTE.len()],
            Tone::Neutral => GREY,
            Tone::Ink => INK,
            Tone::Alert => VERMILION,
        }
    }

    pub(super) fn marker(&self) -> Marker {
        self.marker.unwrap_or(MARKERS[self.series % MARKERS.len()])
    }

    /// Each time the colours start again, the lines change their dashes.
    fn dash(&self) -> Dash {
        let rounds = [Dash::Solid, Dash::Dashed, Dash::Dotted, Dash::Chain];
        self.dash.unwrap_or(rounds[self.series / PALETTE.len() % rounds.len()])
    }

    /// The pen of curves; `weight` is 1 in a figure with one column.
    pub(super) fn pen(&self, weight: f64) -> Pen {
        let width = match (self.thin, self.size) {
            (true, _) => 2.2,
            (false, Size::Large) => 6.0,
            (false, _) => 4.2,
        };
        Pen { colour: self.colour(), width: width * weight, dash: self.dash() }
    }

    /// The lighter pen of rules and error bars.
    pub(super) fn rule_pen(&self, weight: f64) -> Pen {
        self.pen(if self.thin { weight } else { weight * 0.75 })
    }

    pub(super) fn marker_radius(&self, weight: f64) -> f64 {
        weight * self.by_size(6.5, 10.0, 14.0)
    }

    pub(super) fn type_size(&self, usual: f64) -> f64 {
        (usual * self.by_size(0.85, 1.0, 1.15)).round()
    }

    /// The light colours of the palette are darkened to be read as text.
    pub(super) fn text_colour(&self) -> RGBColor {
        blend(self.colour(), INK, 0.25)
    }

    fn by_size(&self, small: f64, normal: f64, large: f64) -> f64 {
        match self.size {
            Size::Small => small,
            Size::Normal => normal,
            Size::Large => large,
        }
    }
}

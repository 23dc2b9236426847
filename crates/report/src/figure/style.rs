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
const VIRIDIS: [(f64, f64, f64); 9] = [
    (68.0, 1.0, 84.0),
    (71.0, 45.0, 123.0),
    (59.0, 82.0, 139.0),
    (44.0, 114.0, 142.0),
    (33.0, 145.0, 140.0),
    (40.0, 174.0, 128.0),
    (94.0, 201.0, 98.0),
    (173.0, 220.0, 48.0),
    (253.0, 231.0, 37.0),
];

/// The colour of a fraction between 0 and 1 on a perceptually uniform map.
pub(super) fn colour_map(fraction: f64) -> RGBColor {
    let position = fraction.clamp(0.0, 1.0) * 8.0;
    let index = (position as usize).min(7);
    let (from, to) = (VIRIDIS[index], VIRIDIS[index + 1]);
    let mix = |from: f64, to: f64| (from + (to - from) * (position - index as f64)).round() as u8;
    RGBColor(mix(from.0, to.0), mix(from.1, to.1), mix(from.2, to.2))
}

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
    DashDot,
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
    pub(super) fn dash(&self) -> Dash {
        let rounds = [Dash::Solid, Dash::Dashed, Dash::Dotted, Dash::DashDot];
        self.dash.unwrap_or(rounds[self.series / PALETTE.len() % rounds.len()])
    }
}

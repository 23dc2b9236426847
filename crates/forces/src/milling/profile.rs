//! A revolution as a few smooth pieces, for fast sampling and exact peaks.

use std::f64::consts::TAU;

use cavaco_regression::search;
use cavaco_units::Angle;

use super::cut::JUMP;
use super::wave::Wave;
use super::{Coefficients, Component, Cut, Load};

/// The load of a [`Cut`] over one revolution.
#[derive(Debug, Clone)]
pub struct Profile {
    pieces: Vec<Piece>,
    jump: f64,
}

/// The range of one component over a revolution.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Extremes {
    /// The lowest value.
    pub least: f64,
    /// The highest value.
    pub greatest: f64,
    /// The first angle at which it is highest.
    pub greatest_at: Angle,
    /// The number of local maxima; none if the value is steady.
    pub peaks: usize,
}

impl Extremes {
    /// The value furthest from zero, with its sign.
    pub fn peak(&self) -> f64 {
        if -self.least > self.greatest { self.least } else { self.greatest }
    }
}

/// A stretch of rotation in which no end of a flute crosses an end of an arc.
#[derive(Debug, Clone)]
struct Piece {
    from: f64,
    to: f64,
    /// The load half way.
    load: Load,
    /// Its derivative, against the angle from half way.
    rate: Wave,
}

/// An angle as its sine and 1 − cosine, which both keep their digits near zero.
#[derive(Clone, Copy)]
struct Turn {
    sine: f64,
    versine: f64,
}

impl Turn {
    fn new(angle: f64) -> Self {
        let (sin, cos) = (angle / 2.0).sin_cos();
        Self { sine: 2.0 * sin * cos, versine: 2.0 * sin * sin }
    }

    #[inline]
    fn then(self, step: Self) -> Self {
        Self {
            sine: self.sine * (1.0 - step.versine) + step.sine * (1.0 - self.versine),
            versine: self.versine * (1.0 - step.versine) + (step.versine + self.sine * step.sine),
        }
    }
}

impl Piece {
    /// The load changes by what the leading end of a flute takes on, less what its trailing end gives up.
    fn new(cut: &Cut, coefficients: &Coefficients, from: f64, to: f64) -> Self {
        let (middle, depth, mut rate) = ((from + to) / 2.0, cut.depth().mm(), Wave::default());
        for arc in &cut.arcs {
            let (leading, trailing) = (cut.progress(arc, middle), cut.progress(arc, middle - cut.span));
            let wave = arc.wave(coefficients);
            match [leading, trailing].map(|progress| progress + cut.jump() < arc.width) {
                [true, true] => rate.add_shifted(depth, &wave.slope(cut.span), arc.start + leading - cut.span / 2.0),
                [true, false] => rate.add_shifted(depth / cut.span, &wave, arc.start + leading),
                [false, true] => rate.add_shifted(-depth / cut.span, &wave, arc.start + trailing),
                [false, false] => {}
            }
        }
        Self { from, to, load: cut.load(middle, coefficients), rate }
    }

    fn middle(&self) -> f64 {
        (self.from + self.to) / 2.0
    }

    /// The load half way, plus the integral of the rate over `offset`, which `turn` is too.
    #[inline]
    fn load_after(&self, offset: f64, Turn { sine, versine }: Turn) -> Load {
        let Wave { constant, cosine: cosines, sine: sines } = &self.rate;
        let first = self.load.plus(offset, *constant).plus(sine, cosines[0]).plus(versine, sines[0]);
        first.plus(sine * (1.0 - versine), cosines[1]).plus(sine * sine, sines[1])
    }

    fn load_at(&self, angle: f64) -> Load {
        let offset = angle - self.middle();
        self.load_after(offset, Turn::new(offset))
    }

    /// A number with the sign of the component's derivative.
    fn trend(&self, angle: f64, component: Component) -> f64 {
        let (load, rate) = (self.load_at(angle), self.rate.average(angle - self.middle(), 0.0));
        match component {
            Component::InPlane => load.fx * rate.fx + load.fy * rate.fy,
            Component::Resultant => load.fx * rate.fx + load.fy * rate.fy + load.fz * rate.fz,
            _ => rate.component(component),
        }
    }

    /// Both ends and even steps of at most `step` between them.
    fn angles(&self, step: f64, fewest: usize) -> impl Iterator<Item = f64> {
        let steps = (((self.to - self.from) / step).ceil() as usize).max(fewest);
        (0..=steps).map(move |index| self.from + (self.to - self.from) * index as f64 / steps as f64)
    }

    /// Both ends and the zeros of the derivative. That has at most four harmonics, so a quarter of a
    /// degree parts them.
    fn turning_points(&self, component: Component) -> Vec<f64> {
        let trend = |angle| self.trend(angle, component);
        let signs: Vec<_> = self.angles(TAU / 1440.0, 8).map(|angle| (angle, trend(angle) > 0.0)).collect();
        let brackets = signs.windows(2).filter(|pair| pair[0].1 != pair[1].1);
        let zeros = brackets.filter_map(|pair| search::root(trend, pair[0].0, pair[1].0));
        [self.from].into_iter().chain(zeros).chain([self.to]).collect()
    }
}

impl Profile {
    pub(super) fn new(cut: &Cut, coefficients: &Coefficients) -> Self {
        let crossings = cut.arcs.iter().flat_map(|arc| {
            [0.0, arc.width, cut.span, arc.width + cut.span].map(|after| (cut.arrival(arc) + after).rem_euclid(TAU))
        });
        let mut ends: Vec<f64> = crossings.chain([0.0, TAU]).collect();
        ends.sort_by(f64::total_cmp);
        ends.dedup_by(|later, earlier| *later - *earlier < JUMP / 10.0);
        let pieces = ends.windows(2).map(|pair| Piece::new(cut, coefficients, pair[0], pair[1])).collect();
        Self { pieces, jump: cut.jump() }
    }

    /// The loads at `points` even steps of a turn, from 0° and short of 360°.
    pub fn sample(&self, points: usize) -> Vec<Load> {
        let step = TAU / points as f64;
        let (mut loads, advance) = (Vec::with_capacity(points), Turn::new(step));
        for piece in &self.pieces {
            let (first, end) = (loads.len(), (((piece.to - self.jump) / step).ceil() as usize).min(points));
            let mut offset = first as f64 * step - piece.middle();
            // Rotating by a step spares a sine and a cosine at each point.
            let mut turn = Turn::new(offset);
            loads.extend((first..end).map(|_| {
                let load = piece.load_after(offset, turn);
                (offset, turn) = (offset + step, turn.then(advance));
                load
            }));
        }
        loads
    }

    /// Points to draw, from 0° to 360° and at most half a degree apart, with every corner and both sides of a jump.
    pub fn outline(&self) -> Vec<(Angle, Load)> {
        let points = self.pieces.iter().flat_map(|piece| {
            piece.angles(TAU / 720.0, 1).map(|angle| (Angle::from_degrees(angle.to_degrees()), piece.load_at(angle)))
        });
        points.collect()
    }

    /// The mean of the resultant, in N. It has no closed form: each piece is integrated by two-point Gauss
    /// rules, a tenth of a degree wide at most.
    pub fn mean_resultant(&self) -> f64 {
        let mut sum = 0.0;
        for piece in &self.pieces {
            let edges: Vec<f64> = piece.angles(TAU / 3600.0, 8).collect();
            for pair in edges.windows(2) {
                let (middle, half) = ((pair[0] + pair[1]) / 2.0, (pair[1] - pair[0]) / 2.0);
                let node = |side: f64| piece.load_at(middle + side * half / 3f64.sqrt()).resultant();
                sum += half * (node(-1.0) + node(1.0));
            }
        }
        sum / TAU
    }

    /// The range and the peaks of a component, from its corners and the zeros of its derivative.
    pub fn extremes(&self, component: Component) -> Extremes {
        let points = self.pieces.iter().flat_map(|piece| {
            let angles = piece.turning_points(component).into_iter();
            angles.map(move |angle| (angle, piece.load_at(angle).component(component)))
        });
        let (angles, mut values): (Vec<f64>, Vec<f64>) = points.unzip();
        let least = values.iter().copied().fold(f64::INFINITY, f64::min);
        let greatest = values.iter().copied().fold(f64::NEG_INFINITY, f64::max);
        // Smaller differences are rounding: they neither make a peak nor choose between equal ones.
        let noise = 1e-9 * greatest.abs().max(least.abs());
        let top = values.iter().position(|value| *value >= greatest - noise).unwrap_or_default();
        let greatest_at = Angle::from_degrees(angles.get(top).map_or(0.0, |angle| angle.to_degrees()));
        values.rotate_left(top);
        let (mut peaks, mut rising, mut furthest) = (0, true, greatest);
        for value in values {
            let advance = if rising { value - furthest } else { furthest - value };
            if advance < -2.0 * noise {
                peaks += usize::from(rising);
                (rising, furthest) = (!rising, value);
            } else if advance > 0.0 {
                furthest = value;
            }
        }
        let cleaned = |value: f64| if value.abs() < noise * 1e-3 { 0.0 } else { value };
        Extremes { least: cleaned(least), greatest: cleaned(greatest), greatest_at, peaks }
    }
}

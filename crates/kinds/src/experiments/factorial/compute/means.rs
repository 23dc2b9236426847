//! The fitted means: by factor, by pair of factors, at the corners of a cube and over a plane.

use cavaco_regression::factorial::Level;
use cavaco_regression::{Confidence, Estimate, Setting, Variable, VariableKind};

use super::experiment::FittedDesign;
use crate::experiments::linear::compute::Mesh;

const MOST_FACTORS: usize = 12;
const MOST_PAIRS: usize = 6;
const MESH_POINTS: usize = 31;

/// Each covers the strongest factors only, if there are many.
pub(crate) struct Means {
    pub(crate) main_effects: Vec<MeanLine>,
    /// The strongest first.
    pub(crate) interactions: Vec<Interaction>,
    /// Needs two factors.
    pub(crate) cube: Option<Cube>,
    /// Needs two numeric factors.
    pub(crate) plane: Option<Plane>,
}

/// A factor at one of its levels.
#[derive(Clone, Copy)]
pub(crate) struct Held {
    pub(crate) factor: usize,
    pub(crate) level: Level,
}

/// The means at both levels of a factor, averaged over the other factors but the one that is `held`.
pub(crate) struct MeanLine {
    pub(crate) along: usize,
    pub(crate) held: Option<Held>,
    pub(crate) means: [(Level, Estimate); 2],
}

pub(crate) struct Interaction {
    pub(crate) along: usize,
    pub(crate) split_by: usize,
    /// One for each level of `split_by`.
    pub(crate) lines: [(Level, MeanLine); 2],
}

/// A square for two factors, a cube for three.
pub(crate) struct Cube {
    /// The factor on each axis.
    pub(crate) factors: Vec<usize>,
    pub(crate) means: Vec<(Corner, f64)>,
}

/// A corner of a [`Cube`].
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Corner {
    /// One bit for each axis, set where it is high.
    high_axes: usize,
}

impl Corner {
    pub(crate) const ALL_LOW: Self = Self { high_axes: 0 };

    pub(crate) fn level(self, axis: usize) -> Level {
        if self.high_axes & (1 << axis) == 0 { Level::Low } else { Level::High }
    }

    /// The corner that differs from this one at most along `axis`.
    pub(crate) fn with(self, axis: usize, level: Level) -> Self {
        let bit = 1 << axis;
        let high_axes = if level == Level::High { self.high_axes | bit } else { self.high_axes & !bit };
        Self { high_axes }
    }
}

/// The fitted response over two factors.
pub(crate) struct Plane {
    pub(crate) x: usize,
    pub(crate) y: usize,
    /// One at each level of a third factor, if there is one.
    pub(crate) slices: Vec<(Option<Held>, Mesh)>,
}

impl Means {
    pub(super) fn of(design: &FittedDesign, confidence: Confidence) -> Self {
        let strongest = strongest_factors(design);
        let shown = leading(strongest.iter().copied(), MOST_FACTORS);
        let numeric = strongest.iter().copied().filter(|&factor| design.field(factor).is_numeric());
        let plane = match leading(numeric, 2)[..] {
            [x, y] => {
                let third = strongest.iter().copied().find(|factor| ![x, y].contains(factor));
                Some(plane(design, x, y, third, confidence))
            }
            _ => None,
        };
        Self {
            main_effects: shown.into_iter().map(|factor| mean_line(design, factor, None)).collect(),
            interactions: interactions(design),
            cube: (strongest.len() > 1).then(|| cube(design, leading(strongest.iter().copied(), 3))),
            plane,
        }
    }
}

/// In the order of the largest effect that each has a part in.
fn strongest_factors(design: &FittedDesign) -> Vec<usize> {
    let mut strongest = Vec::new();
    for name in design.effects_by_size().flat_map(|effect| &effect.factors) {
        let factor = design.position(name);
        if !strongest.contains(&factor) {
            strongest.push(factor);
        }
    }
    strongest
}

/// The first `count` factors, put back in the order in which the user gave them.
fn leading(factors: impl Iterator<Item = usize>, count: usize) -> Vec<usize> {
    let mut chosen: Vec<usize> = factors.take(count).collect();
    chosen.sort_unstable();
    chosen
}

/// NaN if the runs cannot tell it.
fn mean(design: &FittedDesign, levels: impl Iterator<Item = Held>) -> Estimate {
    let named: Vec<(&str, Level)> = levels.map(|held| (design.field(held.factor).name(), held.level)).collect();
    design.fit.mean_at(&named).unwrap_or(Estimate::exact(f64::NAN))
}

fn mean_line(design: &FittedDesign, along: usize, held: Option<Held>) -> MeanLine {
    let mean_at = |level| mean(design, [Held { factor: along, level }].into_iter().chain(held));
    MeanLine { along, held, means: Level::BOTH.map(|level| (level, mean_at(level))) }
}

fn interactions(design: &FittedDesign) -> Vec<Interaction> {
    let pairs = design.effects_by_size().filter_map(|effect| {
        let [first, second] = &effect.factors[..] else { return None };
        let along = design.position(first);
        let split_by = design.position(second);
        let line_at = |level| mean_line(design, along, Some(Held { factor: split_by, level }));
        Some(Interaction { along, split_by, lines: Level::BOTH.map(|level| (level, line_at(level))) })
    });
    pairs.take(MOST_PAIRS).collect()
}

fn cube(design: &FittedDesign, factors: Vec<usize>) -> Cube {
    let mut means = Vec::new();
    for high_axes in 0..1 << factors.len() {
        let corner = Corner { high_axes };
        let levels = factors.iter().enumerate().map(|(axis, &factor)| Held { factor, level: corner.level(axis) });
        means.push((corner, mean(design, levels).value));
    }
    Cube { factors, means }
}

fn plane(design: &FittedDesign, x: usize, y: usize, third: Option<usize>, confidence: Confidence) -> Plane {
    let held = match third {
        Some(factor) => Level::BOTH.map(|level| Some(Held { factor, level })).to_vec(),
        None => vec![None],
    };
    let slices = held.into_iter().map(|held| (held, slice(design, x, y, held, confidence)));
    Plane { x, y, slices: slices.collect() }
}

fn slice(design: &FittedDesign, x: usize, y: usize, held: Option<Held>, confidence: Confidence) -> Mesh {
    let model = design.fit.model();
    // The model has only the factors that are in its terms, and in an order of its own.
    let set = |settings: &mut [Setting], factor: usize, setting: Setting| {
        let name = design.field(factor).name();
        if let Some(slot) = model.variables().iter().position(|variable| variable.name == name) {
            settings[slot] = setting;
        }
    };
    let mut settings: Vec<Setting> = model.variables().iter().map(|variable| midway(design, variable)).collect();
    if let Some(Held { factor, level }) = held {
        set(&mut settings, factor, setting(design, factor, level));
    }
    let ends = |factor: usize| {
        let ends = design.value(factor, Level::Low).zip(design.value(factor, Level::High));
        ends.unwrap_or((0.0, 1.0))
    };
    Mesh::sample(ends(x), ends(y), MESH_POINTS, |at_x, at_y| {
        set(&mut settings, x, Setting::Number(at_x));
        set(&mut settings, y, Setting::Number(at_y));
        model.predict(&settings, confidence).map_or(f64::NAN, |prediction| prediction.mean.value)
    })
}

/// Labels have no middle, and stay at their low level.
fn midway(design: &FittedDesign, variable: &Variable) -> Setting {
    match &variable.kind {
        VariableKind::Numeric { min, max, .. } => Setting::Number(min / 2.0 + max / 2.0),
        VariableKind::Categorical { .. } => setting(design, design.position(&variable.name), Level::Low),
    }
}

fn setting(design: &FittedDesign, factor: usize, level: Level) -> Setting {
    match design.value(factor, level) {
        Some(value) => Setting::Number(value),
        None => Setting::Level(design.factor(factor).label(level)),
    }
}

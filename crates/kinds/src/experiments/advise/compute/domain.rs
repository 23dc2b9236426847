//! What the limits allow over one or two factors, in slices of a third.

use cavaco_regression::advice::{Factor, Response};
use cavaco_regression::optimise::Band;
use cavaco_regression::{Setting, spacing};

use super::question::{Case, Question};
use crate::experiments::linear::compute::Mesh;

const MOST_SLICES: usize = 6;
/// Slices at values that have nothing to mark only fill up to this many.
const FILLED_SLICES: usize = 3;
const MESH_POINTS: usize = 61;
const CURVE_STEPS: usize = 100;
/// The excess at a point where a limit is undefined, since it is not known to be met there.
const FORBIDDEN: f64 = 1e30;

/// Factors and the response are given by their positions in the space.
pub(crate) struct Domain {
    pub(crate) axes: Axes,
    /// The target's response, or else the first.
    pub(crate) response: usize,
    /// The factor that differs between the slices, if there is a third free one.
    pub(crate) sliced: Option<usize>,
    /// Gives the settings of all other factors.
    pub(crate) base: Vec<Setting>,
    pub(crate) slices: Vec<Slice>,
}

#[derive(Clone, Copy)]
pub(crate) struct Axes {
    pub(crate) across: usize,
    /// With only one numeric factor, the response goes upwards instead.
    pub(crate) up: Option<usize>,
}

pub(crate) struct Slice {
    /// The setting of the sliced factor.
    pub(crate) at: Option<Setting>,
    /// The fitted response along a lone factor.
    pub(crate) curve: Option<Vec<(f64, f64)>>,
    /// The fitted response over two factors, if there is a target to trace or no limit to show.
    pub(crate) fitted: Option<Mesh>,
    /// For each limit, by how much it is exceeded.
    pub(crate) excesses: Vec<Mesh>,
    /// If it lies in this slice.
    pub(crate) optimum: Option<(f64, f64)>,
    /// Those that lie in this slice.
    pub(crate) marks: Vec<Mark>,
}

pub(crate) struct Mark {
    pub(crate) preset: Option<String>,
    pub(crate) place: (f64, f64),
}

impl Axes {
    pub(crate) fn factors(self) -> impl Iterator<Item = usize> {
        [self.across].into_iter().chain(self.up)
    }

    fn holds(self, factor: usize) -> bool {
        self.factors().any(|axis| axis == factor)
    }
}

impl Domain {
    /// `None` if there is nothing to map.
    pub(super) fn new(question: &Question, marks: &[Case], best: Option<&[Setting]>) -> Option<Self> {
        let order = by_interest(question);
        let mut numeric = order.iter().copied().filter(|&factor| question.factor(factor).is_numeric());
        let axes = Axes { across: numeric.next()?, up: numeric.next() };
        // The curve of the solution already shows that much.
        if axes.up.is_none() && question.limits.is_empty() && question.target.is_some() {
            return None;
        }
        let marked: Vec<&[Setting]> = best.into_iter().chain(marks.iter().map(|mark| &mark.point[..])).collect();
        let base = match marked.first() {
            Some(point) => point.to_vec(),
            None => question.space.centred(&question.fixed),
        };
        let sliced = order.into_iter().find(|&factor| !axes.holds(factor) && question.fixed[factor].is_none());
        let response = question.target.as_ref().map_or(0, |target| target.response);

        let shown = question.response(response);
        let slicer = Slicer { question, axes, response: shown, mean: Band::mean(shown.model()), marks, best };
        let mut slices = Vec::new();
        match sliced {
            None => slices.push(slicer.slice(&base, None)),
            Some(factor) => {
                let settings = marked.iter().map(|point| point[factor].clone());
                for setting in slice_settings(question.factor(factor), settings) {
                    let mut point = base.clone();
                    point[factor] = setting.clone();
                    slices.push(slicer.slice(&point, Some(setting)));
                }
            }
        }
        Some(Self { axes, response, sliced, base, slices })
    }
}

/// The factor that is solved for, then the free ones, then the fixed ones; in each lot, numbers before labels.
fn by_interest(question: &Question) -> Vec<usize> {
    let solved = question.target.as_ref().map(|target| target.factor);
    let mut order: Vec<usize> = (0..question.fixed.len()).collect();
    // The sort is stable, so the last one counts most.
    order.sort_by_key(|&factor| !question.factor(factor).is_numeric());
    order.sort_by_key(|&factor| question.fixed[factor].is_some());
    order.sort_by_key(|&factor| Some(factor) != solved);
    order
}

/// The settings of a factor that have something to mark, and others across its range, in rising order.
fn slice_settings(factor: &Factor, marked: impl Iterator<Item = Setting>) -> Vec<Setting> {
    let mut settings = Vec::new();
    let mut add = |setting: Setting, most: usize| {
        if settings.len() < most && !settings.contains(&setting) {
            settings.push(setting);
        }
    };
    for setting in marked {
        add(setting, MOST_SLICES);
    }
    if factor.is_numeric() {
        let (low, high) = factor.range;
        for value in [low, high, low.midpoint(high)] {
            add(Setting::Number(value), FILLED_SLICES);
        }
    }
    for level in &factor.levels {
        add(Setting::Level(level.clone()), MOST_SLICES);
    }
    let rank = |setting: &Setting| match setting {
        Setting::Number(value) => *value,
        Setting::Level(level) => factor.levels.iter().position(|known| known == level).unwrap_or(0) as f64,
    };
    settings.sort_by(|a, b| rank(a).total_cmp(&rank(b)));
    settings
}

/// What all the slices share.
struct Slicer<'a> {
    question: &'a Question,
    axes: Axes,
    response: &'a Response,
    mean: Band,
    marks: &'a [Case],
    best: Option<&'a [Setting]>,
}

impl Slicer<'_> {
    /// The slice through `base`.
    fn slice(&self, base: &[Setting], at: Option<Setting>) -> Slice {
        let Question { target, limits, .. } = self.question;
        let (curve, heights) = match self.axes.up {
            Some(up) => (None, self.question.factor(up).range),
            None => {
                let curve = self.curve(base);
                let heights = heights_around(&curve);
                (Some(curve), heights)
            }
        };
        let shows_response = self.axes.up.is_some() && (limits.is_empty() || target.is_some());
        let fitted = shows_response.then(|| self.mesh(base, heights, |point| self.fitted(point)));

        let mut excesses = Vec::new();
        for stated in limits {
            let excess = |point: &[Setting]| stated.limit.excess(point).unwrap_or(FORBIDDEN).min(FORBIDDEN);
            excesses.push(self.mesh(base, heights, excess));
        }
        let mark = |case: &Case| Some(Mark { place: self.locate(&case.point, base)?, preset: case.preset.clone() });
        let marks = self.marks.iter().filter_map(mark).collect();
        let optimum = self.best.and_then(|point| self.locate(point, base));
        Slice { at, curve, fitted, excesses, optimum, marks }
    }

    /// NaN where the model has no prediction.
    fn fitted(&self, point: &[Setting]) -> f64 {
        self.mean.at(&self.response.settings(point)).map_or(f64::NAN, |[_, fitted, _]| fitted)
    }

    fn curve(&self, base: &[Setting]) -> Vec<(f64, f64)> {
        let (low, high) = self.question.factor(self.axes.across).range;
        let mut point = base.to_vec();
        let node = |x: f64| {
            point[self.axes.across] = Setting::Number(x);
            (x, self.fitted(&point))
        };
        spacing::linear(low, high, CURVE_STEPS).map(node).collect()
    }

    fn mesh(&self, base: &[Setting], heights: (f64, f64), value: impl Fn(&[Setting]) -> f64) -> Mesh {
        let Axes { across, up } = self.axes;
        let mut point = base.to_vec();
        Mesh::sample(self.question.factor(across).range, heights, MESH_POINTS, |x, y| {
            point[across] = Setting::Number(x);
            if let Some(up) = up {
                point[up] = Setting::Number(y);
            }
            value(&point)
        })
    }

    /// Where a point lies on the axes, if it is in the slice through `base`.
    fn locate(&self, point: &[Setting], base: &[Setting]) -> Option<(f64, f64)> {
        let is_in_slice = (0..point.len()).all(|factor| self.axes.holds(factor) || point[factor] == base[factor]);
        if !is_in_slice {
            return None;
        }
        let number = |axis: usize| if let Setting::Number(value) = point[axis] { value } else { f64::NAN };
        let y = self.axes.up.map_or_else(|| self.fitted(point), number);
        Some((number(self.axes.across), y))
    }
}

/// The extent of a curve with a margin, which gives even a level one some height.
fn heights_around(curve: &[(f64, f64)]) -> (f64, f64) {
    let (low, high) = spacing::extent(curve.iter().map(|&(_, y)| y));
    let margin = 0.05 * (high - low).max(1e-3 * high.abs());
    (low - margin, high + margin)
}

//! What can be read at a point of the plane, and the limits set on it.

use std::sync::Arc;

use cavaco_regression::Estimate;

/// A point of the plane.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) struct Point {
    /// In rpm.
    pub(super) speed: f64,
    /// The depth or the feed, whichever varies, in mm.
    pub(super) size: f64,
    /// The deepest stable cut at this speed, in mm. It is slow to find, so the point carries it.
    pub(super) stable_depth: f64,
}

/// A quantity that is known over the plane.
#[derive(Clone)]
pub(super) struct Gauge {
    /// In the names of quantities.
    pub(super) key: &'static str,
    /// In sentences.
    pub(super) name: String,
    pub(super) unit: String,
    read: Arc<dyn Fn(Point) -> Estimate + Send + Sync>,
}

impl Gauge {
    pub(super) fn new(
        (key, name, unit): (&'static str, &str, &str),
        read: impl Fn(Point) -> f64 + Send + Sync + 'static,
    ) -> Self {
        Self::estimated((key, name, unit), move |point| Estimate::exact(read(point)))
    }

    pub(super) fn estimated(
        (key, name, unit): (&'static str, &str, &str),
        read: impl Fn(Point) -> Estimate + Send + Sync + 'static,
    ) -> Self {
        Self { key, name: name.to_owned(), unit: unit.to_owned(), read: Arc::new(read) }
    }

    /// Not finite where the model gives nothing.
    pub(super) fn value(&self, point: Point) -> f64 {
        (self.read)(point).value
    }

    pub(super) fn estimate(&self, point: Point) -> Option<Estimate> {
        Some((self.read)(point)).filter(|estimate| estimate.value.is_finite())
    }

    pub(super) fn at_most(&self, bound: f64) -> Limit {
        Limit { gauge: self.clone(), bound, is_upper: true, origin: Origin::Asked }
    }

    pub(super) fn at_least(&self, bound: f64) -> Limit {
        Limit { is_upper: false, ..self.at_most(bound) }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Origin {
    Asked,
    Machine,
    /// The speeds that an `economics` analysis allows.
    Economics,
    /// An end of the tests of the named model.
    Tested(&'static str),
}

#[derive(Clone)]
pub(super) struct Limit {
    pub(super) gauge: Gauge,
    /// Above zero.
    pub(super) bound: f64,
    pub(super) is_upper: bool,
    pub(super) origin: Origin,
}

impl Limit {
    /// The excess where a model gives nothing: what is not known to be allowed is forbidden.
    const UNKNOWN: f64 = 1e6;

    pub(super) fn set_by(self, origin: Origin) -> Self {
        Self { origin, ..self }
    }

    /// How far a point is past the limit, as a share of it. Zero or less is allowed.
    pub(super) fn excess(&self, point: Point) -> f64 {
        let over = (self.gauge.value(point) - self.bound) / self.bound;
        let excess = if self.is_upper { over } else { -over };
        if excess.is_nan() { Self::UNKNOWN } else { excess.clamp(-Self::UNKNOWN, Self::UNKNOWN) }
    }

    /// `max_power`, `life_tests_min_feed`.
    pub(super) fn key(&self) -> String {
        let origin = match self.origin {
            Origin::Asked | Origin::Machine => String::new(),
            Origin::Economics => "economics_".to_owned(),
            Origin::Tested(model) => format!("{model}_tests_"),
        };
        format!("{origin}{}_{}", if self.is_upper { "max" } else { "min" }, self.gauge.key)
    }
}

//! Taylor's law fitted to every edge.

use std::f64::consts::TAU;

use cavaco_regression::censored::{LogFit, Spread};
use cavaco_regression::{Confidence, Estimate, Interval, Random};
use cavaco_units::{CuttingSpeed, Time};

use super::edge::{Factor, require_levels};
use super::log_fit::fit_lives;
use super::{Edge, LawError, TaylorLaw};

/// An end of an interval that lies more than 2⁴⁰ away in ln v counts as none.
const DOUBLINGS: i32 = 40;

/// ln T = ln k − x·ln v with normal scatter: least squares, or maximum likelihood if an edge is censored.
///
/// The law gives the median life. Feed and depth take no part; see [`LifeModel`](super::LifeModel).
#[derive(Debug, Clone)]
pub struct TaylorFit {
    edges: Vec<Edge>,
    fit: LogFit,
    confidence: Confidence,
}

impl TaylorFit {
    /// Fits edges that wore out at two speeds or more.
    pub fn new(edges: &[Edge], confidence: Confidence) -> Result<Self, LawError> {
        let speeds = Factor::Speed.logs(edges)?;
        require_levels(edges, &speeds, Factor::Speed.name(), 2)?;
        Ok(Self { fit: fit_lives(edges, &[speeds])?, edges: edges.to_vec(), confidence })
    }

    /// The fitted law.
    pub fn law(&self) -> TaylorLaw {
        TaylorLaw { x: -self.fit.coefficients()[1], ln_k: self.fit.coefficients()[0] }
    }

    /// The edges that were fitted.
    pub fn edges(&self) -> &[Edge] {
        &self.edges
    }

    /// The lowest and the highest speed tested: the range over which the law holds.
    pub fn tested_speeds(&self) -> (CuttingSpeed, CuttingSpeed) {
        let (low, high) = Factor::Speed.range(&self.edges).unwrap_or_default();
        (CuttingSpeed::from_m_per_min(low), CuttingSpeed::from_m_per_min(high))
    }

    /// The standard deviation of ln T about the law. `None` with only two worn-out edges.
    pub fn scatter(&self) -> Option<f64> {
        self.fit.spread().map(Spread::deviation)
    }

    /// The exponent of speed in T = k·v^−x.
    pub fn x(&self) -> Estimate {
        self.fit.combination(&[0.0, -1.0], self.confidence)
    }

    /// ln k, for T in min and v in m/min.
    pub fn ln_k(&self) -> Estimate {
        self.fit.combination(&[1.0, 0.0], self.confidence)
    }

    /// n = 1/x, if life falls with speed. It has an interval if that of x lies above zero.
    pub fn n(&self) -> Option<Estimate> {
        let x = self.x();
        let x = Estimate { interval: x.interval.filter(|interval| interval.lower > 0.0), ..x };
        (x.value > 0.0).then(|| x.map_monotone(f64::recip))
    }

    /// C in m/min: the speed for a life of one minute.
    pub fn c(&self) -> Option<Estimate> {
        self.speed_for(Time::from_minutes(1.0))
    }

    /// The median life at a speed, in min.
    pub fn life(&self, speed: CuttingSpeed) -> Estimate {
        self.fit.combination(&[1.0, speed.m_per_min().ln()], self.confidence).map_monotone(f64::exp)
    }

    /// The speed for a median life, in m/min, if life falls with speed.
    ///
    /// Its interval holds the speeds at which the confidence band includes that life (Fieller,
    /// "Some problems in interval estimation"). It has none unless x is clearly above zero.
    pub fn speed_for(&self, life: Time) -> Option<Estimate> {
        let law = self.law();
        let value = Some(law.speed_for(life).m_per_min()).filter(|v| law.x > 0.0 && v.is_finite() && *v > 0.0)?;
        Some(Estimate { value, standard_error: None, interval: self.speeds_around(value) })
    }

    /// The speeds in m/min at which the confidence band holds the law's life at `speed`, if they have both ends.
    fn speeds_around(&self, speed: f64) -> Option<Interval> {
        let spread = self.fit.spread()?;
        let t = self.confidence.t_multiplier(spread.df() as f64);
        let x = self.law().x;
        // A shift in ln v moves the line x times as far in ln T, and the band reaches t standard errors from it.
        let beyond = |shift: f64| (x * shift).abs() - t * spread.variance(&[1.0, speed.ln() + shift]).sqrt();
        let end = |side: f64| {
            let probes = (0..=DOUBLINGS).map(|doublings| side * 2f64.powi(doublings));
            Some(speed * Interval::band_crossing(beyond, 0.0, probes)?.exp())
        };
        let upper = end(1.0).filter(|upper| upper.is_finite())?;
        Some(Interval { lower: end(-1.0)?, upper, level: self.confidence.level() })
    }

    /// One replicate of a studentised parametric bootstrap. `None` if the scatter is unknown.
    ///
    /// Refitting simulated lives and scaling each refit's error by its own scatter gives a bivariate
    /// Student's t about the fit, which is drawn directly. Unlike resampling the edges, it allows for
    /// the doubt about the scatter, so percentile intervals hold their level with a dozen edges.
    /// A replicate's x may be 1 or less.
    pub fn resampled_law(&self, random: &mut Random) -> Option<TaylorLaw> {
        let spread = self.fit.spread()?;
        let df = spread.df() as f64;
        let radius = (df * ((1.0 - random.uniform()).powf(-2.0 / df) - 1.0)).sqrt();
        let (sin, cos) = (TAU * random.uniform()).sin_cos();
        // At this ln v the errors of the line's height and of its slope are independent.
        let slope_variance = spread.covariance(1, 1);
        let pivot = if slope_variance > 0.0 { -spread.covariance(0, 1) / slope_variance } else { 0.0 };
        let height = radius * cos * spread.variance(&[1.0, pivot]).sqrt();
        let slope = radius * sin * slope_variance.sqrt();
        let law = self.law();
        Some(TaylorLaw { x: law.x + slope, ln_k: law.ln_k + height + slope * pivot })
    }
}

//! Taylor's law with known constants.

use cavaco_units::{CuttingSpeed, Time};

use super::error::{LawError, positive};

/// T = k·v^−x, or v·T^n = C, with T in min and v in m/min (Taylor, "On the art of cutting metals").
///
/// A fitted x may be negative: life then rises with speed.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct TaylorLaw {
    pub(super) x: f64,
    pub(super) ln_k: f64,
}

impl TaylorLaw {
    /// From T = k·v^−x.
    pub fn from_exponent(x: f64, ln_k: f64) -> Result<Self, LawError> {
        if x.is_finite() && x != 0.0 && ln_k.is_finite() { Ok(Self { x, ln_k }) } else { Err(LawError::BadConstants) }
    }

    /// From v·T^n = C.
    pub fn from_n_c(n: f64, c: f64) -> Result<Self, LawError> {
        let x = 1.0 / positive(n, "Taylor's n")?;
        Self::from_exponent(x, x * positive(c, "Taylor's C")?.ln())
    }

    /// The exponent of speed.
    pub fn x(self) -> f64 {
        self.x
    }

    /// The natural logarithm of k, which is itself often beyond 10¹⁰.
    pub fn ln_k(self) -> f64 {
        self.ln_k
    }

    /// n = 1/x.
    pub fn n(self) -> f64 {
        1.0 / self.x
    }

    /// C = k^(1/x): the speed, in m/min, for a life of one minute.
    pub fn c(self) -> f64 {
        (self.ln_k / self.x).exp()
    }

    /// The life at a speed.
    pub fn life(self, speed: CuttingSpeed) -> Time {
        Time::from_minutes((self.ln_k - self.x * speed.m_per_min().ln()).exp())
    }

    /// The speed that gives a life.
    pub fn speed_for(self, life: Time) -> CuttingSpeed {
        CuttingSpeed::from_m_per_min(((self.ln_k - life.minutes().ln()) / self.x).exp())
    }

    /// The speed of maximum production, at which T = (x − 1)·t_ft. There is none with x ≤ 1.
    pub fn fastest_production(self, tool_change: Time) -> Option<CuttingSpeed> {
        let speed = self.speed_for(Time::from_minutes((self.x - 1.0) * tool_change.minutes()));
        (self.x > 1.0 && speed.m_per_min().is_finite()).then_some(speed)
    }
}

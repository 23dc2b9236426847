//! The shop-floor procedure of Vilella's thesis: Taylor's law between two neighbouring speeds.

use cavaco_regression::{Confidence, Estimate};
use cavaco_units::{CuttingSpeed, Time};

use super::TaylorLaw;
use super::error::{LawError, positive};

/// The share by which the procedure moves the speed.
const STEP: f64 = 0.2;

/// The edges worn out at one speed.
#[derive(Debug, Clone, PartialEq)]
pub struct SpeedLevel {
    speed: CuttingSpeed,
    lives: Vec<f64>,
    mean: f64,
}

impl SpeedLevel {
    /// From each edge's life, in minutes or in pieces. Their mean must be above zero.
    pub fn new(speed: CuttingSpeed, lives: Vec<f64>) -> Result<Self, LawError> {
        positive(speed.m_per_min(), "the cutting speed")?;
        let mean = positive(lives.iter().sum::<f64>() / lives.len() as f64, "the mean life")?;
        Ok(Self { speed, lives, mean })
    }

    /// The squared deviations of the lives, as shares of their mean.
    fn relative_squares(&self) -> f64 {
        self.lives.iter().map(|life| (life / self.mean - 1.0).powi(2)).sum()
    }
}

/// What to do after testing two speeds.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum NextStep {
    /// The speed of maximum production lies between them: use it.
    Adopt(CuttingSpeed),
    /// It lies above them: test this speed, 20% above the higher.
    TestHigher(CuttingSpeed),
    /// It lies below them: test this speed, 20% below the lower.
    TestLower(CuttingSpeed),
    /// With x ≤ 1 there is no such speed.
    NoOptimum,
}

/// Taylor's law through the mean lives at two speeds.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct SpeedInterval {
    speeds: (CuttingSpeed, CuttingSpeed),
    x: Estimate,
    /// The mean life at the lower speed, in min.
    first_life: Option<f64>,
}

impl SpeedInterval {
    /// From lives in minutes: x = ln(T₁/T₂)/ln(v₂/v₁) and k = T₁·v₁^x.
    ///
    /// The interval of x takes the same relative scatter at both speeds.
    pub fn from_minutes(low: &SpeedLevel, high: &SpeedLevel, confidence: Confidence) -> Result<Self, LawError> {
        let width = positive((high.speed.m_per_min() / low.speed.m_per_min()).ln(), "the rise in speed")?;
        let x = (low.mean.ln() - high.mean.ln()) / width;
        let counts = [low, high].map(|level| level.lives.len() as f64);
        let df = counts[0] + counts[1] - 2.0;
        let variance = (low.relative_squares() + high.relative_squares()) / df * (1.0 / counts[0] + 1.0 / counts[1]);
        let x =
            if df > 0.0 { Estimate::student(x, variance.sqrt() / width, df, confidence) } else { Estimate::exact(x) };
        Ok(Self { speeds: (low.speed, high.speed), x, first_life: Some(low.mean) })
    }

    /// From pieces per edge, with the cutting time of a piece taken as proportional to 1/v:
    /// x = ln(z₁/z₂)/ln(v₂/v₁) + 1 and k = z₁·t_c1·v₁^x. Without t_c1, at the lower speed, there is no k.
    pub fn from_pieces(
        low: &SpeedLevel,
        high: &SpeedLevel,
        cutting_time: Option<Time>,
        confidence: Confidence,
    ) -> Result<Self, LawError> {
        let counted = Self::from_minutes(low, high, confidence)?;
        let time = cutting_time.map(|time| positive(time.minutes(), "the cutting time")).transpose()?;
        let x = Estimate { standard_error: counted.x.standard_error, ..counted.x.map_monotone(|x| x + 1.0) };
        Ok(Self { x, first_life: time.map(|time| time * low.mean), ..counted })
    }

    /// The exponent of speed.
    pub fn x(&self) -> Estimate {
        self.x
    }

    /// The law, if the lives are known in minutes.
    pub fn law(&self) -> Option<TaylorLaw> {
        let x = self.x.value;
        self.first_life.map(|life| TaylorLaw { x, ln_k: life.ln() + x * self.speeds.0.m_per_min().ln() })
    }

    /// The next step of the procedure; `None` if it needs a law and there is none.
    pub fn next_step(&self, tool_change: Time) -> Option<NextStep> {
        if self.x.value <= 1.0 {
            return Some(NextStep::NoOptimum);
        }
        let (best, (low, high)) = (self.law()?.fastest_production(tool_change)?, self.speeds);
        let moved = |speed: CuttingSpeed, share: f64| CuttingSpeed::from_m_per_min(speed.m_per_min() * (1.0 + share));
        Some(if best > high {
            NextStep::TestHigher(moved(high, STEP))
        } else if best < low {
            NextStep::TestLower(moved(low, -STEP))
        } else {
            NextStep::Adopt(best)
        })
    }
}

/// What the procedure advises once all the intervals are known.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub enum Advice {
    /// Use this speed of maximum production, which lies between two tested speeds.
    Adopt(CuttingSpeed),
    /// Stay at this tested speed: the intervals on both sides point to it.
    Stay(CuttingSpeed),
    /// Test this speed next.
    Test(CuttingSpeed),
    /// x ≤ 1 between these speeds, so that there is no best one.
    NoOptimum {
        /// The lower speed.
        low: CuttingSpeed,
        /// The higher speed.
        high: CuttingSpeed,
    },
}

impl Advice {
    /// Follows the procedure upwards, to the first interval that does not point higher.
    ///
    /// `steps` are the intervals from the slowest, each with its [next step](SpeedInterval::next_step).
    /// `None` if there is none.
    pub fn new(steps: impl IntoIterator<Item = (SpeedInterval, NextStep)>) -> Option<Self> {
        let mut advice = None;
        // The top of the last interval that pointed higher.
        let mut reached = None;
        for (interval, step) in steps {
            let (low, high) = interval.speeds;
            match step {
                NextStep::TestHigher(speed) => advice = Some(Self::Test(speed)),
                NextStep::TestLower(_) if reached == Some(low) => return Some(Self::Stay(low)),
                NextStep::TestLower(speed) => return Some(Self::Test(speed)),
                NextStep::Adopt(speed) => return Some(Self::Adopt(speed)),
                NextStep::NoOptimum => return Some(Self::NoOptimum { low, high }),
            }
            reached = Some(high);
        }
        advice
    }
}

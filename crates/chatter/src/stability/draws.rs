//! Machines and cuts drawn at random, for the bands of turning and milling alike.

use cavaco_regression::{Random, resample};
use cavaco_units::{Frequency, Stiffness, Stress};

use super::error::StabilityError;
use super::uncertainty::Uncertainty;
use crate::modal::ModalFit;
use crate::mode::Mode;

/// Fixed, so that the same input gives the same band.
const SEED: u64 = 1975;
/// Fewer leave no draw outside a 95% interval.
const FEWEST_DRAWS: usize = 40;
/// A mode must stay below critical damping.
const MOST_DAMPING: f64 = 0.999;

/// What is known of a machine's dynamics, which decides what can be drawn.
pub(super) struct Knowledge {
    /// Fitted modes are uncertain even where no uncertainty is given.
    pub(super) is_fitted: bool,
    /// A measured receptance has no modes to disturb.
    pub(super) is_measured: bool,
}

/// One machine and cut that the measurements could as well have come from.
pub(super) struct Draw<'a> {
    uncertainty: Uncertainty,
    coefficient_factor: f64,
    random: &'a mut Random,
}

/// What `build` makes of each of `count` draws, in parallel. There are none if nothing is uncertain.
pub(super) fn draw_each<T: Send>(
    knowledge: Knowledge,
    uncertainty: Uncertainty,
    count: usize,
    build: impl Fn(&mut Draw) -> T + Sync,
) -> Result<Vec<T>, StabilityError> {
    uncertainty.check()?;
    if knowledge.is_measured && uncertainty.is_modal() {
        return Err(StabilityError::UncertaintyWithoutModes);
    }
    if (1..FEWEST_DRAWS).contains(&count) {
        return Err(StabilityError::TooFewDraws { given: count, fewest: FEWEST_DRAWS });
    }
    if !knowledge.is_fitted && uncertainty == Uncertainty::default() {
        return Ok(Vec::new());
    }
    Ok(resample(count, SEED, |random| {
        let coefficient_factor = lognormal(uncertainty.coefficient, random);
        build(&mut Draw { uncertainty, coefficient_factor, random })
    }))
}

/// A factor whose logarithm has this standard deviation.
fn lognormal(deviation: f64, random: &mut Random) -> f64 {
    (deviation * random.normal()).exp()
}

impl Draw<'_> {
    /// All the cutting coefficients of one draw share a factor, as they share a material.
    pub(super) fn coefficient(&self, nominal: Stress) -> Stress {
        Stress::from_n_per_mm2(nominal.n_per_mm2() * self.coefficient_factor)
    }

    pub(super) fn modes(&mut self, nominal: &[Mode]) -> Vec<Mode> {
        nominal.iter().map(|&mode| self.mode(mode)).collect()
    }

    /// The given uncertainty comes on top of the fit's own.
    pub(super) fn fitted_modes(&mut self, fit: &ModalFit) -> Vec<Mode> {
        let within_fit = fit.sample(self.random);
        self.modes(&within_fit)
    }

    fn mode(&mut self, nominal: Mode) -> Mode {
        // The order of these three decides which random number each gets, and so the digits of every band.
        let hz = nominal.frequency().hz() * lognormal(self.uncertainty.frequency, self.random);
        let stiffness = nominal.stiffness().n_per_m() * lognormal(self.uncertainty.stiffness, self.random);
        let damping = nominal.damping() * lognormal(self.uncertainty.damping, self.random);
        let drawn = Mode::new(Frequency::from_hz(hz), damping.min(MOST_DAMPING), Stiffness::from_n_per_m(stiffness));
        // Only overflow or underflow makes it invalid.
        drawn.unwrap_or(nominal)
    }
}

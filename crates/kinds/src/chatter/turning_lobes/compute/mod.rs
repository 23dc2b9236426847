//! From the machine and the cut to every limit of the width.

pub(super) mod chart;
pub(super) mod curves;
mod handed;
pub(super) mod limits;
pub(super) mod machine;
pub(super) mod tested;
pub(super) mod verdict;

use cavaco_analysis::handover::TestedLimit;
use cavaco_analysis::{Context, Error, Result};
use cavaco_chatter::stability::{TurningBand, Uncertainty};
use cavaco_chatter::turning::{Cutting, Lobes, TurningError};
use cavaco_process::models::Stability;
use cavaco_process::{Cut, Remark};
use cavaco_regression::Confidence;
use cavaco_units::{Length, Stress};

use super::options::TurningLobes;
use crate::chatter::response::left_out::LeftOut;
use crate::chatter::stability::compute::{charted, explained};
use chart::Chart;
use curves::{Orientation, ReceptanceCurve};
use limits::{Absolute, Arnold, Coupling};
use machine::Machine;
use tested::{Comparison, Denial, Reconciliation, Shortfall};
use verdict::Judgement;

const DRAWS: usize = 200;
/// Where the search for the tests' coefficient starts. What it finds does not depend on that.
const STARTING_COEFFICIENT: Stress = Stress::from_n_per_mm2(1000.0);

pub(crate) struct TurningStability {
    pub(crate) machine: Machine,
    /// The nominal lobes, with the coefficient that was given or else that of the tests.
    pub(crate) lobes: Lobes,
    pub(crate) absolute: Absolute,
    /// Only where modes with directions are known.
    pub(crate) coupling: Option<Coupling>,
    pub(crate) arnold: Arnold,
    /// The cutting tests used, each with its prediction.
    pub(crate) comparison: Comparison,
    /// Only with tests. It may fail where a coefficient is given too.
    pub(crate) reconciliation: Option<Result<Reconciliation>>,
    /// Only if the tests chatter at clearly smaller widths than the given coefficient allows.
    pub(crate) denial: Option<Denial>,
    pub(crate) shortfall: Option<Shortfall>,
    /// Process damping had to act through the oriented receptance, for want of the one along the normal.
    pub(crate) damping_is_approximate: bool,
    pub(crate) chart: Chart,
    pub(crate) receptance: ReceptanceCurve,
    /// Only where the tool can be turned.
    pub(crate) orientation: Option<Orientation>,
    /// Of the cut that the options name.
    pub(crate) judgement: Option<Judgement>,
    /// What the scope of the cutting tests says of this set-up.
    pub(crate) remarks: Vec<Remark>,
    /// What that of the modal fit says.
    pub(crate) remarks_on_modes: Vec<Remark>,
    /// For later analyses.
    pub(crate) handed: Stability,
}

pub(super) fn stability(options: &TurningLobes, context: &mut Context) -> Result<TurningStability> {
    let machine = Machine::read(&options.source, context)?;
    check(options, &machine)?;
    let tests = tested::chosen(&options.tests, context, options.diameter)?;
    if options.ks.is_none() && tests.is_empty() {
        return Err(Error::new("the cutting coefficient is not known", "give --ks, or --tests in a study"));
    }

    let mut lobes = Lobes::new(machine.structure.clone(), cutting(options)?)?;
    let mut uncertainty = options.uncertainty.unwrap_or_default();
    let confidence = context.confidence();
    let reconciliation = (!tests.is_empty()).then(|| reconcile(&lobes, &tests, uncertainty, confidence));
    if let (None, Some(reconciliation)) = (options.ks, &reconciliation) {
        // The tests give the coefficient, and their error then widens the band.
        let found = reconciliation.as_ref().map_err(Error::clone)?.found;
        let cutting = lobes.cutting().with_coefficient(Stress::from_n_per_mm2(found.coefficient.value))?;
        lobes = Lobes::new(machine.structure.clone(), cutting)?;
        uncertainty.coefficient = uncertainty.coefficient.hypot(found.test_error.unwrap_or(0.0));
    }
    let band = TurningBand::new(&lobes, uncertainty, DRAWS, confidence).map_err(explained)?;

    let arnold = Arnold::new(&machine, options.force_slope);
    let denial = match &reconciliation {
        Some(Ok(reconciliation)) if options.ks.is_some() => Denial::new(&lobes, reconciliation)?,
        _ => None,
    };
    // Later analyses get the lower of the two.
    let safe_lobes = denial.as_ref().map_or(&lobes, |denial| &denial.lobes);
    let shortfall = Shortfall::new(safe_lobes, &tests)?;
    let lowest_lobes = shortfall.as_ref().map_or(safe_lobes, |shortfall| &shortfall.lobes);
    let judged = |width| Judgement::new(width, options.speed, &lobes, &band, arnold.limit).heeding(lowest_lobes);
    let judgement = options.width.map(judged);
    let is_single_receptance = !machine.is_oriented && machine.structure.band().is_some();
    let coupling = Coupling::new(&machine, &lobes);
    let chart = Chart::new(&options.speeds, &lobes, &band);

    let tested = handed::scope_of(&tests);
    // A coefficient that was made to fit the tests is theirs alone.
    let rests_on_tests = options.ks.is_none() || denial.is_some();
    let remarks = handed::remarks(&tested, options, rests_on_tests)?;
    let mut scope = charted(chart.span()).and(&handed::set_up(options.diameter)).and(&machine.scope);
    scope = scope.missing_by(shortfall.as_ref().map(|shortfall| shortfall.factor));
    scope = scope.flawed_by(machine.left_out.map(LeftOut::flaw));
    if rests_on_tests {
        scope = scope.and(&tested);
    }
    let safe_band = match denial {
        Some(_) => TurningBand::new(safe_lobes, uncertainty, DRAWS, confidence).map_err(explained)?,
        None => band.clone(),
    };
    let handed = handed::limits(safe_lobes, safe_band, &arnold, Coupling::new(&machine, safe_lobes)).under(&scope);
    Ok(TurningStability {
        absolute: Absolute::new(&lobes, &band),
        coupling,
        comparison: Comparison::new(tests, &lobes),
        reconciliation,
        damping_is_approximate: options.process_damping.is_some() && is_single_receptance,
        chart,
        receptance: ReceptanceCurve::new(&machine, &lobes),
        orientation: Orientation::new(&machine, &lobes),
        judgement,
        remarks,
        remarks_on_modes: machine.scope.check(&Cut::default())?,
        handed,
        denial,
        shortfall,
        arnold,
        machine,
        lobes,
    })
}

fn check(options: &TurningLobes, machine: &Machine) -> Result<()> {
    let must_be_positive = [
        ("width", options.width.map(Length::mm)),
        ("diameter", options.diameter.map(Length::mm)),
        ("force slope", options.force_slope),
    ];
    for (name, value) in must_be_positive {
        if value.is_some_and(|value| value <= 0.0) {
            return Err(TurningError::NotPositive(name).into());
        }
    }
    let has_uncertain_modes = options.uncertainty.is_some_and(|uncertainty| uncertainty.is_modal());
    if machine.modes.is_empty() && (options.force_slope.is_some() || has_uncertain_modes) {
        return Err(Error::new(
            "Arnold's limit and the uncertainty of modes need modes, and a measured receptance has none",
            "fit them with `modal`, then give --mode or --from",
        ));
    }
    Ok(())
}

fn cutting(options: &TurningLobes) -> Result<Cutting> {
    let coefficient = options.ks.unwrap_or(STARTING_COEFFICIENT);
    let cutting = Cutting::new(coefficient)?.with_phase(options.force_phase.unwrap_or_default())?;
    match options.process_damping.zip(options.diameter) {
        Some((damping, diameter)) => Ok(cutting.with_process_damping(damping, diameter)?),
        None => Ok(cutting),
    }
}

fn reconcile(
    lobes: &Lobes,
    tests: &[TestedLimit],
    mut uncertainty: Uncertainty,
    confidence: Confidence,
) -> Result<Reconciliation> {
    // The coefficient is what is sought, so only the machine's uncertainty counts.
    uncertainty.coefficient = 0.0;
    let band = TurningBand::new(lobes, uncertainty, DRAWS, confidence).map_err(explained)?;
    Reconciliation::new(lobes, tests, band.relative_error(), confidence)
}

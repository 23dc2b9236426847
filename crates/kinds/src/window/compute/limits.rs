//! Limits as the user typed them.

use cavaco_analysis::{Error, Result};
use cavaco_process::Parameter;
use cavaco_process::window::{Limit, Origin, Quantity, Window};
use cavaco_units::{FeedRate, Length, SpindleSpeed};

use crate::window::options::MachineLimits;

/// Refuses sizes that no cut has in the customary units, zero and below among them.
pub(super) fn above_zero(what: &str, values: impl IntoIterator<Item = f64>) -> Result<()> {
    if values.into_iter().all(|value| (1e-6..=1e6).contains(&value)) {
        return Ok(());
    }
    Err(Error::new(format!("{what} must be above zero, from a millionth to a million"), "check the value and its unit"))
}

/// Keeps a quantity at or below `most`, if that is given.
pub(super) fn cap(window: &mut Window, quantity: Quantity, most: Option<f64>) -> Result<()> {
    Ok(most.map_or(Ok(()), |most| window.limit(Limit::at_most(quantity, most)))?)
}

/// Keeps a parameter between those of its least and its greatest value that are given.
pub(super) fn confine(window: &mut Window, parameter: Parameter, ends: [Option<f64>; 2], origin: Origin) -> Result<()> {
    above_zero(&format!("a limit of the {}", parameter.name()), ends.into_iter().flatten())?;
    let [least, greatest] = ends;
    let quantity = Quantity::Parameter(parameter);
    let lower = least.map(|least| Limit::at_least(quantity, least));
    let upper = greatest.map(|greatest| Limit::at_most(quantity, greatest));
    for limit in lower.into_iter().chain(upper) {
        window.limit(limit.set_by(origin))?;
    }
    Ok(())
}

pub(super) fn add_machine(machine: &MachineLimits, window: &mut Window) -> Result<()> {
    let speeds = [machine.min_spindle_speed, machine.max_spindle_speed].map(|end| end.map(SpindleSpeed::rpm));
    let feed_rates = [None, machine.max_feed_rate.map(FeedRate::mm_per_min)];
    let depths = [machine.min_depth, machine.max_depth].map(|end| end.map(Length::mm));
    confine(window, Parameter::SpindleSpeed, speeds, Origin::Machine)?;
    confine(window, Parameter::FeedRate, feed_rates, Origin::Machine)?;
    confine(window, Parameter::Depth, depths, Origin::Machine)
}

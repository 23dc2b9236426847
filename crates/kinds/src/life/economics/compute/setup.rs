//! The shop, the part and the limits of speed, from the inputs.

use cavaco_analysis::{Error, Result};
use cavaco_tool_life::economics::{Machine, Operation, Part, Shop, share_per_edge};
use cavaco_units::{CuttingSpeed, Feed, FeedBasis, Length, SpindleSpeed};

use crate::life::economics::options::Inputs;

/// The inputs, checked and put together.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Setup {
    pub(crate) operation: Operation,
    /// Without a part, the operation is a kilometre of cut.
    pub(crate) has_part: bool,
    pub(crate) diameter: Option<Length>,
    pub(crate) machine_rate: Option<f64>,
    pub(crate) costs: Option<Costs>,
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct Costs {
    /// Of an hour of labour and machine.
    pub(crate) rate: f64,
    pub(crate) edge: f64,
}

impl Setup {
    pub(super) fn new(inputs: &Inputs) -> Result<Self> {
        let Some(tool_change) = inputs.tool_change else {
            return Err(Error::new("no tool change time is given", "give it, as in --tool-change 2min"));
        };
        let mut shop = Shop::new(tool_change)?;
        if [inputs.labour_rate, inputs.machine_rate].iter().flatten().any(|rate| *rate < 0.0) {
            return Err(Error::new("the labour rate or the machine rate is negative", "give zero or more"));
        }
        let machine_rate = either(inputs.machine_rate, built_machine_rate(inputs)?, "--machine-rate")?;
        let rate = either(inputs.rate, sum(inputs.labour_rate, machine_rate), "--rate")?;
        let edge_cost = either(inputs.edge_cost, built_edge_cost(inputs)?, "--edge-cost")?;
        let costs = both(rate, edge_cost, "--rate and --edge-cost")?.map(|(rate, edge)| Costs { rate, edge });
        if let Some(costs) = costs {
            shop = shop.with_costs(costs.rate, costs.edge)?;
        } else if inputs.price.is_some() {
            return Err(Error::new("a price gives no profit without costs", "give --rate and --edge-cost"));
        }
        let part = part(inputs)?;
        let operation = limited(Operation::new(shop).on(part.unwrap_or(Part::KILOMETRE)), inputs)?;
        Ok(Self { operation, has_part: part.is_some(), diameter: inputs.diameter, machine_rate, costs })
    }
}

/// Two options that mean something only together.
pub(super) fn both<A, B>(first: Option<A>, second: Option<B>, names: &str) -> Result<Option<(A, B)>> {
    if first.is_some() == second.is_some() {
        return Ok(first.zip(second));
    }
    Err(Error::new(format!("only one of {names} is given"), "give both"))
}

/// A value that is given either whole or by its parts.
fn either<T>(whole: Option<T>, from_parts: Option<T>, name: &str) -> Result<Option<T>> {
    if whole.is_some() && from_parts.is_some() {
        return Err(Error::new(format!("{name} is given, and so are its parts"), "give one or the other"));
    }
    Ok(whole.or(from_parts))
}

/// Of the terms that are given, if any is.
fn sum(first: Option<f64>, second: Option<f64>) -> Option<f64> {
    [first, second].into_iter().flatten().reduce(|total, term| total + term)
}

fn built_edge_cost(inputs: &Inputs) -> Result<Option<f64>> {
    let share = |cost, edges, names| -> Result<Option<f64>> {
        let Some((cost, edges)) = both(cost, edges, names)? else { return Ok(None) };
        Ok(Some(share_per_edge(cost, edges)?))
    };
    let insert = share(inputs.insert_cost, inputs.edges, "--insert-cost and --edges")?;
    let holder = share(inputs.holder_cost, inputs.holder_life, "--holder-cost and --holder-life")?;
    Ok(sum(insert, holder))
}

fn built_machine_rate(inputs: &Inputs) -> Result<Option<f64>> {
    both(inputs.space, inputs.space_cost, "--space and --space-cost")?;
    let needed = [inputs.machine_price, inputs.machine_life, inputs.hours_per_year];
    let optional = [inputs.machine_age, inputs.interest, inputs.maintenance, inputs.space, inputs.space_cost];
    if needed.iter().chain(&optional).all(Option::is_none) {
        return Ok(None);
    }
    let [Some(price), Some(life), Some(hours_per_year)] = needed else {
        let remedy = "give --machine-price, --machine-life and --hours-per-year";
        return Err(Error::new("a part of the machine rate is missing", remedy));
    };
    if inputs.interest.is_some_and(|interest| interest > 1.0) {
        return Err(Error::new("the interest is above 100% a year", "write 12% or 0.12, or give --machine-rate"));
    }
    let mut machine = Machine::default();
    machine.price = price;
    machine.life = life;
    machine.hours_per_year = hours_per_year;
    machine.age = inputs.machine_age.unwrap_or_default();
    machine.interest = inputs.interest.unwrap_or_default();
    machine.maintenance = inputs.maintenance.unwrap_or_default();
    machine.space = inputs.space.unwrap_or_default();
    machine.space_cost = inputs.space_cost.unwrap_or_default();
    Ok(Some(machine.hourly_rate()?))
}

/// `None` if no input speaks of a piece.
fn part(inputs: &Inputs) -> Result<Option<Part>> {
    const REMEDY: &str = "give --diameter, --length and --feed, or --time-in-cut and --at-speed";
    let timed = both(inputs.time_in_cut, inputs.at_speed, "--time-in-cut and --at-speed")?;
    both(inputs.setup, inputs.lot, "--setup and --lot")?;
    let has_handling = inputs.idle.is_some() || inputs.setup.is_some();
    let has_worth = inputs.price.is_some() || inputs.material_cost.is_some();
    let part = match (timed, inputs.length) {
        (Some(_), Some(_)) => return Err(Error::new("the cutting time of a piece is given twice", REMEDY)),
        (Some((time, speed)), None) => Some(Part::timed(time, speed)?),
        (None, Some(length)) => match inputs.diameter.zip(inputs.feed) {
            Some((diameter, feed)) => Some(Part::turned(diameter, length, per_revolution(feed, inputs.teeth)?)?),
            None => None,
        },
        (None, None) if has_handling || has_worth => None,
        (None, None) => return Ok(None),
    };
    let mut part = part
        .ok_or_else(|| Error::new("the cutting time of a piece is not known", REMEDY))?
        .with_handling(inputs.idle.unwrap_or_default(), inputs.setup.unwrap_or_default(), inputs.lot.unwrap_or(1.0))?
        .with_material_cost(inputs.material_cost.unwrap_or_default())?;
    if let Some(price) = inputs.price {
        part = part.with_price(price)?;
    }
    Ok(Some(part))
}

fn per_revolution(feed: Feed, teeth: Option<u32>) -> Result<Length> {
    match teeth {
        Some(teeth) => Ok(feed.per(FeedBasis::Revolution, teeth)),
        None if feed.basis() == Some(FeedBasis::Tooth) => Err(Error::new(
            "the cutting time needs the feed for each revolution, and that given is for each tooth",
            "give --teeth",
        )),
        None => Ok(feed.length()),
    }
}

fn limited(mut operation: Operation, inputs: &Inputs) -> Result<Operation> {
    if [inputs.diameter, inputs.feed.map(Feed::length), inputs.depth].iter().flatten().any(|length| length.mm() <= 0.0)
    {
        return Err(Error::new("the diameter, feed or depth is not above zero", "check the value"));
    }
    let lower = [inputs.min_speed, at_spindle(inputs.min_spindle_speed, inputs.diameter)?];
    let upper = [inputs.max_speed, at_spindle(inputs.max_spindle_speed, inputs.diameter)?];
    for limit in lower.into_iter().flatten() {
        operation = operation.at_least(limit)?;
    }
    for limit in upper.into_iter().flatten() {
        operation = operation.at_most(limit)?;
    }
    Ok(operation)
}

fn at_spindle(limit: Option<SpindleSpeed>, diameter: Option<Length>) -> Result<Option<CuttingSpeed>> {
    let Some(limit) = limit else { return Ok(None) };
    let missing = || Error::new("a spindle speed limits nothing without a diameter", "give --diameter");
    Ok(Some(limit.cutting_speed(diameter.ok_or_else(missing)?)))
}

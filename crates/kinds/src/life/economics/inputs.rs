//! The numbers that describe the shop and the part. A sweep may vary any of them.

use cavaco_tool_life::economics::{Machine, Operation, Part, Shop, share_per_edge};
use cavaco_units::{CuttingSpeed, Length, SpindleSpeed, Time};
use clap::Args;

use cavaco_analysis::flags::{finite, fraction};
use cavaco_analysis::{Error, Result};

// No option here has a default, which a sweep of another would restore. The value's name tells a sweep its unit.
#[derive(Clone, Args)]
pub(super) struct Inputs {
    /// n of v·T^n = C
    #[arg(long, value_name = "NUMBER", value_parser = finite, allow_negative_numbers = true)]
    pub(super) n: Option<f64>,
    /// C of v·T^n = C (m/min)
    #[arg(long, value_name = "SPEED")]
    pub(super) c: Option<CuttingSpeed>,
    /// x of T = k·v^−x
    #[arg(long, value_name = "NUMBER", value_parser = finite, allow_negative_numbers = true)]
    pub(super) x: Option<f64>,
    /// k of T = k·v^−x, with T in min and v in m/min
    #[arg(long, value_name = "NUMBER", value_parser = finite)]
    pub(super) k: Option<f64>,

    /// Time to change an edge (min)
    #[arg(long, value_name = "TIME", help_heading = "The shop")]
    tool_change: Option<Time>,
    /// Cost of an hour of labour and machine together, in any one currency
    #[arg(long, value_name = "MONEY", value_parser = finite, help_heading = "The shop")]
    rate: Option<f64>,
    /// Cost of an hour of labour
    #[arg(long, value_name = "MONEY", value_parser = finite, help_heading = "The shop")]
    labour_rate: Option<f64>,
    /// Cost of an hour of the machine
    #[arg(long, value_name = "MONEY", value_parser = finite, help_heading = "The shop")]
    machine_rate: Option<f64>,
    /// Cost of one cutting edge
    #[arg(long, value_name = "MONEY", value_parser = finite, help_heading = "The shop")]
    edge_cost: Option<f64>,

    /// Cost of an insert
    #[arg(long, value_name = "MONEY", value_parser = finite, help_heading = EDGE)]
    insert_cost: Option<f64>,
    /// Edges on an insert
    #[arg(long, value_name = "NUMBER", value_parser = finite, help_heading = EDGE)]
    edges: Option<f64>,
    /// Cost of the holder
    #[arg(long, value_name = "MONEY", value_parser = finite, help_heading = EDGE)]
    holder_cost: Option<f64>,
    /// Edges that a holder lasts
    #[arg(long, value_name = "NUMBER", value_parser = finite, help_heading = EDGE)]
    holder_life: Option<f64>,

    /// Price of the machine when new
    #[arg(long, value_name = "MONEY", value_parser = finite, help_heading = MACHINE)]
    machine_price: Option<f64>,
    /// Years over which it is written off
    #[arg(long, value_name = "YEARS", value_parser = finite, help_heading = MACHINE)]
    machine_life: Option<f64>,
    /// Hours that it works in a year
    #[arg(long, value_name = "NUMBER", value_parser = finite, help_heading = MACHINE)]
    hours_per_year: Option<f64>,
    /// Its age in years; 0 unless given, like the four below
    #[arg(long, value_name = "YEARS", value_parser = finite, help_heading = MACHINE)]
    machine_age: Option<f64>,
    /// Yearly interest, as a fraction or with %
    #[arg(long, value_name = "FRACTION", value_parser = fraction, help_heading = MACHINE)]
    interest: Option<f64>,
    /// Cost of a year's maintenance
    #[arg(long, value_name = "MONEY", value_parser = finite, help_heading = MACHINE)]
    maintenance: Option<f64>,
    /// Space that it takes, in any unit
    #[arg(long, value_name = "NUMBER", value_parser = finite, help_heading = MACHINE)]
    space: Option<f64>,
    /// Value of a unit of that space, on which interest is charged
    #[arg(long, value_name = "MONEY", value_parser = finite, help_heading = MACHINE)]
    space_cost: Option<f64>,

    /// Diameter of the turned part, or of the cutter (mm)
    #[arg(long, value_name = "LENGTH", help_heading = "The part")]
    pub(super) diameter: Option<Length>,
    /// Length of the cut (mm)
    #[arg(long, value_name = "LENGTH", help_heading = "The part")]
    length: Option<Length>,
    /// Feed for each revolution (mm)
    #[arg(long, value_name = "LENGTH", help_heading = "The part")]
    pub(super) feed: Option<Length>,
    /// Depth of cut (mm), for a life law that depends on it
    #[arg(long, value_name = "LENGTH", help_heading = "The part")]
    pub(super) depth: Option<Length>,
    /// Cutting time of a piece at --at-speed (min), in place of --length
    #[arg(long, value_name = "TIME", help_heading = "The part")]
    time_in_cut: Option<Time>,
    /// Speed at which --time-in-cut holds (m/min)
    #[arg(long, value_name = "SPEED", help_heading = "The part")]
    at_speed: Option<CuttingSpeed>,
    /// Time to load, approach and unload each piece (min)
    #[arg(long, value_name = "TIME", help_heading = "The part")]
    idle: Option<Time>,
    /// Time to set up for a lot (min)
    #[arg(long, value_name = "TIME", help_heading = "The part")]
    setup: Option<Time>,
    /// Pieces in a lot
    #[arg(long, value_name = "NUMBER", value_parser = finite, help_heading = "The part")]
    lot: Option<f64>,
    /// Cost of a piece's material
    #[arg(long, value_name = "MONEY", value_parser = finite, help_heading = "The part")]
    material_cost: Option<f64>,
    /// What a piece sells for
    #[arg(long, value_name = "MONEY", value_parser = finite, help_heading = "The part")]
    pub(super) price: Option<f64>,

    /// Lowest speed allowed, as where the law stops being valid (m/min)
    #[arg(long, value_name = "SPEED", help_heading = "Limits")]
    min_speed: Option<CuttingSpeed>,
    /// Highest speed allowed (m/min)
    #[arg(long, value_name = "SPEED", help_heading = "Limits")]
    max_speed: Option<CuttingSpeed>,
    /// Lowest spindle speed (rpm); needs --diameter
    #[arg(long, value_name = "RPM", help_heading = "Limits")]
    min_spindle_speed: Option<SpindleSpeed>,
    /// Highest spindle speed (rpm); needs --diameter
    #[arg(long, value_name = "RPM", help_heading = "Limits")]
    max_spindle_speed: Option<SpindleSpeed>,
}

const EDGE: &str = "The edge cost from its parts";
const MACHINE: &str = "The machine rate from its parts";

/// The inputs, checked and put together.
#[derive(Debug, Clone, Copy)]
pub(super) struct Setup {
    pub(super) operation: Operation,
    /// Without a part, the operation is a kilometre of cut.
    pub(super) has_part: bool,
    pub(super) machine_rate: Option<f64>,
    /// The rate and the edge cost.
    pub(super) costs: Option<(f64, f64)>,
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

fn sum(terms: [Option<f64>; 2]) -> Option<f64> {
    terms.into_iter().flatten().reduce(|total, term| total + term)
}

impl Inputs {
    pub(super) fn setup(&self) -> Result<Setup> {
        let missing = || Error::new("no tool change time is given", "give it, as in --tool-change 2min");
        let shop = Shop::new(self.tool_change.ok_or_else(missing)?)?;
        if [self.labour_rate, self.machine_rate].iter().flatten().any(|rate| *rate < 0.0) {
            return Err(Error::new("the labour rate or the machine rate is negative", "give zero or more"));
        }
        let machine_rate = either(self.machine_rate, self.built_machine_rate()?, "--machine-rate")?;
        let rate = either(self.rate, sum([self.labour_rate, machine_rate]), "--rate")?;
        let edge_cost = either(self.edge_cost, self.built_edge_cost()?, "--edge-cost")?;
        let costs = both(rate, edge_cost, "--rate and --edge-cost")?;
        if self.price.is_some() && costs.is_none() {
            return Err(Error::new("a price gives no profit without costs", "give --rate and --edge-cost"));
        }
        let shop = costs.map_or(Ok(shop), |(rate, edge_cost)| shop.with_costs(rate, edge_cost))?;
        let part = self.part()?;
        let operation = self.limit(Operation::new(shop).on(part.unwrap_or(Part::KILOMETRE)))?;
        Ok(Setup { operation, has_part: part.is_some(), machine_rate, costs })
    }

    fn built_edge_cost(&self) -> Result<Option<f64>> {
        let share = |pair: Option<(f64, f64)>| pair.map(|(cost, edges)| share_per_edge(cost, edges)).transpose();
        let insert = share(both(self.insert_cost, self.edges, "--insert-cost and --edges")?)?;
        Ok(sum([insert, share(both(self.holder_cost, self.holder_life, "--holder-cost and --holder-life")?)?]))
    }

    fn built_machine_rate(&self) -> Result<Option<f64>> {
        both(self.space, self.space_cost, "--space and --space-cost")?;
        let needed = [self.machine_price, self.machine_life, self.hours_per_year];
        let optional = [self.machine_age, self.interest, self.maintenance, self.space, self.space_cost];
        if needed.iter().chain(&optional).all(Option::is_none) {
            return Ok(None);
        }
        let [Some(price), Some(life), Some(hours)] = needed else {
            let remedy = "give --machine-price, --machine-life and --hours-per-year";
            return Err(Error::new("a part of the machine rate is missing", remedy));
        };
        if self.interest.is_some_and(|interest| interest > 1.0) {
            return Err(Error::new("the interest is above 100% a year", "write 12% or 0.12, or give --machine-rate"));
        }
        let mut machine = Machine::default();
        (machine.price, machine.life, machine.hours_per_year) = (price, life, hours);
        [machine.age, machine.interest, machine.maintenance, machine.space, machine.space_cost] =
            optional.map(Option::unwrap_or_default);
        Ok(Some(machine.hourly_rate()?))
    }

    fn part(&self) -> Result<Option<Part>> {
        const REMEDY: &str = "give --diameter, --length and --feed, or --time-in-cut and --at-speed";
        let timed = both(self.time_in_cut, self.at_speed, "--time-in-cut and --at-speed")?;
        let (setup, lot) = both(self.setup, self.lot, "--setup and --lot")?.unwrap_or((Time::default(), 1.0));
        let per_piece = self.idle.or(self.setup).is_some() || self.price.or(self.material_cost).is_some();
        let part = match (timed, self.length, self.diameter.zip(self.feed)) {
            (Some((time, speed)), None, _) => Part::timed(time, speed)?,
            (None, Some(length), Some((diameter, feed))) => Part::turned(diameter, length, feed)?,
            (None, None, _) if !per_piece => return Ok(None),
            (Some(_), Some(_), _) => return Err(Error::new("the cutting time of a piece is given twice", REMEDY)),
            _ => return Err(Error::new("the cutting time of a piece is not known", REMEDY)),
        };
        let part = part.with_handling(self.idle.unwrap_or_default(), setup, lot)?;
        let part = part.with_material_cost(self.material_cost.unwrap_or_default())?;
        Ok(Some(self.price.map_or(Ok(part), |price| part.with_price(price))?))
    }

    fn limit(&self, operation: Operation) -> Result<Operation> {
        if [self.diameter, self.feed, self.depth].iter().flatten().any(|length| length.mm() <= 0.0) {
            return Err(Error::new("the diameter, feed or depth is not above zero", "check the value"));
        }
        let at_spindle = |limit: Option<SpindleSpeed>| {
            let missing = || Error::new("a spindle speed limits nothing without a diameter", "give --diameter");
            limit.map(|limit| self.diameter.map(|size| limit.cutting_speed(size)).ok_or_else(missing)).transpose()
        };
        let lower = [self.min_speed, at_spindle(self.min_spindle_speed)?];
        let upper = [self.max_speed, at_spindle(self.max_spindle_speed)?];
        let operation = lower.into_iter().flatten().try_fold(operation, Operation::at_least)?;
        Ok(upper.into_iter().flatten().try_fold(operation, Operation::at_most)?)
    }
}

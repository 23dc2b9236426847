//! The numbers that describe the shop and the part. A sweep may vary any of them.

use cavaco_analysis::flags::{finite, fraction};
use cavaco_units::{CuttingSpeed, Feed, Length, SpindleSpeed, Time};
use clap::Args;

const EDGE: &str = "The edge cost from its parts";
const MACHINE: &str = "The machine rate from its parts";

// No option here has a default, which a sweep of another would restore. The value's name tells a sweep its unit.
#[derive(Clone, Args)]
pub(crate) struct Inputs {
    /// n of v·T^n = C
    #[arg(long, value_name = "NUMBER", value_parser = finite, allow_negative_numbers = true)]
    pub(crate) n: Option<f64>,
    /// C of v·T^n = C (m/min)
    #[arg(long, value_name = "SPEED")]
    pub(crate) c: Option<CuttingSpeed>,
    /// x of T = k·v^−x
    #[arg(long, value_name = "NUMBER", value_parser = finite, allow_negative_numbers = true)]
    pub(crate) x: Option<f64>,
    /// k of T = k·v^−x, with T in min and v in m/min
    #[arg(long, value_name = "NUMBER", value_parser = finite)]
    pub(crate) k: Option<f64>,

    /// Time to change an edge (min)
    #[arg(long, value_name = "TIME", help_heading = "The shop")]
    pub(crate) tool_change: Option<Time>,
    /// Cost of an hour of labour and machine together, in any one currency
    #[arg(long, value_name = "MONEY", value_parser = finite, help_heading = "The shop")]
    pub(crate) rate: Option<f64>,
    /// Cost of an hour of labour
    #[arg(long, value_name = "MONEY", value_parser = finite, help_heading = "The shop")]
    pub(crate) labour_rate: Option<f64>,
    /// Cost of an hour of the machine
    #[arg(long, value_name = "MONEY", value_parser = finite, help_heading = "The shop")]
    pub(crate) machine_rate: Option<f64>,
    /// Cost of one cutting edge
    #[arg(long, value_name = "MONEY", value_parser = finite, help_heading = "The shop")]
    pub(crate) edge_cost: Option<f64>,

    /// Cost of an insert
    #[arg(long, value_name = "MONEY", value_parser = finite, help_heading = EDGE)]
    pub(crate) insert_cost: Option<f64>,
    /// Edges on an insert
    #[arg(long, value_name = "NUMBER", value_parser = finite, help_heading = EDGE)]
    pub(crate) edges: Option<f64>,
    /// Cost of the holder
    #[arg(long, value_name = "MONEY", value_parser = finite, help_heading = EDGE)]
    pub(crate) holder_cost: Option<f64>,
    /// Edges that a holder lasts
    #[arg(long, value_name = "NUMBER", value_parser = finite, help_heading = EDGE)]
    pub(crate) holder_life: Option<f64>,

    /// Price of the machine when new
    #[arg(long, value_name = "MONEY", value_parser = finite, help_heading = MACHINE)]
    pub(crate) machine_price: Option<f64>,
    /// Years over which it is written off
    #[arg(long, value_name = "YEARS", value_parser = finite, help_heading = MACHINE)]
    pub(crate) machine_life: Option<f64>,
    /// Hours that it works in a year
    #[arg(long, value_name = "NUMBER", value_parser = finite, help_heading = MACHINE)]
    pub(crate) hours_per_year: Option<f64>,
    /// Its age in years; 0 unless given, like the four below
    #[arg(long, value_name = "YEARS", value_parser = finite, help_heading = MACHINE)]
    pub(crate) machine_age: Option<f64>,
    /// Yearly interest, as a fraction or with %
    #[arg(long, value_name = "FRACTION", value_parser = fraction, help_heading = MACHINE)]
    pub(crate) interest: Option<f64>,
    /// Cost of a year's maintenance
    #[arg(long, value_name = "MONEY", value_parser = finite, help_heading = MACHINE)]
    pub(crate) maintenance: Option<f64>,
    /// Space that it takes, in any unit
    #[arg(long, value_name = "NUMBER", value_parser = finite, help_heading = MACHINE)]
    pub(crate) space: Option<f64>,
    /// Value of a unit of that space, on which interest is charged
    #[arg(long, value_name = "MONEY", value_parser = finite, help_heading = MACHINE)]
    pub(crate) space_cost: Option<f64>,

    /// Diameter of the turned part, or of the cutter (mm)
    #[arg(long, value_name = "LENGTH", help_heading = "The part")]
    pub(crate) diameter: Option<Length>,
    /// Length of the cut (mm)
    #[arg(long, value_name = "LENGTH", help_heading = "The part")]
    pub(crate) length: Option<Length>,
    /// Feed, in mm/rev or mm/tooth; a plain length (mm) is for each revolution
    #[arg(long, value_name = "LENGTH", help_heading = "The part")]
    pub(crate) feed: Option<Feed>,
    /// Number of teeth of a milling cutter, to convert a feed between mm/tooth and mm/rev
    #[arg(long, value_name = "COUNT", value_parser = clap::value_parser!(u32).range(1..=1000), help_heading = "The part")]
    pub(crate) teeth: Option<u32>,
    /// Depth of cut (mm), for a life law that depends on it
    #[arg(long, value_name = "LENGTH", help_heading = "The part")]
    pub(crate) depth: Option<Length>,
    /// Cutting time of a piece at --at-speed (min), in place of --length
    #[arg(long, value_name = "TIME", help_heading = "The part")]
    pub(crate) time_in_cut: Option<Time>,
    /// Speed at which --time-in-cut holds (m/min)
    #[arg(long, value_name = "SPEED", help_heading = "The part")]
    pub(crate) at_speed: Option<CuttingSpeed>,
    /// Time to load, approach and unload each piece (min)
    #[arg(long, value_name = "TIME", help_heading = "The part")]
    pub(crate) idle: Option<Time>,
    /// Time to set up for a lot (min)
    #[arg(long, value_name = "TIME", help_heading = "The part")]
    pub(crate) setup: Option<Time>,
    /// Pieces in a lot
    #[arg(long, value_name = "NUMBER", value_parser = finite, help_heading = "The part")]
    pub(crate) lot: Option<f64>,
    /// Cost of a piece's material
    #[arg(long, value_name = "MONEY", value_parser = finite, help_heading = "The part")]
    pub(crate) material_cost: Option<f64>,
    /// What a piece sells for
    #[arg(long, value_name = "MONEY", value_parser = finite, help_heading = "The part")]
    pub(crate) price: Option<f64>,

    /// Lowest speed allowed, as where the law stops being valid (m/min)
    #[arg(long, value_name = "SPEED", help_heading = "Limits")]
    pub(crate) min_speed: Option<CuttingSpeed>,
    /// Highest speed allowed (m/min)
    #[arg(long, value_name = "SPEED", help_heading = "Limits")]
    pub(crate) max_speed: Option<CuttingSpeed>,
    /// Lowest spindle speed (rpm); needs --diameter
    #[arg(long, value_name = "RPM", help_heading = "Limits")]
    pub(crate) min_spindle_speed: Option<SpindleSpeed>,
    /// Highest spindle speed (rpm); needs --diameter
    #[arg(long, value_name = "RPM", help_heading = "Limits")]
    pub(crate) max_spindle_speed: Option<SpindleSpeed>,
}

//! Which columns hold the feed and the forces. `fz` and `Fz` differ only in case, and neither may stand in for the other.

use cavaco_analysis::roles::{self, Match, Role};
use cavaco_analysis::{Error, Result, measured};
use cavaco_io::{Field, Need, Table, find_name, suggest};
use cavaco_units::{Feed, FeedBasis, FeedRate, Length};

use crate::forces::coefficients::axes::Axes;
use crate::forces::coefficients::options::Coefficients;

/// A column of feeds, or of feed rates that the spindle speed turns into feeds.
pub(super) struct FeedColumn {
    /// As the table spells it.
    pub(super) name: String,
    unit: &'static str,
    /// The feed for each tooth, in mm, that one `unit` stands for.
    scale: f64,
    /// Whether its feeds are for each revolution of a cutter with several teeth.
    pub(super) is_converted: bool,
}

impl FeedColumn {
    /// `usual` is the feed's name unless the options give one. A turning tool has one tooth.
    pub(super) fn find(table: &Table, options: &Coefficients, usual: &str, teeth: u32) -> Result<Self> {
        let feed = options.feed.as_deref().unwrap_or(usual);
        if options.feed_rate.is_none()
            && let Some(name) = feed_named(table, feed)
        {
            let basis = roles::feed_basis(&name, table.unit_of(&name));
            let scale = Feed::new(Length::from_mm(1.0), basis).per(FeedBasis::Tooth, teeth).mm();
            return Ok(Self { name, unit: Length::UNIT, scale, is_converted: scale != 1.0 });
        }
        let rate = options.feed_rate.as_deref().unwrap_or("vf");
        // A rate does not stand in for a feed column that was named and is missing.
        let Some(name) = feed_named(table, rate).filter(|_| options.feed.is_none()) else {
            return Err(no_feed(table, options.feed_rate.as_deref().unwrap_or(feed)));
        };
        let Some(speed) = options.speed else {
            return Err(Error::new(format!("the feed rate `{name}` needs the spindle speed"), "give --speed"));
        };
        let scale = FeedRate::from_mm_per_min(1.0).feed_per_tooth(speed, teeth).mm();
        Ok(Self { name, unit: FeedRate::UNIT, scale, is_converted: false })
    }

    pub(super) fn need(&self) -> Need {
        measured(&self.name, self.unit)
    }

    /// The feed for each tooth, from the field that met the [`need`](Self::need).
    pub(super) fn feeds(&self, field: &Field) -> Vec<Length> {
        field.numbers().iter().map(|value| Length::from_mm(value * self.scale)).collect()
    }
}

/// A column whose symbol is that of a `rival` role serves only if it is asked for just so.
fn may_serve(name: &str, wanted: &str, rival: Role) -> bool {
    name == wanted || !rival.matches(name, Match::Symbol)
}

/// The column `wanted`, as the table spells it.
fn feed_named(table: &Table, wanted: &str) -> Option<String> {
    let mut names = table.names();
    names.retain(|name| may_serve(name, wanted, Role::ForceSpeltLikeFeed));
    find_name(wanted, &names).map(|position| names[position].to_owned())
}

fn no_feed(table: &Table, wanted: &str) -> Error {
    let remedy = format!("name it with --feed or --feed-rate; the columns are {}", table.names().join(", "));
    Error::new(format!("there is no feed column `{wanted}`"), remedy).within(&table.reading().place())
}

/// The columns of the forces along x, y and z, as `table` spells them. A trace has no `feed` column.
pub(super) fn milling_forces(table: &Table, axes: &Axes, feed: Option<&str>) -> Result<[String; 3]> {
    let [x, y, z] = axes.channels.each_ref().map(|channel| milling_force(table, &channel.column, feed));
    let [x, y, z] = [x?, y?, z?];
    if x == y || x == z || y == z {
        let cause = format!("--axes uses one column twice: x={x}, y={y}, z={z}");
        return Err(Error::new(cause, "give each axis a column of its own, as in x=Fy,y=Fx"));
    }
    Ok([x, y, z])
}

fn milling_force(table: &Table, wanted: &str, feed: Option<&str>) -> Result<String> {
    let mut names = table.names();
    if let Some(feed) = feed {
        names.retain(|name| *name != feed && may_serve(name, wanted, Role::FeedPerTooth));
    }
    if let Some(position) = find_name(wanted, &names) {
        return Ok(names[position].to_owned());
    }
    let or_traces = if feed.is_some() { ", or list traces in a column `file`" } else { "" };
    let suggestion = suggest(wanted, &names);
    let remedy = format!("name the forces with --axes x=COLUMN,y=COLUMN,z=COLUMN{or_traces}; {suggestion}");
    Err(no_force(table, wanted, remedy))
}

/// The column of the force along the cutting speed, as `table` spells it.
pub(super) fn turning_force(table: &Table, wanted: &str, feed: &FeedColumn) -> Result<String> {
    table.spelling(wanted).filter(|name| *name != feed.name).ok_or_else(|| {
        let columns = table.names().join(", ");
        let remedy = format!("name the force along the cutting speed with --force; the columns are {columns}");
        no_force(table, wanted, remedy)
    })
}

fn no_force(table: &Table, wanted: &str, remedy: String) -> Error {
    Error::new(format!("there is no force column `{wanted}`"), remedy).within(&table.reading().place())
}

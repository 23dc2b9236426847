//! Which columns hold the feed and the forces. `fz` and `Fz` differ only in case, and neither may stand in for the other.

use std::str::FromStr;

use cavaco_forces::identify::AxisMap;
use cavaco_io::{Table, find_name, suggest};

use cavaco_analysis::flags::assignment;
use cavaco_analysis::{Error, Result};

const AXES: [&str; 3] = ["x", "y", "z"];
pub(super) const FORCES: [&str; 3] = ["Fx", "Fy", "Fz"];

/// For the model's x, y and z: the column, and whether it is reversed.
#[derive(Debug, Clone, PartialEq)]
pub(super) struct Axes([(String, bool); 3]);

impl Default for Axes {
    fn default() -> Self {
        Self(FORCES.map(|name| (name.to_owned(), false)))
    }
}

impl FromStr for Axes {
    type Err = String;

    fn from_str(text: &str) -> std::result::Result<Self, String> {
        let (mut axes, mut given) = (Self::default(), [false; 3]);
        for part in text.split(',') {
            let (axis, column) = assignment(&part.replace('−', "-"))?;
            let axis = find_name(&axis, &AXES).filter(|&axis| !std::mem::replace(&mut given[axis], true));
            let axis = axis.ok_or("name each of x, y and z at most once, as in x=Fy,y=Fx,z=-Fz")?;
            axes.0[axis] = (column.trim_start_matches(['-', '+']).trim().to_owned(), column.starts_with('-'));
        }
        Ok(axes)
    }
}

impl Axes {
    /// The three columns as `table` spells them; none of them is `feed`.
    pub(super) fn columns(&self, table: &Table, feed: Option<&str>) -> Result<[String; 3]> {
        let find = |wanted: &str| {
            let is_feed = |name: &str| feed.is_some_and(|feed| name == feed || name == "fz" && wanted != "fz");
            let names: Vec<&str> = table.names().into_iter().filter(|name| !is_feed(name)).collect();
            find_name(wanted, &names).map(|position| names[position].to_owned()).ok_or_else(|| {
                let traces = if feed.is_some() { ", or list traces in a column `file`" } else { "" };
                let remedy = format!(
                    "name the forces with --axes x=COLUMN,y=COLUMN,z=COLUMN{traces}; {}",
                    suggest(wanted, &names)
                );
                Error::new(format!("there is no force column `{wanted}`"), remedy).within(&table.reading().place())
            })
        };
        let [x, y, z] = [find(&self.0[0].0)?, find(&self.0[1].0)?, find(&self.0[2].0)?];
        if x == y || x == z || y == z {
            let cause = format!("--axes uses one column twice: x={x}, y={y}, z={z}");
            return Err(Error::new(cause, "give each axis a column of its own, as in x=Fy,y=Fx"));
        }
        Ok([x, y, z])
    }

    pub(super) fn signed(&self, axis: usize, force: f64) -> f64 {
        if self.0[axis].1 { -force } else { force }
    }

    /// The value of `--axes` that applies `map` on top of these.
    pub(super) fn followed_by(&self, map: AxisMap) -> String {
        let parts = AXES.iter().zip(map.sources()).map(|(axis, (source, is_reversed))| {
            let (column, was_reversed) = &self.0[source];
            format!("{axis}={}{column}", if is_reversed == *was_reversed { "" } else { "-" })
        });
        parts.collect::<Vec<_>>().join(",")
    }
}

/// The column `wanted`, as the table spells it. `F` and `Fz` are forces unless they are asked for just so.
pub(super) fn feed_column(table: &Table, wanted: &str) -> Option<String> {
    let is_force = |name: &str| name != wanted && ["F", "Fz", "FZ"].contains(&name);
    let names: Vec<&str> = table.names().into_iter().filter(|name| !is_force(name)).collect();
    find_name(wanted, &names).map(|position| names[position].to_owned())
}

pub(super) fn no_feed(table: &Table, wanted: &str) -> Error {
    let remedy = format!("name it with --feed or --feed-rate; the columns are {}", table.names().join(", "));
    Error::new(format!("there is no feed column `{wanted}`"), remedy).within(&table.reading().place())
}

//! Choosing rows: by conditions, and in groups.

use std::cmp::Ordering;
use std::collections::{BTreeSet, HashMap};
use std::fmt;
use std::str::FromStr;

use cavaco_units::Measure;

use super::{ColumnKind, Need, Table};
use crate::names::{matches, suggest};
use crate::{Extract, Field, ReadError};

/// A test on a column, such as `tool=F1P1` or `v>=150`. A bare number is in the file's own unit.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Condition {
    column: String,
    relation: &'static str,
    value: String,
}

impl FromStr for Condition {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let (column, rest) = text.split_at(text.find(['=', '!', '<', '>']).unwrap_or(0));
        let relation = ["!=", "<=", ">=", "=", "<", ">"].into_iter().find(|relation| rest.starts_with(relation));
        let condition = relation.filter(|_| !column.trim().is_empty()).map(|relation| Self {
            column: column.trim().to_owned(),
            relation,
            value: rest[relation.len()..].trim().to_owned(),
        });
        condition.ok_or_else(|| format!("`{text}` is not a condition; write column=value, or use !=, <, <=, > or >="))
    }
}

impl fmt::Display for Condition {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}{}{}", self.column, self.relation, self.value)
    }
}

/// The rows that share their labels in the grouping columns.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Group {
    /// One label for each grouping column.
    pub labels: Vec<String>,
    /// The group's rows.
    pub table: Table,
}

impl Table {
    /// The rows that meet every condition. Several `=` on one column are alternatives.
    pub fn filter(&self, conditions: &[Condition]) -> Result<Self, ReadError> {
        if conditions.is_empty() {
            return Ok(self.clone());
        }
        let mut masks: Vec<Mask> = Vec::new();
        for condition in conditions {
            let column = self.column(&condition.column)?;
            let holds = self.test(column, condition)?;
            let equality_on = (condition.relation == "=").then_some(column);
            match masks.iter_mut().find(|earlier| equality_on.is_some() && earlier.equality_on == equality_on) {
                Some(earlier) => earlier.admit(&holds),
                None => masks.push(Mask { equality_on, holds }),
            }
        }
        let meets_all = |position: &u32| masks.iter().all(|mask| mask.holds[*position as usize]);
        let chosen: Vec<u32> = (0..self.len() as u32).filter(meets_all).collect();
        if chosen.is_empty() {
            let all: Vec<String> = conditions.iter().map(Condition::to_string).collect();
            return Err(self.error(format!("no row meets {}", all.join(" and ")), "loosen --where"));
        }
        Ok(self.take(&chosen))
    }

    fn test(&self, column: usize, condition: &Condition) -> Result<Vec<bool>, ReadError> {
        let info = &self.source.columns[column];
        let Condition { relation, value, .. } = condition;
        let number = value.parse::<Measure>().ok().filter(|_| info.kind == ColumnKind::Number);
        let orderings: Vec<Option<Ordering>> = match number {
            Some(measure) => {
                let wanted = info.unit().map_or(Ok(measure.value()), |unit| measure.value_in(unit));
                let wanted = wanted.map_err(|error| self.error(format!("{condition}: {error}"), "correct --where"))?;
                if !relation.ends_with('=') || relation.starts_with(['<', '>']) {
                    // A bad cell cannot be placed on either side of a bound.
                    self.extract(&[Need::numbers(&info.heading.name).optional()])?;
                }
                let same = |cell: f64| (cell - wanted).abs() <= 1e-14 * wanted.abs();
                let compare = |cell: f64| if same(cell) { Ordering::Equal } else { cell.total_cmp(&wanted) };
                self.entries(column).map(|entry| entry.number.map(compare)).collect()
            }
            None if relation.starts_with(['<', '>']) => {
                return Err(self.error(format!("{condition} needs numbers on both sides"), "use = or != on labels"));
            }
            None => {
                let labels = self.labels(column);
                let mut orderings = vec![None; labels.len()];
                for row in matches(value, labels.iter().map(|label| label.as_deref().unwrap_or_default())) {
                    orderings[row] = Some(Ordering::Equal);
                }
                orderings
            }
        };
        if matches!(*relation, "=" | "!=") && !orderings.contains(&Some(Ordering::Equal)) {
            let levels = Vec::from_iter(self.labels(column).into_iter().flatten().collect::<BTreeSet<_>>());
            return Err(
                self.error(format!("no row has `{value}` in column `{}`", info.heading.name), suggest(value, &levels))
            );
        }
        // The relation is read once, and not for each of millions of rows.
        let is_negation = *relation == "!=";
        let takes_less = is_negation || relation.contains('<');
        let takes_equal = !is_negation && relation.contains('=');
        let takes_greater = is_negation || relation.contains('>');
        let holds = |ordering: Option<Ordering>| match ordering {
            None => is_negation,
            Some(Ordering::Less) => takes_less,
            Some(Ordering::Equal) => takes_equal,
            Some(Ordering::Greater) => takes_greater,
        };
        Ok(orderings.into_iter().map(holds).collect())
    }

    /// The groups in order of first appearance, and the grouping columns with the rows that lack a label.
    pub fn group_by(&self, columns: &[String]) -> Result<(Vec<Group>, Extract), ReadError> {
        let needs: Vec<Need> = columns.iter().map(|name| Need::labels(name)).collect();
        let keys = self.extract(&needs)?;
        let mut found: Vec<Members> = Vec::new();
        let mut position = 0;
        for (kept, group) in group_numbers(&keys.fields, keys.rows.len()).into_iter().enumerate() {
            // Pass over the rows that lack a label.
            while self.frame.rows[position] != keys.rows[kept] {
                position += 1;
            }
            if group as usize == found.len() {
                let labels = keys.fields.iter().map(|field| field.labels()[kept].clone()).collect();
                found.push(Members { labels, positions: Vec::new() });
            }
            found[group as usize].positions.push(position as u32);
            position += 1;
        }
        let group = |Members { labels, positions }| Group { labels, table: self.take(&positions) };
        Ok((found.into_iter().map(group).collect(), keys))
    }
}

/// The rows that meet a condition, or any of its alternatives.
struct Mask {
    /// The column, if the condition is an `=`.
    equality_on: Option<usize>,
    holds: Vec<bool>,
}

impl Mask {
    fn admit(&mut self, alternative: &[bool]) {
        for (holds, also) in self.holds.iter_mut().zip(alternative) {
            *holds |= also;
        }
    }
}

/// A group's labels, and where its rows lie in the table.
struct Members {
    labels: Vec<String>,
    positions: Vec<u32>,
}

/// Each row's group, counted from 0 in order of first appearance.
fn group_numbers(fields: &[Field], rows: usize) -> Vec<u32> {
    let mut groups = vec![0; rows];
    // Each field splits the groups that the fields before it made.
    for field in fields {
        let mut numbers = HashMap::new();
        for (group, label) in groups.iter_mut().zip(field.labels()) {
            let next = numbers.len() as u32;
            *group = *numbers.entry((*group, label.as_str())).or_insert(next);
        }
    }
    groups
}

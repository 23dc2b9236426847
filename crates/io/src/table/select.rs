//! Choosing rows: by conditions, and in groups.

use std::cmp::Ordering;
use std::fmt;
use std::str::FromStr;

use cavaco_units::Measure;
use polars::prelude::{BooleanChunked, Column, DataFrame, GroupsIndicator, IdxCa, NewChunkedArray};

use super::{ColumnKind, Need, Table};
use crate::names::{matches, suggest};
use crate::{Extract, ReadError};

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
        let mut masks: Vec<(Option<usize>, BooleanChunked)> = Vec::new();
        for condition in conditions {
            let column = self.column(&condition.column)?;
            let mask = self.test(column, condition)?;
            let alternative = (condition.relation == "=").then_some(column);
            match masks.iter_mut().find(|(other, _)| alternative.is_some() && *other == alternative) {
                Some((_, earlier)) => *earlier = &*earlier | &mask,
                None => masks.push((alternative, mask)),
            }
        }
        let Some(mask) = masks.into_iter().map(|(_, mask)| mask).reduce(|a, b| a & b) else { return Ok(self.clone()) };
        let chosen = Self { source: self.source.clone(), frame: self.frame.filter(&mask)? };
        if chosen.is_empty() {
            let all: Vec<String> = conditions.iter().map(Condition::to_string).collect();
            return Err(self.error(format!("no row meets {}", all.join(" and ")), "loosen --where"));
        }
        Ok(chosen)
    }

    fn test(&self, column: usize, condition: &Condition) -> Result<BooleanChunked, ReadError> {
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
                self.numbers(column)?.iter().map(|cell| cell.map(compare)).collect()
            }
            None if relation.starts_with(['<', '>']) => {
                return Err(self.error(format!("{condition} needs numbers on both sides"), "use = or != on labels"));
            }
            None => {
                let labels = self.labels(column)?;
                let mut orderings = vec![None; labels.len()];
                for row in matches(value, labels.iter().map(|label| label.as_deref().unwrap_or_default())) {
                    orderings[row] = Some(Ordering::Equal);
                }
                orderings
            }
        };
        if matches!(*relation, "=" | "!=") && !orderings.contains(&Some(Ordering::Equal)) {
            let levels =
                Vec::from_iter(self.labels(column)?.into_iter().flatten().collect::<std::collections::BTreeSet<_>>());
            return Err(
                self.error(format!("no row has `{value}` in column `{}`", info.heading.name), suggest(value, &levels))
            );
        }
        let holds = |ordering: Option<Ordering>| match (*relation, ordering) {
            ("!=", _) => ordering != Some(Ordering::Equal),
            (_, None) => false,
            (_, Some(Ordering::Less)) => relation.contains('<'),
            (_, Some(Ordering::Equal)) => relation.contains('='),
            (_, Some(Ordering::Greater)) => relation.contains('>'),
        };
        Ok(BooleanChunked::from_iter_values("mask".into(), orderings.into_iter().map(holds)))
    }

    /// The groups in order of first appearance, and the grouping columns with the rows that lack a label.
    pub fn group_by(&self, columns: &[String]) -> Result<(Vec<Group>, Extract), ReadError> {
        let keys = self.extract(&columns.iter().map(|name| Need::labels(name)).collect::<Vec<_>>())?;
        let labelled = self.counters(super::ROW)?.into_iter().map(|row| keys.rows.binary_search(&row).is_ok());
        let frame = self.frame.filter(&BooleanChunked::from_iter_values("mask".into(), labelled))?;
        let names: Vec<String> = (0..columns.len()).map(|position| position.to_string()).collect();
        let series = names.iter().zip(&keys.fields).map(|(name, field)| Column::new(name.into(), field.labels()));
        let key_frame = DataFrame::new(frame.height(), series.collect())?;
        let mut groups = Vec::new();
        for indicator in key_frame.group_by_stable(&names)?.get_groups().iter() {
            let labels = keys.fields.iter().map(|field| field.labels()[indicator.first() as usize].clone()).collect();
            let frame = match indicator {
                GroupsIndicator::Idx((_, rows)) => frame.take(&IdxCa::from_slice("rows".into(), rows))?,
                GroupsIndicator::Slice([first, length]) => frame.slice(i64::from(first), length as usize),
            };
            groups.push(Group { labels, table: Self { source: self.source.clone(), frame } });
        }
        Ok((groups, keys))
    }
}

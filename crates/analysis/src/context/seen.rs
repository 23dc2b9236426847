//! The conditions that a sheet shows beside the columns that an analysis uses.

use std::cell::OnceCell;

use cavaco_io::{Extract, Field, Need, Table};
use cavaco_process::{Hold, Parameter, Range, Scope};
use cavaco_units::{Length, SpindleSpeed, Unit};

use crate::roles::{self, Candidate};

/// For each of some rows of the file, the parameters of the cut that `table` shows beside the `used` fields.
pub fn conditions_by_row<'a>(
    table: &Table,
    rows: &'a [u32],
    used: &'a [Field],
) -> impl Iterator<Item = Scope> + use<'a> {
    let sheet = Sheet::new(table.clone());
    let used: Vec<&Field> = used.iter().collect();
    rows.iter().map(move |&row| sheet.conditions(&[row], &used))
}

/// The analysis's table, with those of its columns that may show a condition.
pub(super) struct Sheet {
    table: Table,
    columns: OnceCell<Vec<Column>>,
}

struct Column {
    name: String,
    candidate: Candidate,
    /// Read when first needed. A column that holds anything but numbers has none, and shows no condition.
    numbers: OnceCell<Option<Extract>>,
}

impl Sheet {
    pub(super) fn new(table: Table) -> Self {
        Self { table, columns: OnceCell::new() }
    }

    /// The range, over some rows of the file, of each parameter of the cut that is not among the `used` fields.
    pub(super) fn conditions(&self, rows: &[u32], used: &[&Field]) -> Scope {
        let columns = self.columns();
        let is_of_milling = columns.iter().any(|column| column.candidate.is_of_milling());
        let is_used = |parameter: Parameter| used.iter().any(|field| field.unit() == parameter.unit());

        let mut scope = Scope::new();
        let is_unused = |column: &Column| used.iter().all(|field| field.name() != column.name);
        let mut shown = Vec::new();
        for column in columns.iter().filter(|column| is_unused(column)) {
            let Some(range) = Range::of(rows.iter().filter_map(|&row| self.value(column, row))) else { continue };
            let others = columns.iter().filter(|other| other.name != column.name).map(|other| other.candidate);
            let Some(parameter) = roles::settle(column.candidate, range, others) else { continue };
            shown.push((parameter, column));
            // In turning, the diameter matters only through the cutting speed, which a model in rpm does not know.
            if parameter != Parameter::Diameter || is_of_milling || is_used(Parameter::SpindleSpeed) {
                scope = scope.with(parameter, range, Hold::Noted);
            }
        }
        // A model of both rpm and feed rate has their ranges, but not that of their ratio.
        let used_as = |parameter| {
            let column = columns.iter().find(|column| column.candidate == Candidate::Certainly(parameter));
            column.filter(|column| !is_unused(column)).map(|column| (parameter, column))
        };
        if let Some((spindle, feed_rate)) = used_as(Parameter::SpindleSpeed).zip(used_as(Parameter::FeedRate)) {
            shown = vec![spindle, feed_rate];
        }

        let with_spindle = |other: Parameter, combine: fn(SpindleSpeed, f64) -> f64| {
            let column = |wanted| shown.iter().find(|(parameter, _)| *parameter == wanted).map(|(_, column)| *column);
            let (spindle, other) = column(Parameter::SpindleSpeed).zip(column(other))?;
            let at =
                |&row: &u32| Some(combine(SpindleSpeed::from_rpm(self.value(spindle, row)?), self.value(other, row)?));
            Range::of(rows.iter().filter_map(at))
        };
        // The edge feels the cutting speed and the feed, which a machine's settings give together.
        if !is_of_milling && !is_used(Parameter::CuttingSpeed) {
            let speeds =
                with_spindle(Parameter::Diameter, |speed, mm| speed.cutting_speed(Length::from_mm(mm)).m_per_min());
            scope = scope.with(Parameter::CuttingSpeed, speeds, Hold::Noted);
        }
        if !columns.iter().any(|column| matches!(column.candidate, Candidate::Certainly(other) if other.is_feed())) {
            let feeds = with_spindle(Parameter::FeedRate, |speed, mm_per_min| mm_per_min / speed.rpm());
            scope = scope.with(Parameter::FeedPerRevolution, feeds, Hold::Noted);
        }
        scope
    }

    fn columns(&self) -> &[Column] {
        let column = |name: &str| {
            let candidate = Candidate::of(name, self.table.unit_of(name).map_or("", Unit::symbol))?;
            Some(Column { name: name.to_owned(), candidate, numbers: OnceCell::new() })
        };
        self.columns.get_or_init(|| self.table.names().into_iter().filter_map(column).collect())
    }

    /// The number in a row of the file.
    fn value(&self, column: &Column, row: u32) -> Option<f64> {
        let numbers = column.numbers.get_or_init(|| self.numbers(column)).as_ref()?;
        numbers.fields[0].number(numbers.rows.binary_search(&row).ok()?)
    }

    /// The analysis does not use the column, so a bad cell in it must not stop the analysis.
    fn numbers(&self, column: &Column) -> Option<Extract> {
        let need = match column.candidate.unit() {
            "" => Need::numbers(&column.name),
            unit => Need::numbers(&column.name).in_unit(unit),
        };
        self.table.extract(&[need.optional()]).ok()
    }
}

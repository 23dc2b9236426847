//! What each column of a lab's table is likely to be for.

use std::slice;

use cavaco_analysis::roles::{self, Match, Rank, Role};
use cavaco_analysis::{Error, Result};
use cavaco_io::{ColumnKind, ColumnOverview, Table, find_name};

/// What is measured, the likeliest response first.
const MEASURED: &[Role] = &[
    Role::Roughness,
    Role::Life,
    Role::FlankWear,
    Role::GreatestFlankWear,
    Role::Wear,
    Role::CraterWear,
    Role::Force,
    Role::Response,
];
/// A column of text with more different values than this holds notes, and not levels.
const MOST_LABELS: usize = 12;
/// A table's overview counts no more different values than this.
const MOST_LEVELS: usize = 100;

/// What a variable is for in a study.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Usage {
    Response,
    /// May explain the response.
    Factor,
    /// Has the name of a response, but another was preferred.
    Measured,
    /// Numbers the runs, or the tools.
    Counter,
    /// A mean or a deviation worked out from readings.
    Summary,
    /// Constant, or neither numbers nor a few labels.
    Other,
}

/// What tells that a variable was measured. The least is the surest.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Evidence {
    Word(Rank),
    Symbol(Rank),
}

/// A column, or several that are repeated readings.
pub(super) struct Variable {
    pub(super) name: String,
    pub(super) parts: Vec<ColumnOverview>,
    pub(super) usage: Usage,
}

impl Variable {
    fn new(name: &str, parts: &[ColumnOverview]) -> Self {
        Self { name: name.to_owned(), parts: parts.to_vec(), usage: Usage::Other }
    }

    pub(super) fn first(&self) -> &ColumnOverview {
        &self.parts[0]
    }

    pub(super) fn levels(&self) -> usize {
        self.parts.iter().map(|part| part.levels).max().unwrap_or(0)
    }

    pub(super) fn is_numeric(&self) -> bool {
        self.first().kind == ColumnKind::Number
    }

    pub(super) fn has_readings(&self) -> bool {
        self.parts.len() > 1
    }

    /// Whether its values occur so many `times` each, on average.
    pub(super) fn recurs(&self, times: usize, rows: usize) -> bool {
        self.levels() * times <= rows.min(MOST_LEVELS)
    }

    /// Whether its values recur, as those of something that was set rather than measured.
    pub(super) fn is_setting(&self, rows: usize) -> bool {
        let has_few_levels = self.levels() <= 3 && self.levels() < rows;
        self.recurs(2, rows) || has_few_levels
    }

    pub(super) fn unit(&self) -> Option<&str> {
        self.first().unit.as_deref()
    }

    /// Whether its name, or a word of it, tells `role`.
    pub(super) fn is_called(&self, role: Role) -> bool {
        role.matches(&self.name, Match::Word)
    }

    pub(super) fn has_symbol_of(&self, role: Role) -> bool {
        role.matches(&self.name, Match::Symbol)
    }

    /// Whether it has a unit that converts to that of `role`.
    pub(super) fn fits(&self, role: Role) -> bool {
        self.unit().is_some_and(|unit| role.fits(unit))
    }

    pub(super) fn has_usual_unit_of(&self, role: Role) -> bool {
        self.unit().is_some_and(|unit| role.is_usual_in(unit))
    }

    fn evidence_of_measuring(&self) -> Option<Evidence> {
        if let Some(rank) = roles::rank(&self.name, MEASURED, Match::Word) {
            return Some(Evidence::Word(rank));
        }
        // `Fz` in mm/tooth is a feed that was typed with a capital.
        let is_feed = self.unit().is_some_and(|unit| unit.starts_with("mm/"));
        roles::rank(&self.name, MEASURED, Match::Symbol).filter(|_| !is_feed).map(Evidence::Symbol)
    }

    fn is_counter(&self, rows: usize) -> bool {
        let column = self.first();
        let spans_rows = column.min == Some(1.0) && column.max == Some(rows as f64);
        let counts_rows = spans_rows && self.levels() == rows.min(MOST_LEVELS);
        // Two numbered tools may well be the levels of a factor.
        let numbers_tools = self.is_numeric() && self.levels() > 2 && Role::Tool.matches(&self.name, Match::Name);
        let is_named = self.is_called(Role::Counter) || self.is_called(Role::Block);
        self.unit().is_none() && (counts_rows || numbers_tools || is_named)
    }

    fn guess_usage(&self, rows: usize, table_has_readings: bool) -> Usage {
        match self.first().kind {
            _ if self.levels() < 2 => Usage::Other,
            _ if table_has_readings && !self.has_readings() && self.is_called(Role::Summary) => Usage::Summary,
            ColumnKind::Number if self.evidence_of_measuring().is_some() => Usage::Measured,
            _ if self.is_counter(rows) => Usage::Counter,
            ColumnKind::Number => Usage::Factor,
            ColumnKind::Text if self.levels() <= MOST_LABELS && self.is_setting(rows) => Usage::Factor,
            _ => Usage::Other,
        }
    }
}

/// A table's variables, one of which is the response.
pub(super) struct Columns {
    pub(super) variables: Vec<Variable>,
    pub(super) rows: usize,
    /// The position of the response.
    pub(super) response: usize,
}

impl Columns {
    pub(super) fn of(table: &Table) -> Result<Self> {
        let rows = table.len();
        let mut variables = variables(table)?;
        let has_readings = variables.iter().any(Variable::has_readings);
        for variable in &mut variables {
            variable.usage = variable.guess_usage(rows, has_readings);
        }
        let response = likeliest_response(&variables).ok_or_else(|| {
            Error::new(
                "no column holds measured numbers that vary",
                "see how the file is read with `cavaco inspect`, and correct that with --sheet, --header-row or --range",
            )
        })?;
        variables[response].usage = Usage::Response;
        for variable in &mut variables {
            // What has only two values in many rows was set, whatever its name.
            if variable.usage == Usage::Measured && variable.levels() == 2 && rows > 3 {
                variable.usage = Usage::Factor;
            }
        }
        Ok(Self { variables, rows, response })
    }

    pub(super) fn response(&self) -> &Variable {
        &self.variables[self.response]
    }

    pub(super) fn used_as(&self, usage: Usage) -> impl Iterator<Item = &Variable> {
        self.variables.iter().filter(move |variable| variable.usage == usage)
    }

    /// The factors whose values recur.
    pub(super) fn settings(&self) -> Vec<&Variable> {
        self.used_as(Usage::Factor).filter(|factor| factor.is_setting(self.rows)).collect()
    }
}

/// The position of the variable with the best name for a response, or else of the last that might be one.
fn likeliest_response(variables: &[Variable]) -> Option<usize> {
    let numbers = |usage: Usage| {
        variables.iter().enumerate().filter(move |(_, variable)| variable.usage == usage && variable.is_numeric())
    };
    let named = numbers(Usage::Measured).min_by_key(|(_, variable)| {
        // A name such as `wear` may also head a level that was set.
        let may_be_set = variable.levels() <= 2;
        (may_be_set, variable.evidence_of_measuring())
    });
    let last = || numbers(Usage::Factor).max_by_key(|(position, variable)| (variable.has_readings(), *position));
    named.or_else(last).map(|(position, _)| position)
}

/// The columns, with `Ra1, Ra2, Ra3` as the one variable `Ra`.
fn variables(table: &Table) -> Result<Vec<Variable>> {
    let columns = table.overview()?.columns;
    let mut variables = Vec::new();
    for neighbours in columns.chunk_by(|left, right| stem(left).is_some() && stem(left) == stem(right)) {
        if let Some(readings) = as_readings(neighbours, &columns, table) {
            variables.push(readings);
        } else {
            variables.extend(neighbours.iter().map(|column| Variable::new(&column.name, slice::from_ref(column))));
        }
    }
    Ok(variables)
}

/// The one variable that `neighbours` of one stem are, if they are repeated readings.
fn as_readings(neighbours: &[ColumnOverview], all: &[ColumnOverview], table: &Table) -> Option<Variable> {
    let [first, _, ..] = neighbours else { return None };
    let name = stem(first).filter(|name| !name.is_empty())?;
    let are_numbers = neighbours.iter().all(|column| column.kind == ColumnKind::Number);
    // An analysis that is given the stem must find just these columns.
    let are_all = all.iter().filter(|column| stem(column) == Some(name)).count() == neighbours.len();
    let is_taken = find_name(name, &table.names()).is_some();
    if !are_numbers || !are_all || is_taken || Role::Placeholder.matches(name, Match::Name) {
        return None;
    }
    let joined = Variable::new(name, neighbours);
    let is_measured = joined.evidence_of_measuring().is_some() || !joined.is_setting(table.len());
    is_measured.then_some(joined)
}

/// `Ra` of `Ra_2`; `None` for a name that ends in no number.
fn stem(column: &ColumnOverview) -> Option<&str> {
    let stem = column.name.trim_end_matches(|letter: char| letter.is_ascii_digit());
    (stem.len() < column.name.len()).then(|| stem.trim_end_matches([' ', '_', '-', '.', '#']))
}

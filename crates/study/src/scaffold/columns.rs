//! What each column of a lab's table is likely to be for.

use cavaco_analysis::{Error, Result};
use cavaco_io::{ColumnKind, ColumnOverview, Table, find_name};

/// Names of what is measured, in English and Portuguese, the likeliest response first.
const MEASURED: &[&str] = &[
    "Ra",
    "roughness",
    "rugosidade",
    "Rz",
    "Rq",
    "Rt",
    "Ry",
    "Rmax",
    "Sa",
    "life",
    "vida",
    "VB",
    "VBB",
    "VBmax",
    "wear",
    "desgaste",
    "KT",
    "force",
    "força",
    "thrust",
    "torque",
    "power",
    "potência",
    "temperature",
    "temperatura",
    "response",
    "resposta",
];
/// These count only as the whole name, in this case: `fz` is a feed, and `t` a time.
const MEASURED_SYMBOLS: &[&str] = &["T", "Fc", "Ff", "Fp", "Fx", "Fy", "Fz", "y", "Y"];
const COUNTERS: &[&str] = &[
    "run",
    "order",
    "runorder",
    "stdorder",
    "trial",
    "test",
    "exp",
    "experiment",
    "id",
    "no",
    "nº",
    "n°",
    "nr",
    "index",
    "obs",
    "rep",
    "replicate",
    "replica",
    "repetição",
    "block",
    "blocks",
    "bloco",
    "sample",
    "specimen",
    "ensaio",
    "ordem",
    "corrida",
    "teste",
    "experimento",
    "amostra",
];
/// Numbered with no unit, these are names and not amounts.
const ITEMS: &[&str] = &["tool", "cutter", "insert", "edge", "ferramenta", "fresa", "aresta"];
const SUMMARIES: &[&str] = &["mean", "average", "avg", "média", "médio", "sd", "std", "stdev", "desvio", "variance"];
/// `x1, x2, x3` are different variables, not readings of one.
const SERIES: &[&str] = &["x", "column", "factor", "fator", "var"];
const MOST_LABELS: usize = 12;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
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

/// A column, or several that are repeated readings.
pub(super) struct Variable {
    pub(super) name: String,
    pub(super) parts: Vec<ColumnOverview>,
    pub(super) role: Role,
}

impl Variable {
    pub(super) fn first(&self) -> &ColumnOverview {
        &self.parts[0]
    }

    pub(super) fn levels(&self) -> usize {
        self.parts.iter().map(|part| part.levels).max().unwrap_or(0)
    }

    pub(super) fn is_numeric(&self) -> bool {
        self.first().kind == ColumnKind::Number
    }

    /// Whether its values recur, as those of something that was set rather than measured.
    pub(super) fn is_setting(&self, rows: usize) -> bool {
        self.levels() * 2 <= rows.min(100) || self.levels() <= 3 && self.levels() < rows
    }

    pub(super) fn unit(&self) -> Option<&str> {
        self.first().unit.as_deref()
    }

    /// Whether one of `names` is a word of its name.
    pub(super) fn is_called(&self, names: &[&str]) -> bool {
        self.rank_in(names).is_some()
    }

    /// The place in `names` of the first that is a word of its name.
    fn rank_in(&self, names: &[&str]) -> Option<usize> {
        let words = self.name.split(|c: char| !c.is_alphanumeric() && c != '°');
        words.filter_map(|word| find_name(word, names)).min()
    }

    fn rank_as_response(&self) -> Option<usize> {
        let is_feed = self.first().unit.as_ref().is_some_and(|unit| unit.starts_with("mm/"));
        let symbol = MEASURED_SYMBOLS.iter().position(|symbol| *symbol == self.name && !is_feed);
        self.rank_in(MEASURED).or(symbol.map(|place| MEASURED.len() + place))
    }

    fn role(&self, rows: usize, has_readings: bool) -> Role {
        let ColumnOverview { kind, unit, min, max, .. } = self.first();
        let counts_rows = (*min, *max) == (Some(1.0), Some(rows as f64)) && self.levels() == rows.min(100);
        let numbers_items = self.is_numeric() && self.levels() > 2 && find_name(&self.name, ITEMS).is_some();
        match kind {
            _ if self.levels() < 2 => Role::Other,
            _ if has_readings && self.parts.len() == 1 && self.rank_in(SUMMARIES).is_some() => Role::Summary,
            ColumnKind::Number if self.rank_as_response().is_some() => Role::Measured,
            _ if unit.is_none() && (counts_rows || numbers_items || self.rank_in(COUNTERS).is_some()) => Role::Counter,
            ColumnKind::Number => Role::Factor,
            ColumnKind::Text if self.levels() <= MOST_LABELS && self.is_setting(rows) => Role::Factor,
            _ => Role::Other,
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
        let (rows, mut variables) = (table.len(), variables(table)?);
        let has_readings = variables.iter().any(|variable| variable.parts.len() > 1);
        variables.iter_mut().for_each(|variable| variable.role = variable.role(rows, has_readings));
        let with = |role| variables.iter().enumerate().filter(move |(_, it)| it.role == role && it.is_numeric());
        // A name such as `wear` may also head a level that was set.
        let named = with(Role::Measured).min_by_key(|(_, it)| (it.levels() <= 2, it.rank_as_response()));
        let last = || with(Role::Factor).max_by_key(|(position, it)| (it.parts.len() > 1, *position));
        let (response, _) = named.or_else(last).ok_or_else(|| {
            Error::new(
                "no column holds measured numbers that vary",
                "see how the file is read with `cavaco inspect`, and correct that with --sheet, --header-row or --range",
            )
        })?;
        variables[response].role = Role::Response;
        for variable in variables.iter_mut().filter(|it| it.role == Role::Measured && it.levels() == 2 && rows > 3) {
            variable.role = Role::Factor;
        }
        Ok(Self { variables, rows, response })
    }

    pub(super) fn response(&self) -> &Variable {
        &self.variables[self.response]
    }

    pub(super) fn with_role(&self, role: Role) -> impl Iterator<Item = &Variable> {
        self.variables.iter().filter(move |variable| variable.role == role)
    }
}

/// The columns, with `Ra1, Ra2, Ra3` as the one variable `Ra`.
fn variables(table: &Table) -> Result<Vec<Variable>> {
    let stem = |column: &ColumnOverview| {
        let stem = column.name.trim_end_matches(|c: char| c.is_ascii_digit());
        (stem.len() < column.name.len()).then(|| stem.trim_end_matches([' ', '_', '-', '.', '#']).to_owned())
    };
    let single = |column: &ColumnOverview| Variable {
        name: column.name.clone(),
        parts: vec![column.clone()],
        role: Role::Other,
    };
    let (columns, names) = (table.overview()?.columns, table.names());
    let mut variables = Vec::new();
    for run in columns.chunk_by(|a, b| stem(a).is_some() && stem(a) == stem(b)) {
        let joined = Variable { name: stem(&run[0]).unwrap_or_default(), parts: run.to_vec(), role: Role::Other };
        let are_readings = run.len() > 1
            && run.iter().all(|column| column.kind == ColumnKind::Number)
            && columns.iter().filter(|column| stem(column).as_ref() == Some(&joined.name)).count() == run.len()
            && !joined.name.is_empty()
            && find_name(&joined.name, &names).or(find_name(&joined.name, SERIES)).is_none()
            && (joined.rank_as_response().is_some() || !joined.is_setting(table.len()));
        if are_readings { variables.push(joined) } else { variables.extend(run.iter().map(single)) }
    }
    Ok(variables)
}

//! Which analysis a table calls for. A kind that can tell its own data adds a guesser to [`GUESSERS`].

use toml::Value;

use super::columns::{Columns, Role, Variable};

/// The most particular first. The first guess that runs is written.
const GUESSERS: &[fn(&Columns) -> Vec<Guess>] = &[factorial, regress];

const MOST_PREDICTORS: usize = 8;

/// An analysis that may suit the table.
pub(super) struct Guess {
    pub(super) kind: &'static str,
    /// Why this kind, as a sentence.
    pub(super) reason: &'static str,
    pub(super) keys: Vec<Key>,
    /// The columns that it reads.
    pub(super) columns: Vec<String>,
    /// How the name of a result that is worth a claim starts, after the analysis's id.
    pub(super) headline: &'static str,
}

/// A line of a study file, under its comment.
pub(super) struct Key {
    pub(super) name: &'static str,
    pub(super) value: Value,
    pub(super) comment: String,
}

impl Key {
    pub(super) fn new(name: &'static str, value: impl Into<Value>, comment: impl Into<String>) -> Self {
        Self { name, value: value.into(), comment: comment.into() }
    }
}

pub(super) fn all(columns: &Columns) -> impl Iterator<Item = Guess> {
    GUESSERS.iter().flat_map(|guesser| guesser(columns))
}

/// Every setting has two levels, or three of which the middle one may be a centre point.
fn factorial(columns: &Columns) -> Vec<Guess> {
    let settings: Vec<&Variable> = columns.with_role(Role::Factor).filter(|it| it.is_setting(columns.rows)).collect();
    let may_have_centre = settings.iter().all(|it| it.levels() == if it.is_numeric() { 3 } else { 2 });
    if settings.len() < 2 || !may_have_centre && settings.iter().any(|it| it.levels() != 2) {
        return Vec::new();
    }
    let used = names(columns, &settings);
    vec![Guess {
        kind: "factorial",
        reason: "The settings form a two-level design.",
        keys: vec![
            Key::new("response", used[0].as_str(), "What was measured."),
            Key::new("factors", used[1..].to_vec(), "What was set. Take out any column that is not a factor."),
        ],
        columns: used,
        headline: "effect.",
    }]
}

/// All likely predictors, then only the numeric ones, then each alone, then the mean alone.
fn regress(columns: &Columns) -> Vec<Guess> {
    // Labs write what they set to the left of what they measure.
    let is_likely = |(position, it): &(usize, &Variable)| {
        it.role == Role::Factor && (*position < columns.response || it.is_setting(columns.rows))
    };
    let choices: [Vec<&Variable>; 3] = [
        columns.variables.iter().enumerate().filter(is_likely).map(|(_, it)| it).collect(),
        columns.with_role(Role::Factor).collect(),
        columns.with_role(Role::Counter).filter(|it| it.is_numeric()).take(1).collect(),
    ];
    let mut likely = choices.into_iter().find(|choice| !choice.is_empty()).unwrap_or_default();
    // Leave a degree of freedom for the scatter.
    likely.truncate(columns.rows.saturating_sub(2).clamp(1, MOST_PREDICTORS));
    let numeric = likely.iter().copied().filter(|it| it.is_numeric()).collect();
    let mut sets = vec![likely.clone(), numeric];
    sets.retain(|set| set.len() > 1);
    sets.dedup_by_key(|set| set.len());
    sets.extend(likely.iter().map(|it| vec![*it]).chain([Vec::new()]));
    let guess = |predictors: &Vec<&Variable>| {
        let used = names(columns, predictors);
        let terms: Vec<String> = used.iter().map(|name| in_formula(name)).collect();
        let right = if predictors.is_empty() { "1".to_owned() } else { terms[1..].join(" + ") };
        let comment = "Response ~ predictors. a*b adds an interaction, a^2 a square, and log(a) takes a logarithm.";
        Guess {
            kind: "regress",
            reason: "A linear model is a start for runs that form no two-level design.",
            keys: vec![Key::new("model", format!("{} ~ {right}", terms[0]), comment)],
            columns: used,
            headline: "r_squared",
        }
    };
    sets.iter().map(guess).collect()
}

/// The response's name, then the others'.
fn names(columns: &Columns, others: &[&Variable]) -> Vec<String> {
    std::iter::once(&columns.response()).chain(others).map(|variable| variable.name.clone()).collect()
}

fn in_formula(name: &str) -> String {
    let is_plain = name.starts_with(char::is_alphabetic) && name.chars().all(|c| c.is_alphanumeric() || c == '_');
    if is_plain { name.to_owned() } else { format!("`{}`", name.replace('`', "``")) }
}

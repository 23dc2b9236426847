//! Which analysis a table calls for. A kind that can tell its own data adds a guesser to [`GUESSERS`].

use toml::Value;

use super::columns::{Columns, Role, Variable};
use super::machining::{drift, kienzle, modal, taylor};

/// The most particular first. The first guess that runs is written.
const GUESSERS: &[fn(&Columns) -> Vec<Guess>] = &[modal, taylor, drift, kienzle, factorial, surface, regress];

const MOST_PREDICTORS: usize = 8;

/// An analysis that may suit the table.
pub(super) struct Guess {
    pub(super) kind: &'static str,
    /// Why this kind, as a sentence.
    pub(super) reason: &'static str,
    pub(super) keys: Vec<Key>,
    /// The columns that it reads.
    pub(super) columns: Vec<String>,
    /// How the name of a result that is worth a claim starts, after the analysis's id; with groups, how it ends.
    pub(super) headline: &'static str,
}

impl Guess {
    /// A guess whose keys each name one column, under a comment.
    pub(super) fn of(kind: &'static str, reason: &'static str, chosen: &[(&'static str, &Variable, &str)]) -> Self {
        Self {
            kind,
            reason,
            keys: chosen.iter().map(|(key, it, comment)| Key::new(key, it.name.as_str(), *comment)).collect(),
            columns: chosen.iter().map(|(_, it, _)| it.name.clone()).collect(),
            headline: "",
        }
    }

    /// Groups the rows by the unused columns that pass `test`, since pooling unlike runs gives a wrong law.
    pub(super) fn group_by(&mut self, columns: &Columns, test: impl Fn(&Variable) -> bool, comment: &str) {
        let unused = columns.variables.iter().filter(|it| !self.columns.contains(&it.name));
        let by: Vec<String> = unused.filter(|it| test(it)).map(|it| it.name.clone()).collect();
        if !by.is_empty() {
            self.keys.push(Key::new("by", by.clone(), comment));
            self.columns.extend(by);
        }
    }
}

/// A line of a study file, under its comment.
pub(super) struct Key {
    pub(super) name: &'static str,
    pub(super) value: Value,
    pub(super) comment: String,
    /// Written as a comment, since its value is only a sample of what the user knows.
    pub(super) is_offered: bool,
}

impl Key {
    pub(super) fn new(name: &'static str, value: impl Into<Value>, comment: impl Into<String>) -> Self {
        Self { name, value: value.into(), comment: comment.into(), is_offered: false }
    }

    pub(super) fn offered(name: &'static str, sample: &str, comment: &str) -> Self {
        Self { is_offered: true, ..Self::new(name, sample, comment) }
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
    vec![design("factorial", "The settings form a two-level design.", "effect.", names(columns, &settings))]
}

/// Every setting is a number at three to five levels, with more runs than a second-order model has terms.
fn surface(columns: &Columns) -> Vec<Guess> {
    let settings: Vec<&Variable> = columns.with_role(Role::Factor).filter(|it| it.is_setting(columns.rows)).collect();
    let terms = (settings.len() + 1) * (settings.len() + 2) / 2;
    let can_curve = settings.iter().all(|it| it.is_numeric() && (3..=5).contains(&it.levels()));
    if settings.len() < 2 || !can_curve || columns.rows <= terms {
        return Vec::new();
    }
    let mut guess =
        design("surface", "The settings support a second-order surface.", "r_squared", names(columns, &settings));
    if let Some(block) = columns.with_role(Role::Counter).find(|it| it.is_called(&["block", "blocks", "bloco"])) {
        guess.keys.push(Key::new("block", block.name.as_str(), ""));
        guess.columns.push(block.name.clone());
    }
    vec![guess]
}

/// `used` is the response, then the factors.
fn design(kind: &'static str, reason: &'static str, headline: &'static str, used: Vec<String>) -> Guess {
    Guess {
        kind,
        reason,
        keys: vec![
            Key::new("response", used[0].as_str(), "What was measured."),
            Key::new("factors", used[1..].to_vec(), "What was set. Take out any column that is not a factor."),
        ],
        columns: used,
        headline,
    }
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
            reason: "A linear model is a start for runs that fit no other kind.",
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

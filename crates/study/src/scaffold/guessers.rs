//! Which analysis a table calls for. A kind that can tell its own data adds a guesser to [`GUESSERS`].

use cavaco_analysis::roles::Role;

use super::columns::{Columns, Usage, Variable};
use super::guess::{Guess, Key};
use super::machining::{drift, kienzle, modal, taylor};

/// The most particular first. The first guess that runs is written.
const GUESSERS: &[fn(&Columns) -> Vec<Guess>] = &[modal, taylor, drift, kienzle, factorial, surface, regress];

const MOST_PREDICTORS: usize = 8;

pub(super) fn all(columns: &Columns) -> impl Iterator<Item = Guess> {
    GUESSERS.iter().flat_map(|guesser| guesser(columns))
}

/// Every setting has two levels, or three of which the middle one may be a centre point.
fn factorial(columns: &Columns) -> Vec<Guess> {
    let settings = columns.settings();
    let have_two_levels = settings.iter().all(|setting| setting.levels() == 2);
    // Labels have no middle.
    let may_have_centre = settings.iter().all(|setting| setting.levels() == if setting.is_numeric() { 3 } else { 2 });
    if settings.len() < 2 || !(have_two_levels || may_have_centre) {
        return Vec::new();
    }
    let mut guess = Guess::new("factorial", "The settings form a two-level design.", "effect.");
    choose_design(&mut guess, columns.response(), &settings);
    vec![guess]
}

/// Every setting is a number at three to five levels, with more runs than a second-order model has terms.
fn surface(columns: &Columns) -> Vec<Guess> {
    let settings = columns.settings();
    let terms = (settings.len() + 1) * (settings.len() + 2) / 2;
    let can_curve = settings.iter().all(|setting| setting.is_numeric() && (3..=5).contains(&setting.levels()));
    if settings.len() < 2 || !can_curve || columns.rows <= terms {
        return Vec::new();
    }
    let mut guess = Guess::new("surface", "The settings support a second-order surface.", "r_squared");
    choose_design(&mut guess, columns.response(), &settings);
    if let Some(block) = columns.used_as(Usage::Counter).find(|counter| counter.is_called(Role::Block)) {
        guess.choose("block", block, "");
    }
    vec![guess]
}

fn choose_design(guess: &mut Guess, response: &Variable, factors: &[&Variable]) {
    guess.choose("response", response, "What was measured.");
    guess.choose_several("factors", factors, "What was set. Take out any column that is not a factor.");
}

/// All likely predictors, then only the numeric ones, then each alone, then the mean alone.
fn regress(columns: &Columns) -> Vec<Guess> {
    let mut likely = likely_predictors(columns);
    // Leave a degree of freedom for the scatter.
    likely.truncate(columns.rows.saturating_sub(2).clamp(1, MOST_PREDICTORS));
    let numeric: Vec<&Variable> = likely.iter().copied().filter(|predictor| predictor.is_numeric()).collect();
    let response = columns.response();
    let mut guesses = Vec::new();
    if likely.len() > 1 {
        guesses.push(linear_model(response, &likely));
    }
    if numeric.len() > 1 && numeric.len() < likely.len() {
        guesses.push(linear_model(response, &numeric));
    }
    for predictor in likely {
        guesses.push(linear_model(response, &[predictor]));
    }
    guesses.push(linear_model(response, &[]));
    guesses
}

/// The factors that seem to have been set, or else any factor, or else the first counter.
fn likely_predictors(columns: &Columns) -> Vec<&Variable> {
    let mut likely = Vec::new();
    for (position, variable) in columns.variables.iter().enumerate() {
        // Labs write what they set to the left of what they measure.
        let seems_set = position < columns.response || variable.is_setting(columns.rows);
        if variable.usage == Usage::Factor && seems_set {
            likely.push(variable);
        }
    }
    if likely.is_empty() {
        likely.extend(columns.used_as(Usage::Factor));
    }
    if likely.is_empty() {
        likely.extend(columns.used_as(Usage::Counter).find(|counter| counter.is_numeric()));
    }
    likely
}

fn linear_model(response: &Variable, predictors: &[&Variable]) -> Guess {
    let terms: Vec<String> = predictors.iter().map(|predictor| in_formula(&predictor.name)).collect();
    let right_side = if terms.is_empty() { "1".to_owned() } else { terms.join(" + ") };
    let formula = format!("{} ~ {right_side}", in_formula(&response.name));
    let comment = "Response ~ predictors. a*b adds an interaction, a^2 a square, and log(a) takes a logarithm.";
    let mut guess = Guess::new("regress", "A linear model is a start for runs that fit no other kind.", "r_squared");
    guess.keys.push(Key::new("model", formula, comment));
    guess.columns.push(response.name.clone());
    guess.columns.extend(predictors.iter().map(|predictor| predictor.name.clone()));
    guess
}

fn in_formula(name: &str) -> String {
    let is_plain = name.starts_with(char::is_alphabetic) && name.chars().all(|c| c.is_alphanumeric() || c == '_');
    if is_plain { name.to_owned() } else { format!("`{}`", name.replace('`', "``")) }
}

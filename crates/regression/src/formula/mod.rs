//! Model formulas in the notation of Wilkinson and Rogers, with `^` as a power of a variable.

mod parser;
mod token;
mod transform;

use std::fmt;
use std::str::FromStr;

pub use transform::{Domain, Transform};

/// The name of the constant term and of its coefficient.
pub(crate) const INTERCEPT: &str = "intercept";

/// A parsed model formula, such as `log(Ra) ~ feed * tool + feed^2`.
///
/// | spelling | meaning |
/// |---|---|
/// | `a + b`, `a - b` | add a term, remove a term |
/// | `a:b`, `a * b` | the interaction; `a + b + a:b` |
/// | `x^2`, `x^-0.5`, `log(x)^2` | a power |
/// | `(a + b + c)^2` | the terms and their interactions up to that order |
/// | `0 + a`, `a - 1` | no intercept |
/// | `log`, `ln`, `log10`, `sqrt`, `inv` | functions of a predictor or of the response |
/// | `cat(x)` | the numbers in `x` are labels |
/// | `` `feed rate` ``, `"feed rate"`, `'feed rate'` | any name; a quote inside it is doubled |
///
/// Terms keep their written order, except that interactions follow the terms of lower order.
#[derive(Debug, Clone, PartialEq)]
pub struct Formula {
    response: String,
    pub(crate) response_transform: Option<Transform>,
    pub(crate) terms: Vec<Term>,
    intercept: bool,
    categorical: Vec<String>,
}

/// Why a text is not a formula.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error("{cause} (character {} of the formula)", position + 1)]
pub struct FormulaError {
    position: usize,
    cause: String,
    remedy: String,
}

impl FormulaError {
    fn new(position: usize, cause: impl Into<String>, remedy: impl Into<String>) -> Self {
        Self { position, cause: cause.into(), remedy: remedy.into() }
    }

    /// How many characters (not bytes) precede the fault.
    pub fn position(&self) -> usize {
        self.position
    }

    /// What is wrong, without the position.
    pub fn cause(&self) -> &str {
        &self.cause
    }

    /// What to do about it.
    pub fn remedy(&self) -> String {
        self.remedy.clone()
    }
}

/// `function(variable)^power`.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Factor {
    pub(crate) variable: String,
    pub(crate) function: Option<Transform>,
    pub(crate) power: f64,
}

impl Factor {
    pub(crate) fn is_plain(&self) -> bool {
        self.function.is_none() && self.power == 1.0
    }

    pub(crate) fn name(&self) -> String {
        self.spelled(self.variable.clone())
    }

    fn spelled(&self, variable: String) -> String {
        let power = (self.power != 1.0).then_some(Transform::Power(self.power));
        self.function.into_iter().chain(power).fold(variable, |text, step| step.label(&text))
    }
}

/// A product of distinct factors. Their order shows in its name but does not tell terms apart.
#[derive(Debug, Clone)]
pub(crate) struct Term(pub(crate) Vec<Factor>);

impl Term {
    fn of(factors: impl IntoIterator<Item = Factor>) -> Self {
        Self(distinct(factors))
    }

    pub(crate) fn name(&self) -> String {
        self.0.iter().map(Factor::name).collect::<Vec<_>>().join(":")
    }

    pub(crate) fn includes(&self, other: &Self) -> bool {
        other.0.iter().all(|factor| self.0.contains(factor))
    }
}

impl PartialEq for Term {
    fn eq(&self, other: &Self) -> bool {
        self.0.len() == other.0.len() && self.includes(other)
    }
}

/// The items in order of first appearance.
fn distinct<T: PartialEq>(items: impl IntoIterator<Item = T>) -> Vec<T> {
    let mut seen = Vec::new();
    for item in items {
        if !seen.contains(&item) {
            seen.push(item);
        }
    }
    seen
}

impl Formula {
    /// Puts the parts in the one form that `Display` and parsing both preserve.
    fn normalised(mut self) -> Self {
        self.terms = distinct(self.terms);
        self.terms.sort_by_key(|term| term.0.len());
        let forced = self.predictors().into_iter().filter(|name| self.is_forced_categorical(name));
        self.categorical = forced.map(String::from).collect();
        self
    }

    /// The same formula less the term at a position.
    pub(crate) fn without(&self, term: usize) -> Self {
        let mut shorter = self.clone();
        shorter.terms.remove(term);
        shorter.normalised()
    }

    /// `response ~ terms`, each term a product of variables raised to powers.
    pub(crate) fn polynomial<'a>(response: &str, terms: impl IntoIterator<Item = Vec<(&'a str, f64)>>) -> Self {
        let factor = |(name, power): (&str, f64)| Factor { variable: name.into(), function: None, power };
        Self {
            response: response.into(),
            response_transform: None,
            terms: terms.into_iter().map(|term| Term::of(term.into_iter().map(factor))).collect(),
            intercept: true,
            categorical: Vec::new(),
        }
        .normalised()
    }

    pub(crate) fn factors(&self) -> impl Iterator<Item = &Factor> {
        self.terms.iter().flat_map(|term| &term.0)
    }

    /// The name of the response variable, without its transform.
    pub fn response(&self) -> &str {
        &self.response
    }

    /// The names of the predictor variables, each once, in the order of the terms.
    pub fn predictors(&self) -> Vec<&str> {
        distinct(self.factors().map(|factor| factor.variable.as_str()))
    }

    /// Whether the model has a constant term.
    pub(crate) fn has_intercept(&self) -> bool {
        self.intercept
    }

    /// Whether the variable is written inside `cat()`.
    pub fn is_forced_categorical(&self, name: &str) -> bool {
        self.categorical.iter().any(|forced| forced == name)
    }

    /// Whether the variable is the response or stands under a function or a power.
    pub fn needs_numbers(&self, name: &str) -> bool {
        name == self.response || self.factors().any(|factor| factor.variable == name && !factor.is_plain())
    }

    /// The same formula with every variable renamed. Terms that become equal are merged.
    #[must_use]
    pub fn rename(&self, new_name: impl Fn(&str) -> String) -> Self {
        let renamed = |factor: &Factor| Factor { variable: new_name(&factor.variable), ..*factor };
        Self {
            response: new_name(&self.response),
            terms: self.terms.iter().map(|term| Term::of(term.0.iter().map(renamed))).collect(),
            categorical: self.categorical.iter().map(|name| new_name(name)).collect(),
            ..*self
        }
        .normalised()
    }

    /// The names of the terms, such as `x`, `x^2`, `log(x)` and `a:b`, without the intercept.
    /// Variables appear with neither quotes nor `cat()`.
    pub fn term_names(&self) -> Vec<String> {
        self.terms.iter().map(Term::name).collect()
    }

    /// A spelling of any column name that is safe inside a formula.
    pub fn quote(name: &str) -> String {
        if name.starts_with(token::starts_name) && name.chars().all(token::continues_name) {
            name.to_owned()
        } else {
            format!("`{}`", name.replace('`', "``"))
        }
    }
}

impl FromStr for Formula {
    type Err = FormulaError;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        parser::parse(text).map(Self::normalised)
    }
}

impl fmt::Display for Formula {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let spell = |factor: &Factor| {
            let name = Self::quote(&factor.variable);
            let forced = self.is_forced_categorical(&factor.variable);
            factor.spelled(if forced { format!("cat({name})") } else { name })
        };
        let mut terms: Vec<String> =
            (self.terms.iter()).map(|term| term.0.iter().map(spell).collect::<Vec<_>>().join(":")).collect();
        if !self.intercept {
            terms.insert(0, "0".into());
        } else if terms.is_empty() {
            terms.push("1".into());
        }
        let name = Self::quote(&self.response);
        let response = self.response_transform.map_or(name.clone(), |step| step.label(&name));
        write!(out, "{response} ~ {}", terms.join(" + "))
    }
}

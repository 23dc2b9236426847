//! Forms in which a reader changes inputs and sees results, or asks which input gives a result.
//!
//! ```
//! use cavaco_report::calculator::{Calculator, Expression, Input, Output};
//! use cavaco_report::{Block, Document};
//!
//! let square = Calculator::new([Input::number("side", "mm", 2.0, (1.0, 5.0))])
//!     .with_output(Output::exact("area", "mm²", Expression::input(0).pow(2.0)));
//! let mut document = Document::new("Squares");
//! document.push_section("area", "Area", vec![Block::Calculators(vec![(String::new(), square)])]);
//! let files = document.to_files("report.html")?;
//! assert!(String::from_utf8_lossy(&files[0].1).contains("side [mm]"));
//! # Ok::<(), cavaco_report::figure::FigureError>(())
//! ```

mod expression;
mod form;

pub use expression::Expression;
use expression::{array, number, numbers};
pub(crate) use form::{SCRIPT, forms};

/// Inputs, and the outputs that follow from them.
#[derive(Debug, Clone)]
pub struct Calculator {
    inputs: Vec<Input>,
    outputs: Vec<Output>,
    note: Option<String>,
}

impl Calculator {
    /// Expressions name the inputs by their position here.
    pub fn new(inputs: impl IntoIterator<Item = Input>) -> Self {
        Self { inputs: inputs.into_iter().collect(), outputs: Vec::new(), note: None }
    }

    /// Adds a result.
    pub fn with_output(mut self, output: Output) -> Self {
        self.outputs.push(output);
        self
    }

    /// Sets the small print under the results.
    pub fn with_note(mut self, note: impl Into<String>) -> Self {
        self.note = Some(note.into());
        self
    }
}

/// A number to type or a label to choose.
#[derive(Debug, Clone)]
pub struct Input {
    name: String,
    unit: String,
    kind: InputKind,
    hint: String,
    cautions: Vec<((f64, f64), String)>,
}

#[derive(Debug, Clone)]
enum InputKind {
    Number { start: f64, span: (f64, f64) },
    Choice(Vec<String>),
}

impl Input {
    fn new(name: String, unit: String, kind: InputKind) -> Self {
        Self { name, unit, kind, hint: String::new(), cautions: Vec::new() }
    }

    /// A number that starts at `start`, or at a round value near it. A target is sought over `span`.
    pub fn number(name: impl Into<String>, unit: impl Into<String>, start: f64, span: (f64, f64)) -> Self {
        let mut rounded = (2..17).filter_map(|decimals| format!("{start:.decimals$e}").parse().ok());
        let start = rounded.find(|value| (span.0..=span.1).contains(value)).unwrap_or(start);
        Self::new(name.into(), unit.into(), InputKind::Number { start, span })
    }

    /// One of `labels`, at first the first.
    pub fn choice(name: impl Into<String>, labels: Vec<String>) -> Self {
        Self::new(name.into(), String::new(), InputKind::Choice(labels))
    }

    /// Sets the small print under the field.
    pub fn with_hint(mut self, hint: impl Into<String>) -> Self {
        self.hint = hint.into();
        self
    }

    /// Adds a sentence that shows while the number is outside `range`, whose ends may be infinite.
    pub fn with_caution(mut self, range: (f64, f64), sentence: impl Into<String>) -> Self {
        self.cautions.push((range, sentence.into()));
        self
    }
}

/// A result.
#[derive(Debug, Clone)]
pub struct Output {
    name: String,
    unit: String,
    /// The members of its JSON object, which hold no user's text.
    members: String,
}

impl Output {
    /// The value of an expression.
    pub fn exact(name: impl Into<String>, unit: impl Into<String>, value: Expression) -> Self {
        Self { name: name.into(), unit: unit.into(), members: format!(r#""value":{}"#, value.0) }
    }

    /// The sum of `terms`, each a column times its coefficient, taken back from its scale.
    pub fn fitted(name: impl Into<String>, unit: impl Into<String>, fit: Fit) -> Self {
        let Fit { terms, scale, intervals, conditions } = fit;
        let terms = array(terms.iter().map(|(column, weight)| format!("[{},{}]", column.0, number(*weight))));
        let conditions = array(conditions);
        let scale = match scale {
            Scale::Plain => String::new(),
            Scale::Logarithm(base) => format!(r#","base":{}"#, number(base)),
            Scale::Power(power) => format!(r#","power":{}"#, number(power)),
        };
        let members = format!(r#""terms":{terms},"conditions":{conditions}{scale}{intervals}"#);
        Self { name: name.into(), unit: unit.into(), members }
    }
}

/// What a [`Fit`] is linear in.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub enum Scale {
    /// The output itself.
    Plain,
    /// Its logarithm to this base.
    Logarithm(f64),
    /// This power of it.
    Power(f64),
}

/// A weighted sum of columns x.
#[derive(Debug, Clone)]
pub struct Fit {
    terms: Vec<(Expression, f64)>,
    scale: Scale,
    intervals: String,
    conditions: Vec<String>,
}

impl Fit {
    /// From each column with its coefficient.
    pub fn new(terms: Vec<(Expression, f64)>, scale: Scale) -> Self {
        Self { terms, scale, intervals: String::new(), conditions: Vec::new() }
    }

    /// Adds the confidence interval ± margin·√h and the prediction interval ± margin·√(1 + h), where
    /// h = |R⁻ᵀx|² and `triangle` has each row of R from its diagonal on. `level` is a fraction.
    pub fn with_intervals(mut self, level: f64, margin: f64, triangle: &[Vec<f64>]) -> Self {
        let (level, margin, rows) = (number(level), number(margin), array(triangle.iter().map(|row| numbers(row))));
        self.intervals = format!(r#","level":{level},"margin":{margin},"triangle":{rows}"#);
        self
    }

    /// Gives a result only where `column`, whose usual size is `size`, equals the terms' columns times `weights`.
    pub fn only_where(mut self, column: Expression, weights: &[f64], size: f64) -> Self {
        self.conditions.push(array([column.0, numbers(weights), number(size)]));
        self
    }
}

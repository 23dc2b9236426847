//! Which columns a formula gives to the design matrix, and their values at a point.

use super::{Variable, VariableKind};
use crate::formula::{Factor, INTERCEPT, Term};
use crate::numeric::double::Double;
use crate::{Domain, FitError, Formula, Transform};

pub(crate) const MAX_COLUMNS: usize = 1025;
/// Bounds the memory of a fit, in elements of the design matrix.
const MAX_ELEMENTS: usize = 100_000_000;
/// Bounds the time of a fit, in rows times columns squared.
const MAX_WORK: f64 = 2e10;

/// How a level that is compared with the first level is coded in the rows of that first level.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Contrasts {
    /// As 0: coefficients are differences from the first level.
    Treatment,
    /// As −1: coefficients are differences from the mean of the levels.
    SumToZero,
}

/// One multiplicand of a column.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Part {
    /// An index into [`Layout::factors`].
    Number(usize),
    /// The indicator of a level. It is `contrasted` if the first level has no column of its own.
    Level { variable: usize, level: usize, contrasted: bool },
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Column {
    pub(crate) name: String,
    /// An index into the formula's terms; `None` for the intercept.
    pub(crate) term: Option<usize>,
    pub(crate) parts: Vec<Part>,
}

impl Column {
    /// The value at a point, given the value of each numeric factor and each variable's level.
    #[inline]
    pub(crate) fn value(
        &self,
        contrasts: Contrasts,
        number: impl Fn(usize) -> Double,
        level_of: impl Fn(usize) -> usize,
    ) -> Double {
        let mut product = None;
        for part in &self.parts {
            let value = match *part {
                Part::Number(factor) => number(factor),
                Part::Level { variable, level, contrasted } => match level_of(variable) {
                    found if found == level => continue,
                    0 if contrasted && contrasts == Contrasts::SumToZero => -Double::ONE,
                    _ => return Double::ZERO,
                },
            };
            product = Some(product.map_or(value, |product| product * value));
        }
        product.unwrap_or(Double::ONE)
    }
}

impl Factor {
    /// The value for a variable's (coded) value, or the domain that the latter is outside.
    pub(crate) fn value(&self, variable: f64) -> Result<Double, Domain> {
        let within = |domain: Domain, x: f64| if domain.contains(x) { Ok(x) } else { Err(domain) };
        let base = match self.function {
            Some(function) => function.apply(within(function.domain(), variable)?),
            None => variable,
        };
        if self.power == 1.0 {
            return Ok(base.into());
        }
        within(Transform::Power(self.power).domain(), base)?;
        Ok(if self.power.fract() == 0.0 {
            Double::from(base).powi(self.power as i32)
        } else {
            base.powf(self.power).into()
        })
    }
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Layout {
    /// The distinct numeric factors, each with the index of its variable.
    pub(crate) factors: Vec<(usize, Factor)>,
    pub(crate) columns: Vec<Column>,
}

impl Layout {
    /// Lays out a model of `rows` rows. `variables` are the formula's predictors.
    pub(crate) fn new(formula: &Formula, variables: &[Variable], rows: usize) -> Result<Self, FitError> {
        let mut layout = Self { factors: Vec::new(), columns: Vec::new() };
        let mut choices = Vec::new();
        for (index, term) in formula.terms.iter().enumerate() {
            let of_factor = |factor| layout.choices(formula, index, factor, variables);
            choices.push(term.0.iter().map(of_factor).collect::<Result<Vec<_>, _>>()?);
        }
        let width = |term: &Vec<Vec<Part>>| term.iter().map(Vec::len).fold(1, usize::saturating_mul);
        let intercept = usize::from(formula.has_intercept());
        check_size(rows, choices.iter().map(width).fold(intercept, usize::saturating_add), variables)?;

        if formula.has_intercept() {
            layout.columns.push(Column { name: INTERCEPT.into(), term: None, parts: Vec::new() });
        }
        for (term, factors) in choices.iter().enumerate() {
            // The first factor's level changes fastest, as in R.
            let products = factors.iter().fold(vec![Vec::new()], |products, options| {
                let extended = |part| products.iter().map(move |head| [head, &[part][..]].concat());
                options.iter().copied().flat_map(extended).collect()
            });
            for parts in products {
                let names: Vec<_> = parts.iter().map(|&part| layout.name(part, variables)).collect();
                layout.columns.push(Column { name: names.join(":"), term: Some(term), parts });
            }
        }
        Ok(layout)
    }

    fn name(&self, part: Part, variables: &[Variable]) -> String {
        match part {
            Part::Number(factor) => self.factors[factor].1.name(),
            Part::Level { variable, level, .. } => {
                format!("{}[{}]", variables[variable].name, variables[variable].levels()[level])
            }
        }
    }

    /// The parts that one factor of a term may contribute to a column.
    fn choices(
        &mut self,
        formula: &Formula,
        term: usize,
        factor: &Factor,
        variables: &[Variable],
    ) -> Result<Vec<Part>, FitError> {
        let name = || factor.variable.clone();
        let variable = variables.iter().position(|known| known.name == factor.variable);
        let variable = variable.ok_or_else(|| FitError::UnknownVariable { variable: name(), available: Vec::new() })?;
        let VariableKind::Categorical { levels } = &variables[variable].kind else {
            let known = self.factors.iter().position(|(_, known)| known == factor);
            return Ok(vec![Part::Number(known.unwrap_or_else(|| {
                self.factors.push((variable, factor.clone()));
                self.factors.len() - 1
            }))]);
        };
        if !factor.is_plain() {
            return Err(FitError::NotNumeric { variable: name(), expression: factor.name() });
        }
        let contrasted = margin_is_present(formula, term, factor, variables);
        let levels = usize::from(contrasted)..levels.len();
        Ok(levels.map(|level| Part::Level { variable, level, contrasted }).collect())
    }
}

/// The marginality rule: a categorical factor gives up its first level if the earlier terms span
/// what is left of its term without it. A term spans those that lack only categorical factors.
fn margin_is_present(formula: &Formula, term: usize, factor: &Factor, known: &[Variable]) -> bool {
    let margin = Term(formula.terms[term].0.iter().filter(|&f| f != factor).cloned().collect());
    let categorical = |factor: &Factor| {
        known.iter().any(|variable| variable.name == factor.variable && !variable.levels().is_empty())
    };
    let spans =
        |earlier: &Term| earlier.includes(&margin) && earlier.0.iter().all(|f| margin.0.contains(f) || categorical(f));
    (margin.0.is_empty() && formula.has_intercept()) || formula.terms[..term].iter().any(spans)
}

fn check_size(rows: usize, coefficients: usize, variables: &[Variable]) -> Result<(), FitError> {
    if coefficients <= MAX_COLUMNS
        && rows.saturating_mul(coefficients) <= MAX_ELEMENTS
        && rows as f64 * (coefficients as f64).powi(2) <= MAX_WORK
    {
        return Ok(());
    }
    Err(match variables.iter().max_by_key(|variable| variable.levels().len()) {
        Some(widest) if widest.levels().len() > 100 => {
            FitError::TooManyLevels { variable: widest.name.clone(), levels: widest.levels().len() }
        }
        _ => FitError::TooLarge { rows, coefficients },
    })
}

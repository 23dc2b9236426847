//! Checks the data against a formula and serves the rows of the design matrix.

use crate::dataset::Values;
use crate::formula::Factor;
use crate::model::layout::{Column, Contrasts, Layout, MAX_COLUMNS};
use crate::numeric::{double::Double, sum};
use crate::{Dataset, Domain, FitError, Formula, Variable, VariableKind};

/// Within this magnitude and its reciprocal, no square, coefficient or covariance overflows.
const LARGEST: f64 = 1e60;

pub(crate) struct Design {
    pub(crate) variables: Vec<Variable>,
    pub(crate) layout: Layout,
    /// The response on the model's scale.
    pub(super) response: Vec<f64>,
    /// The values of each numeric factor of the layout.
    factors: Vec<Vec<Double>>,
    /// The level of each row for each variable; empty for a numeric one.
    levels: Vec<Vec<usize>>,
}

impl Design {
    pub(crate) fn new(formula: &Formula, data: &Dataset) -> Result<Self, FitError> {
        let response = response(formula, data)?;
        let rows = response.len();
        let (mut variables, mut levels) = (Vec::new(), Vec::new());
        for name in formula.predictors() {
            if name == formula.response() {
                return Err(FitError::ResponseAsPredictor { variable: name.into() });
            }
            let values = data.column_of_length(name, rows)?;
            let (kind, of_row) = describe(name, values, formula.is_forced_categorical(name))?;
            variables.push(Variable { name: name.into(), kind });
            levels.push(of_row);
        }
        let layout = Layout::new(formula, &variables, rows)?;
        // A categorical variable seen at one level has no column yet, but would need one.
        let coefficients = layout.columns.len().max(formula.terms.len() + usize::from(formula.has_intercept()));
        if rows < coefficients {
            return Err(FitError::TooFewRows { rows, coefficients });
        }
        if let Some(constant) = variables.iter().find(|variable| is_constant(variable, formula)) {
            return Err(FitError::ConstantPredictor { variable: constant.name.clone() });
        }
        if response.iter().all(|&value| value == response[0]) {
            return Err(FitError::ConstantResponse { variable: formula.response().into() });
        }
        check_magnitude(formula.response(), response.iter().copied())?;

        let factors = layout.factors.iter().map(|(i, f)| factor_values(f, &variables[*i], data));
        let factors = factors.collect::<Result<_, _>>()?;
        let design = Self { variables, layout, response, factors, levels };
        for column in design.layout.columns.iter().filter(|column| column.parts.len() > 1) {
            let value = |row| design.value(column, row, Contrasts::Treatment).value();
            check_magnitude(&column.name, (0..rows).map(value))?;
        }
        Ok(design)
    }

    /// Frees the columns.
    pub(super) fn into_response(self) -> Vec<f64> {
        self.response
    }

    pub(super) fn rows(&self) -> usize {
        self.response.len()
    }

    #[inline]
    fn value(&self, column: &Column, row: usize, contrasts: Contrasts) -> Double {
        column.value(contrasts, |f| self.factors[f][row], |v| self.levels[v][row])
    }

    /// Writes the given columns of one row.
    pub(crate) fn fill(&self, row: usize, columns: &[usize], coded: Contrasts, out: &mut [Double]) {
        for (value, &column) in out.iter_mut().zip(columns) {
            *value = self.value(&self.layout.columns[column], row, coded);
        }
    }
}

fn response(formula: &Formula, data: &Dataset) -> Result<Vec<f64>, FitError> {
    let name = formula.response();
    let values = numbers(data, name, "the response")?;
    check_domain(name, "the response", Domain::Finite, values)?;
    let Some(transform) = formula.response_transform else { return Ok(values.to_vec()) };
    check_domain(name, &transform.label(name), transform.invertible_domain(), values)?;
    Ok(values.iter().map(|&value| transform.apply(value)).collect())
}

fn numbers<'a>(data: &'a Dataset, name: &str, expression: &str) -> Result<&'a [f64], FitError> {
    match data.column(name)? {
        Values::Numbers(numbers, _) => Ok(numbers),
        Values::Labels(_) => Err(FitError::NotNumeric { variable: name.into(), expression: expression.into() }),
    }
}

/// What a predictor holds and, if it is categorical, the level of each row.
fn describe(name: &str, values: &Values, forced: bool) -> Result<(VariableKind, Vec<usize>), FitError> {
    if let &Values::Numbers(ref numbers, coding) = values {
        check_domain(name, "the model", Domain::Finite, numbers)?;
        if coding.is_some_and(|coding| !coding.is_valid()) {
            return Err(FitError::InvalidCoding { variable: name.into() });
        }
        if !forced {
            let min = numbers.iter().copied().fold(f64::INFINITY, f64::min);
            let max = numbers.iter().copied().fold(f64::NEG_INFINITY, f64::max);
            let mean = (sum(numbers.iter().copied()) / numbers.len() as f64).max(min).min(max);
            return Ok((VariableKind::Numeric { min, max, mean, coding }, Vec::new()));
        }
    }
    let too_many = |levels| FitError::TooManyLevels { variable: name.into(), levels };
    let (levels, of_row) = values.levels(MAX_COLUMNS).map_err(too_many)?;
    Ok((VariableKind::Categorical { levels }, of_row))
}

fn is_constant(variable: &Variable, formula: &Formula) -> bool {
    match &variable.kind {
        // A line through the origin is determined by one setting.
        VariableKind::Numeric { min, max, .. } => min == max && formula.has_intercept(),
        VariableKind::Categorical { levels } => levels.len() < 2,
    }
}

fn factor_values(factor: &Factor, variable: &Variable, data: &Dataset) -> Result<Vec<Double>, FitError> {
    let expression = factor.name();
    let (mut rows, mut broken) = (Vec::new(), None);
    let naturals = numbers(data, &variable.name, &expression)?.iter().enumerate();
    let values = naturals.map(|(row, &natural)| {
        factor.value(variable.code(natural)).unwrap_or_else(|domain| {
            rows.push(row);
            broken = Some(domain);
            Double::ZERO
        })
    });
    let values: Vec<Double> = values.collect();
    if let Some(domain) = broken {
        let variable = variable.name.clone();
        return Err(FitError::OutsideDomain { variable, expression, domain, rows });
    }
    check_magnitude(&expression, values.iter().map(|value| value.value()))?;
    Ok(values)
}

fn check_domain(name: &str, expression: &str, domain: Domain, values: &[f64]) -> Result<(), FitError> {
    let rows: Vec<usize> = (0..values.len()).filter(|&row| !domain.contains(values[row])).collect();
    if rows.is_empty() {
        return Ok(());
    }
    Err(FitError::OutsideDomain { variable: name.into(), expression: expression.into(), domain, rows })
}

fn check_magnitude(expression: &str, values: impl Iterator<Item = f64>) -> Result<(), FitError> {
    // In the total order a NaN, which an overflowing product leaves, is above every number.
    let largest = values.map(f64::abs).max_by(f64::total_cmp).unwrap_or(0.0);
    if largest == 0.0 || (LARGEST.recip()..=LARGEST).contains(&largest) {
        Ok(())
    } else {
        Err(FitError::Overflow { expression: expression.into() })
    }
}

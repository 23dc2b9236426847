//! The fitted equation as data, for a caller to typeset.

use std::collections::BTreeMap;

use super::LinearModel;
use super::layout::{Column, Part};
use crate::numeric::double::Double;
use crate::{Coding, Transform};

/// The most monomials that one coded term may expand into.
const MAX_MONOMIALS: usize = 4096;

/// A coefficient times a product of factors. The intercept has no factors.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct EquationTerm {
    /// The coefficient.
    pub coefficient: f64,
    /// What it multiplies.
    pub factors: Vec<EquationFactor>,
}

/// `function(variable)^power`, or the indicator of one level of a categorical variable.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct EquationFactor {
    /// The name of the variable.
    pub variable: String,
    /// The function applied first, if any; never [`Transform::Power`].
    pub function: Option<Transform>,
    /// The power applied after it; 1 for none.
    pub power: f64,
    /// For a categorical variable, the level at which the factor is 1 and not 0.
    pub level: Option<String>,
}

impl LinearModel {
    /// The kept columns with their coefficients.
    pub(crate) fn terms(&self) -> impl Iterator<Item = (&Column, f64)> {
        let columns = self.kept.iter().map(|&column| &self.layout.columns[column]);
        columns.zip(self.coefficients.iter().copied())
    }

    /// The right side of the fitted equation, one term for each coefficient. It gives the response
    /// on the model's scale, from coded variables in coded units.
    pub fn equation(&self) -> Vec<EquationTerm> {
        let term = |(column, coefficient): (&Column, f64)| EquationTerm {
            coefficient,
            factors: column.parts.iter().map(|&part| self.factor(part).1).collect(),
        };
        self.terms().map(term).collect()
    }

    /// The same equation multiplied out into natural units. `None` if no variable is coded, if a
    /// coded one stands under a function or a negative or fractional power, or if the expansion
    /// is too large to compute.
    pub fn natural_equation(&self) -> Option<Vec<EquationTerm>> {
        self.variables.iter().find_map(|variable| variable.coding())?;
        // A monomial is the powers of the coded variables and the parts that are left as they are.
        let mut sums: BTreeMap<(Vec<usize>, Vec<Part>), (usize, Double)> = BTreeMap::new();
        for (column, coefficient) in self.terms() {
            let (powers, others) = self.coded_powers(column)?;
            let mut monomials = vec![(Vec::new(), Double::from(coefficient))];
            for (variable, power) in self.variables.iter().zip(powers) {
                let polynomial = variable.coding().map_or(vec![Double::ONE], |c| expand(c, power));
                if monomials.len() * polynomial.len() > MAX_MONOMIALS {
                    return None;
                }
                let times = |(degree, &weight): (usize, &Double)| {
                    let each = monomials.iter();
                    each.map(move |(head, value)| ([head, &[degree][..]].concat(), *value * weight))
                };
                monomials = polynomial.iter().enumerate().flat_map(times).collect();
            }
            for (powers, value) in monomials {
                let next = (sums.len(), Double::ZERO);
                let (_, sum) = sums.entry((powers, others.clone())).or_insert(next);
                *sum = *sum + value;
            }
        }
        let mut sums: Vec<_> = sums.into_iter().collect();
        sums.sort_by_key(|(_, (order, _))| *order);
        let term = |((powers, others), (_, sum)): ((Vec<usize>, Vec<Part>), (usize, Double))| {
            let coded = powers.into_iter().enumerate().filter(|&(_, power)| power > 0);
            let mut factors: Vec<_> = coded
                .map(|(i, power)| (i, EquationFactor { power: power as f64, ..self.plain(i) }))
                .chain(others.into_iter().map(|part| self.factor(part)))
                .collect();
            factors.sort_by_key(|(variable, _)| *variable);
            let factors = factors.into_iter().map(|(_, factor)| factor).collect();
            sum.value().is_finite().then_some(EquationTerm { coefficient: sum.value(), factors })
        };
        sums.into_iter().map(term).collect()
    }

    /// The power of each coded variable in a column, and the column's other parts.
    fn coded_powers(&self, column: &Column) -> Option<(Vec<usize>, Vec<Part>)> {
        let (mut powers, mut others) = (vec![0; self.variables.len()], Vec::new());
        for &part in &column.parts {
            let (variable, factor) = self.factor(part);
            if self.variables[variable].coding().is_none() {
                others.push(match part {
                    Part::Level { level, .. } => Part::Level { variable, level, contrasted: false },
                    Part::Number(_) => part,
                });
            } else if factor.function.is_none() && factor.power > 0.0 && factor.power.fract() == 0.0 {
                powers[variable] += factor.power as usize;
            } else {
                return None;
            }
        }
        others.sort();
        Some((powers, others))
    }

    fn plain(&self, variable: usize) -> EquationFactor {
        let variable = self.variables[variable].name.clone();
        EquationFactor { variable, function: None, power: 1.0, level: None }
    }

    /// A part as a factor, with the index of its variable.
    fn factor(&self, part: Part) -> (usize, EquationFactor) {
        match part {
            Part::Number(factor) => {
                let (variable, ref factor) = self.layout.factors[factor];
                let (function, power) = (factor.function, factor.power);
                (variable, EquationFactor { function, power, ..self.plain(variable) })
            }
            Part::Level { variable, level, .. } => {
                let level = Some(self.variables[variable].levels()[level].clone());
                (variable, EquationFactor { level, ..self.plain(variable) })
            }
        }
    }
}

/// The coefficients of 1, x, x², … in ((x − centre)/half_range)^power.
fn expand(coding: Coding, power: usize) -> Vec<Double> {
    let (centre, half_range) = (Double::from(coding.centre), Double::from(coding.half_range));
    (0..power).fold(vec![Double::ONE], |polynomial, _| {
        let raised = [Double::ZERO].iter().chain(&polynomial);
        let level = polynomial.iter().chain(&[Double::ZERO]);
        raised.zip(level).map(|(&raised, &level)| (raised - centre * level) / half_range).collect()
    })
}

//! The columns that a model needs, and their values.

use cavaco_analysis::{Error, Result, words};
use cavaco_io::{Extract, Field, Need, Table};
use cavaco_regression::{Dataset, FitError, Formula, FormulaError};

/// The columns that a formula asks for, the response first.
pub(crate) fn needs(formula: &Formula) -> Vec<Need> {
    let mut needs = vec![Need::readings(formula.response())];
    for name in formula.predictors() {
        needs.push(match name {
            _ if formula.is_forced_categorical(name) => Need::labels(name),
            _ if formula.needs_numbers(name) => Need::readings(name),
            _ => Need::numbers_or_labels(name),
        });
    }
    needs
}

/// The columns of a designed experiment: the response, the factors, then the block.
pub(crate) fn design_needs(
    response: &str,
    factors: &[String],
    need: fn(&str) -> Need,
    block: Option<&str>,
) -> Vec<Need> {
    let mut needs = vec![Need::readings(response)];
    needs.extend(factors.iter().map(|name| need(name)));
    if let Some(block) = block {
        needs.push(Need::labels(block));
    }
    needs
}

/// A name as the table spells it. An unknown one is left for whoever looks it up to refuse.
pub(crate) fn spelt(name: &str, table: &Table) -> String {
    table.spelling(name).unwrap_or_else(|| name.to_owned())
}

/// Reads a formula, with its names spelt as the table spells them.
pub(crate) fn formula(text: &str, table: &Table) -> Result<Formula> {
    let parsed: Formula = text.parse().map_err(|error: FormulaError| {
        let pointer = format!("{}^", " ".repeat(error.position()));
        Error::from(error).with_details([text.to_owned(), pointer].into_iter())
    })?;
    Ok(parsed.rename(|name| spelt(name, table)))
}

/// The fields at the given positions, which may repeat.
pub(crate) fn dataset(fields: &[Field], rows: impl Iterator<Item = usize> + Clone) -> Dataset {
    let mut dataset = Dataset::new();
    for field in fields {
        dataset = if field.is_numeric() {
            let numbers = rows.clone().map(|row| field.numbers()[row]);
            dataset.with_numbers(field.name(), numbers.collect())
        } else {
            let labels = rows.clone().map(|row| field.labels()[row].clone());
            dataset.with_labels(field.name(), labels.collect())
        };
    }
    dataset
}

/// Every field, at every row.
pub(crate) fn whole_dataset(data: &Extract) -> Dataset {
    dataset(&data.fields, 0..data.rows.len())
}

/// The error, with the cells at which a term is undefined.
pub(crate) fn with_cells(error: FitError, data: &Extract) -> Error {
    let FitError::OutsideDomain { variable, rows, .. } = error.clone() else { return error.into() };
    let field = data.fields.iter().find(|field| field.name() == variable);
    let cell = |row: usize| {
        let value = field.and_then(|field| field.number(row));
        let value = value.map(words::number).unwrap_or_default();
        format!("row {}, column `{variable}`: {value}", data.rows[row])
    };
    Error::from(error).with_details(rows.into_iter().map(cell))
}

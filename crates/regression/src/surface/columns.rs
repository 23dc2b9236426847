//! Checks and conversions of the columns that a design names.

use crate::dataset::Values;
use crate::model::layout::MAX_COLUMNS;
use crate::{Dataset, FitError};

/// The first name that comes twice.
pub(crate) fn repeated<'a>(mut names: impl Iterator<Item = &'a str>) -> Option<&'a str> {
    let mut seen = std::collections::BTreeSet::new();
    names.find(|&name| !seen.insert(name))
}

pub(crate) fn length(data: &Dataset, name: &str) -> Result<usize, FitError> {
    Ok(match data.column(name)? {
        Values::Numbers(numbers, _) => numbers.len(),
        Values::Labels(labels) => labels.len(),
    })
}

/// A column's levels in natural order, and each row's position among them.
pub(crate) fn levels(data: &Dataset, name: &str) -> Result<(Vec<String>, Vec<usize>), FitError> {
    data.column(name)?.levels(MAX_COLUMNS).map_err(|levels| FitError::TooManyLevels { variable: name.into(), levels })
}

/// The data with one column turned into labels.
pub(crate) fn labelled(data: Dataset, name: &str) -> Result<Dataset, FitError> {
    let (levels, of_row) = levels(&data, name)?;
    Ok(data.with_labels(name, of_row.into_iter().map(|level| levels[level].clone()).collect()))
}

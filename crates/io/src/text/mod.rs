//! Text tables: from bytes to a grid of cells.

mod encoding;
mod records;
mod separator;

pub(crate) use encoding::{Decoded, decode};

use crate::grid::Grid;
use crate::{ReadError, Separator};

/// Splits `text`, whose lines end in `\n`, by the given separator or by the one it shows.
pub(crate) fn to_grid(text: &str, given: Option<Separator>) -> Result<Grid, ReadError> {
    let first_line = text.lines().next().unwrap_or_default();
    let declared = first_line.trim_matches('"').to_lowercase();
    let declared = declared.strip_prefix("sep=").and_then(|rest| rest.get(..1)?.parse().ok());
    // The line's own end stays, so that rows keep their numbers.
    let body = if declared.is_some() { &text[first_line.len()..] } else { text };
    let separator = given.or(declared).map_or_else(|| separator::detect(body), Ok)?;
    records::split(body, separator)
}

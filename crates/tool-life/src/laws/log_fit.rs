//! The regression of ln T under every law.

use cavaco_regression::censored::{CensoredError, Lifetime, LogFit};

use super::Edge;
use super::error::{LawError, positive};

/// Fits ln T to an intercept and `columns`. The fit has a spread only if more edges wore out than it has coefficients.
pub(super) fn fit_lives(edges: &[Edge], columns: &[Vec<f64>]) -> Result<LogFit, LawError> {
    let mut lives = Vec::with_capacity(edges.len());
    for edge in edges {
        let minutes = positive(edge.life.minutes(), "a tool life")?;
        lives.push(if edge.censored { Lifetime::Above(minutes) } else { Lifetime::Exact(minutes) });
    }
    let worn = edges.iter().filter(|edge| !edge.censored).count();
    let coefficients = columns.len() + 1;
    if worn < coefficients {
        return Err(LawError::TooFewEdges(coefficients));
    }
    match LogFit::new(&lives, columns) {
        Ok(fit) if worn > coefficients => Ok(fit),
        Ok(fit) => Ok(fit.without_spread()),
        Err(CensoredError::Aliased { .. }) => Err(LawError::Confounded),
        Err(error) => Err(LawError::Censored(error.to_string())),
    }
}

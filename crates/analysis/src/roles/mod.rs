//! What a column is, going by its name and its unit. Every such guess is made from the one table of [`Role`]s.
//!
//! ```
//! use cavaco_analysis::roles::{Match, Role};
//!
//! assert!(Role::Depth.matches("Profundidade de corte", Match::Name));
//! assert!(!Role::Depth.matches("wear depth", Match::Name));
//! assert!(Role::Wear.matches("wear depth", Match::Word));
//! ```

mod conditions;
mod matching;
mod parameters;
#[cfg(test)]
mod tests;
mod vocabulary;

pub use conditions::{Candidate, settle};
pub use matching::{Match, Rank, rank};
pub use parameters::{basis_of, feed_basis, parameter};
pub use vocabulary::Role;

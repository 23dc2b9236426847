//! What an analysis works with. It knows no kind of analysis.
//!
//! **This crate is internal to cavaco.** Anything in it may change in any release; use `cavaco` or `cavaco-study`.
//!
//! A [`Kind`] computes a typed result from its options and a [`Context`], hands its models on to
//! later analyses, and presents the result to a [`Record`]. What comes of it is an [`Outcome`].
#![allow(missing_docs, reason = "internal: an item has a comment where its name does not say enough")]

pub mod calculator;
mod context;
mod error;
mod files;
pub mod flags;
mod groups;
pub mod handover;
mod kind;
pub mod model;
pub mod outcome;
pub mod progress;
mod record;
mod release;
pub mod remarks;
mod request;
pub mod roles;
pub mod stated;
mod users_words;
mod warning;
mod wording;
pub mod words;

pub use context::{Context, conditions_by_row, measured};
pub use error::{Error, Result};
pub use files::Files;
pub use groups::{GroupName, Groups};
pub use kind::{Analysis, Data, Entry, Kind};
pub use outcome::{Outcome, Prominence};
pub use record::Record;
pub use release::{FORMAT, VERSION, check_format};
pub use warning::{Warning, WarningKind};
pub use wording::KeyWording;

//! Wear, tool life and the economic speed.

pub(crate) mod drift;
pub(crate) mod economics;
pub(crate) mod reliability;
pub(crate) mod sample_size;
pub(crate) mod taylor;

mod columns;
mod edges;
mod pages;

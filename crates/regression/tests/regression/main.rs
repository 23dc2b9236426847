//! Tests of the public interface.

mod against_r;
mod estimates;
mod formulas;
mod hard_cases;
mod models;
mod properties;
mod support;

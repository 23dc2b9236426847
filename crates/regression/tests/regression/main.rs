//! Tests of the public interface.

mod advice;
mod against_r;
mod censored;
mod estimates;
mod factorial_designs;
mod factorial_fits;
mod formulas;
mod hard_cases;
mod models;
mod optimise;
mod plan;
mod properties;
mod reduce;
mod support;
mod surface;
mod taguchi;

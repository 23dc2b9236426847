//! The crate through its public interface.

mod cutting_test;
mod modal;
mod turning;

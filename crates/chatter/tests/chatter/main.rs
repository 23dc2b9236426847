//! The crate through its public interface.

mod cutting_test;
mod detection;
mod milling;
mod modal;
mod turning;
mod zero_order;

//! The crate through its public interface.

mod cutting_test;
mod detection;
mod milling;
mod modal;
mod stability;
mod turning;
mod zero_order;

//! The crate through its public interface.

mod identify;
mod kienzle;
mod milling;

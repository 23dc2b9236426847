//! The crate through its public interface.

mod economics;
mod laws;
mod reliability;
mod sample_size;
mod wear;

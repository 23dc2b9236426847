//! Tool wear, tool life and the economics of cutting speed.

pub mod economics;
pub mod laws;
pub mod reliability;
pub mod sample_size;
pub mod wear;

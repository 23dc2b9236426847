//! Units of machining: parsing, converting and formatting.

mod format;

pub use format::significant;

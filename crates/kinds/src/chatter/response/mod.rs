//! Frequency responses from files, for every kind that reads them.

pub(super) mod compute;
pub(super) mod left_out;
pub(super) mod options;
pub(super) mod present;

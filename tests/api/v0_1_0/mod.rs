//! The public API, written from 70a2dcf by `cargo xtask api --pin`. Never edit it.

mod chatter;
mod forces;
mod io;
mod regression;
mod report;
mod study;
mod tool_life;
mod units;

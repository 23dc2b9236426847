//! The public API of every release, as code that must keep compiling. There is nothing to run.
//!
//! An error here is a break for users of the crates: restore the item, and leave its witness alone.
//! `cargo xtask api --pin COMMIT` adds a release, and `cargo xtask seal` then records the digests of its files.
#![allow(
    unused,
    deprecated,
    irrefutable_let_patterns,
    mismatched_lifetime_syntaxes,
    clippy::all,
    reason = "witnesses are written by a program, and never called"
)]

mod macros;

#[rustfmt::skip]
mod v0_1_0;

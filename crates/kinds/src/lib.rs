//! The kinds of analysis, grouped by field. Adding one touches its own folder and the list below.
//!
//! **This crate is internal to cavaco.** Anything in it may change in any release; use `cavaco` or `cavaco-study`.
//!
//! Each kind has three parts: `options` (its flags, which are also its study keys), `compute` (options and data
//! to a typed result) and `present` (that result to sentences, tables and figures).

mod chatter;
mod experiments;
mod forces;
mod life;
mod vague;
mod window;

use cavaco_analysis::{Entry, Error, Result};

/// Every kind, in the order of the list of commands.
pub const KINDS: &[Entry] = &[
    experiments::factorial::ENTRY,
    experiments::regress::ENTRY,
    life::drift::ENTRY,
    life::taylor::ENTRY,
    life::reliability::ENTRY,
    life::economics::ENTRY,
    life::sample_size::ENTRY,
    forces::milling::ENTRY,
    forces::coefficients::ENTRY,
    chatter::blim::ENTRY,
    chatter::modal::ENTRY,
    chatter::turning_lobes::ENTRY,
    chatter::milling_lobes::ENTRY,
    chatter::detect::ENTRY,
    experiments::surface::ENTRY,
    experiments::taguchi::ENTRY,
    experiments::advise::ENTRY,
    window::ENTRY,
];

/// The kind that a command or a study names.
pub fn find(name: &str) -> Result<&'static Entry> {
    KINDS.iter().find(|entry| entry.name == name).ok_or_else(|| {
        let names: Vec<&str> = KINDS.iter().map(|entry| entry.name).collect();
        Error::new(format!("unknown kind `{name}`"), cavaco_io::suggest(name, &names))
    })
}

#[cfg(test)]
mod tests {
    #[test]
    fn every_command_is_well_formed() {
        super::KINDS.iter().for_each(|entry| entry.command().debug_assert());
    }
}

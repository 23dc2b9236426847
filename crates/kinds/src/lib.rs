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
mod window;

use cavaco_analysis::{Entry, Error, Result};

/// Every kind, in the order of the list of commands.
pub const KINDS: &[Entry] = &[
    Entry::unsplit::<experiments::factorial::Factorial>(),
    Entry::unsplit::<experiments::regress::Regress>(),
    Entry::unsplit::<life::drift::Drift>(),
    Entry::unsplit::<life::taylor::Taylor>(),
    Entry::unsplit::<life::reliability::Reliability>(),
    Entry::unsplit::<life::economics::Economics>(),
    Entry::unsplit::<life::sample_size::SampleSize>(),
    Entry::unsplit::<forces::milling::Forces>(),
    Entry::unsplit::<forces::coefficients::Coefficients>(),
    Entry::unsplit::<chatter::blim::Blim>(),
    Entry::unsplit::<chatter::modal::Modal>(),
    Entry::unsplit::<chatter::turning_lobes::TurningLobes>(),
    Entry::unsplit::<chatter::milling_lobes::MillingLobes>(),
    Entry::unsplit::<chatter::detect::Detect>(),
    Entry::unsplit::<experiments::surface::Surface>(),
    Entry::unsplit::<experiments::taguchi::Taguchi>(),
    Entry::unsplit::<experiments::advise::Advise>(),
    Entry::unsplit::<window::Window>(),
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

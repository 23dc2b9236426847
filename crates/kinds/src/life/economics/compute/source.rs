//! Where the life law comes from: constants, an earlier analysis or a file.

use cavaco_analysis::flags::Span;
use cavaco_analysis::handover::LifeLaw;
use cavaco_analysis::{Context, Error, Groups, Result};
use cavaco_regression::Estimate;
use cavaco_tool_life::economics::{Bootstrap, LifeCurve};
use cavaco_tool_life::laws::{LifeModel, TaylorFit, TaylorLaw};
use cavaco_units::{CuttingSpeed, Length};

use super::columns;
use super::setup::both;
use crate::life::economics::options::{Inputs, NamedLaw, SourceFlags};

const SOURCES: &str = "give one of: --n and --c, --x and --k, --law, --from, or a file of tool lives";

/// One group's life law, and what is known of its reach.
pub(crate) struct Source {
    pub(crate) laws: Laws,
    pub(super) tested: Option<Span<CuttingSpeed>>,
    /// At the inputs as given, before any sweep.
    pub(crate) untested: Vec<UntestedSetting>,
}

pub(crate) enum Laws {
    /// Those of `--law`. That of the inputs, which a sweep may change, follows them.
    Given(Vec<NamedLaw>),
    /// It has no bootstrap if its edges leave no scatter.
    Fitted { law: TaylorLaw, x: Estimate, bootstrap: Option<Bootstrap> },
    /// A law that depends on the inputs' feed and depth.
    Expanded(Box<LifeModel>),
}

/// A feed or a depth outside the tests of the law.
pub(crate) struct UntestedSetting {
    pub(crate) name: &'static str,
    pub(crate) value: Length,
    pub(crate) tested: Span<Length>,
}

/// A feed or a depth that the tests of the law varied.
struct VariedSetting {
    /// It is its flag's too.
    name: &'static str,
    given: Option<Length>,
    tested: Span<Length>,
}

pub(super) fn read(flags: &SourceFlags, inputs: &Inputs, context: &mut Context) -> Result<Groups<Source>> {
    let has_constants = constants(inputs)?.is_some() || !flags.law.is_empty();
    let has_file = context.has_data();
    if flags.tested.is_some_and(|span| !has_constants || span.low.m_per_min() <= 0.0) {
        let cause = "--tested takes speeds above zero, and a law given by its constants";
        return Err(Error::new(cause, "correct it, or leave it out: a fitted law knows its tested speeds"));
    }
    if flags.columns.are_named() && !has_file {
        return Err(Error::new("columns are named, but there is no file", "name the file, or leave the columns out"));
    }
    let ways = [has_constants, flags.from.is_some(), has_file];
    if ways.into_iter().filter(|is_used| *is_used).count() > 1 {
        return Err(several_sources());
    }
    if has_constants {
        let laws = Laws::Given(flags.law.clone());
        Ok(Groups::single(Source { laws, tested: flags.tested, untested: Vec::new() }))
    } else if let Some(reference) = &flags.from {
        let laws = Groups::from(context.take::<LifeLaw>(reference)?);
        laws.and_then(|law| Ok(Source::taken(law, flags, inputs)))
    } else if has_file {
        columns::fit(&flags.columns, context)?.and_then(|fit| Ok(Source::resampled(&fit, flags)))
    } else {
        Err(Error::new("no tool life law is given", SOURCES))
    }
}

fn several_sources() -> Error {
    Error::new("the tool life law is given in more than one way", SOURCES)
}

/// The law that the inputs themselves give, in either notation.
fn constants(inputs: &Inputs) -> Result<Option<TaylorLaw>> {
    let n_and_c = both(inputs.n, inputs.c, "--n and --c")?;
    let x_and_k = both(inputs.x, inputs.k, "--x and --k")?;
    match (n_and_c, x_and_k) {
        (Some((n, c)), None) => Ok(Some(TaylorLaw::from_n_c(n, c.m_per_min())?)),
        (None, Some((x, k))) if k > 0.0 => Ok(Some(TaylorLaw::from_exponent(x, k.ln())?)),
        (None, Some(_)) => Err(Error::new("k is not above zero", "check the value")),
        (None, None) => Ok(None),
        (Some(_), Some(_)) => Err(several_sources()),
    }
}

impl Source {
    /// From the law of an earlier `taylor`.
    fn taken(law: LifeLaw, flags: &SourceFlags, inputs: &Inputs) -> Self {
        let Some(model) = law.model else { return Self::resampled(&law.fit, flags) };
        let (low, high) = model.tested_speeds();
        let untested = untested_settings(&model, inputs);
        Self { laws: Laws::Expanded(Box::new(model)), tested: Some(Span { low, high }), untested }
    }

    fn resampled(fit: &TaylorFit, flags: &SourceFlags) -> Self {
        let bootstrap = Bootstrap::new(fit, flags.resamples as usize, flags.seed);
        let (low, high) = fit.tested_speeds();
        let laws = Laws::Fitted { law: fit.law(), x: fit.x(), bootstrap };
        Self { laws, tested: Some(Span { low, high }), untested: Vec::new() }
    }

    pub(super) fn bootstrap(&self) -> Option<&Bootstrap> {
        if let Laws::Fitted { bootstrap, .. } = &self.laws { bootstrap.as_ref() } else { None }
    }

    /// Whether the inputs' feed or depth lies outside the tests of the law.
    pub(super) fn is_untested_cut(&self, inputs: &Inputs) -> bool {
        matches!(&self.laws, Laws::Expanded(model) if !untested_settings(model, inputs).is_empty())
    }

    pub(super) fn curve(&self, inputs: &Inputs) -> Result<LifeCurve> {
        match (&self.laws, constants(inputs)?) {
            (Laws::Given(laws), own) => Ok(LifeCurve::new(laws.iter().map(|named| named.law).chain(own).collect())?),
            (_, Some(_)) => Err(several_sources()),
            (Laws::Fitted { law, .. }, None) => Ok(LifeCurve::from(*law)),
            (Laws::Expanded(model), None) => Ok(LifeCurve::from(law_at_cut(model, inputs)?)),
        }
    }
}

fn law_at_cut(model: &LifeModel, inputs: &Inputs) -> Result<TaylorLaw> {
    for VariedSetting { name, given, .. } in varied_settings(model, inputs) {
        if given.is_none() {
            return Err(Error::new(format!("tool life depends on the {name}"), format!("give --{name}")));
        }
    }
    // A setting that the tests did not vary has no exponent, so any value serves.
    let any = Length::from_mm(1.0);
    Ok(model.at(inputs.feed.unwrap_or(any), inputs.depth.unwrap_or(any)))
}

fn varied_settings(model: &LifeModel, inputs: &Inputs) -> Vec<VariedSetting> {
    let varied = |name, given, tested: Option<(Length, Length)>| {
        let (low, high) = tested?;
        (low < high).then_some(VariedSetting { name, given, tested: Span { low, high } })
    };
    let feed = varied("feed", inputs.feed, model.tested_feeds());
    let depth = varied("depth", inputs.depth, model.tested_depths());
    feed.into_iter().chain(depth).collect()
}

fn untested_settings(model: &LifeModel, inputs: &Inputs) -> Vec<UntestedSetting> {
    let untested = |VariedSetting { name, given, tested }| {
        let value = given.filter(|value| !(tested.low..=tested.high).contains(value))?;
        Some(UntestedSetting { name, value, tested })
    };
    varied_settings(model, inputs).into_iter().filter_map(untested).collect()
}

//! Where the life law comes from: constants, an earlier analysis or a file.

use cavaco_analysis::flags::Span;
use cavaco_analysis::{Context, Error, Groups, Result};
use cavaco_process::models::{LifeForm, LifeLaw};
use cavaco_process::{Hold, Parameter, Range, Scope};
use cavaco_regression::Estimate;
use cavaco_tool_life::economics::{Bootstrap, LifeCurve};
use cavaco_tool_life::laws::TaylorLaw;
use cavaco_units::CuttingSpeed;

use super::columns;
use super::setup::both;
use crate::life::economics::options::{Inputs, NamedLaw, SourceFlags};

const SOURCES: &str = "give one of: --n and --c, --x and --k, --law, --from, or a file of tool lives";

/// One group's life law.
pub(crate) enum Source {
    /// The laws of `--law`. That of the inputs, which a sweep may change, follows them.
    Given { laws: Vec<NamedLaw>, tested: Option<Span<CuttingSpeed>> },
    /// A law of speed alone. It has no bootstrap if its edges leave no scatter.
    Fitted { law: LifeLaw, x: Estimate, bootstrap: Option<Bootstrap> },
    /// A law that depends on the inputs' feed and depth.
    Expanded(LifeLaw),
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
        Ok(Groups::single(Source::Given { laws: flags.law.clone(), tested: flags.tested }))
    } else if let Some(reference) = &flags.from {
        let laws = Groups::from(context.take::<LifeLaw>(reference)?);
        laws.and_then(|law| Ok(Source::fitted(law, flags)))
    } else if has_file {
        columns::fit(&flags.columns, context)?.and_then(|law| Ok(Source::fitted(law, flags)))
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
    fn fitted(law: LifeLaw, flags: &SourceFlags) -> Self {
        let LifeForm::Taylor(fit) = law.form() else { return Self::Expanded(law) };
        let bootstrap = Bootstrap::new(fit, flags.resamples as usize, flags.seed);
        Self::Fitted { x: fit.x(), bootstrap, law }
    }

    pub(super) fn bootstrap(&self) -> Option<&Bootstrap> {
        if let Self::Fitted { bootstrap, .. } = self { bootstrap.as_ref() } else { None }
    }

    pub(super) fn law(&self, inputs: &Inputs) -> Result<LifeLaw> {
        match (self, constants(inputs)?) {
            (Self::Given { laws, tested }, own) => {
                let curve = LifeCurve::new(laws.iter().map(|named| named.law).chain(own).collect())?;
                let speeds = tested.map(|Span { low, high }| Range::new(low.m_per_min(), high.m_per_min()));
                Ok(LifeLaw::given(curve).under(&Scope::new().with(Parameter::CuttingSpeed, speeds, Hold::Fitted)))
            }
            (_, Some(_)) => Err(several_sources()),
            (Self::Fitted { law, .. } | Self::Expanded(law), None) => Ok(law.clone()),
        }
    }
}

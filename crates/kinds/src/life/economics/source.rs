//! Where the life law comes from: constants, an earlier analysis or a file.

use std::str::FromStr;

use cavaco_analysis::handover::LifeLaw;
use cavaco_tool_life::economics::{Bootstrap, LifeCurve};
use cavaco_tool_life::laws::{LifeModel, TaylorFit, TaylorLaw};
use cavaco_units::{CuttingSpeed, Length};
use clap::Args;

use super::columns::Columns;
use super::inputs::{Inputs, both};
use cavaco_analysis::WarningKind;
use cavaco_analysis::flags::{Span, finite, parse};
use cavaco_analysis::{Error, Result};
use cavaco_analysis::{GroupName, Unsplit};

#[derive(Args)]
pub(super) struct SourceFlags {
    /// A law v·T^n = C, as in 0.72,1440,chipping; of several, the shortest life holds
    #[arg(long, value_name = "N,C[,NAME]")]
    law: Vec<NamedLaw>,
    /// In a study, the `taylor` analysis whose laws to use; ID.GROUP picks one
    #[arg(long, value_name = "ID")]
    from: Option<String>,
    /// Speeds at which a law given by its constants was tested (m/min), as in 170..320
    #[arg(long, value_name = "LOW..HIGH")]
    tested: Option<Span<CuttingSpeed>>,
    /// Resamples behind the intervals of a fitted law's speeds
    #[arg(long, value_name = "COUNT", default_value_t = 4000, value_parser = clap::value_parser!(u32).range(200..=1_000_000))]
    resamples: u32,
    /// Seed of the resampling
    #[arg(long, value_name = "NUMBER", default_value_t = 1)]
    pub(super) seed: u64,
    #[command(flatten)]
    columns: Columns,
}

#[derive(Clone)]
struct NamedLaw {
    law: TaylorLaw,
    name: Option<String>,
}

impl FromStr for NamedLaw {
    type Err = String;

    fn from_str(text: &str) -> std::result::Result<Self, String> {
        let mut parts = text.splitn(3, ',').map(str::trim);
        let (n, c) = parts.next().zip(parts.next()).ok_or("write it as n,C or n,C,name")?;
        let name = parts.next().filter(|name| !name.is_empty()).map(str::to_owned);
        if name.as_ref().is_some_and(|name| name.split(',').all(|part| finite(part).is_ok())) {
            return Err("it has more than two numbers; write n,C with a decimal point".to_owned());
        }
        let c: CuttingSpeed = parse(c)?;
        Ok(Self { law: TaylorLaw::from_n_c(finite(n)?, c.m_per_min()).map_err(|error| error.to_string())?, name })
    }
}

enum Laws {
    /// Those of `--law`, and that of the inputs, which a sweep may change.
    Given(Vec<NamedLaw>),
    Fitted(TaylorLaw),
    /// A law that depends on the inputs' feed and depth.
    Expanded(Box<LifeModel>),
}

/// One group's life law, and what is known of its reach.
pub(super) struct Source {
    laws: Laws,
    /// In m/min.
    pub(super) tested: Option<(f64, f64)>,
    pub(super) bootstrap: Option<Bootstrap>,
}

type Sources = Vec<(GroupName, Source)>;

fn in_m_per_min((low, high): (CuttingSpeed, CuttingSpeed)) -> (f64, f64) {
    (low.m_per_min(), high.m_per_min())
}

fn constants(inputs: &Inputs) -> Result<Option<TaylorLaw>> {
    match (both(inputs.n, inputs.c, "--n and --c")?, both(inputs.x, inputs.k, "--x and --k")?) {
        (Some((n, c)), None) => Ok(Some(TaylorLaw::from_n_c(n, c.m_per_min())?)),
        (None, Some((x, k))) if k > 0.0 => Ok(Some(TaylorLaw::from_exponent(x, k.ln())?)),
        (None, Some(_)) => Err(Error::new("k is not above zero", "check the value")),
        (None, None) => Ok(None),
        (Some(_), Some(_)) => Err(several_sources()),
    }
}

const SOURCES: &str = "give one of: --n and --c, --x and --k, --law, --from, or a file of tool lives";

fn several_sources() -> Error {
    Error::new("the tool life law is given in more than one way", SOURCES)
}

impl SourceFlags {
    pub(super) fn read(&self, context: &mut Unsplit, inputs: &Inputs) -> Result<Sources> {
        let is_given = constants(inputs)?.is_some() || !self.law.is_empty();
        if self.tested.is_some_and(|span| !is_given || span.low.m_per_min() <= 0.0) {
            let cause = "--tested takes speeds above zero, and a law given by its constants";
            return Err(Error::new(cause, "correct it, or leave it out: a fitted law knows its tested speeds"));
        }
        if self.columns.are_named() && !context.has_data() {
            return Err(Error::new(
                "columns are named, but there is no file",
                "name the file, or leave the columns out",
            ));
        }
        match (is_given, &self.from, context.has_data()) {
            (true, None, false) => {
                let tested = self.tested.map(|span| in_m_per_min((span.low, span.high)));
                Ok(vec![(
                    GroupName::default(),
                    Source { laws: Laws::Given(self.law.clone()), tested, bootstrap: None },
                )])
            }
            (false, Some(reference), false) => self.take(context, reference, inputs),
            (false, None, true) => {
                let fits = self.columns.fit(context)?;
                context.for_each_named(fits, |context, fit| Ok(self.resampled(context, &fit)))
            }
            (false, None, false) => Err(Error::new("no tool life law is given", SOURCES)),
            _ => Err(several_sources()),
        }
    }

    fn take(&self, context: &mut Unsplit, reference: &str, inputs: &Inputs) -> Result<Sources> {
        let laws = context.take::<LifeLaw>(reference)?;
        context.for_each_named(laws, |context, LifeLaw { fit, model }| match model {
            Some(model) => Ok(Source::expanded(context, model, inputs)),
            None => Ok(self.resampled(context, &fit)),
        })
    }

    fn resampled(&self, context: &mut Unsplit, fit: &TaylorFit) -> Source {
        let bootstrap = Bootstrap::new(fit, self.resamples as usize, self.seed);
        context.quantity("x", "", fit.x());
        if bootstrap.is_none() {
            let cause = "two worn-out edges leave no scatter to resample";
            context.warn(WarningKind::FewData, "the speeds have no intervals", cause, "test more edges");
        }
        Source { laws: Laws::Fitted(fit.law()), tested: Some(in_m_per_min(fit.tested_speeds())), bootstrap }
    }
}

type Setting = (&'static str, (Length, Length), fn(&Inputs) -> Option<Length>);

/// The settings that the model's tests varied: each one's flag, tested range and input.
fn varying(model: &LifeModel) -> impl Iterator<Item = Setting> {
    let feed = model.tested_feeds().map(|range| -> Setting { ("feed", range, |inputs| inputs.feed) });
    let depth = model.tested_depths().map(|range| -> Setting { ("depth", range, |inputs| inputs.depth) });
    feed.into_iter().chain(depth).filter(|(_, (low, high), _)| low < high)
}

impl Source {
    fn expanded(context: &mut Unsplit, model: LifeModel, inputs: &Inputs) -> Self {
        let cause = "only a law of speed alone is resampled";
        let remedy = "for intervals, fit the edges of one feed and depth";
        context.warn(WarningKind::NotComputed, "the speeds have no intervals", cause, remedy);
        let tested = Some(in_m_per_min(model.tested_speeds()));
        let source = Self { laws: Laws::Expanded(Box::new(model)), tested, bootstrap: None };
        for symptom in source.untested_settings(inputs) {
            context.warn(
                WarningKind::Extrapolation,
                symptom,
                "the law holds over the tested cuts only",
                "test that cut",
            );
        }
        source
    }

    /// A sentence on each of feed and depth that lies outside the tests of the law.
    pub(super) fn untested_settings(&self, inputs: &Inputs) -> Vec<String> {
        let Laws::Expanded(model) = &self.laws else { return Vec::new() };
        let outside = |(name, (low, high), input): Setting| {
            let value = input(inputs).filter(|value| !(low..=high).contains(value))?;
            Some(format!("a {name} of {value} is outside the tested {low} to {high}"))
        };
        varying(model).filter_map(outside).collect()
    }

    pub(super) fn curve(&self, inputs: &Inputs) -> Result<LifeCurve> {
        match (&self.laws, constants(inputs)?) {
            (Laws::Given(laws), own) => Ok(LifeCurve::new(laws.iter().map(|named| named.law).chain(own).collect())?),
            (_, Some(_)) => Err(several_sources()),
            (Laws::Fitted(law), None) => Ok(LifeCurve::from(*law)),
            (Laws::Expanded(model), None) => {
                if let Some((name, ..)) = varying(model).find(|(_, _, input)| input(inputs).is_none()) {
                    return Err(Error::new(format!("tool life depends on the {name}"), format!("give --{name}")));
                }
                // A setting that the tests did not vary has no exponent, so any value serves.
                let [feed, depth] = [inputs.feed, inputs.depth].map(|setting| setting.unwrap_or(Length::from_mm(1.0)));
                Ok(LifeCurve::from(model.at(feed, depth)))
            }
        }
    }

    /// What the law at a position of the curve is called.
    pub(super) fn name(&self, position: usize) -> String {
        let given = if let Laws::Given(laws) = &self.laws { laws.get(position) } else { None };
        given.and_then(|named| named.name.clone()).unwrap_or_else(|| format!("law {}", position + 1))
    }
}

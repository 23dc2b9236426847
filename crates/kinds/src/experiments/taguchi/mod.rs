//! `taguchi`: multi-level factorials and orthogonal arrays.

mod tables;

use cavaco_io::{Field, Need};
use cavaco_regression::taguchi::{Goal, TaguchiError, TaguchiFit, TaguchiOptions};
use cavaco_regression::{AnovaTerm, Estimate};
use clap::{Args, ValueEnum};

use super::linear::{self, Fitted};
use cavaco_analysis::Unsplit;
use cavaco_analysis::UnsplitKind;
use cavaco_analysis::{Error, Result};
use cavaco_analysis::{WarningKind, words};
use tables::Measure;

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Aim {
    /// Smaller is better, as for roughness, wear or force
    Smaller,
    /// Larger is better, as for tool life
    Larger,
    /// Nominal is best, as for a diameter; needs repeated readings or replicates
    Nominal,
}

#[derive(Args)]
pub(super) struct Taguchi {
    /// The measured column; Ra also means the repeated readings Ra1, Ra2, …
    #[arg(long, value_name = "COLUMN")]
    response: String,
    /// The columns that were set, each at two or more numbers or labels
    #[arg(long, value_name = "COLUMN", value_delimiter = ',', required = true)]
    factors: Vec<String>,
    /// What is wanted of the response
    #[arg(long)]
    goal: Aim,
    /// Count the variation of these factors as error
    #[arg(long, value_name = "COLUMN", value_delimiter = ',')]
    pool: Vec<String>,
    /// Analyse each group of these columns by itself
    #[arg(long, value_name = "COLUMN", value_delimiter = ',')]
    by: Vec<String>,
}

pub(crate) const ENTRY: cavaco_analysis::Entry = cavaco_analysis::Entry::unsplit::<Taguchi>();

impl UnsplitKind for Taguchi {
    const NAME: &'static str = "taguchi";
    const ABOUT: &'static str =
        "S/N ratios, response tables and best levels of a multi-level factorial or orthogonal array";
    const EXAMPLE: &'static str = "cavaco taguchi data/kanenobu-rossi-2004/roughness-factorial.csv --response Ra --factors vf,N,ap --goal smaller";
    const FIGURES: &'static [&'static str] = &["sn-effects", "mean-effects", "predicted", "residuals"];

    fn title(&self) -> String {
        format!("Taguchi analysis of {} over {}", self.response, words::list(&self.factors))
    }

    fn run(&self, context: &mut Unsplit) -> Result<()> {
        let table = context.table()?;
        let (goal, ratio) = match self.goal {
            Aim::Smaller => (Goal::Smaller, "Smaller is better: S/N = −10·log₁₀(Σy²/n)"),
            Aim::Larger => (Goal::Larger, "Larger is better: S/N = −10·log₁₀(Σ(1/y²)/n)"),
            Aim::Nominal => (Goal::Nominal, "Nominal is best: S/N = 10·log₁₀(ȳ²/s²)"),
        };
        let mut options = TaguchiOptions::new(goal);
        options.confidence = context.confidence();
        options.pooled = self.pool.iter().map(|name| table.spelling(name).unwrap_or_else(|| name.clone())).collect();
        let needs = linear::design_needs(&self.response, &self.factors, Need::numbers_or_labels, None);
        context.for_each_group(&table, &self.by, &needs, |context, data| {
            let (response, factors, rows) = (&data.fields[0], &data.fields[1..], 0..data.rows.len());
            let readings: Vec<Vec<f64>> = rows.clone().map(|row| response.readings(row)).collect();
            let names: Vec<&str> = factors.iter().map(Field::name).collect();
            let fit = TaguchiFit::new(&linear::dataset(factors, rows), (response.name(), &readings), &names, &options);
            let fit = fit.map_err(|error| match error {
                TaguchiError::NoRatio { row, .. } => Error::from(error).within(&format!("row {}", data.rows[row])),
                _ => error.into(),
            })?;
            self.report(context, &fit, Fitted { fit: fit.mean_fit(), data });
            Ok(())
        })?;
        context.method(format!(
            "{ratio}, over all the readings at a setting (Phadke, 1989). The S/N ratios of the settings and the means of the runs \
             are each fitted by main effects alone, so an interaction passes for error or for another factor. The best setting \
             was chosen from the same data, so its prediction flatters: confirm it with a run."
        ));
        Ok(())
    }
}

impl Taguchi {
    fn report(&self, context: &mut Unsplit, fit: &TaguchiFit, fitted: Fitted) {
        let (response, factors) = (fitted.response(), &fitted.data.fields[1..]);
        let (name, unit) = (format!("mean {}", response.name()), response.unit());
        let ratio = Measure {
            key: "sn",
            name: "S/N ratio".into(),
            unit: "dB",
            of_factor: |it| &it.ratio,
            of_trial: |it| it.ratio,
        };
        let mean = Measure { key: "mean", name, unit, of_factor: |it| &it.mean, of_trial: |it| it.mean };
        fitted.describe_readings(context);
        describe_design(context, fit, fitted.data.rows.len());
        [&ratio, &mean].iter().for_each(|measure| measure.draw(context, fit, factors));
        fitted.draw_diagnostics(context);
        self.report_best(context, fit, fitted);
        ratio.report(context, fit);
        tables::report_ratio_anova(context, fit);
        mean.report(context, fit);
        fitted.report_summary(context);
        fitted.report_anova(context);
        tables::report_trials(context, fit, response, factors);
        fitted.report_diagnostics(context);
        if fit.ratio_fit().summary().residual_df == 0 {
            context.warn(
                WarningKind::FewData,
                "the S/N ratio has no tests or intervals",
                "the factors use up every degree of freedom",
                "name the weakest factors in --pool",
            );
        }
        if !self.pool.is_empty() {
            context.warn(
                WarningKind::Selection,
                format!("pooling {} may flatter the p values and intervals", words::list(&self.pool)),
                "factors that are pooled for being small understate the error",
                "confirm the best setting with new runs",
            );
        }
        fitted.save(context, fit.mean_fit().model());
    }

    fn report_best(&self, context: &mut Unsplit, fit: &TaguchiFit, fitted: Fitted) {
        let (name, unit) = (fitted.response().name(), fitted.response().unit());
        let mut shares: Vec<&AnovaTerm> = fit.ratio_fit().anova().terms.iter().collect();
        shares.sort_by(|a, b| b.contribution_percent.total_cmp(&a.contribution_percent));
        let listed =
            shares.iter().map(|term| format!("{} ({})", term.name, words::percent(term.contribution_percent / 100.0)));
        context.finding(format!("The variation of the S/N ratio comes from {}.", words::list(listed)));

        let mut setting = Vec::new();
        for (factor, field) in fit.factors().iter().zip(&fitted.data.fields[1..]) {
            let Some(level) = factor.best.map(|best| &factor.levels[best]) else { continue };
            let key = format!("best.level.{}", factor.name);
            match level.parse::<f64>().ok().filter(|_| field.is_numeric()) {
                Some(number) => context.quantity(key, field.unit(), number),
                None => context.verdict(key, level),
            }
            setting.push(format!("{} = {level} {}", factor.name, field.unit()).trim_end().to_owned());
        }
        let (ratio, mean) = (fit.best_ratio().mean, fit.best_mean().mean);
        context.headline("best.sn", "dB", ratio);
        context.headline("best.mean", unit, mean);
        let single =
            fit.best_mean().single.map(|ends| Estimate { interval: Some(ends), ..Estimate::exact(mean.value) });
        context.headline("best.confirmation_run", unit, single);
        context.finding(format!(
            "The best setting is {}, with a predicted S/N ratio of {} and a mean {name} of {}.",
            setting.join(", "),
            words::estimate(ratio, "dB"),
            words::estimate(mean, unit)
        ));
        if mean.value <= 0.0 {
            context.warn(
                WarningKind::PoorPrediction,
                format!("the predicted mean {name} is not positive, though no reading is negative"),
                "the effects do not add up: they multiply or interact",
                format!("fit log({name}) with `regress`"),
            );
        }
        if self.goal == Aim::Nominal {
            let is_clear = |term: &AnovaTerm| term.adjusted.and_then(|it| it.p).map(|p| p < context.significance());
            let terms = fit.mean_fit().anova().terms.iter().zip(&fit.ratio_fit().anova().terms);
            let adjusters =
                terms.filter(|(mean, ratio)| (is_clear(mean), is_clear(ratio)) == (Some(true), Some(false)));
            let adjusters = words::list(adjusters.map(|(mean, _)| &mean.name));
            if !adjusters.is_empty() {
                context.finding(format!(
                    "Bring the mean to its target with {adjusters}: a clear effect on it, and none on the S/N ratio."
                ));
            }
        }
    }
}

fn describe_design(context: &mut Unsplit, fit: &TaguchiFit, runs: usize) {
    let (trials, skewed) = (fit.trials().len(), fit.non_orthogonal_pairs());
    let counts = || fit.factors().iter().map(|factor| factor.levels.len());
    let design = if counts().fold(1, usize::saturating_mul) == trials {
        format!("full {} factorial", counts().map(|count| count.to_string()).collect::<Vec<_>>().join("×"))
    } else if skewed.is_empty() {
        format!("L{trials} orthogonal array")
    } else {
        "non-orthogonal design".to_owned()
    };
    let article = if design.starts_with('L') { "an" } else { "a" };
    context.finding(format!("The {runs} runs form {article} {design}, with {trials} settings."));
    context.verdict("design", design);
    if !skewed.is_empty() {
        let pairs = words::list(skewed.iter().map(|(a, b)| format!("{a} with {b}")));
        context.warn(
            WarningKind::Unbalanced,
            format!("the design is not orthogonal: {pairs}"),
            "the response tables mix these factors' effects, and contributions depend on their order",
            "add the missing runs; until then trust the p values and the best setting, which allow for it",
        );
    }
}

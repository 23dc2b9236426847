//! The report of a Taguchi analysis.

mod best;
mod measure;
mod tables;

use cavaco_analysis::{Groups, Record, WarningKind, words};

use super::compute::{Analysed, Design};
use super::options::{Aim, Taguchi};
use crate::experiments::linear::present as linear;
use measure::Measure;

pub(super) fn present(options: &Taguchi, groups: &Groups<Analysed>, record: &mut Record) {
    record.each_group(groups, |record, analysed| {
        report(record, analysed);
        warn_of_weak_tests(record, analysed, &options.pool);
    });
    let ratio = match options.goal {
        Aim::Smaller => "Smaller is better: S/N = −10·log₁₀(Σy²/n)",
        Aim::Larger => "Larger is better: S/N = −10·log₁₀(Σ(1/y²)/n)",
        Aim::Nominal => "Nominal is best: S/N = 10·log₁₀(ȳ²/s²)",
    };
    record.method(format!(
        "{ratio}, over all the readings at a setting (Phadke, 1989). The S/N ratios of the settings and the means of \
         the runs are each fitted by main effects alone, so an interaction passes for error or for another factor. The \
         best setting was chosen from the same data, so its prediction flatters: confirm it with a run."
    ));
}

fn report(record: &mut Record, analysed: &Analysed) {
    let Analysed { data, adequacy, residuals, .. } = analysed;
    let fitted = analysed.fitted();
    let ratio = Measure::ratio(analysed);
    let mean = Measure::mean(analysed);
    linear::describe_readings(record, data);
    describe_design(record, analysed);
    ratio.draw(record, analysed);
    mean.draw(record, analysed);
    linear::draw_diagnostics(record, fitted, residuals);
    best::report(record, analysed);
    ratio.report(record, analysed);
    tables::report_ratio_anova(record, analysed.fit.ratio_fit());
    mean.report(record, analysed);
    linear::report_summary(record, fitted, adequacy);
    linear::report_anova(record, fitted, adequacy);
    tables::report_trials(record, analysed);
    linear::report_diagnostics(record, fitted, residuals);
}

fn describe_design(record: &mut Record, analysed: &Analysed) {
    let runs = analysed.data.rows.len();
    let trials = analysed.fit.trials().len();
    let (article, design) = match analysed.design {
        Design::FullFactorial => {
            let levels = analysed.fit.factors().iter().map(|factor| factor.levels.len().to_string());
            ("a", format!("full {} factorial", levels.collect::<Vec<_>>().join("×")))
        }
        Design::OrthogonalArray => ("an", format!("L{trials} orthogonal array")),
        Design::NonOrthogonal => ("a", "non-orthogonal design".to_owned()),
    };
    record.finding(format!("The {runs} runs form {article} {design}, with {trials} settings."));
    record.verdict("design", design);
    if !analysed.non_orthogonal.is_empty() {
        let pairs = analysed.non_orthogonal.iter().map(|(first, second)| format!("{first} with {second}"));
        record.warn(
            WarningKind::Unbalanced,
            format!("the design is not orthogonal: {}", words::list(pairs)),
            "the response tables mix these factors' effects, and contributions depend on their order",
            "add the missing runs; until then trust the p values and the best setting, which allow for it",
        );
    }
}

fn warn_of_weak_tests(record: &mut Record, analysed: &Analysed, pooled: &[String]) {
    if analysed.fit.ratio_fit().summary().residual_df == 0 {
        record.warn(
            WarningKind::FewData,
            "the S/N ratio has no tests or intervals",
            "the factors use up every degree of freedom",
            "name the weakest factors in --pool",
        );
    }
    if !pooled.is_empty() {
        record.warn(
            WarningKind::Selection,
            format!("pooling {} may flatter the p values and intervals", words::list(pooled)),
            "factors that are pooled for being small understate the error",
            "confirm the best setting with new runs",
        );
    }
}

//! The number of measurements needed, in a sentence and a figure.

use cavaco_analysis::{Groups, Record, WarningKind, words};
use cavaco_report::figure::{Axis, Figure, Layer, Panel};
use cavaco_report::{Equation, Math};

use super::compute::{FirstSample, Requirement, SMALL_SAMPLE};

pub(super) fn present(groups: &Groups<Requirement>, record: &mut Record) {
    let formula = Math::product(["s", "t"].map(Math::variable)).over(Math::variable("d")).bracketed().pow(2.0);
    let label = "Measurements needed, for the standard deviation s and the tolerable error d";
    record.equation(Equation::new(label, Math::variable("n"), formula));
    record.each_group(groups, |record, requirement| {
        let level = record.level();
        record.finding(finding(requirement, &level));
        if let Some(sample) = requirement.first_sample {
            describe_sample(record, sample);
        }
        headlines(record, requirement);
        record.figure(figure(requirement, &level));
    });
    record.method(
        "The rule in the annex of Vilella (1988). t is Student's for the first sample, which counts towards n, or \
         the normal quantile for a standard deviation taken as exact. It assumes independent, normal measurements.",
    );
}

fn finding(requirement: &Requirement, level: &str) -> String {
    let within = words::amount(requirement.tolerable_error, &requirement.unit);
    let needed = words::count(requirement.size.whole, "measurement");
    let mut finding = format!("Knowing the mean to within {within}, with {level} confidence, takes {needed}.");
    if let Some(FirstSample { count, error, missing }) = requirement.first_sample {
        let achieved = words::amount(error, &requirement.unit);
        let advice = if missing == 0 { "they are enough".to_owned() } else { format!("take {missing} more") };
        finding += &format!(" The present {count} give it to within {achieved}: {advice}.");
    }
    finding
}

fn describe_sample(record: &mut Record, sample: FirstSample) {
    record.quantity("measurements", "", sample.count);
    record.quantity("degrees_of_freedom", "", sample.count - 1);
    record.quantity("additional", "", sample.missing);
    record.verdict("enough", if sample.missing == 0 { "yes" } else { "no" });
    if sample.is_too_small() {
        record.warn(
            WarningKind::FewData,
            format!("the standard deviation rests on only {} measurements", sample.count),
            "the rule allows for its uncertainty by asking for many more",
            format!("run it again once you have {SMALL_SAMPLE}"),
        );
    }
}

fn headlines(record: &mut Record, Requirement { scatter, unit, size, first_sample, .. }: &Requirement) {
    record.headline("mean", unit, scatter.mean());
    record.headline("standard_deviation", unit, scatter.deviation());
    record.headline("multiplier", "", scatter.multiplier());
    record.headline("required_unrounded", "", size.exact);
    record.headline("required", "", size.whole);
    record.headline("achieved_error", unit, first_sample.map(|sample| sample.error));
}

fn figure(requirement: &Requirement, level: &str) -> Figure {
    let needed = requirement.size.whole;
    let counts = Axis::linear("measurements").integers().including(0.0);
    let errors = Axis::linear(words::heading("error of the mean", &requirement.unit)).including(0.0);
    let mut panel = Panel::new(counts, errors)
        .layer(Layer::horizontal_rule(requirement.tolerable_error).alert().dashed().label("tolerable error"))
        .layer(Layer::line(requirement.curve.iter().copied()))
        .layer(Layer::points([(needed as f64, requirement.error_then)]).large().label(format!("needed: {needed}")));
    if let Some(FirstSample { count, error, .. }) = requirement.first_sample {
        panel =
            panel.layer(Layer::points([(count as f64, error)]).series(2).large().label(format!("present: {count}")));
    }
    let caption = format!(
        "The error of the mean, at {level} confidence, against the number of measurements. A sample is large enough \
         where the curve is below the dashed line."
    );
    Figure::new("error", caption).panel(panel)
}

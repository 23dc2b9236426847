//! How the response was measured, and how well the model follows it.

use cavaco_analysis::{Record, WarningKind, words};
use cavaco_io::Extract;

use crate::experiments::linear::compute::{Adequacy, Fitted};

/// Says which variables are means of repeated readings.
pub(crate) fn describe_readings(record: &mut Record, data: &Extract) {
    for field in data.fields.iter().filter(|field| !field.reading_names().is_empty()) {
        let name = field.name();
        let readings = words::list(field.reading_names());
        record.paragraph(format!(
            "{name} is the mean of {readings}: repeated readings of one run, which are not replicates."
        ));
    }
}

/// R² and its kin, as quantities and as a finding.
pub(crate) fn report_summary(record: &mut Record, fitted: Fitted, adequacy: &Adequacy) {
    let summary = fitted.fit.summary();
    let unit = fitted.scale_unit();
    record.headline("observations", "", summary.observations);
    record.headline("r_squared", "", summary.r_squared);
    record.headline("adjusted_r_squared", "", summary.adjusted_r_squared);
    record.headline("predicted_r_squared", "", summary.predicted_r_squared);
    record.headline("residual_sd", unit, summary.residual_sd);

    let Some(scatter) = summary.residual_sd else { return };
    let name = fitted.scale_name();
    let about = if summary.centred { "" } else { ", measured about zero since it has no intercept" };
    record.finding(format!(
        "The model explains {} of the variation in {name}{about}; runs scatter about it with a standard deviation of {}.",
        words::percent(summary.r_squared),
        words::amount(scatter, unit)
    ));
    if let Some(predicted) = adequacy.poor_prediction {
        record.warn(
            WarningKind::PoorPrediction,
            format!("R² is {:.2}, but only {predicted:.2} for runs left out of the fit", summary.r_squared),
            "the model has many terms for so few runs, and partly follows their noise",
            "drop the terms that are not significant, or add runs, before predicting with it",
        );
    }
}

pub(crate) fn warn_if_saturated(record: &mut Record, adequacy: &Adequacy) {
    if adequacy.is_saturated {
        record.warn(
            WarningKind::FewData,
            "there are no standard errors, intervals or tests",
            "the model has as many coefficients as there are runs",
            "drop a term, or add runs",
        );
    }
}

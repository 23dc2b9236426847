//! What the residuals say of single runs, and of the response's scale.

use cavaco_regression::{Confidence, LinearFit, Observation, normal_scores};

/// Of more runs than this, a table lists only some.
pub(crate) const LISTED_RUNS: usize = 1000;
/// The customary limit of Cook's distance.
const HEAVY_INFLUENCE: f64 = 1.0;

/// Runs are given by their positions in the fit.
pub(crate) struct Residuals {
    /// Up to [`LISTED_RUNS`] of the most influential runs, in the order of the file.
    pub(crate) listed: Vec<usize>,
    /// The studentised residual beyond which a run is an outlier.
    pub(crate) outlier_limit: f64,
    pub(crate) outliers: Vec<usize>,
    /// The runs that steer the fit, other than the outliers.
    pub(crate) influential: Vec<usize>,
    /// The power of the response that would clearly fit better, if one would; 0 is the logarithm.
    pub(crate) better_power: Option<f64>,
    /// Each standardised residual after its normal score, in rising order.
    pub(crate) normal_plot: Vec<(f64, f64)>,
}

impl Residuals {
    pub(crate) fn of(fit: &LinearFit, confidence: Confidence) -> Self {
        let runs = fit.diagnostics();
        let outlier_limit = outlier_limit(fit, confidence);
        let mut outliers = Vec::new();
        let mut influential = Vec::new();
        // With one degree of freedom, no scatter is left to judge a run by once it is left out.
        if fit.summary().residual_df > 1 {
            for (position, run) in runs.iter().enumerate() {
                if run.studentised.is_some_and(|residual| residual.abs() > outlier_limit) {
                    outliers.push(position);
                } else if run.cooks_distance.is_some_and(|distance| distance > HEAVY_INFLUENCE) {
                    influential.push(position);
                }
            }
        }
        Self {
            listed: most_influential(runs),
            outlier_limit,
            outliers,
            influential,
            better_power: better_power(fit),
            normal_plot: normal_plot(runs),
        }
    }
}

/// Bonferroni's bound: the chance of any false alarm among all the runs is the significance level.
fn outlier_limit(fit: &LinearFit, confidence: Confidence) -> f64 {
    let significance = 1.0 - confidence.level();
    let risk_per_run = significance / fit.diagnostics().len() as f64;
    let per_run = Confidence::new(1.0 - risk_per_run).unwrap_or(confidence);
    // A residual is studentised without its own run, which costs one degree of freedom.
    let df = fit.summary().residual_df.max(2) - 1;
    per_run.t_multiplier(df as f64)
}

fn most_influential(runs: &[Observation]) -> Vec<usize> {
    let mut listed: Vec<usize> = (0..runs.len()).collect();
    if runs.len() > LISTED_RUNS {
        // A run has no distance if the fit must pass through it.
        let influence = |run: &usize| runs[*run].cooks_distance.unwrap_or(f64::INFINITY);
        listed.select_nth_unstable_by(LISTED_RUNS, |a, b| influence(b).total_cmp(&influence(a)).then(a.cmp(b)));
        listed.truncate(LISTED_RUNS);
        listed.sort_unstable();
    }
    listed
}

fn better_power(fit: &LinearFit) -> Option<f64> {
    let box_cox = fit.box_cox()?;
    let suits_as_it_is = box_cox.interval.contains(1.0) || box_cox.conventional == 1.0;
    (!suits_as_it_is).then_some(box_cox.conventional)
}

fn normal_plot(runs: &[Observation]) -> Vec<(f64, f64)> {
    let mut sorted: Vec<f64> = runs.iter().filter_map(|run| run.standardised).collect();
    sorted.sort_unstable_by(f64::total_cmp);
    normal_scores(sorted.len()).into_iter().zip(sorted).collect()
}

//! The flags of `advise`, which are also its study keys.

use std::path::PathBuf;

use cavaco_analysis::flags::assignment;
use clap::{Args, ValueEnum};

/// Names with their values, as typed.
pub(super) type Assignments = Vec<(String, String)>;

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub(super) enum Held {
    /// The fitted value, which half of the runs exceed
    Mean,
    /// The bound on the mean of many runs
    Confidence,
    /// The bound on a single run
    Prediction,
}

#[derive(Args)]
pub(super) struct Advise {
    /// A model to fit to FILE, as in "Ra ~ vf + N + ap"; repeat it for each response
    #[arg(long, value_name = "FORMULA")]
    pub(super) model: Vec<String>,
    /// Take the model of an earlier analysis of the study; may be repeated
    #[arg(long, value_name = "ID")]
    pub(super) from: Vec<String>,
    /// Take a model from a report's models/ folder; may be repeated
    #[arg(long, value_name = "FILE")]
    pub(super) model_file: Vec<PathBuf>,
    /// Predict at these values, as in vf=50,N=500,ap=6; a bare number is in the model's unit, which is metric
    #[arg(long, value_name = "FACTOR=VALUE", value_delimiter = ',', value_parser = assignment)]
    pub(super) at: Vec<(String, String)>,
    /// Hold these factors while solving or optimising, as in N=500,ap=6; the same as --at
    #[arg(long, value_name = "FACTOR=VALUE", value_delimiter = ',', value_parser = assignment)]
    pub(super) fix: Vec<(String, String)>,
    /// The factor to solve for
    #[arg(long, value_name = "FACTOR", requires = "target")]
    pub(super) solve: Option<String>,
    /// The response to reach, as in 2.0, or as in Ra=2.0 if there are several
    #[arg(long, value_name = "VALUE", requires = "solve", allow_hyphen_values = true)]
    pub(super) target: Option<String>,
    /// Named settings to solve or predict at, as in roughing=N=500,ap=6; may be repeated
    #[arg(long, value_name = "NAME=SETTINGS", value_parser = preset)]
    pub(super) preset: Vec<(String, Assignments)>,
    /// An expression of factors and responses to make greatest, as in "vf*ap"
    #[arg(long, visible_alias = "maximize", value_name = "EXPRESSION", conflicts_with = "minimise")]
    pub(super) maximise: Option<String>,
    /// An expression to make least
    #[arg(long, visible_alias = "minimize", value_name = "EXPRESSION")]
    pub(super) minimise: Option<String>,
    /// A limit on a response, a factor or an expression, as in "Ra<=2"; may be repeated
    #[arg(long, value_name = "LIMIT")]
    pub(super) limit: Vec<String>,
    /// What must meet the limits; a bound is one-sided, at the level of --confidence
    #[arg(long, value_name = "NAME", default_value = "mean")]
    pub(super) bound: Held,
    /// Search these ranges in place of the tested ones, as in vf=30..60
    #[arg(long, value_name = "FACTOR=LOW..HIGH", value_delimiter = ',', value_parser = assignment)]
    pub(super) within: Vec<(String, String)>,
    /// Accept values and ranges beyond those tested
    #[arg(long)]
    pub(super) extrapolate: bool,
}

fn preset(text: &str) -> Result<(String, Assignments), String> {
    let misread = |_| "write it as name=factor=value,factor=value".to_owned();
    let (name, settings) = assignment(text).map_err(misread)?;
    let settings: Result<Assignments, String> = settings.split(',').map(assignment).collect();
    Ok((name, settings.map_err(misread)?))
}

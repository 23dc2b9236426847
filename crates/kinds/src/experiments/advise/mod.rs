//! `advise`: from fitted models to the settings to use.

mod domain;
mod limits;
mod optimum;
mod predict;
mod solve;
mod space;

use std::path::PathBuf;

use cavaco_regression::Setting;
use cavaco_regression::optimise::Bound;
use cavaco_report::Math;
use clap::{Args, ValueEnum};

use super::linear::{self, Fitted};
use cavaco_analysis::flags::assignment;
use cavaco_analysis::model::Linear;
use cavaco_analysis::words;
use cavaco_analysis::{Data, UnsplitKind};
use cavaco_analysis::{Error, Result};
use cavaco_analysis::{GroupName, Unsplit};
use limits::{Criterion, Limit};
use optimum::Goal;
use solve::Target;
use space::{Partial, Space};

/// The diagnosis of a conflict searches three times for each limit.
const MOST_LIMITS: usize = 20;

type Assignments = Vec<(String, String)>;

#[derive(Args)]
pub(super) struct Advise {
    /// A model to fit to FILE, as in "Ra ~ vf + N + ap"; repeat it for each response
    #[arg(long, value_name = "FORMULA")]
    model: Vec<String>,
    /// Take the model of an earlier analysis of the study; may be repeated
    #[arg(long, value_name = "ID")]
    from: Vec<String>,
    /// Take a model from a report's models/ folder; may be repeated
    #[arg(long, value_name = "FILE")]
    model_file: Vec<PathBuf>,
    /// Predict at these values, as in vf=50,N=500,ap=6; a bare number is in the unit of the data
    #[arg(long, value_name = "FACTOR=VALUE", value_delimiter = ',', value_parser = assignment)]
    at: Vec<(String, String)>,
    /// Hold these factors while solving or optimising, as in N=500,ap=6; the same as --at
    #[arg(long, value_name = "FACTOR=VALUE", value_delimiter = ',', value_parser = assignment)]
    fix: Vec<(String, String)>,
    /// The factor to solve for
    #[arg(long, value_name = "FACTOR", requires = "target")]
    solve: Option<String>,
    /// The response to reach, as in 2.0, or as in Ra=2.0 if there are several
    #[arg(long, value_name = "VALUE", requires = "solve", allow_hyphen_values = true)]
    target: Option<String>,
    /// Named settings to solve or predict at, as in roughing=N=500,ap=6; may be repeated
    #[arg(long, value_name = "NAME=SETTINGS", value_parser = preset)]
    preset: Vec<(String, Assignments)>,
    /// An expression of factors and responses to make greatest, as in "vf*ap"
    #[arg(long, visible_alias = "maximize", value_name = "EXPRESSION", conflicts_with = "minimise")]
    maximise: Option<String>,
    /// An expression to make least
    #[arg(long, visible_alias = "minimize", value_name = "EXPRESSION")]
    minimise: Option<String>,
    /// A limit on a response, a factor or an expression, as in "Ra<=2"; may be repeated
    #[arg(long, value_name = "LIMIT")]
    limit: Vec<String>,
    /// What must meet the limits; a bound is one-sided, at the level of --confidence
    #[arg(long, value_name = "NAME", default_value = "mean")]
    bound: Held,
    /// Search these ranges in place of the tested ones, as in vf=30..60
    #[arg(long, value_name = "FACTOR=LOW..HIGH", value_delimiter = ',', value_parser = assignment)]
    within: Vec<(String, String)>,
    /// Accept values and ranges beyond those tested
    #[arg(long)]
    extrapolate: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum Held {
    /// The fitted value, which half of the runs exceed
    Mean,
    /// The bound on the mean of many runs
    Confidence,
    /// The bound on a single run
    Prediction,
}

/// A point to mark in the figures.
struct Mark {
    name: String,
    point: Vec<Setting>,
}

/// What was asked, with every name and value checked.
struct Question {
    space: Space,
    fixed: Partial,
    target: Option<Target>,
    limits: Vec<Limit>,
    /// How the limits are held, to follow a clause; empty for the mean.
    assurance: String,
}

fn preset(text: &str) -> std::result::Result<(String, Assignments), String> {
    let read = || {
        let (name, settings) = assignment(text)?;
        Ok((name, settings.split(',').map(assignment).collect::<std::result::Result<_, _>>()?))
    };
    read().map_err(|_: String| "write it as name=factor=value,factor=value".to_owned())
}

pub(crate) const ENTRY: cavaco_analysis::Entry = cavaco_analysis::Entry::unsplit::<Advise>();

impl UnsplitKind for Advise {
    const NAME: &'static str = "advise";
    const ABOUT: &'static str = "Predict, solve for a target, or find the best setting under limits";
    const EXAMPLE: &'static str = r#"cavaco advise data/kanenobu-rossi-2004/roughness-factorial.csv --model "Ra ~ vf + N + ap" --target 2.0 --solve vf --fix N=500,ap=6"#;
    const DATA: Data = Data::Optional;
    const FIGURES: &'static [&'static str] = &["solution", "domain"];
    const DECIDES: bool = true;

    fn title(&self) -> String {
        "Advice on the settings".to_owned()
    }

    fn run(&self, context: &mut Unsplit) -> Result<()> {
        let question = self.question(context)?;
        let (space, solved) = (&question.space, question.target.as_ref().map(|target| target.factor));
        let aim = self.maximise.as_ref().map(|it| (it, 1.0)).or(self.minimise.as_ref().map(|it| (it, -1.0)));
        let goal = aim.map(|(text, sign)| {
            Criterion::new(space, text, Bound::Mean, context.confidence()).map(|criterion| Goal { criterion, sign })
        });
        let goal = goal.transpose()?;
        let searches = goal.is_some() || !question.limits.is_empty();

        let mut cases: Vec<Mark> = Vec::new();
        for (name, given) in &self.preset {
            if cases.iter().any(|case| case.name == *name) {
                return Err(Error::new(format!("there are two presets `{name}`"), "give each its own name"));
            }
            let point = space.read(context, given).and_then(|own| {
                refuse_fixed(space, &own, solved)?;
                space.complete(&own.into_iter().zip(&question.fixed).map(|(a, b)| a.or(b.clone())).collect(), solved)
            });
            cases.push(Mark { name: name.clone(), point: point.map_err(|it| it.within(&format!("preset {name}")))? });
        }
        refuse_fixed(space, &question.fixed, solved)?;
        if cases.is_empty() && (solved.is_some() || !searches || question.fixed.iter().all(Option::is_some)) {
            cases.push(Mark { name: String::new(), point: space.complete(&question.fixed, solved)? });
        }
        let marks = match &question.target {
            Some(target) => solve::report(context, &question, target, &cases)?,
            None => predict::report(context, &question, cases)?,
        };
        let best = if searches { optimum::report(context, &question, goal.as_ref())? } else { None };
        domain::draw(context, &question, &marks, best.as_deref());
        context.method(
            "The interval of a solution is the stretch over which the confidence band holds the target (Fieller's \
             method). An optimum is the best of many local searches from a fixed sample of the ranges. Intervals and \
             bounds assume that each model has the right terms, and independent runs with equal, normal scatter.",
        );
        Ok(())
    }
}

fn refuse_fixed(space: &Space, settings: &Partial, solved: Option<usize>) -> Result<()> {
    match solved.filter(|&solved| settings[solved].is_some()).map(|solved| &space.factors[solved].name) {
        Some(name) => Err(Error::new(format!("`{name}` is both fixed and solved for"), "leave its value out")),
        None => Ok(()),
    }
}

impl Advise {
    fn question(&self, context: &mut Unsplit) -> Result<Question> {
        let given = [self.at.clone(), self.fix.clone()].concat();
        let aims = [&self.solve, &self.maximise, &self.minimise];
        if given.is_empty() && self.preset.is_empty() && self.limit.is_empty() && aims.iter().all(|it| it.is_none()) {
            let remedy = "give --at, --solve with --target, --maximise, --minimise or --limit";
            return Err(Error::new("nothing is asked of the model", remedy));
        }
        if self.bound != Held::Mean && self.limit.is_empty() {
            return Err(Error::new("--bound applies to limits, and there is none", "add one, as in --limit \"Ra<=2\""));
        }
        if self.limit.len() > MOST_LIMITS {
            return Err(Error::new(format!("there are over {MOST_LIMITS} limits"), "keep those that may bind"));
        }
        let mut space = Space::new(self.models(context)?, self.extrapolate)?;
        for (name, range) in &self.within {
            space.restrict(context, name, range)?;
        }
        let fixed = space.read(context, &given)?;
        let target = self.solve.as_ref().zip(self.target.as_ref());
        let target = target.map(|(factor, target)| Target::new(&space, factor, target)).transpose()?;
        let (bound, assurance) = match self.bound {
            Held::Mean => (Bound::Mean, String::new()),
            Held::Confidence => (Bound::Confidence, format!(" on average, with {} confidence", context.level())),
            Held::Prediction => (Bound::Prediction, format!(" in a single run, with {} confidence", context.level())),
        };
        let limits = Error::collect(self.limit.iter().map(|it| Limit::new(&space, it, bound, context.confidence())))?;
        Ok(Question { space, fixed, target, limits, assurance })
    }

    fn models(&self, context: &mut Unsplit) -> Result<Vec<Linear>> {
        let has_others = !(self.from.is_empty() && self.model_file.is_empty());
        if self.model.is_empty() && (context.has_data() || !has_others) {
            let remedy = "give a data file with --model, or else --model-file or --from without one";
            return Err(Error::new("no model is given to fit", remedy));
        }
        let mut models = Vec::new();
        if !self.model.is_empty() {
            let table = context.table()?;
            for text in &self.model {
                let formula = linear::formula(text, &table)?;
                let data = context.extract(&table, &linear::needs(&formula))?;
                let fit = linear::fit(&formula, &data, context.confidence())?;
                let response = if self.model.len() > 1 { formula.response() } else { "" };
                let group = GroupName { key: response.to_owned(), label: response.to_owned() };
                context.within_group(&group, |context| {
                    describe(context, Fitted { fit: &fit, data: &data });
                    Ok(())
                })?;
                models.push(Linear::new(fit.model(), &data.fields));
            }
        }
        for id in &self.from {
            models.push(context.take_one(id)?);
        }
        for path in &self.model_file {
            models.push(context.saved_linear(path)?);
        }
        Ok(models)
    }
}

fn describe(context: &mut Unsplit, fitted: Fitted) {
    let (model, name) = (fitted.fit.model(), fitted.response().name());
    let label = format!("Fitted equation{}", linear::units_clause(&fitted.data.fields));
    let response = (name, model.response_transform());
    context.equation(linear::equation(label, response, &model.equation(), |name| Math::variable(name)));
    fitted.describe_readings(context);
    fitted.report_summary(context);
    if let Some(p) =
        fitted.fit.lack_of_fit().and_then(|test| test.lack_of_fit.p).filter(|p| *p < context.significance())
    {
        context.warn(
            cavaco_analysis::WarningKind::LackOfFit,
            format!("the model of {name} misses the runs by more than replicates differ ({})", words::p_value(p)),
            "it lacks a term, so the advice may be off by more than its intervals",
            "find a better model with `cavaco regress`",
        );
    }
    fitted.save(context, model);
}

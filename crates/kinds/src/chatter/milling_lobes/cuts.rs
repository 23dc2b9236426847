//! Cuts that were tried, against the prediction.

use cavaco_io::Need;
use cavaco_report::{Table, row};
use cavaco_units::{Length, SpindleSpeed};
use clap::Args;

use super::solver::Solver;
use super::work;
use cavaco_analysis::Unsplit;
use cavaco_analysis::outcome::Prominence;
use cavaco_analysis::{Error, Result};
use cavaco_analysis::{WarningKind, words};

#[derive(Args)]
#[command(next_help_heading = "Measured cuts, in FILE")]
pub(super) struct CutFlags {
    /// Column of spindle speeds (rpm); without it, N, speed or rpm
    #[arg(long, value_name = "COLUMN", requires = "data")]
    speed_column: Option<String>,
    /// Column of axial depths (mm); without it, ap or depth
    #[arg(long, value_name = "COLUMN", requires = "data")]
    depth_column: Option<String>,
    /// Column that says stable or chatter; without it, result, or else stable or chatter, which may hold yes and no
    #[arg(long, value_name = "COLUMN", requires = "data")]
    result_column: Option<String>,
}

#[derive(Clone, Copy)]
pub(super) struct Cut {
    pub(super) speed: SpindleSpeed,
    pub(super) depth: Length,
    pub(super) is_stable: bool,
}

/// What a word says of a cut. As a column's name, it is what yes means there.
fn says_stable(word: &str) -> Option<bool> {
    match word.to_lowercase().as_str() {
        "stable" | "estável" | "estavel" => Some(true),
        "unstable" | "chatter" | "instável" | "instavel" => Some(false),
        _ => None,
    }
}

impl CutFlags {
    pub(super) fn read(&self, context: &mut Unsplit) -> Result<Vec<Cut>> {
        if !context.has_data() {
            return Ok(Vec::new());
        }
        let table = context.table()?;
        let column = |given: &Option<String>, usual: &[&str]| {
            let found = || usual.iter().find_map(|name| table.spelling(name));
            given.clone().or_else(found).unwrap_or_else(|| usual[0].to_owned())
        };
        let needs = [
            Need::numbers(&column(&self.speed_column, &["N", "speed", "rpm"])).in_unit("rpm").positive(),
            Need::numbers(&column(&self.depth_column, &["ap", "depth"])).in_unit("mm").positive(),
            Need::labels(&column(&self.result_column, &["result", "stable", "chatter", "unstable"])),
        ];
        let data = context.extract(&table, &needs)?;
        let (speeds, depths, results) = (data.fields[0].numbers(), data.fields[1].numbers(), &data.fields[2]);
        let (mut cuts, mut faults) = (Vec::new(), Vec::new());
        for (((&rpm, &mm), text), row) in speeds.iter().zip(depths).zip(results.labels()).zip(&data.rows) {
            let answer = || Some(words::yes_or_no(text).ok()? == says_stable(results.name())?);
            match says_stable(text).or_else(answer) {
                Some(is_stable) => {
                    cuts.push(Cut { speed: SpindleSpeed::from_rpm(rpm), depth: Length::from_mm(mm), is_stable });
                }
                None => faults.push(format!("row {row}, column `{}`: `{text}`", results.name())),
            }
        }
        if faults.is_empty() {
            return Ok(cuts);
        }
        let remedy = "write stable or chatter; yes and no serve in a column named stable or chatter";
        let error = Error::new("some cuts are neither stable nor chatter", remedy);
        Err(error.with_details(faults.into_iter()).within(&table.reading().place()))
    }
}

/// Whether each cut should be stable.
pub(super) fn predict(cuts: &[Cut], solver: &Solver) -> Vec<bool> {
    let seconds = cuts.iter().map(|cut| solver.work(cut.speed, cut.depth)).sum();
    work::each("Measured cuts", seconds, cuts, |cut| solver.is_stable(cut.speed, cut.depth))
}

pub(super) fn report(context: &mut Unsplit, cuts: &[Cut], predicted: &[bool]) {
    if cuts.is_empty() {
        return;
    }
    let pairs = || cuts.iter().zip(predicted.iter().copied());
    let correct = pairs().filter(|(cut, is_stable)| cut.is_stable == *is_stable).count();
    let missed = pairs().filter(|(cut, is_stable)| !cut.is_stable && *is_stable).count();
    let share = correct as f64 / cuts.len() as f64;
    context.quantity("cuts", "", cuts.len());
    context.headline("share_correct", "", share);
    context.quantity("missed_chatter", "", missed);
    let all = words::count(cuts.len(), "measured cut");
    context.finding(format!("The prediction is right for {correct} of {all} ({}).", words::percent(share)));
    if missed > 0 {
        context.warn(
            WarningKind::UnsafeLimit,
            format!("{} predicted to be stable chattered", words::count(missed, "cut")),
            "a mode may be missing, the modes may shift as the spindle runs, or the coefficients may be too low",
            "tap the tool and the workpiece again, and keep a margin below the limit",
        );
    }
    let word = |is_stable: bool| if is_stable { "stable" } else { "chatter" };
    let rows = pairs().map(|(cut, it)| row![cut.speed.rpm(), cut.depth.mm(), word(cut.is_stable), word(it)]);
    let table = Table::new("cuts", "Measured cuts", ["speed [rpm]", "depth [mm]", "measured", "predicted"]);
    context.show(table.with_rows(rows), Prominence::Folded);
}

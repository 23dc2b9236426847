//! One machine: its conditions, its scatter and the effect of the workpiece.

use cavaco_chatter::cutting_test::{Comparison, Condition, Conditions, CuttingTest, Plan, USUAL_SCATTER};

use super::factors::Role;
use super::sheet::{MACHINE, Sheet};
use super::trends::{self, Series};
use super::{TestedLimit, in_words, ranking, record_limit};
use cavaco_analysis::Result;
use cavaco_analysis::Unsplit;
use cavaco_analysis::{WarningKind, words};

pub(super) struct Machine {
    pub(super) level: usize,
    pub(super) conditions: Conditions,
    pub(super) series: Vec<Series>,
    /// Each later workpiece beside the first: their levels, and their comparison.
    pub(super) workpieces: Vec<([usize; 2], Comparison)>,
}

impl Machine {
    pub(super) fn analyse(context: &mut Unsplit, sheet: &Sheet, level: usize) -> Result<Self> {
        let own = sheet.tests.iter().zip(&sheet.limits).filter(|(test, _)| test.level(MACHINE) == level);
        let (tests, limits): (Vec<CuttingTest>, Vec<TestedLimit>) = own.map(|(a, b)| (a.clone(), b.clone())).unzip();
        let conditions = Conditions::new(&tests, context.confidence())?;
        context.offer(limits);
        context.quantity("tests", "", tests.len());
        context.quantity("lower_bounds", "", tests.iter().filter(|test| test.is_lower_bound()).count());
        for Condition { levels, limit, .. } in conditions.each() {
            let suffix: String =
                sheet.factors.iter().zip(levels).skip(1).map(|(it, &level)| it.suffix(level)).collect();
            record_limit(context, "b_lim", &suffix, *limit);
        }
        let mut sentences = vec![scatter(context, &conditions)];
        let mut machine = Self { level, conditions, series: Vec::new(), workpieces: Vec::new() };

        let factor = sheet.find(Role::Workpiece);
        let workpiece_of = |test: &CuttingTest| factor.map(|factor| test.level(factor));
        let workpieces: std::collections::BTreeSet<Option<usize>> = tests.iter().map(workpiece_of).collect();
        let mut levels = workpieces.iter().flatten().copied();
        if let Some((factor, base)) = factor.zip(levels.next()) {
            for pair in levels.map(|other| [other, base]) {
                let Some(comparison) = ranking::pair(context, sheet, &tests, factor, pair) else { continue };
                let name = format!("workpiece_ratio{}", sheet.factors[factor].suffix(pair[0]));
                context.quantity(name, "", comparison.ratio(pair[0], pair[1]));
                sentences.push(format!("{}.", ranking::ratio_in_words(&sheet.factors[factor], &comparison, pair)));
                machine.workpieces.push((pair, comparison));
            }
        }
        sentences.iter().for_each(|sentence| sheet.tell(context, sentence));

        for workpiece in workpieces {
            let is_own = |test: &CuttingTest| test.level(MACHINE) == level && workpiece_of(test) == workpiece;
            let tests: Vec<CuttingTest> = tests.iter().filter(|test| is_own(test)).cloned().collect();
            let plans = Plan::detect(&tests, sheet.find(Role::Position));
            machine.series.extend(trends::report(
                context,
                sheet,
                factor.zip(workpiece),
                plans,
                sheet.frequency(is_own),
            ));
        }
        Ok(machine)
    }
}

/// Records the scatter, and gives the machine's first finding.
fn scatter(context: &mut Unsplit, conditions: &Conditions) -> String {
    let limits = || conditions.each().iter().map(|condition| condition.limit);
    let lowest = limits().filter_map(|limit| limit.estimate()).min_by(|a, b| a.value.total_cmp(&b.value));
    context.quantity("lowest_b_lim", "mm", lowest);
    context.quantity("scatter", "", conditions.scatter());
    let (usual, count) = (words::percent(USUAL_SCATTER), words::count(conditions.each().len(), "condition"));
    let Some(lowest) = lowest else {
        let bound = limits().min_by(|a, b| a.reached().total_cmp(&b.reached()));
        return format!("no test chattered, so b_lim is {} in {count}.", bound.map(in_words).unwrap_or_default());
    };
    let lowest = format!("the lowest b_lim measured in {count} is {}", words::estimate(lowest, "mm"));
    let Some(scatter) = conditions.scatter() else {
        context.warn(
            WarningKind::FewData,
            "the scatter is unknown, so single conditions have no interval",
            format!("no condition has repeats that differ; {usual} is usual"),
            "repeat some tests three times",
        );
        return format!("{lowest}.");
    };
    let found = words::estimate(scatter.scaled(100.0), "%");
    if scatter.interval.is_some_and(|interval| interval.lower > USUAL_SCATTER) {
        context.warn(
            WarningKind::HighScatter,
            format!("repeats scatter by {found}, more than the usual {usual}"),
            "tool wear, clamping, a cold machine or a setting that is not among the factors may differ between repeats",
            "check these, and name every setting that was varied in --factors",
        );
    }
    format!("{lowest}; repeats scatter by {found}, beside the usual {usual}.")
}

//! One machine: its conditions, its scatter and its workpieces.

use std::collections::BTreeSet;

use cavaco_analysis::Result;
use cavaco_analysis::handover::TestedLimit;
use cavaco_chatter::cutting_test::{Condition, Conditions, CuttingTest};
use cavaco_regression::Confidence;
use cavaco_regression::quantile::{Rule, quantile};
use cavaco_units::Frequency;

use super::factor::Role;
use super::pair::Pair;
use super::sheet::{MACHINE, Sheet};
use super::trends::{self, Series};

pub(crate) struct Machine {
    pub(crate) level: usize,
    /// One for each of its tests.
    pub(crate) tested: Vec<TestedLimit>,
    pub(crate) conditions: Conditions,
    /// The median chatter frequency at each of the conditions.
    pub(crate) frequencies: Vec<Option<Frequency>>,
    /// At least one, even if the sheet names none.
    pub(crate) workpieces: Vec<Workpiece>,
    /// Each later workpiece over the first.
    pub(crate) workpiece_pairs: Vec<Pair>,
}

pub(crate) struct Workpiece {
    /// `None` if the sheet names no workpiece.
    pub(crate) level: Option<usize>,
    /// The median chatter frequency.
    pub(crate) frequency: Option<Frequency>,
    /// One for each plan.
    pub(crate) series: Vec<Series>,
}

impl Machine {
    pub(super) fn new(sheet: &Sheet, level: usize, confidence: Confidence) -> Result<Self> {
        let own = sheet.tests.iter().zip(&sheet.tested).filter(|(test, _)| test.level(MACHINE) == level);
        let (tests, tested): (Vec<_>, Vec<_>) = own.map(|(test, tested)| (test.clone(), tested.clone())).unzip();
        let conditions = Conditions::new(&tests, confidence)?;
        let frequency_at = |condition| median_frequency(&tests, &tested, |test| is_repeat_of(condition, test));
        let frequencies = conditions.each().iter().map(frequency_at).collect();

        let workpiece_factor = sheet.find(Role::Workpiece);
        let workpiece_of = |test: &CuttingTest| workpiece_factor.map(|factor| test.level(factor));
        let mut workpieces = Vec::new();
        for level in tests.iter().map(workpiece_of).collect::<BTreeSet<_>>() {
            let is_own = |test: &CuttingTest| workpiece_of(test) == level;
            let own: Vec<CuttingTest> = tests.iter().filter(|test| is_own(test)).cloned().collect();
            let frequency = median_frequency(&tests, &tested, is_own);
            workpieces.push(Workpiece { level, frequency, series: trends::of_each_plan(&own, sheet, confidence) });
        }
        let workpiece_pairs = match workpiece_factor {
            Some(factor) => over_the_first(&workpieces, factor, &tests, confidence),
            None => Vec::new(),
        };
        Ok(Self { level, tested, conditions, frequencies, workpieces, workpiece_pairs })
    }
}

fn is_repeat_of(condition: &Condition, test: &CuttingTest) -> bool {
    condition.levels.iter().enumerate().all(|(factor, &level)| test.level(factor) == level)
}

/// Of the chosen tests that have a chatter frequency.
fn median_frequency(
    tests: &[CuttingTest],
    tested: &[TestedLimit],
    is_chosen: impl Fn(&CuttingTest) -> bool,
) -> Option<Frequency> {
    let chosen = tests.iter().zip(tested).filter(|(test, _)| is_chosen(test));
    let mut frequencies: Vec<f64> = chosen.filter_map(|(_, tested)| tested.frequency).map(Frequency::hz).collect();
    quantile(&mut frequencies, 0.5, Rule::Midpoint).map(Frequency::from_hz)
}

fn over_the_first(workpieces: &[Workpiece], factor: usize, tests: &[CuttingTest], confidence: Confidence) -> Vec<Pair> {
    let mut levels = workpieces.iter().filter_map(|workpiece| workpiece.level);
    let Some(first) = levels.next() else { return Vec::new() };
    levels.map(|later| Pair::alone(tests, factor, later, first, confidence)).collect()
}

//! Cuts that were tried, against the prediction.

use cavaco_analysis::roles::{Match, Role};
use cavaco_analysis::{Context, Error, Result, measured, stated, words};
use cavaco_chatter::stability::MillingSolver;
use cavaco_io::Need;
use cavaco_units::{Length, SpindleSpeed};

use super::verdict::Cut;
use super::work;
use crate::chatter::milling_lobes::options::CutFlags;

pub(super) struct TriedCut {
    pub(super) cut: Cut,
    was_stable: bool,
}

/// The cuts in the data file; none without one. All must be of the cutter and the engagement of `common`.
pub(super) fn read(flags: &CutFlags, common: &cavaco_process::Cut, context: &mut Context) -> Result<Vec<TriedCut>> {
    if !context.has_data() {
        return Ok(Vec::new());
    }
    let table = context.table()?;
    // A column that is missing is reported under its most usual name.
    let column = |given: &Option<String>, roles: &[Role], usual: &str| {
        let found = || roles.iter().find_map(|role| role.column(&table, Match::Hint));
        given.clone().or_else(found).unwrap_or_else(|| usual.to_owned())
    };
    let needs = [
        measured(&column(&flags.speed_column, &[Role::SpindleSpeed], "N"), "rpm"),
        measured(&column(&flags.depth_column, &[Role::Depth], "ap"), "mm"),
        Need::labels(&column(&flags.result_column, &[Role::Verdict, Role::Stable, Role::Unstable], "result")),
    ];
    let data = context.extract(&table, &needs)?;
    stated::agree(common, &context.conditions(&data))?;
    let [speeds, depths, results] = [0, 1, 2].map(|need| &data.fields[need]);
    let numbers = speeds.numbers().iter().zip(depths.numbers());
    let cuts = numbers.map(|(&rpm, &mm)| Cut { speed: SpindleSpeed::from_rpm(rpm), depth: Length::from_mm(mm) });

    let mut tried = Vec::new();
    let mut faults = Vec::new();
    for ((cut, text), row) in cuts.zip(results.labels()).zip(&data.rows) {
        match was_stable(text, results.name()) {
            Some(was_stable) => tried.push(TriedCut { cut, was_stable }),
            None => faults.push(format!("row {row}, column `{}`: `{text}`", results.name())),
        }
    }
    if faults.is_empty() {
        return Ok(tried);
    }
    let remedy = "write stable or chatter; yes and no serve in a column named stable or chatter";
    let error = Error::new("some cuts are neither stable nor chatter", remedy);
    Err(error.with_details(faults.into_iter()).within(&table.reading().place()))
}

/// What a cell says of a cut. Yes means what the name of its column says.
fn was_stable(cell: &str, column: &str) -> Option<bool> {
    says_stable(cell).or_else(|| {
        let is_yes = words::yes_or_no(cell).ok()?;
        Some(is_yes == says_stable(column)?)
    })
}

fn says_stable(word: &str) -> Option<bool> {
    // A mark beside the word, as in `stable?`, is a doubt that must not be passed over.
    let says = |role: Role| word.chars().all(char::is_alphabetic) && role.matches(word, Match::Name);
    if says(Role::Stable) {
        Some(true)
    } else if says(Role::Unstable) {
        Some(false)
    } else {
        None
    }
}

pub(crate) struct Prediction {
    pub(crate) cut: Cut,
    pub(crate) was_stable: bool,
    pub(crate) should_be_stable: bool,
}

impl Prediction {
    pub(crate) fn is_right(&self) -> bool {
        self.was_stable == self.should_be_stable
    }
}

pub(crate) struct Predictions {
    pub(crate) all: Vec<Prediction>,
    pub(crate) right: usize,
    /// How many chattered though they should be stable, which is the error that breaks tools.
    pub(crate) missed_chatter: usize,
}

impl Predictions {
    /// The cuts that chattered though they should be stable.
    pub(super) fn missed(&self) -> impl Iterator<Item = Cut> {
        self.all.iter().filter(|tried| tried.should_be_stable && !tried.was_stable).map(|tried| tried.cut)
    }

    /// The deepest cut that was stable at the speed of one that chattered, and is shallower than it; else zero.
    pub(super) fn known_stable_below(&self, chattered: Cut) -> Length {
        let stable = self.all.iter().filter(|tried| tried.was_stable).map(|tried| tried.cut);
        let below = stable.filter(|cut| cut.speed == chattered.speed && cut.depth < chattered.depth);
        Length::from_mm(below.map(|cut| cut.depth.mm()).fold(0.0, f64::max))
    }

    pub(super) fn new(tried: &[TriedCut], solver: &MillingSolver) -> Self {
        let seconds = work::of_cuts(solver, tried.iter().map(|tried| tried.cut));
        let all = work::each("Measured cuts", seconds, tried, |&TriedCut { cut, was_stable }| Prediction {
            cut,
            was_stable,
            should_be_stable: solver.is_stable(cut.speed, cut.depth),
        });
        let right = all.iter().filter(|prediction| prediction.is_right()).count();
        let missed_chatter = all.iter().filter(|cut| cut.should_be_stable && !cut.was_stable).count();
        Self { all, right, missed_chatter }
    }
}

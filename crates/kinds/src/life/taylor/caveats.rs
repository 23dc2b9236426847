//! The doubts about each group, folded into one warning for each sort.

use cavaco_analysis::{GroupName, Unsplit};
use cavaco_analysis::{WarningKind, words};

#[derive(Debug, Clone, PartialEq)]
pub(super) enum Caveat {
    NoFit { cause: String, remedy: String },
    ZeroLife,
    NoCuttingTime,
    ScaledCuttingTime,
    NoToolChange,
    NoScatter,
    UnclearSlope,
    Censored,
    LifeRises,
    NoOptimum,
    Outside,
    CutIgnored,
}

/// Each caveat with the case that it is about, which may be empty.
pub(super) type Caveats = Vec<(Caveat, String)>;

impl Caveat {
    /// The kind, symptom, cause and remedy.
    fn wording(&self) -> (WarningKind, &str, &str, &str) {
        match self {
            Self::NoFit { cause, remedy } => (WarningKind::NotComputed, "no life law can be fitted", cause, remedy),
            Self::ZeroLife => (
                WarningKind::RowsLeftOut,
                "lives of zero count in the means but not in the fit",
                "zero has no logarithm; such an edge broke, or was past its limit from the start",
                "look for the cause of the failure: the law describes wear only",
            ),
            Self::NoCuttingTime => (
                WarningKind::NotComputed,
                "k, C and speeds cannot be computed without the cutting time",
                "piece counts alone give x, but not the life in minutes",
                "give the cutting time of one piece at every speed with --cutting-time",
            ),
            Self::ScaledCuttingTime => (
                WarningKind::Assumption,
                "the cutting time is taken to hold at the lowest speed, and to fall as 1/v",
                "one value was given for several speeds",
                "give a column of measured times if they do not follow 1/v",
            ),
            Self::NoToolChange => (
                WarningKind::NotComputed,
                "there is no best speed without a tool change time",
                "the column is empty at the lower speed of the interval",
                "fill it in",
            ),
            Self::NoScatter => (
                WarningKind::FewData,
                "the law has no intervals",
                "a line passes through any two worn-out edges",
                "wear out more edges",
            ),
            Self::UnclearSlope => (
                WarningKind::WideInterval,
                "n, C and v15 have no interval",
                "the interval of x includes zero, so life may not fall with speed at all",
                "wear out more edges, at speeds further apart",
            ),
            Self::Censored => (
                WarningKind::Censored,
                "some edges were taken out before they wore out",
                "the fit takes their lives as lower bounds; their speeds have no mean life, and no interval-by-interval result",
                "run them to the limit if you need those",
            ),
            Self::LifeRises => (
                WarningKind::LifeRisesWithSpeed,
                "life does not fall with speed",
                "scatter, chipping, a built-up edge or an uneven criterion outweighs wear, so Taylor's law gives no speed",
                "end each life by a measured limit, and test more edges",
            ),
            Self::NoOptimum => (
                WarningKind::NoOptimum,
                "there is no best speed where x is 1 or less",
                "an edge then makes no fewer pieces at the higher speed, so faster always looks better",
                "test more edges, and higher speeds",
            ),
            Self::Outside => (
                WarningKind::Extrapolation,
                "computed speeds lie outside the speeds that they come from",
                "Taylor's law holds only between the tested speeds; beyond them it shows a direction, not a value",
                "test nearer to such a speed before using it",
            ),
            Self::CutIgnored => (
                WarningKind::Assumption,
                "x, k, C and v15 ignore feed, depth and wear limit, which vary",
                "they describe an average cut, and are biased if those settings change together with speed",
                "use the ranked laws, or choose one cut with --where",
            ),
        }
    }
}

pub(super) fn warn<'a>(context: &mut Unsplit, groups: impl Iterator<Item = (&'a GroupName, &'a Caveats)>) {
    let mut folded: Vec<(&Caveat, Vec<String>)> = Vec::new();
    for (name, caveats) in groups {
        for (position, (caveat, _)) in caveats.iter().enumerate() {
            if caveats[..position].iter().any(|(earlier, _)| earlier == caveat) {
                continue;
            }
            let alike: Vec<&str> =
                caveats.iter().filter(|(it, _)| it == caveat).map(|(_, case)| case.as_str()).collect();
            let case = match (name.label.as_str(), alike.join(", ")) {
                (label, cases) if label.is_empty() || cases.is_empty() => format!("{label}{cases}"),
                (label, cases) => format!("{label} ({cases})"),
            };
            match folded.iter_mut().find(|(known, _)| *known == caveat) {
                Some((_, cases)) => cases.push(case),
                None => folded.push((caveat, vec![case])),
            }
        }
    }
    for (caveat, cases) in folded {
        let (kind, symptom, cause, remedy) = caveat.wording();
        let cases = words::list(cases.iter().filter(|case| !case.is_empty()));
        let symptom = if cases.is_empty() { symptom.to_owned() } else { format!("{symptom}: {cases}") };
        context.warn(kind, symptom, cause, remedy);
    }
}

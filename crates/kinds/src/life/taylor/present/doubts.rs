//! The doubts about each group, folded into one warning for each sort.

use cavaco_analysis::{Groups, Record, WarningKind, words};
use cavaco_units::significant;

use super::steps::{rounded, speed_name};
use crate::life::taylor::compute::{Doubt, LifeTests, Slope};

/// A warning, less the cases that it is about.
#[derive(PartialEq)]
struct Wording {
    kind: WarningKind,
    symptom: &'static str,
    cause: String,
    remedy: String,
}

pub(super) fn warn(groups: &Groups<LifeTests>, record: &mut Record) {
    let mut of_groups = Vec::new();
    for (name, tests) in groups.iter() {
        for (wording, cases) in fold(tests.doubts.iter().map(|doubt| (wording(doubt), case(doubt)))) {
            let cases = cases.join(", ");
            let has_both = !name.label.is_empty() && !cases.is_empty();
            let case = if has_both { format!("{} ({cases})", name.label) } else { format!("{}{cases}", name.label) };
            of_groups.push((wording, case));
        }
    }
    for (Wording { kind, symptom, cause, remedy }, cases) in fold(of_groups) {
        let cases = words::list(cases.iter().filter(|case| !case.is_empty()));
        let symptom = if cases.is_empty() { symptom.to_owned() } else { format!("{symptom}: {cases}") };
        record.warn(kind, symptom, cause, remedy);
    }
}

/// Each wording once, in the order of its first case, with all its cases.
fn fold(cases: impl IntoIterator<Item = (Wording, String)>) -> Vec<(Wording, Vec<String>)> {
    let mut folded: Vec<(Wording, Vec<String>)> = Vec::new();
    for (wording, case) in cases {
        match folded.iter_mut().find(|(known, _)| *known == wording) {
            Some((_, cases)) => cases.push(case),
            None => folded.push((wording, vec![case])),
        }
    }
    folded
}

/// What in its group a doubt is about; empty if it is about the whole.
fn case(doubt: &Doubt) -> String {
    match doubt {
        Doubt::ZeroLives(edges) | Doubt::Censored(edges) => words::count(*edges, "edge"),
        Doubt::LifeRises => "over all edges".to_owned(),
        Doubt::LifeRisesBetween(slope) | Doubt::NoOptimum(slope) | Doubt::NoToolChange(slope) => {
            let Slope { x, low, high } = *slope;
            format!("x = {} from {} to {} m/min", significant(x, 3), speed_name(low), speed_name(high))
        }
        Doubt::CatalogueSpeedOutside(speed) => format!("v15 {}", rounded(*speed)),
        Doubt::BestSpeedOutside(speed) => rounded(*speed),
        Doubt::NoFit(_)
        | Doubt::NoCuttingTime
        | Doubt::ScaledCuttingTime
        | Doubt::OneTimeForAllCuts
        | Doubt::NoScatter
        | Doubt::UnclearSlope => String::new(),
        Doubt::CutIgnored(varied) => words::list(varied.iter().map(|parameter| parameter.name())),
    }
}

fn wording(doubt: &Doubt) -> Wording {
    let say = |kind, symptom, cause: &str, remedy: &str| Wording {
        kind,
        symptom,
        cause: cause.to_owned(),
        remedy: remedy.to_owned(),
    };
    match doubt {
        Doubt::NoFit(error) => {
            say(WarningKind::NotComputed, "no life law can be fitted", &error.to_string(), &error.remedy())
        }
        Doubt::ZeroLives(_) => say(
            WarningKind::RowsLeftOut,
            "lives of zero count in the means but not in the fit",
            "zero has no logarithm; such an edge broke, or was past its limit from the start",
            "look for the cause of the failure: the law describes wear only",
        ),
        Doubt::NoCuttingTime => say(
            WarningKind::NotComputed,
            "k, C and speeds cannot be computed without the cutting time",
            "piece counts alone give x, but not the life in minutes",
            "give the cutting time of one piece at every speed with --cutting-time",
        ),
        Doubt::ScaledCuttingTime => say(
            WarningKind::Assumption,
            "the cutting time is taken to hold at the lowest speed, and to fall as 1/v",
            "one value was given for several speeds",
            "give a column of measured times if they do not follow 1/v",
        ),
        Doubt::OneTimeForAllCuts => say(
            WarningKind::Assumption,
            "the cutting time is taken to be the same at every feed and depth",
            "a piece takes less time at a heavier feed or in fewer passes, so their exponents are probably wrong",
            "give --cutting-time a column with the time of each cut",
        ),
        Doubt::NoToolChange(_) => say(
            WarningKind::NotComputed,
            "there is no best speed without a tool change time",
            "the column is empty at the lower speed of the interval",
            "fill it in",
        ),
        Doubt::NoScatter => say(
            WarningKind::FewData,
            "the law has no intervals",
            "a line passes through any two worn-out edges",
            "wear out more edges",
        ),
        Doubt::UnclearSlope => say(
            WarningKind::WideInterval,
            "n, C and v15 have no interval",
            "the interval of x includes zero, so life may not fall with speed at all",
            "wear out more edges, at speeds further apart",
        ),
        Doubt::Censored(_) => say(
            WarningKind::Censored,
            "some edges were taken out before they wore out",
            "the fit takes their lives as lower bounds; their speeds have no mean life, and no interval-by-interval result",
            "run them to the limit if you need those",
        ),
        Doubt::LifeRises | Doubt::LifeRisesBetween(_) => say(
            WarningKind::LifeRisesWithSpeed,
            "life does not fall with speed",
            "scatter, chipping, a built-up edge or an uneven criterion outweighs wear, so Taylor's law gives no speed",
            "end each life by a measured limit, and test more edges",
        ),
        Doubt::NoOptimum(_) => say(
            WarningKind::NoOptimum,
            "there is no best speed where x is 1 or less",
            "an edge then makes no fewer pieces at the higher speed, so faster always looks better",
            "test more edges, and higher speeds",
        ),
        Doubt::CatalogueSpeedOutside(_) | Doubt::BestSpeedOutside(_) => say(
            WarningKind::Extrapolation,
            "computed speeds lie outside the speeds that they come from",
            "Taylor's law holds only between the tested speeds; beyond them it shows a direction, not a value",
            "test nearer to such a speed before using it",
        ),
        Doubt::CutIgnored(_) => say(
            WarningKind::Assumption,
            "x, k, C and v15 ignore settings that vary",
            "they describe an average cut, and are biased if those settings change together with speed",
            "use the ranked laws, or choose one cut with --where",
        ),
    }
}

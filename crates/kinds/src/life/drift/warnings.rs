//! The reasons to doubt one tool's lives.

use cavaco_tool_life::wear::{Crossing, Curve, Direction};

use super::{Scales, Tool};
use cavaco_analysis::Unsplit;
use cavaco_analysis::{WarningKind, words};

pub(super) fn warn(context: &mut Unsplit, tool: &Tool, scales: &Scales) {
    about_curve(context, tool, scales);
    about_limits(context, tool, scales);
}

fn about_curve(context: &mut Unsplit, Tool { fit, direction, crossings, .. }: &Tool, scales: &Scales) {
    let response = &scales.response;
    if let Some(jump) = fit.readings().jump() {
        let size = words::amount(jump.size, &scales.unit);
        context.quantity("jump.position", &scales.life_unit, jump.position);
        context.quantity("jump.size", &scales.unit, jump.size);
        context.warn(
            WarningKind::Jump,
            format!("{response} jumps by {size} at {}, and stays there", scales.life(jump.position)),
            "the edge may have chipped, or the setup changed; a smooth curve hides the step and misplaces lives near it",
            "look at the edge, and use --curve interpolation, or fit one side of the step with --where",
        );
    } else if fit.has_runs() {
        context.warn(
            WarningKind::LackOfFit,
            format!("the readings stay on one side of the {} curve for long runs", fit.curve().name()),
            "the curve misses part of their course, so the intervals are too narrow",
            if fit.curve() == Curve::ThreeStage {
                "compare with --curve interpolation"
            } else {
                "try --curve three-stage"
            },
        );
    }
    if fit.trend().is_none() || !crossings.is_empty() && fit.trend() != Some(*direction) {
        let way = if *direction == Direction::Rising { "rise" } else { "fall" };
        context.warn(
            WarningKind::NoTrend,
            format!("{response} does not clearly {way}"),
            "a flat line fits about as well, or the readings move away from the limit, so no life is extrapolated",
            "cut for longer, or measure more often; check --direction",
        );
    }
    if fit.curve() != Curve::Interpolation && fit.scatter().is_none() {
        let cause = "a line passes through any two readings, which leaves no scatter to judge by";
        context.warn(WarningKind::FewData, "there are no intervals", cause, "measure the tool more often");
    }
    if !fit.is_converged() {
        let cause = "many shapes fit almost equally well";
        context.warn(
            WarningKind::NotConverged,
            "the search for the curve ran out of steps",
            cause,
            "use a simpler --curve",
        );
    }
}

fn about_limits(context: &mut Unsplit, tool: &Tool, scales: &Scales) {
    let limits = |is_meant: fn(&Crossing) -> bool| {
        let meant = tool.crossings.iter().filter(|(_, crossing)| is_meant(crossing));
        Some(words::list(meant.map(|(limit, _)| scales.amount(*limit)))).filter(|listed| !listed.is_empty())
    };
    let (response, last) = (&scales.response, scales.life(tool.fit.readings().range().1));
    if let Some(limits) = limits(|it| matches!(it, Crossing::FromTheStart)) {
        context.warn(
            WarningKind::OverLimit,
            format!("{response} is beyond {limits} from the start"),
            "the curve is past the limit at the first reading, so it gives no life there",
            "check the limit and its unit, measure sooner, or change the cutting conditions",
        );
    }
    if let Some(limits) = limits(|it| matches!(it, Crossing::At(life) if life.is_extrapolated)) {
        context.warn(
            WarningKind::Extrapolation,
            format!("the life at {limits} lies beyond the last reading, at {last}"),
            "wear often speeds up late, and the interval does not allow for a change of course",
            "run the tool up to the limit before you rely on that life",
        );
    }
    if let Some(limits) =
        limits(|it| matches!(it, Crossing::At(life) if life.mean.is_some_and(|it| it.upper.is_none())))
    {
        context.warn(
            WarningKind::WideInterval,
            format!("the life at {limits} has no upper bound"),
            "the readings also allow a curve that never reaches the limit",
            "rely on the lower bound alone, or take more readings",
        );
    }
    let Some((service, (limit, crossing))) = tool.service.zip(tool.crossings.first()) else { return };
    let limit = scales.amount(*limit);
    if service.censored {
        context.warn(
            WarningKind::Censored,
            format!("the readings end within {limit}, at {last}"),
            "the tool's life is only known to be longer, and later analyses take it as censored there",
            "run the tool up to the limit to measure its life",
        );
    } else if !matches!(crossing, Crossing::At(life) if !life.is_extrapolated) {
        context.warn(
            WarningKind::LackOfFit,
            format!("the readings reach {limit} after {}, and the curve does not", scales.life(service.life)),
            "the curve misses them there, so later analyses take the life from the readings",
            "try --curve three-stage or --curve interpolation",
        );
    }
}

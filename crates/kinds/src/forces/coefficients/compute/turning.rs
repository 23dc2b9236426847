//! Kienzle's law of turning.

use std::ops::Range;

use cavaco_analysis::handover::Forces;
use cavaco_analysis::roles::{Match, Role};
use cavaco_analysis::{Context, Error, Groups, Result, measured, stated};
use cavaco_forces::kienzle::{Kienzle, TurningCut};
use cavaco_io::{Extract, Need};
use cavaco_process::models::ForceModel;
use cavaco_process::{self as process, Hold, Parameter, Scope};
use cavaco_regression::Estimate;
use cavaco_units::{Angle, CuttingSpeed, Length};

use super::columns::{self, FeedColumn};
use super::curve::{self, Curve};
use crate::forces::coefficients::options::Coefficients;

/// That of a square shoulder.
pub(crate) const USUAL_EDGE_ANGLE: Angle = Angle::from_degrees(90.0);
/// Wider than the 0.1 to 0.4 of most metals. It starts below zero by rounding only.
const PLAUSIBLE_EXPONENTS: Range<f64> = -1e-9..0.6;

/// The law of each group of cuts.
pub(crate) struct Turning {
    pub(crate) fits: Groups<TurningFit>,
}

pub(crate) struct TurningFit {
    /// It knows the tested feeds and depths.
    pub(crate) law: Kienzle,
    pub(crate) cuts: Vec<FittedCut>,
    /// The force on 1 mm of depth, in N, against the tested feeds.
    pub(crate) force_curve: Curve,
    /// kc in N/mm², against the tested chip thicknesses.
    pub(crate) specific_curve: Curve,
    /// That of the power: from the options, or else the one that the sheet shows.
    pub(crate) cutting_speed: Option<CuttingSpeed>,
    /// From the options or the sheet. Without one, the usual angle stood in.
    pub(crate) edge_angle: Option<Angle>,
    /// What else the sheet showed of these cuts.
    seen: Scope,
}

/// A measured cut, and what the law says of it.
pub(crate) struct FittedCut {
    pub(crate) measured: TurningCut,
    pub(crate) chip_thickness: Length,
    /// In N.
    pub(crate) force: Option<Estimate>,
    /// In kW; `None` without a cutting speed.
    pub(crate) power: Option<Estimate>,
}

pub(super) fn identify(options: &Coefficients, context: &mut Context) -> Result<Turning> {
    let from_spindle = options.speed.zip(options.diameter).map(|(speed, diameter)| speed.cutting_speed(diameter));
    let cutting_speed = options.cutting_speed.or(from_spindle);
    let table = context.table()?;
    let feed = FeedColumn::find(&table, options, "f", 1)?;
    let force = columns::turning_force(&table, options.force.as_deref().unwrap_or("Fc"), &feed)?;
    let mut needs = vec![feed.need(), Need::readings(&force).in_unit("N").positive()];
    if options.depth.is_none() {
        let Some(depth) = options.depth_column.clone().or_else(|| Role::Depth.column(&table, Match::Name)) else {
            return Err(Error::new("the depth of cut is not given", "give --depth or --depth-column"));
        };
        needs.push(measured(&depth, Length::UNIT));
    }

    let fits = context.each_group(&table, &options.by, &needs, |context, data| {
        let seen = context.conditions(&data);
        let mut common = process::Cut::default();
        common.depth = options.depth;
        let shown = seen.find(Parameter::EdgeAngle).map(|shown| Angle::from_degrees(shown.range.low));
        common.edge_angle = options.edge_angle.or(shown);
        stated::agree(&common, &seen)?;
        let cuts = measured_cuts(&data, &feed, options.depth);
        let law = Kienzle::fit(&cuts, common.edge_angle.unwrap_or(USUAL_EDGE_ANGLE), context.confidence())?;
        let one_speed = seen.find(Parameter::CuttingSpeed).filter(|shown| !shown.varies());
        let speed = cutting_speed.or(one_speed.map(|shown| CuttingSpeed::from_m_per_min(shown.range.high)));
        Ok(TurningFit::new(law, &cuts, speed, common.edge_angle, seen))
    })?;
    Ok(Turning { fits })
}

/// `data` holds the feed, the force and, unless all cuts have one `depth`, the depth.
fn measured_cuts(data: &Extract, feed: &FeedColumn, depth: Option<Length>) -> Vec<TurningCut> {
    let feeds = feed.feeds(&data.fields[0]);
    let forces = data.fields[1].numbers();
    let depths: Vec<Length> = match depth {
        Some(depth) => vec![depth; feeds.len()],
        None => data.fields[2].numbers().iter().copied().map(Length::from_mm).collect(),
    };
    (0..feeds.len()).map(|row| TurningCut::new(feeds[row], depths[row], forces[row])).collect()
}

impl TurningFit {
    fn new(
        law: Kienzle,
        cuts: &[TurningCut],
        speed: Option<CuttingSpeed>,
        edge_angle: Option<Angle>,
        seen: Scope,
    ) -> Self {
        let fitted = |&measured: &TurningCut| FittedCut {
            measured,
            chip_thickness: law.chip_thickness(measured.feed),
            force: law.force(measured.feed, measured.depth),
            power: speed.and_then(|speed| law.power(measured.feed, measured.depth, speed)),
        };
        let (least, greatest) = law.tested_feeds();
        let feeds = curve::feeds(least, greatest);
        let unit_depth = Length::from_mm(1.0);
        let force_at = |feed| Some((feed, law.force(feed, unit_depth)?));
        let specific_at = |feed| Some((law.chip_thickness(feed), law.specific_force(feed)?));
        Self {
            cuts: cuts.iter().map(fitted).collect(),
            force_curve: feeds.clone().filter_map(force_at).collect(),
            specific_curve: feeds.filter_map(specific_at).collect(),
            law,
            cutting_speed: speed,
            edge_angle,
            seen,
        }
    }

    /// The law with the conditions of its tests.
    pub(crate) fn handed(&self) -> Forces {
        // The sheet shows the speeds that were cut at; the option may only be that at which the power is wanted.
        let seen = self.seen.find(Parameter::CuttingSpeed).map(|seen| seen.range);
        let typed = self.cutting_speed.map(|speed| process::Range::single(speed.m_per_min()));
        let speeds = Scope::new().with(Parameter::CuttingSpeed, seen.or(typed), Hold::Slight);
        let edge_angle = self.edge_angle.unwrap_or(USUAL_EDGE_ANGLE);
        let mut forces = Forces::new(ForceModel::kienzle(self.law.clone(), edge_angle).under(&speeds));
        forces.assumed_edge_angle = self.edge_angle.is_none();
        forces
    }

    /// The cut that takes the most power, and that power in kW.
    pub(crate) fn heaviest(&self) -> Option<(TurningCut, Estimate)> {
        let with_power = self.cuts.iter().filter_map(|cut| Some((cut.measured, cut.power?)));
        with_power.max_by(|(_, a), (_, b)| a.value.total_cmp(&b.value))
    }

    pub(crate) fn is_exponent_plausible(&self) -> bool {
        PLAUSIBLE_EXPONENTS.contains(&self.law.exponent().value)
    }
}

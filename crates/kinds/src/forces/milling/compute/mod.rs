//! From the options of `forces` to the load over a revolution.

pub(super) mod material;
pub(super) mod spindle;

use cavaco_analysis::{Context, Error, Result};
use cavaco_forces::milling::{Coefficients, Cut, Cutter, Load, Profile, Summary};
use cavaco_process::{self as process, Operation};
use cavaco_units::{Angle, Feed, FeedBasis, Length, SpindleSpeed};

use super::options::Forces;
use material::Material;
use spindle::Spindle;

const FASTEST_RPM: f64 = 1e7;

/// A cut in a material, and all that follows from it.
pub(crate) struct Prediction {
    pub(crate) cut: Cut,
    pub(crate) material: Material,
    pub(crate) summary: Summary,
    pub(crate) mean_fx_sign: Sign,
    pub(crate) mean_fy_sign: Sign,
    /// `None` without a speed.
    pub(crate) spindle: Option<Spindle>,
    pub(crate) chips: Chips,
    /// At the angles that were asked for, each once.
    pub(crate) at_angles: Vec<(Angle, Load)>,
    /// At even steps of a turn.
    pub(crate) revolution: Vec<(Angle, Load)>,
    /// Finely enough to draw, with every corner.
    pub(crate) outline: Vec<(Angle, Load)>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Sign {
    Negative,
    Zero,
    Positive,
}

impl Sign {
    /// Of one of the forces of `load`.
    fn of(force: f64, load: &Load) -> Self {
        // A mean that cancels leaves only rounding, whose sign means nothing.
        let noise = 1e-12 * load.tangential.abs();
        if force.abs() <= noise {
            Self::Zero
        } else if force < 0.0 {
            Self::Negative
        } else {
            Self::Positive
        }
    }
}

/// How the teeth share the cut.
pub(crate) struct Chips {
    /// For each tooth.
    pub(crate) thickest: Vec<Length>,
    pub(crate) are_unequal: bool,
    /// The teeth that runout keeps out of the cut, counted from 1.
    pub(crate) idle_teeth: Vec<usize>,
}

impl Chips {
    fn of(cut: &Cut) -> Self {
        let thickest = cut.thickest_chips();
        let rounding = 1e-9 * cut.feed_per_tooth().mm();
        let are_unequal = thickest.windows(2).any(|pair| (pair[0].mm() - pair[1].mm()).abs() > rounding);
        let idle = (1..).zip(&thickest).filter(|(_, chip)| chip.mm() <= 0.0);
        let idle_teeth = idle.map(|(tooth, _)| tooth).collect();
        Self { thickest, are_unequal, idle_teeth }
    }
}

pub(super) fn predict(options: &Forces, context: &mut Context) -> Result<Prediction> {
    let cutter = cutter(options)?;
    let speed = spindle_speed(options)?;
    let engagement = options.engagement.resolve(Some(options.diameter))?;
    let feed = feed_per_tooth(options, speed)?;
    let cut = Cut::new(cutter, engagement, options.depth, feed)?;
    let material = Material::new(&options.material, options.helix, &conditions(&cut, speed), context)?;

    let summary = Summary::new(&cut, &material.coefficients);
    let mean = summary.mean_load();
    Ok(Prediction {
        mean_fx_sign: Sign::of(mean.fx, &mean),
        mean_fy_sign: Sign::of(mean.fy, &mean),
        spindle: Spindle::new(&cut, &summary, speed, &options.machine)?,
        chips: Chips::of(&cut),
        at_angles: at_angles(&cut, &material.coefficients, &options.at),
        revolution: revolution(summary.profile(), options.points as usize),
        outline: summary.profile().outline(),
        cut,
        material,
        summary,
    })
}

/// The cut, as the scope of an earlier analysis's coefficients is held against it.
fn conditions(cut: &Cut, speed: Option<SpindleSpeed>) -> process::Cut {
    let mut conditions = process::Cut::default();
    conditions.operation = Some(Operation::Milling);
    conditions.diameter = Some(cut.cutter().diameter());
    conditions.teeth = Some(cut.cutter().teeth());
    conditions.feed = Some(Feed::new(cut.feed_per_tooth(), Some(FeedBasis::Tooth)));
    conditions.spindle_speed = speed;
    conditions
}

fn cutter(options: &Forces) -> Result<Cutter> {
    let mut cutter = Cutter::new(options.diameter, options.teeth, options.helix)?;
    if !options.pitch.is_empty() {
        cutter = cutter.with_pitch(&options.pitch)?;
    }
    if !options.runout.is_empty() {
        cutter = cutter.with_runout(&options.runout)?;
    }
    Ok(cutter)
}

fn spindle_speed(options: &Forces) -> Result<Option<SpindleSpeed>> {
    let from_cutting_speed = options.cutting_speed.map(|speed| speed.spindle_speed(options.diameter));
    match options.speed.or(from_cutting_speed) {
        Some(speed) if !(speed.rpm() > 0.0 && speed.rpm() <= FASTEST_RPM) => Err(Error::new(
            format!("the spindle speed must be positive and at most ten million rpm, and is {speed}"),
            "check the value and its unit",
        )),
        speed => Ok(speed),
    }
}

fn feed_per_tooth(options: &Forces, speed: Option<SpindleSpeed>) -> Result<Length> {
    let from_rate = options.feed_rate.zip(speed).map(|(rate, speed)| rate.feed_per_tooth(speed, options.teeth));
    let typed = options.feed_per_tooth.map(|feed| feed.per(FeedBasis::Tooth, options.teeth));
    typed.or(from_rate).ok_or_else(|| {
        let remedy = "give --feed-per-tooth, or --feed-rate with --speed or --cutting-speed";
        Error::new("the feed per tooth is not known", remedy)
    })
}

fn at_angles(cut: &Cut, coefficients: &Coefficients, angles: &[Angle]) -> Vec<(Angle, Load)> {
    let mut loads: Vec<(Angle, Load)> = Vec::new();
    for &angle in angles {
        let named = rounded(angle);
        if loads.iter().all(|(earlier, _)| *earlier != named) {
            loads.push((named, cut.at(angle, coefficients)));
        }
    }
    loads
}

/// To six decimals, so that an angle converted from radians still makes a name that can be typed.
fn rounded(angle: Angle) -> Angle {
    let degrees = format!("{:.6}", angle.degrees()).parse().unwrap_or(angle.degrees());
    // Adding zero turns −0 into 0.
    Angle::from_degrees(degrees + 0.0)
}

fn revolution(profile: &Profile, points: usize) -> Vec<(Angle, Load)> {
    let angles = (0..points).map(|point| Angle::from_degrees(360.0 * point as f64 / points as f64));
    angles.zip(profile.sample(points)).collect()
}

//! The limit that chatter sets.

use cavaco_forces::milling::Engagement;
use cavaco_units::{Length, SpindleSpeed};
use clap::Args;

use super::cut::Role;
use super::limit::Gauge;
use super::load::Edge;
use super::models::Models;
use cavaco_analysis::Unsplit;
use cavaco_analysis::flags::fraction;
use cavaco_analysis::handover::{LimitedSize, StabilityLimit};
use cavaco_analysis::words;
use cavaco_analysis::{Error, Result};

/// The key of the limited gauge: the depth over the deepest stable one.
pub(super) const KEY: &str = "stability_used";

/// The deepest stable cut in mm, at a speed in rpm.
pub(super) type StableDepth = Box<dyn Fn(f64) -> f64 + Sync>;

#[derive(Args)]
#[command(next_help_heading = "Chatter")]
pub(super) struct StabilityFlags {
    /// In a study, the `turning-lobes` or `milling-lobes` analysis whose limit to keep under
    #[arg(long, value_name = "ID")]
    stability: Option<String>,
    /// Share of the stability limit to leave unused, as in 0.2 or 20%
    #[arg(long, value_name = "FRACTION", value_parser = fraction, requires = "stability")]
    margin: Option<f64>,
}

fn describe(teeth: u32, engagement: Engagement) -> String {
    let [entry, exit] = [engagement.entry(), engagement.exit()].map(|angle| words::amount(angle.degrees(), "deg"));
    format!("a {teeth}-tooth cutter from {entry} to {exit}")
}

impl StabilityFlags {
    pub(super) fn add_to(&self, context: &mut Unsplit, models: &mut Models, edge: &mut Edge) -> Result<StableDepth> {
        let Some(id) = &self.stability else { return Ok(Box::new(|_| f64::INFINITY)) };
        let (cut, margin) = (models.cut, self.margin.unwrap_or_default());
        if !(0.0..1.0).contains(&margin) {
            return Err(Error::new("the margin must be at least 0 and below 100%", "write it as 0.2 or 20%"));
        }
        let StabilityLimit { at, charted, size, milling } = context.take_one(id)?;
        let mismatch = |charted: &str, here: &str| {
            let cause = format!("the stability limit of `{id}` is for {charted}, and this window for {here}");
            Err(Error::new(cause, "chart the stability of this very cut"))
        };
        // In turning the limit is of the width, b = ap/sin κ.
        let (to_depth, deepest) = match (milling.filter(|_| size == LimitedSize::MillingDepth), cut.engagement) {
            (None, None) => (edge.sine(context), f64::INFINITY),
            (None, Some(_)) => return mismatch("turning", "milling"),
            (Some(_), None) => return mismatch("milling", "turning"),
            (Some(scope), Some(engagement)) => {
                let ends =
                    [(scope.engagement.entry(), engagement.entry()), (scope.engagement.exit(), engagement.exit())];
                if scope.teeth != cut.teeth || ends.iter().any(|(a, b)| (a.degrees() - b.degrees()).abs() > 0.01) {
                    return mismatch(&describe(scope.teeth, scope.engagement), &describe(cut.teeth, engagement));
                }
                (1.0, scope.max_depth.mm())
            }
        };
        if let Some((low, high)) = charted.filter(|(low, high)| low < high) {
            models.tested_over("stability", Role::SpindleSpeed, (low.rpm(), high.rpm()));
        }
        models.add(Gauge::new(("stable_depth", "deepest stable cut", "mm"), |point| point.stable_depth), None);
        let naming = (KEY, "share of the stability limit", "%");
        let used = Gauge::new(naming, move |point| 100.0 * cut.depth(point).mm() / point.stable_depth);
        models.add(used, Some(100.0 * (1.0 - margin)));
        Ok(Box::new(move |speed| to_depth * at(SpindleSpeed::from_rpm(speed)).map_or(deepest, Length::mm)))
    }
}

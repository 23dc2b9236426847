//! The operation, and the axes of its chart.

use cavaco_analysis::{Error, Result};
use cavaco_forces::milling::Cutter;
use cavaco_process::Range;
use cavaco_process::window::{Plane, Sizes, Tool};
use cavaco_units::{Angle, Feed};

use super::limits::above_zero;
use crate::window::options::{CutFlags, Operation};

pub(super) fn of(flags: &CutFlags) -> Result<Plane> {
    let sizes = match (flags.depths, flags.feed, flags.feeds, flags.depth) {
        (Some(depths), Some(feed), None, None) => Sizes::Depths { least: depths.low, greatest: depths.high, feed },
        (None, None, Some(feeds), Some(depth)) => {
            // A unit on either end holds for both.
            let basis = feeds.low.basis().or(feeds.high.basis());
            let [least, greatest] = [feeds.low, feeds.high].map(|end| Feed::new(end.length(), basis));
            Sizes::Feeds { least, greatest, depth }
        }
        _ => {
            let remedy = "give --depths with --feed, or --feeds with --depth";
            return Err(Error::new("one of depth and feed must vary, and the other be held", remedy));
        }
    };
    let speeds = Range::new(flags.speeds.low.rpm(), flags.speeds.high.rpm());
    above_zero("each end of --speeds", [speeds.low, speeds.high])?;
    above_zero("--diameter", [flags.diameter.mm()])?;
    Ok(Plane::new(tool(flags)?, flags.diameter, speeds, sizes)?)
}

fn tool(flags: &CutFlags) -> Result<Tool> {
    if flags.edge_angle.is_some_and(|angle| !(1.0..=179.0).contains(&angle.degrees())) {
        return Err(Error::new("the edge angle must lie between 1° and 179°", "check --edge-angle"));
    }
    match (flags.operation, flags.teeth) {
        (Operation::Turning, None) if !flags.engagement.is_given() => {
            Ok(Tool::Turning { edge_angle: flags.edge_angle })
        }
        (Operation::Turning, _) => {
            Err(Error::new("turning has no teeth and no engagement", "leave them out, or give --operation milling"))
        }
        (Operation::Milling, _) if flags.edge_angle.is_some() => {
            Err(Error::new("the milling models are of a square end mill", "leave out --edge-angle"))
        }
        (Operation::Milling, Some(teeth)) => {
            // Means over a revolution do not depend on the helix, so straight flutes stand for any.
            let cutter = Cutter::new(flags.diameter, teeth, Angle::default())?;
            Ok(Tool::Milling { teeth: cutter.teeth(), engagement: flags.engagement.resolve(Some(flags.diameter))? })
        }
        (Operation::Milling, None) => Err(Error::new("milling needs the number of teeth", "give --teeth")),
    }
}

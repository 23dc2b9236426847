//! When to reset the tool offset, and by how much.

use cavaco_report::{Table, row};
use cavaco_tool_life::wear::{OffsetPlan, WearError, diameter_growth};
use cavaco_units::{Angle, Length};
use clap::Args;

use super::report::name_cell;
use super::{Scales, Tool};
use cavaco_analysis::outcome::Prominence;
use cavaco_analysis::{Error, Result};
use cavaco_analysis::{GroupName, Unsplit};
use cavaco_analysis::{WarningKind, words};

#[derive(Args)]
pub(super) struct OffsetFlags {
    /// Width of the band in which offset resets are to hold the diameter (mm), as in 20um
    #[arg(long, value_name = "WIDTH")]
    band: Option<Length>,
    /// Clearance angle of the tool (deg), if the response for --band is flank wear and not the diameter
    #[arg(long, value_name = "ANGLE", requires = "band")]
    clearance_angle: Option<Angle>,
    /// The flank wear is that of a boring tool, so the diameter shrinks
    #[arg(long, requires = "clearance_angle")]
    bore: bool,
}

pub(super) struct Offsets {
    pub(super) plan: OffsetPlan,
    /// The change in diameter for each unit of the response.
    pub(super) growth: Length,
}

pub(super) fn microns(length: Length) -> f64 {
    1000.0 * length.mm()
}

impl OffsetFlags {
    pub(super) fn is_wanted(&self) -> bool {
        self.band.is_some()
    }

    /// The change in diameter for each unit of the response, if a plan is wanted.
    pub(super) fn growth(&self, scales: &Scales) -> Result<Option<Length>> {
        let Some(band) = self.band else { return Ok(None) };
        if band.mm() <= 0.0 {
            return Err(WearError::BadBand.into());
        }
        let unit = scales.unit_length("--band")?;
        let name = scales.response.to_lowercase().replace('_', "");
        let side = if self.bore { -1.0 } else { 1.0 };
        match self.clearance_angle {
            Some(angle) => Ok(Some(Length::from_mm(side * diameter_growth(unit, angle)?.mm()))),
            None if name.starts_with("vb") || ["ra", "rz", "rt", "kt"].contains(&&*name) => Err(Error::new(
                format!("--band holds a diameter, and {} is not one", scales.response),
                "for flank wear, give the tool's --clearance-angle",
            )),
            None => Ok(Some(unit)),
        }
    }

    /// Plans and records one tool's resets. If there can be none, its lives still stand.
    pub(super) fn plan(&self, context: &mut Unsplit, tool: &Tool, growth: Length, scales: &Scales) -> Option<Offsets> {
        let (band, (first, last)) = (self.band?, tool.fit.readings().range());
        let end = tool.service.map_or(if tool.crossings.is_empty() { last } else { first }, |service| service.life);
        let plan = tool.fit.offset_plan(band, growth, end, scales.in_pieces());
        let symptom = "there is no plan of offset resets";
        let plan =
            plan.map_err(|it| context.warn(WarningKind::NotComputed, symptom, it.to_string(), it.remedy())).ok()?;
        let shown = |length| words::amount(microns(length), "µm");
        let resets =
            plan.resets.iter().map(|it| format!("{} after {}", shown(it.correction), scales.life(it.position)));
        let then = if plan.resets.is_empty() {
            "it then needs no reset".to_owned()
        } else {
            format!("then correct the diameter by {}", words::list(resets))
        };
        let (until, start) = (scales.life(plan.end), shown(plan.start));
        context.finding(format!(
            "To hold a band of {} up to {until}, start {start} from its middle; {then}.",
            shown(band)
        ));
        context.quantity("offset.start", "µm", microns(plan.start));
        context.quantity("offset.resets", "", plan.resets.len());
        for (number, reset) in (1..).zip(&plan.resets) {
            context.quantity(format!("offset.{number}.after"), &scales.life_unit, reset.position);
            context.quantity(format!("offset.{number}.correction"), "µm", microns(reset.correction));
        }
        let scatter = tool.fit.scatter().map(|scatter| Length::from_mm(scatter * growth.mm().abs()));
        if let Some(scatter) = scatter.filter(|scatter| 6.0 * scatter.mm() > band.mm()) {
            context.warn(
                WarningKind::PoorPrediction,
                format!("single diameters scatter about the curve with a standard deviation of {}", shown(scatter)),
                "the plan holds their mean in the band, and their own spread is wider than the band",
                "leave three standard deviations between each edge of the band and the drawing's tolerance",
            );
        }
        Some(Offsets { plan, growth })
    }
}

pub(super) fn tabulate(context: &mut Unsplit, tools: &[(GroupName, Tool)], scales: &Scales) {
    let after = words::heading("after", &scales.life_unit);
    let columns = ["tool", "reset", &after, "on the diameter [µm]", "on the radius [µm]"];
    let mut table = Table::new("offsets", "Resets of the tool offset", columns);
    for (name, tool) in tools {
        for (number, reset) in (1usize..).zip(tool.offsets.iter().flat_map(|offsets| &offsets.plan.resets)) {
            let correction = microns(reset.correction);
            table.push(row![name_cell(name), number, reset.position, correction, correction / 2.0]);
        }
    }
    context.show(table, Prominence::Page);
}

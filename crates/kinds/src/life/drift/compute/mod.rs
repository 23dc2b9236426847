//! From each tool's readings to its curve, its lives and its offset resets.

mod chart;
mod cut;
mod limits;
mod offsets;
mod scales;
mod tool;

use cavaco_analysis::{Context, Groups, Result};
use cavaco_tool_life::wear::Readings;

pub(super) use chart::{BandPoint, Chart, MOST_CHARTS};
pub(super) use limits::limit_name;
pub(super) use offsets::Offsets;
pub(super) use scales::Scales;
pub(super) use tool::{AtLimit, Tool};

use super::options::Drift;
use crate::life::columns::Needs;
use cut::CutColumns;
use offsets::Band;

pub(crate) struct WearTests {
    pub(super) scales: Scales,
    /// In the unit of the response, and in the order given.
    pub(super) limits: Vec<f64>,
    pub(super) tools: Groups<Tool>,
}

pub(super) fn compute(options: &Drift, context: &mut Context) -> Result<WearTests> {
    let table = context.table()?;
    // Ferraresi's limits and a band are lengths, so the response must be one.
    let is_length = options.limits.tool_material.is_some() || options.offsets.band.is_some();
    let mut needs = Needs::default();
    let (scales, columns) = Scales::read(&table, options, is_length, &mut needs)?;
    let cut_columns = CutColumns::new(options, &mut needs);
    let limits = limits::resolve(&options.limits, &scales)?;
    let band = Band::new(&options.offsets, &scales)?;

    let mut charted = 0;
    let tools = context.each_group(&table, &options.by, needs.all(), |context, data| {
        let positions = columns.position.of(&data).numbers().iter().copied();
        let values = columns.value.of(&data).numbers().iter().copied();
        let readings = Readings::new(positions.zip(values))?;
        let mut tool = Tool::new(readings, options, &limits, context.confidence())?;
        tool.life = cut_columns.tool_life(context, &data, tool.service, &scales)?;
        tool.offsets = band.map(|band| band.hold(&tool.fit, tool.end_of_use(), &scales));
        if charted < MOST_CHARTS {
            tool.chart = Some(Chart::new(&tool.fit, tool.lives(), tool.plan()));
            charted += 1;
        }
        Ok(tool)
    })?;
    Ok(WearTests { scales, limits, tools })
}

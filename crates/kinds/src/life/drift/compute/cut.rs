//! The conditions under which a tool cut, which go with its life to later analyses.

use cavaco_analysis::handover::ToolLife;
use cavaco_analysis::{Context, Error, Result, measured, roles};
use cavaco_io::Extract;
use cavaco_tool_life::wear::Service;
use cavaco_units::{CuttingSpeed, Feed, Length};

use super::scales::Scales;
use crate::life::columns::{Column, Needs};
use crate::life::drift::options::Drift;

pub(super) struct CutColumns {
    speed: Option<Column>,
    feed: Option<Column>,
    depth: Option<Column>,
}

impl CutColumns {
    pub(super) fn new(options: &Drift, needs: &mut Needs) -> Self {
        // A setting may be written beside the first reading alone.
        let speed = |name: &str| measured(name, CuttingSpeed::UNIT).optional();
        let length = |name: &str| measured(name, Length::UNIT).optional();
        Self {
            speed: needs.add_named(options.speed.as_deref(), speed),
            feed: needs.add_named(options.feed.as_deref(), length),
            depth: needs.add_named(options.depth.as_deref(), length),
        }
    }

    /// What is handed on of one tool. `None` if it has no life, or one in neither minutes nor pieces.
    pub(super) fn tool_life(
        &self,
        context: &mut Context,
        data: &Extract,
        service: Option<Service>,
        scales: &Scales,
    ) -> Result<Option<ToolLife>> {
        let speed = setting(self.speed, data)?.map(CuttingSpeed::from_m_per_min);
        let basis = self.feed.and_then(|column| roles::basis_of(column.of(data)));
        let feed = setting(self.feed, data)?.map(|feed| Feed::new(Length::from_mm(feed), basis));
        let depth = setting(self.depth, data)?.map(Length::from_mm);
        let in_minutes = scales.in_minutes();
        let Some(Service { life, censored, .. }) = service.filter(|_| in_minutes || scales.in_pieces()) else {
            return Ok(None);
        };
        Ok(Some(ToolLife { life, in_minutes, censored, speed, feed, depth, conditions: context.conditions(data) }))
    }
}

/// The one value that a column has over a tool's rows.
fn setting(column: Option<Column>, data: &Extract) -> Result<Option<f64>> {
    let Some(field) = column.map(|column| column.of(data)) else { return Ok(None) };
    let mut values = (0..data.rows.len()).filter_map(|row| field.number(row));
    let first = values.next();
    if values.all(|value| Some(value) == first) {
        return Ok(first);
    }
    let cause = format!("{} changes within one tool, so its life belongs to no one setting", field.name());
    Err(Error::new(cause, "name the columns that tell the tools apart with --by"))
}

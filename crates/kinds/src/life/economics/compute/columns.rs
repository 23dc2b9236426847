//! Taylor's law straight from a file of tool lives.

use cavaco_analysis::{Context, Error, Groups, Result, measured};
use cavaco_io::Need;
use cavaco_process::models::LifeLaw;
use cavaco_tool_life::laws::{Edge, TaylorFit};
use cavaco_units::{CuttingSpeed, Time};

use crate::life::columns::Needs;
use crate::life::economics::options::Columns;
use crate::life::edges::{EdgeColumns, LifeUnit};

pub(super) fn fit(named: &Columns, context: &mut Context) -> Result<Groups<LifeLaw>> {
    let (life, unit) = match (&named.life, &named.pieces) {
        (Some(life), None) if named.cutting_time.is_none() => {
            (Need::lives(life).in_unit(Time::UNIT), LifeUnit::Minutes)
        }
        (None, Some(pieces)) if named.cutting_time.is_some() => (Need::lives(pieces), LifeUnit::Pieces),
        _ => return Err(too_few_columns()),
    };
    let speed = named.speed.as_deref().ok_or_else(too_few_columns)?;

    let mut needs = Needs::default();
    let speed = needs.add(measured(speed, CuttingSpeed::UNIT));
    let mut columns = EdgeColumns::new(needs.add(life), speed);
    // A row without a cutting time is left out, so every edge that is read has its minutes.
    columns.cutting_time = needs.add_named(named.cutting_time.as_deref(), |name| measured(name, Time::UNIT));

    let table = context.table()?;
    context.each_group(&table, &named.by, needs.all(), |context, data| {
        let edges: Vec<Edge> = columns.read(&data)?.iter().filter_map(|edge| edge.timed(unit)).collect();
        let fit = TaylorFit::new(&edges, context.confidence())?;
        Ok(LifeLaw::fitted(fit, None, None).under(&context.conditions(&data)))
    })
}

fn too_few_columns() -> Error {
    let remedy = "name --speed, and either --life or both --pieces and --cutting-time";
    Error::new("the columns named do not give each edge's speed and minutes of life", remedy)
}

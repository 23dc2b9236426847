//! From a sheet of cutting tests to each machine's limits, and their ranking.

mod columns;
pub(super) mod factor;
pub(super) mod machine;
mod measurements;
pub(super) mod pair;
pub(super) mod ranking;
mod roles;
mod rows;
pub(super) mod sheet;
pub(super) mod trends;

use cavaco_analysis::{Context, Groups, Result};

use super::options::Blim;
use machine::Machine;
use ranking::Ranking;
use sheet::Sheet;

pub(crate) struct Limits {
    pub(crate) sheet: Sheet,
    /// `None` for a single machine.
    pub(crate) ranking: Option<Ranking>,
    pub(crate) machines: Groups<Machine>,
}

pub(super) fn limits(options: &Blim, context: &mut Context) -> Result<Limits> {
    let sheet = Sheet::read(options, context)?;
    let confidence = context.confidence();
    let ranking = Ranking::new(&sheet, confidence);
    let levels = 0..sheet.machines().labels.len();
    let machines =
        Groups::new(levels.map(|level| (sheet.machine_name(level), Machine::new(&sheet, level, confidence))))?;
    Ok(Limits { sheet, ranking, machines })
}

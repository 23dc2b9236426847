//! `blim`: the limit width of cut, from cutting tests.

mod columns;
mod factors;
mod figures;
mod machine;
mod ranking;
mod sheet;
mod tables;
mod trends;

use cavaco_analysis::handover::TestedLimit;
use cavaco_chatter::cutting_test::Limit;
use clap::Args;

use cavaco_analysis::Result;
use cavaco_analysis::Unsplit;
use cavaco_analysis::UnsplitKind;
use cavaco_analysis::{WarningKind, words};
use machine::Machine;
use sheet::{MACHINE, Sheet};

#[derive(Args)]
pub(super) struct Blim {
    #[command(flatten)]
    columns: columns::Columns,
}

pub(crate) const ENTRY: cavaco_analysis::Entry = cavaco_analysis::Entry::unsplit::<Blim>();

impl UnsplitKind for Blim {
    const NAME: &'static str = "blim";
    const ABOUT: &'static str = "Find the limit width of cut from cutting tests, and rank machines by it";
    const EXAMPLE: &'static str = "cavaco blim data/artioli-1975/cutting-tests.csv --depth depth --edge-angle 45deg --by machine --factors position,feed,speed --synthetic";
    const FIGURES: &'static [&'static str] = &["position", "feed", "speed", "factor", "ranking", "scatter"];

    fn title(&self) -> String {
        "Limit width of cut from cutting tests".to_owned()
    }

    fn run(&self, context: &mut Unsplit) -> Result<()> {
        let sheet = Sheet::read(context, &self.columns)?;
        let ranking = ranking::report(context, &sheet);
        let names = (0..sheet.factors[MACHINE].labels.len()).map(|level| (sheet.machine(level), level));
        let machines = context.for_each_named(names, |context, level| Machine::analyse(context, &sheet, level))?;
        let machines: Vec<Machine> = machines.into_iter().map(|(_, machine)| machine).collect();
        let bounds = sheet.tests.iter().filter(|test| test.is_lower_bound()).count();
        if bounds > 0 {
            context.warn(
                WarningKind::Censored,
                format!("{bounds} of {} never chattered", words::count(sheet.tests.len(), "test")),
                "each counts as a lower bound on b_lim, and a condition with no other test has no estimate",
                "to get values there, use a workpiece that allows a wider cut",
            );
        }
        figures::draw(context, &sheet, &machines, ranking.as_ref());
        tables::show(context, &sheet, &machines);
        context.method(
            "b_lim is the mean depth over the sine of the edge angle. Its logarithm is taken to be normal, so means are \
             geometric and scatter is relative. A test that never chattered enters the likelihood as a lower bound. \
             Levels, workpieces and machines are compared only where all other settings are equal, and differ beyond \
             scatter only if the F test and the interval of their ratio agree. The test follows Artioli, Estabilidade \
             na usinagem em tornos (1975).",
        );
        Ok(())
    }
}

/// `1.7 mm (95% interval 1.5 to 1.9)` or `at least 5.4 mm`.
fn in_words(limit: Limit) -> String {
    match limit {
        Limit::Estimated(estimate) => words::estimate(estimate, "mm"),
        Limit::AtLeast(bound) => format!("at least {}", words::amount(bound, "mm")),
    }
}

/// A bound goes under a name of its own, so that no reader takes it for a value.
fn record_limit(context: &mut Unsplit, name: &str, suffix: &str, limit: Limit) {
    context.quantity(format!("{name}{suffix}"), "mm", limit.estimate());
    context.quantity(format!("{name}_at_least{suffix}"), "mm", limit.bound());
}

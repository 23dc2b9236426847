//! `economics`: the cutting speeds of least cost, most pieces and most profit.

mod calculator;
mod columns;
mod figures;
mod findings;
mod inputs;
mod solution;
mod source;
mod sweep;

use cavaco_analysis::handover::Costing;
use cavaco_report::{Equation, Math};
use cavaco_units::CuttingSpeed;
use clap::Args;

use cavaco_analysis::Result;
use cavaco_analysis::Unsplit;
use cavaco_analysis::words;
use cavaco_analysis::{Data, UnsplitKind};
use inputs::{Inputs, Setup};
use solution::Solution;
use source::{Source, SourceFlags};
use sweep::Sweep;

#[derive(Args)]
pub(super) struct Economics {
    #[command(flatten)]
    source: SourceFlags,
    #[command(flatten)]
    inputs: Inputs,
    /// Vary a numeric input over a list, or over low..high in 11 values or low..high:COUNT, as in
    /// edge-cost=10,20,50; may be repeated
    #[arg(long, value_name = "INPUT=VALUES")]
    sweep: Vec<Sweep>,
}

pub(crate) const ENTRY: cavaco_analysis::Entry = cavaco_analysis::Entry::unsplit::<Economics>();

impl UnsplitKind for Economics {
    const NAME: &'static str = "economics";
    const ABOUT: &'static str = "Find the cutting speeds of minimum cost, maximum production and maximum profit";
    const EXAMPLE: &'static str = "cavaco economics --n 0.125 --c 70 --tool-change 2min --rate 30 --edge-cost 3";
    const DATA: Data = Data::Optional;
    const FIGURES: &'static [&'static str] = &["cost", "life", "sweep"];

    fn title(&self) -> String {
        "Economic cutting speeds".to_owned()
    }

    fn run(&self, context: &mut Unsplit) -> Result<()> {
        sweep::refuse_repeats(&self.sweep)?;
        let setup = self.inputs.setup()?;
        let sources = self.source.read(context, &self.inputs)?;
        let solutions = context.for_each_named(sources, |context, source| {
            let solution = Solution::new(&self.inputs, &source, context.confidence())?;
            findings::record(context, &self.inputs, &source, &solution);
            context.calculator(calculator::of(&source, &solution));
            context.offer(Costing { operation: setup.operation, tested: source.tested, curve: solution.curve.clone() });
            Ok((source, solution))
        })?;
        describe_shop(context, &setup);
        findings::tabulate(context, &self.inputs, &solutions);
        figures::draw(context, &solutions);
        for (name, (source, _)) in &solutions {
            context.within_group(name, |context| {
                self.sweep.iter().try_for_each(|sweep| sweep::run(context, sweep, &self.inputs, source))
            })?;
        }
        context.method(self.method(solutions.iter().map(|(_, (source, _))| source)));
        Ok(())
    }
}

impl Economics {
    fn method<'a>(&self, mut sources: impl Iterator<Item = &'a Source>) -> String {
        let mut note = "Time and cost follow Vilella and Ferraresi, with cutting time falling as 1/v and each edge used for \
                        the life that the law gives. On one law, production peaks where T = (x − 1)·tft, and cost is least \
                        where T = (x − 1)·(tft + 60·K/S)."
            .to_owned();
        if let Some(bootstrap) = sources.find_map(|source| source.bootstrap.as_ref()) {
            note += &format!(
                " Intervals are percentiles of {} resamples of the fitted law (a studentised parametric bootstrap, seed {}). \
                 They assume lognormal lives, and take the shop's times and costs as exact.",
                bootstrap.resamples(),
                self.source.seed
            );
        }
        note
    }
}

fn describe_shop(context: &mut Unsplit, setup: &Setup) {
    let [slowest, fastest] = setup.operation.limits().map(|limit| limit.map(CuttingSpeed::m_per_min));
    context.quantity("lowest_speed", CuttingSpeed::UNIT, slowest);
    context.quantity("highest_speed", CuttingSpeed::UNIT, fastest);
    context.quantity("machine_rate", "1/h", setup.machine_rate);
    let Some((rate, edge_cost)) = setup.costs else { return };
    context.quantity("rate", "1/h", rate);
    context.quantity("edge_cost", "", edge_cost);
    let (rate, edge_cost, change) =
        (words::number(rate), words::number(edge_cost), setup.operation.shop().tool_change());
    let label = format!(
        "Cost of a piece that takes t min, tc of them cutting, with S = {rate} an hour, K = {edge_cost} an edge and a tool change of {change}"
    );
    let time = Math::product([Math::variable("t"), Math::variable("S")]).over(Math::Number(60.0));
    let edges = Math::product([Math::variable("K"), Math::variable("t").subscript("c")]).over(Math::variable("T"));
    let cost = Math::Row(vec![time, Math::Operator("+"), edges]);
    context.equation(Equation::new(label, Math::Text("machining cost".to_owned()), cost));
}

//! `window`: finish, life, power and chatter on one chart.

mod chart;
mod cut;
mod life;
mod limit;
mod load;
mod models;
mod report;
mod roughness;
mod search;
mod stability;
#[cfg(test)]
mod tests;

use cavaco_units::{FeedRate, Length, SpindleSpeed};
use clap::Args;

use cavaco_analysis::Unsplit;
use cavaco_analysis::{Data, UnsplitKind};
use cavaco_analysis::{Error, Result};
use cut::{CutFlags, Role};
use limit::Origin;
use models::Models;
use report::Optimum;
use search::Plane;

#[derive(Args)]
pub(super) struct Window {
    #[command(flatten)]
    cut: CutFlags,
    /// Let the window reach beyond the ranges over which the models were tested
    #[arg(long)]
    extrapolate: bool,
    /// Number of speeds searched before refining; raise it if the lobes are narrow
    #[arg(long, value_name = "COUNT", default_value = "301", value_parser = clap::value_parser!(u32).range(50..=5000))]
    points: u32,
    #[command(flatten)]
    roughness: roughness::RoughnessFlags,
    #[command(flatten)]
    life: life::LifeFlags,
    #[command(flatten)]
    load: load::LoadFlags,
    #[command(flatten)]
    stability: stability::StabilityFlags,
    #[command(flatten)]
    machine: MachineLimits,
}

#[derive(Args)]
#[command(next_help_heading = "The machine")]
struct MachineLimits {
    /// Lowest spindle speed (rpm)
    #[arg(long, value_name = "SPEED")]
    min_spindle_speed: Option<SpindleSpeed>,
    /// Highest spindle speed (rpm)
    #[arg(long, value_name = "SPEED")]
    max_spindle_speed: Option<SpindleSpeed>,
    /// Highest feed rate (mm/min)
    #[arg(long, value_name = "RATE")]
    max_feed_rate: Option<FeedRate>,
    /// Least depth of cut (mm)
    #[arg(long, value_name = "LENGTH")]
    min_depth: Option<Length>,
    /// Greatest depth of cut (mm)
    #[arg(long, value_name = "LENGTH")]
    max_depth: Option<Length>,
}

impl MachineLimits {
    fn add_to(&self, models: &mut Models) -> Result<()> {
        let ranges = [
            (Role::SpindleSpeed, [self.min_spindle_speed, self.max_spindle_speed].map(|it| it.map(SpindleSpeed::rpm))),
            (Role::FeedRate, [None, self.max_feed_rate.map(FeedRate::mm_per_min)]),
            (Role::Depth, [self.min_depth, self.max_depth].map(|it| it.map(Length::mm))),
        ];
        for (role, [least, most]) in ranges {
            let gauge = models.cut.gauge(role);
            above_zero(&format!("a limit of the {}", gauge.name), least.into_iter().chain(most))?;
            let ends = [least.map(|least| gauge.at_least(least)), most.map(|most| gauge.at_most(most))];
            models.limits.extend(ends.into_iter().flatten().map(|end| end.set_by(Origin::Machine)));
        }
        Ok(())
    }
}

/// Refuses sizes that no cut has in the customary units, zero and below among them.
fn above_zero(what: &str, values: impl IntoIterator<Item = f64>) -> Result<()> {
    if values.into_iter().all(|value| (1e-6..=1e6).contains(&value)) {
        return Ok(());
    }
    Err(Error::new(format!("{what} must be above zero, from a millionth to a million"), "check the value and its unit"))
}

pub(crate) const ENTRY: cavaco_analysis::Entry = cavaco_analysis::Entry::unsplit::<Window>();

impl UnsplitKind for Window {
    const NAME: &'static str = "window";
    const ABOUT: &'static str = "Chart the cuts that finish, life, power and chatter all allow, and find the best";
    const EXAMPLE: &'static str = "cavaco window --operation turning --diameter 80mm --speeds 300..1500 \
        --feeds 0.1..0.6 --depth 3mm --edge-angle 75 --kc 1700 --mc 0.25 --machine-power 11kW --efficiency 80% \
        --max-force 2800N --n 0.25 --c 400 --min-life 10min --tool-change 2min --rate 60 --edge-cost 8";
    const DATA: Data = Data::Never;
    const FIGURES: &'static [&'static str] = &["window"];
    const DECIDES: bool = true;

    fn title(&self) -> String {
        "Process window".to_owned()
    }

    fn run(&self, context: &mut Unsplit) -> Result<()> {
        let (mut models, mut edge) = (Models::new(self.cut.resolve()?), load::Edge::new(self.cut.edge_angle));
        self.roughness.add_to(context, &mut models, self.extrapolate)?;
        self.life.add_to(context, &mut models)?;
        self.load.add_to(context, &mut models, &mut edge)?;
        let stable_depth = self.stability.add_to(context, &mut models, &mut edge)?;
        self.machine.add_to(&mut models)?;
        if !self.extrapolate {
            models.limits.extend(models.tested.clone());
        }

        let (speeds, sizes) = ((models.cut.speeds, self.points as usize), models.cut.sizes);
        let plane = Plane::new(&models.limits, speeds, sizes, &*stable_depth);
        let productive = plane.best(&|point| -models.output.value(point));
        let cheapest = productive.and(models.cost.as_ref()).and_then(|cost| plane.best(&|point| cost.value(point)));
        let optima: Vec<Optimum> = [("productive", "most productive", productive), ("cheapest", "cheapest", cheapest)]
            .into_iter()
            .filter_map(|(key, name, point)| Some(Optimum { key, name, point: point? }))
            .collect();

        context.verdict("feasible", if optima.is_empty() { "no" } else { "yes" });
        context.figure(chart::draw(&models, &plane, &optima));
        if optima.is_empty() {
            report::conflict(context, &plane, &plane.conflict());
        } else {
            optima.iter().for_each(|optimum| report::optimum(context, &models, &plane, optimum));
            report::compare(context, &models, &plane, &optima);
        }
        context.method(format!(
            "Each limit's boundary is located at {} speeds, and the best points are refined between them. With a tool \
             change tft, the removal rate Q counts as Q/(1 + tft/T). A cm³ costs (S/60 + (S·tft/60 + K)/T)/Q, without \
             handling or material. Limits apply to the models' central values, so a fitted life is a median, unless a \
             prediction bound is asked for.",
            self.points
        ));
        Ok(())
    }
}

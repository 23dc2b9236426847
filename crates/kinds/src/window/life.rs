//! Tool life, and the output and cost that follow from it.

use cavaco_tool_life::economics::{LifeCurve, Part, Shop};
use cavaco_tool_life::laws::{LifeModel, TaylorLaw};
use cavaco_units::{CuttingSpeed, Time};
use clap::Args;

use super::above_zero;
use super::cut::Role;
use super::limit::{Gauge, Origin};
use super::models::Models;
use cavaco_analysis::Unsplit;
use cavaco_analysis::flags::finite;
use cavaco_analysis::handover::Costing;
use cavaco_analysis::{Error, Result};
use cavaco_analysis::{WarningKind, words};

const NAMING: (&str, &str, &str) = ("life", "tool life", "min");

#[derive(Args)]
#[command(next_help_heading = "Tool life and cost")]
pub(super) struct LifeFlags {
    /// In a study, the `taylor` analysis whose law to use; ID.GROUP picks one
    #[arg(long, value_name = "ID")]
    life: Option<String>,
    /// n of v·T^n = C
    #[arg(long, value_name = "NUMBER", value_parser = finite, requires = "c", conflicts_with = "life")]
    n: Option<f64>,
    /// C of v·T^n = C (m/min)
    #[arg(long, value_name = "SPEED", requires = "n", conflicts_with = "life")]
    c: Option<CuttingSpeed>,
    /// In milling, the law counts only the time that a tooth is in the material, as one from turning does
    #[arg(long)]
    contact_time: bool,
    /// Least tool life allowed (min)
    #[arg(long, value_name = "TIME")]
    min_life: Option<Time>,
    /// In a study, the `economics` analysis whose shop to use, and whose law unless another is given
    #[arg(long, value_name = "ID", conflicts_with_all = ["tool_change", "rate", "edge_cost"])]
    economics: Option<String>,
    /// Time to change an edge, or all those of a cutter (min)
    #[arg(long, value_name = "TIME")]
    tool_change: Option<Time>,
    /// Cost of an hour of labour and machine together, in any one currency
    #[arg(long, value_name = "MONEY", value_parser = finite, requires_all = ["edge_cost", "tool_change"])]
    rate: Option<f64>,
    /// Cost of an edge, or of all those of a cutter
    #[arg(long, value_name = "MONEY", value_parser = finite, requires = "rate")]
    edge_cost: Option<f64>,
    /// Largest cost allowed for each cm³ removed
    #[arg(long, value_name = "MONEY", value_parser = finite)]
    max_cost: Option<f64>,
}

impl LifeFlags {
    pub(super) fn add_to(&self, context: &mut Unsplit, models: &mut Models) -> Result<()> {
        above_zero("--min-life", self.min_life.map(Time::minutes))?;
        above_zero("--max-cost", self.max_cost)?;
        let costing = self.economics.as_ref().map(|id| context.take_one::<Costing>(id)).transpose()?;
        let Some(law) = self.law(context, models, costing.as_ref())? else {
            if self.min_life.or(self.tool_change).is_some() || self.max_cost.is_some() || self.contact_time {
                let cause = "a least life, a tool change or a cost needs a law of tool life";
                return Err(Error::new(cause, "give --n and --c, --life or --economics"));
            }
            return Ok(());
        };
        let life = self.counted(context, models, law)?;
        models.limits.extend(self.min_life.map(|least| life.at_least(least.minutes())));
        models.add(life.clone(), None);
        let mut shop = self.tool_change.map(Shop::new).transpose()?;
        if let (Some(bare), Some((rate, edge_cost))) = (shop, self.rate.zip(self.edge_cost)) {
            shop = Some(bare.with_costs(rate, edge_cost)?);
        }
        if let Some(Costing { operation, .. }) = costing {
            shop = Some(*operation.shop());
            let (speed, [slowest, fastest]) = (models.cut.gauge(Role::CuttingSpeed), operation.limits());
            let ends =
                [slowest.map(|it| speed.at_least(it.m_per_min())), fastest.map(|it| speed.at_most(it.m_per_min()))];
            models.limits.extend(ends.into_iter().flatten().map(|end| end.set_by(Origin::Economics)));
        }
        if let Some(shop) = shop {
            self.account(models, shop, life);
        }
        if self.max_cost.is_some() && models.cost.is_none() {
            return Err(Error::new("--max-cost needs the shop's costs", "give --rate, --edge-cost and --tool-change"));
        }
        Ok(())
    }

    fn law(&self, context: &mut Unsplit, models: &mut Models, costing: Option<&Costing>) -> Result<Option<Gauge>> {
        let cut = models.cut;
        let (varied, ..) = cut.varied_and_held();
        let mut follows_size = false;
        let law = if let Some(id) = &self.life {
            let cavaco_analysis::handover::LifeLaw { fit, model } = context.take_one(id)?;
            let (low, high) = model.as_ref().map_or_else(|| fit.tested_speeds(), LifeModel::tested_speeds);
            models.tested_over("life", Role::CuttingSpeed, (low.m_per_min(), high.m_per_min()));
            if let Some(model) = model {
                for (role, range) in [(cut.feed_role(), model.tested_feeds()), (Role::Depth, model.tested_depths())] {
                    if let Some((low, high)) = range.filter(|(low, high)| low < high) {
                        models.tested_over("life", role, (low.mm(), high.mm()));
                        follows_size |= role == varied;
                    }
                }
                Gauge::estimated(NAMING, move |at| model.life(cut.cutting_speed(at), cut.feed(at), cut.depth(at)))
            } else {
                Gauge::estimated(NAMING, move |point| fit.life(cut.cutting_speed(point)))
            }
        } else {
            let curve = match (self.n.zip(self.c), costing) {
                (Some((n, c)), _) => LifeCurve::from(TaylorLaw::from_n_c(n, c.m_per_min())?),
                (None, Some(costing)) => {
                    costing
                        .tested
                        .into_iter()
                        .for_each(|speeds| models.tested_over("life", Role::CuttingSpeed, speeds));
                    costing.curve.clone()
                }
                (None, None) => return Ok(None),
            };
            Gauge::new(NAMING, move |point| curve.life(cut.cutting_speed(point)).minutes())
        };
        if !follows_size {
            context.warn(
                WarningKind::Assumption,
                format!("tool life is taken not to depend on the {}", varied.naming().1),
                "the law has no term for it, so heavy cuts may wear the tool sooner than shown",
                "fit `taylor` to tests that vary it, and name that analysis with --life",
            );
        }
        Ok(Some(law))
    }

    /// The life in minutes of feeding through the work.
    fn counted(&self, context: &mut Unsplit, models: &Models, law: Gauge) -> Result<Gauge> {
        let Some(engagement) = models.cut.engagement else {
            let refusal = || Error::new("in turning the edge is always in contact", "leave out --contact-time");
            return if self.contact_time { Err(refusal()) } else { Ok(law) };
        };
        let share = (engagement.exit().degrees() - engagement.entry().degrees()) / 360.0;
        let counts = "Tool life counts the minutes that the cutter feeds through the work";
        if !self.contact_time {
            context.finding(format!("{counts}, as in life tests with this cutter and engagement."));
            return Ok(law);
        }
        context.finding(format!("{counts}; the law counts the {} of them that a tooth cuts.", words::percent(share)));
        let undefined = cavaco_regression::Estimate::exact(f64::NAN);
        Ok(Gauge::estimated(NAMING, move |point| law.estimate(point).map_or(undefined, |it| it.scaled(1.0 / share))))
    }

    /// Accounts for one cm³ as a piece that needs no handling.
    fn account(&self, models: &mut Models, shop: Shop, life: Gauge) {
        let cut = models.cut;
        let piece =
            move |minutes, life| shop.piece(&Part::KILOMETRE, Time::from_minutes(minutes), Time::from_minutes(life));
        let unit_volume = move |point| piece(1.0 / cut.removal_rate(point), life.value(point));
        let (timed, naming) = (unit_volume.clone(), ("net_removal_rate", "removal rate with tool changes", "cm³/min"));
        models.output = Gauge::new(naming, move |point| 1.0 / timed(point).time.minutes());
        models.add(models.output.clone(), None);
        if piece(1.0, 1.0).cost.is_some() {
            let cost = Gauge::new(("cost", "cost", "per cm³"), move |at| unit_volume(at).cost.unwrap_or(f64::NAN));
            models.cost = Some(cost.clone());
            models.add(cost, self.max_cost);
        }
    }
}

//! Tool life, and the shop that turns it into output and cost.

use cavaco_analysis::{Context, Error, Result};
use cavaco_process::models::{Costing, LifeLaw};
use cavaco_process::window::{LifeCounts, Limit, Origin, Quantity, Window};
use cavaco_process::{Operation, Parameter};
use cavaco_tool_life::economics::Shop;
use cavaco_tool_life::laws::TaylorLaw;
use cavaco_units::{CuttingSpeed, Time};

use super::limits::{above_zero, cap, confine};
use crate::window::options::LifeFlags;

/// How the life law was taken.
#[derive(Clone, Copy)]
pub(crate) struct LifeTaken {
    pub(crate) counts: LifeCounts,
    /// It was typed, beside a shop that has a law of its own.
    pub(crate) replaces_shops: bool,
    pub(crate) rises_with_speed: bool,
    /// Its tests show that they were in milling.
    pub(crate) is_of_milling: bool,
    /// Its feed is for each revolution of an unknown tool, so this one's teeth were taken to share it.
    pub(crate) is_of_this_cutter: bool,
}

/// Gives nothing if there is no law.
pub(super) fn add(flags: &LifeFlags, context: &mut Context, window: &mut Window) -> Result<Option<LifeTaken>> {
    above_zero("--min-life", flags.min_life.map(Time::minutes))?;
    above_zero("--max-cost", flags.max_cost)?;
    let costing = flags.economics.as_ref().map(|id| context.take_one::<Costing>(id)).transpose()?;
    let Some(law) = law(flags, context, costing.as_ref())? else {
        if flags.min_life.or(flags.tool_change).is_some() || flags.max_cost.is_some() || flags.contact_time {
            let cause = "a least life, a tool change or a cost needs a law of tool life";
            return Err(Error::new(cause, "give --n and --c, --life or --economics"));
        }
        return Ok(None);
    };
    if flags.contact_time && window.plane().operation() == Operation::Turning {
        return Err(Error::new("in turning the edge is always in contact", "leave out --contact-time"));
    }
    let counts = if flags.contact_time { LifeCounts::Contact } else { LifeCounts::Feeding };
    let is_of_milling = law.scope().is_of_milling();
    let feed = law.scope().find(Parameter::Feed).map(|tested| tested.parameter);
    let has_teeth = window.plane().centre().teeth.is_some_and(|teeth| teeth > 1);
    let is_of_this_cutter = has_teeth && feed == Some(Parameter::FeedPerRevolution) && law.scope().teeth().is_none();
    window.set_life(law, counts).map_err(|error| Error::from(error).within("the life law"))?;
    if let Some(least) = flags.min_life {
        window.limit(Limit::at_least(Quantity::Life, least.minutes()))?;
    }

    if let Some(costing) = &costing {
        window.set_shop(costing.shop);
        let diameter = window.plane().diameter();
        let speeds = [costing.slowest(diameter), costing.fastest(diameter)];
        confine(
            window,
            Parameter::CuttingSpeed,
            speeds.map(|end| end.map(CuttingSpeed::m_per_min)),
            Origin::Economics,
        )?;
    } else if let Some(shop) = typed_shop(flags)? {
        window.set_shop(shop);
    }
    if flags.max_cost.is_some() && !window.gives(Quantity::Cost) {
        return Err(Error::new("--max-cost needs the shop's costs", "give --rate, --edge-cost and --tool-change"));
    }
    cap(window, Quantity::Cost, flags.max_cost)?;
    let rises_with_speed = window.life_rises_with_speed();
    let replaces_shops = costing.is_some() && flags.n.is_some();
    Ok(Some(LifeTaken { counts, replaces_shops, rises_with_speed, is_of_milling, is_of_this_cutter }))
}

/// A law of the window's own comes before that of its shop.
fn law(flags: &LifeFlags, context: &mut Context, costing: Option<&Costing>) -> Result<Option<LifeLaw>> {
    if let Some(id) = &flags.life {
        let own: LifeLaw = context.take_one(id)?;
        // The shop's copy of the same law knows the cut at which it was costed too.
        let costed = costing.map(|costing| &costing.law).filter(|costed| costed.is_same_fit(&own));
        return Ok(Some(costed.cloned().unwrap_or(own)));
    }
    if let Some((n, c)) = flags.n.zip(flags.c) {
        return Ok(Some(LifeLaw::given(TaylorLaw::from_n_c(n, c.m_per_min())?.into())));
    }
    Ok(costing.map(|costing| costing.law.clone()))
}

fn typed_shop(flags: &LifeFlags) -> Result<Option<Shop>> {
    let Some(tool_change) = flags.tool_change else { return Ok(None) };
    let shop = Shop::new(tool_change)?;
    match flags.rate.zip(flags.edge_cost) {
        Some((rate, edge_cost)) => Ok(Some(shop.with_costs(rate, edge_cost)?)),
        None => Ok(Some(shop)),
    }
}

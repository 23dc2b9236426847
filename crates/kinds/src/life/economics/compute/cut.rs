//! The cut that is costed, and the law at that cut.

use cavaco_analysis::{Error, Result};
use cavaco_process::models::{Costing, LifeForm, LifeLaw};
use cavaco_process::{Cut, Hold, Parameter, ProcessError, Remark, Scope};
use cavaco_regression::Estimate;
use cavaco_tool_life::economics::{LifeCurve, Shop};
use cavaco_units::{CuttingSpeed, Feed, FeedBasis};

use crate::life::economics::options::Inputs;
use crate::vague::is_vague;

/// The law against the speed at the inputs' feed and depth, and what its scope says of them.
pub(super) fn law_at(law: &LifeLaw, inputs: &Inputs) -> Result<(LifeCurve, Vec<Remark>)> {
    let cut = cut(law, inputs);
    let remarks = law.scope().check(&cut).map_err(explained)?;
    Ok((law.curve(&cut).map_err(explained)?, remarks))
}

/// What later analyses take: the whole law, which holds for this cut where it knows of no other.
pub(super) fn costing(law: LifeLaw, shop: Shop, inputs: &Inputs) -> Costing {
    let cut = cut(&law, inputs);
    let feed = Parameter::feed(cut.feed.and_then(Feed::basis));
    let assumed = Scope::new().at(&cut, &[feed, Parameter::Depth, Parameter::Teeth], Hold::Noted);
    // This shop read a law in mm/rev as being of its own cutter, and so must those after it. Any other law that
    // knows its feed was not read by these teeth.
    let is_read_by_teeth = law.scope().find(feed).is_none_or(|own| own.parameter == Parameter::FeedPerRevolution);
    let assumed =
        assumed.revised(|tested| (is_read_by_teeth || tested.parameter != Parameter::Teeth).then_some(tested.hold));
    let mut costing = Costing::new(shop, law.under(&assumed));
    costing.min_speed = inputs.min_speed;
    costing.max_speed = inputs.max_speed;
    costing.min_spindle_speed = inputs.min_spindle_speed;
    costing.max_spindle_speed = inputs.max_spindle_speed;
    costing
}

/// The first of some speeds at which a law with terms for the cut hardly knows the life, and that life in min.
///
/// A law of speed alone is resampled, so the intervals of its speeds tell this.
pub(super) fn vague_life(law: &LifeLaw, inputs: &Inputs, speeds: &[CuttingSpeed]) -> Option<(CuttingSpeed, Estimate)> {
    let LifeForm::Expanded(_) = law.form() else { return None };
    let mut cut = cut(law, inputs);
    speeds.iter().find_map(|&speed| {
        cut.cutting_speed = Some(speed);
        let life = law.life(&cut).ok()?;
        life.interval.is_some_and(is_vague).then_some((speed, life))
    })
}

fn cut(law: &LifeLaw, inputs: &Inputs) -> Cut {
    // A plain feed is for each revolution. But beside a law for each tooth, with nothing to convert it by or to
    // time a part with, it can only have been meant for that law.
    let is_per_tooth = |scope: &Scope| scope.tested().iter().any(|tested| tested.parameter == Parameter::FeedPerTooth);
    let is_open = is_per_tooth(law.scope()) && inputs.teeth.is_none() && inputs.length.is_none();
    let mut cut = Cut::default();
    cut.feed = inputs.feed.map(|feed| if is_open { feed } else { feed.or_basis(FeedBasis::Revolution) });
    cut.teeth = inputs.teeth;
    cut.depth = inputs.depth;
    cut
}

/// The error, with the flag that settles it.
fn explained(error: ProcessError) -> Error {
    match error {
        ProcessError::Missing(Parameter::Depth) => Error::new("tool life depends on the depth", "give --depth"),
        ProcessError::Missing(Parameter::Feed) => Error::new("tool life depends on the feed", "give --feed"),
        ProcessError::TeethNotKnown { .. } => Error::new(error, "give --teeth").within("the life law"),
        other => Error::from(other).within("the life law"),
    }
}

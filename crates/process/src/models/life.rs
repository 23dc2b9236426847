//! Tool life at any cut.

use cavaco_regression::Estimate;
use cavaco_tool_life::economics::LifeCurve;
use cavaco_tool_life::laws::{Edge, LifeModel, TaylorFit};
use cavaco_units::{CuttingSpeed, FeedBasis, Length};

use crate::cut::Cut;
use crate::error::ProcessError;
use crate::parameter::{Parameter, Range};
use crate::scope::{Hold, Scope};

/// What a [`LifeLaw`] is made of.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub enum LifeForm {
    /// Laws of speed alone, given by their constants.
    Given(LifeCurve),
    /// A fitted law of speed alone.
    Taylor(TaylorFit),
    /// A fitted law with terms for feed, depth or wear limit too.
    Expanded(LifeModel),
}

/// A law of tool life, with the cuts for which it holds.
#[derive(Debug, Clone)]
pub struct LifeLaw {
    form: LifeForm,
    scope: Scope,
}

impl LifeLaw {
    /// A law given by its constants, of which nothing is known to have been tested.
    pub fn given(curve: LifeCurve) -> Self {
        Self { form: LifeForm::Given(curve), scope: Scope::new() }
    }

    /// A fitted law, whose scope is that of its edges. `basis` is that of their feeds.
    ///
    /// `expanded` is the fit of the same edges with a term for each setting that varies, if there is one.
    pub fn fitted(fit: TaylorFit, expanded: Option<LifeModel>, basis: Option<FeedBasis>) -> Self {
        let edges = fit.edges();
        let range = |of: fn(&Edge) -> Option<Length>| Range::of(edges.iter().filter_map(of).map(Length::mm));
        let hold = |range: Option<Range>| {
            let has_term = expanded.is_some() && range.is_some_and(|range| !range.is_single());
            if has_term { Hold::Fitted } else { Hold::Held }
        };
        let speeds = Range::of(edges.iter().map(|edge| edge.speed.m_per_min()));
        let feeds = range(|edge| edge.feed);
        let depths = range(|edge| edge.depth);
        // The expanded law gives its lives at the largest wear limit.
        let wear = range(|edge| edge.wear_limit);
        let wear = if expanded.is_some() { wear.map(|wear| Range::single(wear.high)) } else { wear };
        let scope = Scope::new()
            .with(Parameter::CuttingSpeed, speeds, Hold::Fitted)
            .with(Parameter::feed(basis), feeds, hold(feeds))
            .with(Parameter::Depth, depths, hold(depths))
            .with(Parameter::WearLimit, wear, Hold::Held);
        Self { form: expanded.map_or(LifeForm::Taylor(fit), LifeForm::Expanded), scope }
    }

    /// Records that the law misses some of its own tests by a factor, if it does.
    #[must_use]
    pub fn missing_by(self, factor: Option<f64>) -> Self {
        Self { scope: self.scope.missing_by(factor), ..self }
    }

    /// Adds conditions that the law does not know yet, such as the number of teeth.
    #[must_use]
    pub fn under(self, conditions: &Scope) -> Self {
        Self { scope: self.scope.and(&conditions.of_lives()), ..self }
    }

    /// The law itself.
    pub fn form(&self) -> &LifeForm {
        &self.form
    }

    /// What was tested or assumed.
    pub fn scope(&self) -> &Scope {
        &self.scope
    }

    /// The life against the cutting speed, at the feed and depth of a cut.
    pub fn curve(&self, cut: &Cut) -> Result<LifeCurve, ProcessError> {
        Ok(match &self.form {
            LifeForm::Given(curve) => curve.clone(),
            LifeForm::Taylor(fit) => fit.law().into(),
            LifeForm::Expanded(model) => {
                model.at(self.size(Parameter::Feed, cut)?, self.size(Parameter::Depth, cut)?).into()
            }
        })
    }

    /// The median life in min. Whether the law holds for this cut is for [`Scope::check`] to say.
    pub fn life(&self, cut: &Cut) -> Result<Estimate, ProcessError> {
        let speed = cut.known_cutting_speed().ok_or(ProcessError::Missing(Parameter::CuttingSpeed))?;
        Ok(match &self.form {
            LifeForm::Given(curve) => Estimate::exact(curve.life(speed).minutes()),
            LifeForm::Taylor(fit) => fit.life(speed),
            LifeForm::Expanded(model) => {
                model.life(speed, self.size(Parameter::Feed, cut)?, self.size(Parameter::Depth, cut)?)
            }
        })
    }

    /// Whether both are one fit, whatever conditions have been added to either.
    pub fn is_same_fit(&self, other: &Self) -> bool {
        // Two different fits do not agree in every digit of a life and its interval.
        let speed = CuttingSpeed::from_m_per_min(100.0);
        let size = Length::from_mm(0.5);
        match (&self.form, &other.form) {
            (LifeForm::Taylor(own), LifeForm::Taylor(other)) => own.life(speed) == other.life(speed),
            (LifeForm::Expanded(own), LifeForm::Expanded(other)) => {
                own.life(speed, size, size) == other.life(speed, size, size)
            }
            _ => false,
        }
    }

    /// The feed or the depth, as the expanded law takes it.
    fn size(&self, parameter: Parameter, cut: &Cut) -> Result<Length, ProcessError> {
        let Some(term) = self.scope.find(parameter).filter(|tested| tested.hold == Hold::Fitted) else {
            // Without a term there is no exponent, so any value serves.
            return Ok(Length::from_mm(1.0));
        };
        self.scope.value(term.parameter, cut).map(Length::from_mm).ok_or(ProcessError::Missing(parameter))
    }
}

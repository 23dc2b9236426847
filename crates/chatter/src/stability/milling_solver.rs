//! The limit depth in milling, by either method.

use cavaco_units::{Length, SpindleSpeed};

use super::error::StabilityError;
use super::milling_model::{Method, Model};
use crate::milling::{Boundary, Process};
use crate::modal::ModalFit;
use crate::mode::Mode;
use crate::receptance::Receptance;
use crate::zero_order::Flexibility;

/// What is known of the machine along one axis.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub enum Dynamics {
    /// A sum of modes; with none, the axis is rigid.
    Modes(Vec<Mode>),
    /// The modes of a fit, without its residual terms. A band allows for their uncertainty.
    Fitted(Box<ModalFit>),
    /// A direct receptance.
    Measured(Receptance),
}

impl Dynamics {
    /// The modes; a measured receptance has none.
    pub fn modes(&self) -> Vec<Mode> {
        match self {
            Self::Modes(modes) => modes.clone(),
            Self::Fitted(fit) => fit.modes(),
            Self::Measured(_) => Vec::new(),
        }
    }

    fn flexibility(&self) -> Flexibility {
        match self {
            Self::Measured(receptance) => Flexibility::Measured(receptance.clone()),
            Self::Modes(_) | Self::Fitted(_) => Flexibility::Modes(self.modes()),
        }
    }
}

/// A machine and a milling cut, searched down to a greatest depth by one [`Method`].
///
/// ```
/// use cavaco_chatter::Mode;
/// use cavaco_chatter::milling::Process;
/// use cavaco_chatter::stability::{Dynamics, Method, MillingSolver};
///
/// let mode = Mode::new("922Hz".parse()?, 0.011, "1.34005e6N/m".parse()?)?;
/// let axes = [Dynamics::Modes(vec![mode]), Dynamics::Modes(Vec::new())];
/// let slot = Process::new(2, "0deg".parse()?, "180deg".parse()?, "600MPa".parse()?, "200MPa".parse()?)?;
/// let solver = MillingSolver::new(Method::Floquet, axes, slot, "10mm".parse()?)?;
/// assert!(solver.safe_depth("12500rpm".parse()?).is_some_and(|depth| (depth.mm() - 2.707).abs() < 1e-3));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug, Clone)]
pub struct MillingSolver {
    method: Method,
    axes: [Dynamics; 2],
    process: Process,
    max_depth: Length,
    model: Model,
}

impl MillingSolver {
    /// From the dynamics along the feed (x) and then across it (y).
    pub fn new(
        method: Method,
        axes: [Dynamics; 2],
        process: Process,
        max_depth: Length,
    ) -> Result<Self, StabilityError> {
        let [x, y] = &axes;
        let model = Model::new(method, x.flexibility(), y.flexibility(), process)?;
        Ok(Self { method, axes, process, max_depth, model })
    }

    /// How the limit is found.
    pub fn method(&self) -> Method {
        self.method
    }

    /// The dynamics along x and y.
    pub fn axes(&self) -> &[Dynamics; 2] {
        &self.axes
    }

    /// The cutter, its engagement and the material.
    pub fn process(&self) -> Process {
        self.process
    }

    /// Where the search ends. Nothing is known of deeper cuts.
    pub fn max_depth(&self) -> Length {
        self.max_depth
    }

    /// A depth below which every cut is stable; `None` if all are, up to [`max_depth`](Self::max_depth).
    ///
    /// It is the [`limit`](Self::limit) where that is known, and errs to the safe side elsewhere: it is the floor of
    /// the lobes where the solver [is blind](Self::is_blind), and zero where nothing can be computed.
    pub fn safe_depth(&self, speed: SpindleSpeed) -> Option<Length> {
        if let Model::ZeroOrder(lobes) = &self.model
            && self.is_blind(speed)
        {
            return Some(lobes.floor().unwrap_or_default());
        }
        if !self.work(speed, self.max_depth).is_finite() {
            return Some(Length::default());
        }
        self.limit(speed).map(|limit| limit.depth)
    }

    /// The lowest unstable depth, if one is found up to [`max_depth`](Self::max_depth).
    pub fn limit(&self, speed: SpindleSpeed) -> Option<Boundary> {
        self.limit_up_to(speed, self.max_depth)
    }

    /// The same, up to another depth.
    pub fn limit_up_to(&self, speed: SpindleSpeed, depth: Length) -> Option<Boundary> {
        self.model.limit(speed, depth)
    }

    /// Every change of stability, from the lowest; `None` if the method gives the lowest alone.
    pub fn boundaries(&self, speed: SpindleSpeed) -> Option<Vec<Boundary>> {
        match &self.model {
            Model::Floquet(milling) => Some(milling.boundaries(speed, self.max_depth)),
            Model::ZeroOrder(_) => None,
        }
    }

    /// Whether the method finds this cut stable. Only Floquet's sees stable zones above the limit.
    pub fn is_stable(&self, speed: SpindleSpeed, depth: Length) -> bool {
        match &self.model {
            Model::Floquet(milling) => milling.is_stable(speed, depth),
            Model::ZeroOrder(_) => self.limit_up_to(speed, depth).is_none(),
        }
    }

    /// Whether the lobes at this speed all lie outside a measured band, so that to find no limit proves nothing.
    pub fn is_blind(&self, speed: SpindleSpeed) -> bool {
        let any_depth = Length::from_mm(f64::INFINITY);
        self.is_measured() && self.limit_up_to(speed, any_depth).is_none()
    }

    /// About how many seconds one limit up to `depth` takes on one core; infinite where it cannot be computed.
    pub fn work(&self, speed: SpindleSpeed, depth: Length) -> f64 {
        self.model.work(speed, depth)
    }

    pub(super) fn is_measured(&self) -> bool {
        self.axes.iter().any(|axis| matches!(axis, Dynamics::Measured(_)))
    }

    pub(super) fn is_fitted(&self) -> bool {
        self.axes.iter().any(|axis| matches!(axis, Dynamics::Fitted(_)))
    }
}

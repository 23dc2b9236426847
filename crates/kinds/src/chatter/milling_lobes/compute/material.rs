//! The cutting coefficients, typed or taken from an earlier analysis.

use cavaco_analysis::handover::Forces;
use cavaco_analysis::{Context, Error, Result};
use cavaco_process::{Cut, Hold, Operation, Parameter, Remark, Scope};
use cavaco_units::{SpindleSpeed, Stress};

use crate::chatter::milling_lobes::options::MillingLobes;

pub(super) struct Material {
    pub(super) tangential: Stress,
    pub(super) radial: Stress,
    /// What the scope of taken coefficients says of this cut.
    pub(super) remarks: Vec<Remark>,
    /// The cutter, and the tests behind the coefficients: the lobes hold for no more.
    pub(super) scope: Scope,
    /// As the options describe it.
    pub(super) cut: Cut,
}

/// A recommended speed far from those at which the coefficients were measured.
pub(crate) struct UntestedSpeed {
    pub(crate) speed: SpindleSpeed,
    pub(crate) remarks: Vec<Remark>,
}

impl Material {
    pub(super) fn new(options: &MillingLobes, context: &mut Context) -> Result<Self> {
        let mut cut = Cut::default();
        cut.operation = Some(Operation::Milling);
        cut.teeth = Some(options.teeth);
        cut.diameter = options.diameter;
        cut.feed = options.feed_per_tooth;
        cut.spindle_speed = options.speed;
        // The diameter is in no equation, but another cutter has other modes.
        let scope = Scope::new().at(&cut, &[Parameter::Diameter], Hold::Noted);
        let Some(id) = &options.coefficients_from else {
            let missing =
                || Error::new("the cutting coefficients are not given", "give --kt and --kr, or --coefficients-from");
            let (tangential, radial) = options.kt.zip(options.kr).ok_or_else(missing)?;
            return Ok(Self { tangential, radial, remarks: Vec::new(), scope, cut });
        };
        let forces: Forces = context.take_one(id)?;
        let (coefficients, remarks) = forces.for_milling(id, &cut)?;
        let [tangential, radial, ..] = coefficients.to_array().map(Stress::from_n_per_mm2);
        Ok(Self { tangential, radial, remarks, scope: scope.and(&forces.model.scope().inherited()), cut })
    }

    /// The first of some speeds that lies far from the tested ones.
    pub(super) fn first_untested(&self, speeds: impl IntoIterator<Item = SpindleSpeed>) -> Option<UntestedSpeed> {
        let is_of_speed = |remark: &Remark| matches!(remark, Remark::Outside { tested, .. } if tested.parameter.is_like(Parameter::CuttingSpeed));
        speeds.into_iter().find_map(|speed| {
            let mut cut = self.cut;
            cut.spindle_speed = Some(speed);
            let mut remarks = self.scope.check(&cut).ok()?;
            remarks.retain(|remark| is_of_speed(remark) && !self.remarks.contains(remark));
            (!remarks.is_empty()).then_some(UntestedSpeed { speed, remarks })
        })
    }
}

//! Where the force coefficients come from.

use cavaco_analysis::handover::Forces;
use cavaco_analysis::{Context, Error, Result, words};
use cavaco_forces::milling::{Coefficients, ShearPlane};
use cavaco_process::models::ForceModel;
use cavaco_process::{Cut, Remark};
use cavaco_units::Angle;

use crate::forces::milling::options::{MaterialFlags, PlaneFlags, ShearModel};

/// Round values of the size found for aluminium alloys, measured on none.
const ILLUSTRATIVE: Coefficients = Coefficients::new([750.0, 250.0, 100.0, 25.0, 30.0, 5.0]);

/// A hundred times the coefficient of any metal, in N/mm².
const LARGEST: f64 = 1e6;

pub(crate) struct Material {
    pub(crate) coefficients: Coefficients,
    pub(crate) origin: Origin,
    /// The coefficients with their scope, for later analyses.
    pub(crate) handed: Forces,
}

pub(crate) enum Origin {
    Typed,
    /// An earlier analysis of the study, with what its scope says of this cut.
    Earlier(Vec<Remark>),
    ShearPlane(Derivation),
    /// The defaults, which describe no real material.
    Illustrative,
}

/// What went into coefficients that come from the shear plane.
pub(crate) struct Derivation {
    pub(crate) shear_angle: Angle,
    /// None was given, so it is Merchant's.
    pub(crate) is_angle_assumed: bool,
    /// No edge coefficients were given, so they are zero.
    pub(crate) is_edge_assumed: bool,
}

impl Material {
    pub(super) fn new(flags: &MaterialFlags, helix: Angle, cut: &Cut, context: &mut Context) -> Result<Self> {
        let material = if let Some(id) = &flags.from {
            Self::taken(id, cut, context)?
        } else if let Some(plane) = shear_plane(flags)? {
            Self::derived(plane, &flags.plane, helix)?
        } else if flags.coefficients.is_empty() {
            Self::untested(ILLUSTRATIVE, Origin::Illustrative)
        } else {
            let values = exactly(&flags.coefficients, "--coefficients", "Ktc,Krc,Kac,Kte,Kre,Kae")?;
            Self::untested(Coefficients::new(values), Origin::Typed)
        };
        check_sizes(material.coefficients)?;
        Ok(material)
    }

    pub(crate) fn is_illustrative(&self) -> bool {
        matches!(self.origin, Origin::Illustrative)
    }

    /// From the analysis `id`.
    fn taken(id: &str, cut: &Cut, context: &mut Context) -> Result<Self> {
        let handed: Forces = context.take_one(id)?;
        let (coefficients, remarks) = handed.for_milling(id, cut)?;
        Ok(Self { coefficients, origin: Origin::Earlier(remarks), handed })
    }

    /// Coefficients that come from no cuts, and so have no tested range.
    fn untested(coefficients: Coefficients, origin: Origin) -> Self {
        let mut handed = Forces::new(ForceModel::milling(coefficients, None));
        handed.illustrative = matches!(origin, Origin::Illustrative);
        Self { coefficients, origin, handed }
    }

    fn derived(plane: ShearPlane, flags: &PlaneFlags, helix: Angle) -> Result<Self> {
        let derivation = Derivation {
            shear_angle: plane.shear_angle(),
            is_angle_assumed: flags.shear_angle.is_none(),
            is_edge_assumed: flags.edge_coefficients.is_empty(),
        };
        let mut coefficients = match flags.model {
            Some(ShearModel::Orthogonal) => plane.orthogonal(),
            Some(ShearModel::Oblique) | None => plane.oblique(helix),
        };
        if !derivation.is_edge_assumed {
            let edge = exactly(&flags.edge_coefficients, "--edge-coefficients", "Kte,Kre,Kae")?;
            coefficients = coefficients.with_edge(edge);
        }
        Ok(Self::untested(coefficients, Origin::ShearPlane(derivation)))
    }
}

/// `None` unless the options describe one.
fn shear_plane(flags: &MaterialFlags) -> Result<Option<ShearPlane>> {
    // The parser lets these three through only together.
    let Some(stress) = flags.shear_stress else { return Ok(None) };
    let Some((rake, friction)) = flags.plane.rake_angle.zip(flags.plane.friction) else { return Ok(None) };
    Ok(Some(ShearPlane::new(stress, rake, friction, flags.plane.shear_angle)?))
}

fn check_sizes(coefficients: Coefficients) -> Result<()> {
    let values = coefficients.to_array();
    let [ktc, ..] = values;
    if ktc > 0.0 && values.iter().all(|value| value.abs() <= LARGEST) {
        return Ok(());
    }
    let shown = words::list(values.map(words::number));
    let cause = format!("Ktc must be positive and no coefficient above a million; they are {shown}");
    Err(Error::new(cause, "give the cutting coefficients in N/mm², then the edge ones in N/mm"))
}

fn exactly<const COUNT: usize>(values: &[f64], flag: &str, names: &str) -> Result<[f64; COUNT]> {
    values.try_into().map_err(|_| {
        let cause = format!("{flag} takes {COUNT} numbers, not {}", values.len());
        Error::new(cause, format!("give {names}, with 0 for any that is absent"))
    })
}

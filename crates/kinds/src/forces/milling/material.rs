//! Where the force coefficients come from.

use cavaco_forces::milling::{Coefficients, ShearPlane};
use cavaco_units::{Angle, Stress};
use clap::{Args, ValueEnum};

use cavaco_analysis::Unsplit;
use cavaco_analysis::flags::finite;
use cavaco_analysis::{Error, Result};
use cavaco_analysis::{WarningKind, words};

/// Round values of the size found for aluminium alloys, measured on none.
const ILLUSTRATIVE: Coefficients = Coefficients::new([750.0, 250.0, 100.0, 25.0, 30.0, 5.0]);

/// A hundred times the coefficient of any metal, in N/mm².
const LARGEST: f64 = 1e6;

#[derive(Args)]
#[command(next_help_heading = "Coefficients")]
pub(super) struct MaterialFlags {
    /// Ktc,Krc,Kac (N/mm²) and Kte,Kre,Kae (N/mm); without any source, illustrative values are used
    #[arg(long, value_name = "NUMBER", value_delimiter = ',', value_parser = finite, allow_hyphen_values = true)]
    coefficients: Vec<f64>,
    /// In a study, the id of an earlier `coefficients` analysis
    #[arg(long, value_name = "ID", conflicts_with = "coefficients")]
    from: Option<String>,
    /// Shear stress of the material, to derive the coefficients from the shear plane (N/mm²)
    #[arg(long, value_name = "STRESS", requires_all = ["rake_angle", "friction"], conflicts_with_all = ["coefficients", "from"])]
    shear_stress: Option<Stress>,
    #[command(flatten)]
    plane: PlaneFlags,
}

#[derive(Args)]
#[group(requires = "shear_stress", conflicts_with_all = ["coefficients", "from"])]
struct PlaneFlags {
    /// Normal rake angle (deg)
    #[arg(long, value_name = "ANGLE", allow_hyphen_values = true)]
    rake_angle: Option<Angle>,
    /// Friction angle on the rake face (deg)
    #[arg(long = "friction-angle", value_name = "ANGLE")]
    friction: Option<Angle>,
    /// Shear angle (deg); without it, Merchant's
    #[arg(long, value_name = "ANGLE")]
    shear_angle: Option<Angle>,
    /// Shear-plane model; without it, oblique, with the edge inclined by the helix angle
    #[arg(long, value_name = "NAME")]
    model: Option<ShearModel>,
    /// Kte,Kre,Kae, which the shear plane does not predict (N/mm); without them, zero
    #[arg(long, value_name = "NUMBER", value_delimiter = ',', value_parser = finite, allow_hyphen_values = true)]
    edge_coefficients: Vec<f64>,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum ShearModel {
    Orthogonal,
    Oblique,
}

impl MaterialFlags {
    /// Records the coefficients, and says whether they are only illustrative.
    pub(super) fn resolve(&self, context: &mut Unsplit, helix: Angle) -> Result<(Coefficients, bool)> {
        let given = if let Some(id) = &self.from {
            Some(context.take_one::<cavaco_analysis::handover::MillingForces>(id)?.real(id)?)
        } else if let (Some(stress), Some(rake), Some(friction)) =
            (self.shear_stress, self.plane.rake_angle, self.plane.friction)
        {
            Some(self.plane.derive(context, ShearPlane::new(stress, rake, friction, self.plane.shear_angle)?, helix)?)
        } else if self.coefficients.is_empty() {
            context.warn(
                WarningKind::Assumption,
                format!("the coefficients are illustrative: {}", words::list(ILLUSTRATIVE.to_array())),
                "none were given, so the curves have the right shape but not the size for your material",
                "give --coefficients, --from or --shear-stress",
            );
            None
        } else {
            Some(Coefficients::new(exactly(&self.coefficients, "--coefficients", "Ktc,Krc,Kac,Kte,Kre,Kae")?))
        };
        let coefficients = given.unwrap_or(ILLUSTRATIVE);
        let values = coefficients.to_array();
        if !(values[0] > 0.0 && values.iter().all(|value| value.abs() <= LARGEST)) {
            let shown = words::list(values.map(words::number));
            let cause = format!("Ktc must be positive and no coefficient above a million; they are {shown}");
            return Err(Error::new(cause, "give the cutting coefficients in N/mm², then the edge ones in N/mm"));
        }
        for (name, value) in ["ktc", "krc", "kac", "kte", "kre", "kae"].into_iter().zip(values) {
            let unit = if name.ends_with('c') { "N/mm²" } else { "N/mm" };
            if self.shear_stress.is_some() {
                context.headline(name, unit, value);
            } else {
                context.quantity(name, unit, value);
            }
        }
        Ok((coefficients, given.is_none()))
    }
}

impl PlaneFlags {
    fn derive(&self, context: &mut Unsplit, plane: ShearPlane, helix: Angle) -> Result<Coefficients> {
        context.headline("shear_angle", "deg", plane.shear_angle().degrees());
        if self.shear_angle.is_none() {
            context.warn(
                WarningKind::Assumption,
                format!("the shear angle of {} is illustrative", words::amount(plane.shear_angle().degrees(), "deg")),
                "it is Merchant's, which is usually above the measured one, so the forces come out low",
                "give --shear-angle, from the measured chip thickness",
            );
        }
        let cutting =
            if self.model == Some(ShearModel::Orthogonal) { plane.orthogonal() } else { plane.oblique(helix) };
        if !self.edge_coefficients.is_empty() {
            return Ok(cutting.with_edge(exactly(&self.edge_coefficients, "--edge-coefficients", "Kte,Kre,Kae")?));
        }
        context.warn(
            WarningKind::Assumption,
            "the edge coefficients of zero are illustrative",
            "the shear plane does not predict the edge's rubbing, which matters most at small feeds",
            "give --edge-coefficients",
        );
        Ok(cutting)
    }
}

fn exactly<const COUNT: usize>(values: &[f64], flag: &str, names: &str) -> Result<[f64; COUNT]> {
    let cause = || format!("{flag} takes {COUNT} numbers, not {}", values.len());
    values.try_into().map_err(|_| Error::new(cause(), format!("give {names}, with 0 for any that is absent")))
}

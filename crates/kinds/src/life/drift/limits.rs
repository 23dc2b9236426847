//! The limits that end a tool's life: typed in, or from Ferraresi's table.

use cavaco_tool_life::wear::{Operation, ToolMaterial, WearMeasure, recommended_limits};
use cavaco_units::Measure;
use clap::{Args, ValueEnum};

use super::scales::{Scales, limit_name, value_in};
use cavaco_analysis::Unsplit;
use cavaco_analysis::words;
use cavaco_analysis::{Error, Result};

#[derive(Args)]
pub(super) struct LimitFlags {
    /// Values that end the tool's life, as in 0.3mm,0.5mm; a bare number is in the column's unit, made metric
    #[arg(long, value_name = "VALUE", value_delimiter = ',', allow_hyphen_values = true)]
    limit: Vec<Measure>,
    /// Take the limits from Ferraresi's table for this material: both ends of its range, the lower first
    #[arg(long, value_name = "NAME", requires = "operation", conflicts_with = "limit")]
    tool_material: Option<Material>,
    /// Kind of cut, for the table
    #[arg(long, value_name = "NAME", requires = "tool_material")]
    operation: Option<Cut>,
    /// What the response measures, for the table, if its name does not say
    #[arg(long, value_name = "NAME", requires = "tool_material", ignore_case = true)]
    wear: Option<Wear>,
}

#[derive(Clone, Copy, ValueEnum)]
enum Material {
    #[value(alias = "hss")]
    HighSpeedSteel,
    Carbide,
    BrazedCarbide,
    CoatedCarbide,
    Alumina,
    SiliconNitride,
}

#[derive(Clone, Copy, ValueEnum)]
enum Cut {
    Finishing,
    Roughing,
}

#[derive(Clone, Copy, ValueEnum)]
enum Wear {
    Vb,
    Vbmax,
    Kt,
}

impl LimitFlags {
    pub(super) fn needs_length(&self) -> bool {
        self.tool_material.is_some()
    }

    /// The different limits, in the unit of the response and in the order given.
    pub(super) fn resolve(&self, context: &mut Unsplit, scales: &Scales) -> Result<Vec<f64>> {
        let mut limits = match self.tool_material.zip(self.operation) {
            Some((material, cut)) => self.look_up(material, cut, scales)?,
            None => self.limit.iter().map(|limit| value_in(limit, &scales.unit, "--limit")).collect::<Result<_>>()?,
        };
        let mut names = std::collections::BTreeSet::new();
        limits.retain(|limit| names.insert(limit_name(*limit)));
        if self.tool_material.is_some() {
            let listed = words::list(limits.iter().map(|limit| scales.amount(*limit)));
            context.paragraph(format!("The limits are the ends of the range in Ferraresi's table I: {listed}."));
        }
        Ok(limits)
    }

    fn look_up(&self, material: Material, cut: Cut, scales: &Scales) -> Result<Vec<f64>> {
        let named = || Wear::from_str(&scales.response.replace(['_', ' ', '-'], ""), true).ok();
        let measure = match self.wear.or_else(named) {
            Some(Wear::Vb) => WearMeasure::Flank,
            Some(Wear::Vbmax) => WearMeasure::GreatestFlank,
            Some(Wear::Kt) => WearMeasure::Crater,
            None => {
                let cause =
                    format!("Ferraresi's table limits VB, VBmax and KT, and the response is {}", scales.response);
                return Err(Error::new(cause, "say which of them it is with --wear, or give --limit"));
            }
        };
        let material = match material {
            Material::HighSpeedSteel => ToolMaterial::HighSpeedSteel,
            Material::Carbide => ToolMaterial::Carbide,
            Material::BrazedCarbide => ToolMaterial::BrazedCarbide,
            Material::CoatedCarbide => ToolMaterial::CoatedCarbide,
            Material::Alumina => ToolMaterial::Alumina,
            Material::SiliconNitride => ToolMaterial::SiliconNitride,
        };
        let operation = match cut {
            Cut::Finishing => Operation::Finishing,
            Cut::Roughing => Operation::Roughing,
        };
        let ends = recommended_limits(material, operation, measure).ok_or_else(|| {
            let cause =
                format!("Ferraresi's table has no limit on {} for this material and operation", scales.response);
            Error::new(cause, "give your own with --limit")
        })?;
        let unit = scales.unit_length("--tool-material")?;
        Ok(ends.iter().map(|end| end.mm() / unit.mm()).collect())
    }
}

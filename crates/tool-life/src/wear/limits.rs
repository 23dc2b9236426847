//! Recommended wear limits, from table I of Ferraresi's paper on tool life and cutting speed.

use cavaco_units::Length;

/// What the cutting edge is made of.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum ToolMaterial {
    /// High-speed steel.
    HighSpeedSteel,
    /// An uncoated carbide insert.
    Carbide,
    /// A brazed carbide tip, which may take 30% more flank wear in roughing.
    BrazedCarbide,
    /// A coated carbide insert.
    CoatedCarbide,
    /// Al₂O₃ ceramic.
    Alumina,
    /// Si₃N₄ ceramic.
    SiliconNitride,
}

/// The kind of cut.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Operation {
    /// The surface matters.
    Finishing,
    /// The rate of removal matters.
    Roughing,
}

/// How wear is measured, as in ISO 3685.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum WearMeasure {
    /// The mean width of the flank wear land, VB.
    Flank,
    /// Its greatest width, VBmax.
    GreatestFlank,
    /// The depth of the crater, KT.
    Crater,
}

/// The low and the high end of the recommended limit, where the table gives one.
pub fn recommended_limits(material: ToolMaterial, operation: Operation, measure: WearMeasure) -> Option<[Length; 2]> {
    // In mm: VB in finishing; then VB, VBmax and KT in roughing.
    let (finishing, flank, greatest, crater) = match material {
        ToolMaterial::HighSpeedSteel => ([0.2, 0.3], [0.35, 1.0], Some([0.4, 1.4]), [0.1, 0.3]),
        ToolMaterial::Carbide => ([0.1, 0.25], [0.3, 0.5], Some([0.5, 0.8]), [0.1, 0.2]),
        ToolMaterial::BrazedCarbide => ([0.1, 0.25], [0.39, 0.65], Some([0.65, 1.04]), [0.1, 0.2]),
        ToolMaterial::CoatedCarbide => ([0.1, 0.25], [0.3, 0.5], Some([0.4, 0.7]), [0.1, 0.15]),
        ToolMaterial::Alumina => ([0.1, 0.2], [0.25, 0.3], None, [0.1, 0.1]),
        ToolMaterial::SiliconNitride => ([0.1, 0.2], [0.25, 0.5], None, [0.1, 0.15]),
    };
    let ends = match (operation, measure) {
        (Operation::Finishing, WearMeasure::Flank) => finishing,
        (Operation::Finishing, _) => return None,
        (Operation::Roughing, WearMeasure::Flank) => flank,
        (Operation::Roughing, WearMeasure::GreatestFlank) => greatest?,
        (Operation::Roughing, WearMeasure::Crater) => crater,
    };
    Some(ends.map(Length::from_mm))
}

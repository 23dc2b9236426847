//! Planning an experiment: the runs of a design, in a seeded random order.
//!
//! ```
//! use cavaco_regression::plan::{Design, Plan, PlanOptions};
//!
//! let plan = Plan::new(&Design::BoxBehnken { factors: 3 }, &PlanOptions::default())?;
//! assert_eq!(plan.runs().len(), 15);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod arrays;
mod two_level;

use crate::Random;
use two_level::Cube;

const MOST_RUNS: usize = 100_000;

/// A design. The first three give coded settings; the last two give positions among each factor's levels, from 0.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum Design {
    /// A full two-level factorial, or a regular fraction of the highest resolution.
    TwoLevel {
        /// The number of factors.
        factors: usize,
        /// The runs of a fraction.
        runs: Option<usize>,
    },
    /// A cube of resolution V or more, axial points and centre points.
    CentralComposite {
        /// The number of factors.
        factors: usize,
        /// The runs in the cube; by default, the fewest that will do.
        runs: Option<usize>,
        /// The coded distance of the axial points; by default rotatable, the fourth root of the cube's runs.
        alpha: Option<f64>,
    },
    /// From Box and Behnken, "Some new three level designs for the study of quantitative variables" (1960).
    BoxBehnken {
        /// From 3 to 7.
        factors: usize,
    },
    /// Every combination of levels.
    Full {
        /// Each factor's number of levels.
        levels: Vec<usize>,
    },
    /// An orthogonal array.
    Array {
        /// Each factor's number of levels.
        levels: Vec<usize>,
        /// 9 for an L9; by default, the smallest array that holds the factors.
        runs: Option<usize>,
    },
}

/// How a design is repeated, split and shuffled.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct PlanOptions {
    /// Centre points in each block; by default 3 in a second-order design, and none otherwise.
    pub centre_points: Option<usize>,
    /// How many times the design is run.
    pub replicates: usize,
    /// The blocks in all. Each holds whole replicates, or an equal part of one.
    pub blocks: usize,
    /// Fixes the order of the runs.
    pub seed: u64,
}

impl Default for PlanOptions {
    fn default() -> Self {
        Self { centre_points: None, replicates: 1, blocks: 1, seed: 1 }
    }
}

/// Why there is no such plan. `Display` gives the cause.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error("{cause}")]
pub struct PlanError {
    cause: String,
    remedy: String,
}

impl PlanError {
    fn new(cause: impl Into<String>, remedy: impl Into<String>) -> Self {
        Self { cause: cause.into(), remedy: remedy.into() }
    }

    /// What to do about it.
    pub fn remedy(&self) -> String {
        self.remedy.clone()
    }
}

fn require(holds: bool, cause: &str, remedy: &str) -> Result<(), PlanError> {
    if holds { Ok(()) } else { Err(PlanError::new(cause, remedy)) }
}

/// One planned run.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Run {
    /// Its place before shuffling, from 1.
    pub standard_order: usize,
    /// Its block, from 1.
    pub block: usize,
    /// A setting for each factor, as [`Design`] describes.
    pub settings: Vec<f64>,
}

/// The runs of an experiment, shuffled within each block.
#[derive(Debug, Clone, PartialEq)]
pub struct Plan {
    runs: Vec<Run>,
    resolution: Option<usize>,
    confounded_order: Option<usize>,
}

/// One replicate, without centre points.
#[derive(Default)]
struct Replicate {
    points: Vec<Vec<f64>>,
    /// Each point's block; empty if the replicate is not split.
    parts: Vec<usize>,
    resolution: Option<usize>,
    confounded_order: Option<usize>,
}

impl Plan {
    /// The same design and options always give the same plan.
    pub fn new(design: &Design, options: &PlanOptions) -> Result<Self, PlanError> {
        let &PlanOptions { replicates, blocks, seed, .. } = options;
        require(replicates > 0 && blocks > 0, "there are no replicates or no blocks", "Ask for one or more.")?;
        let nested = replicates.max(blocks) % replicates.min(blocks);
        require(
            nested == 0,
            "the blocks do not share the replicates evenly",
            "Make one number a multiple of the other.",
        )?;
        let parts = blocks.div_ceil(replicates);
        let Replicate { points, parts: part_of, resolution, confounded_order } = design.replicate(parts)?;
        let centre_points = design.centre_points(options)?;
        check_size(points.len().saturating_mul(replicates).saturating_add(centre_points.saturating_mul(blocks)))?;

        let mut by_block = vec![Vec::new(); blocks];
        let repeated = (0..replicates).flat_map(|replicate| {
            let part_of = &part_of;
            let block = move |run: usize| (replicate * parts + part_of.get(run).unwrap_or(&0)) % blocks;
            points.iter().enumerate().map(move |(run, point)| (block(run), point.clone()))
        });
        let centres = (0..blocks * centre_points).map(|run| (run / centre_points, vec![0.0; points[0].len()]));
        for (place, (block, settings)) in repeated.chain(centres).enumerate() {
            by_block[block].push(Run { standard_order: place + 1, block: block + 1, settings });
        }
        let mut random = Random::new(seed);
        for runs in &mut by_block {
            (1..runs.len()).rev().for_each(|last| runs.swap(last, random.index(last + 1)));
        }
        Ok(Self { runs: by_block.concat(), resolution, confounded_order })
    }

    /// The runs, in the order in which to make them.
    pub fn runs(&self) -> &[Run] {
        &self.runs
    }

    /// The resolution of a two-level fraction, or of a fractional cube.
    pub fn resolution(&self) -> Option<usize> {
        self.resolution
    }

    /// The fewest factors in an interaction that is confounded with the blocks of a two-level design.
    pub fn confounded_order(&self) -> Option<usize> {
        self.confounded_order
    }
}

fn check_size(runs: usize) -> Result<(), PlanError> {
    require(
        runs <= MOST_RUNS,
        &format!("the plan has more than {MOST_RUNS} runs"),
        "Use fewer levels, factors or repeats.",
    )
}

impl Design {
    fn centre_points(&self, options: &PlanOptions) -> Result<usize, PlanError> {
        match (self, options.centre_points) {
            (Self::TwoLevel { .. }, count) => Ok(count.unwrap_or(0)),
            (Self::Full { .. } | Self::Array { .. }, count) => {
                let is_plain = count.unwrap_or(0) == 0 && options.blocks == 1;
                require(is_plain, "this design takes neither centre points nor blocks", "Repeat it with replicates.")
                    .map(|()| 0)
            }
            (_, Some(0)) => Err(PlanError::new("a second-order design needs centre points", "Ask for three or so.")),
            (_, count) => Ok(count.unwrap_or(3)),
        }
    }

    fn replicate(&self, parts: usize) -> Result<Replicate, PlanError> {
        let points = match *self {
            Self::TwoLevel { factors, runs } => {
                require(factors > 0, "there are no factors", "Give one or more.")?;
                let cube = Cube::new(factors, runs)?;
                let (parts, confounded_order) = (parts > 1).then(|| cube.split(parts)).transpose()?.unzip();
                let parts = parts.unwrap_or_default();
                return Ok(Replicate { points: cube.points(), parts, resolution: cube.resolution(), confounded_order });
            }
            Self::CentralComposite { factors, runs, alpha } => return central_composite(factors, runs, alpha, parts),
            Self::BoxBehnken { factors } => {
                require(
                    parts == 1,
                    "a Box–Behnken design is not split into blocks",
                    "Run a whole replicate in each block.",
                )?;
                box_behnken(factors)?
            }
            Self::Full { ref levels } | Self::Array { ref levels, .. } => {
                let varies = !levels.is_empty() && levels.iter().all(|&count| count > 1);
                require(varies, "a factor has fewer than two levels", "Give factors of two or more levels.")?;
                let rows = match *self {
                    Self::Array { runs, .. } => arrays::rows(runs, levels)?,
                    _ => combinations(levels)?,
                };
                rows.into_iter().map(|row| row.into_iter().map(|level| level as f64).collect()).collect()
            }
        };
        Ok(Replicate { points, ..Replicate::default() })
    }
}

/// The first factor changes fastest.
fn combinations(levels: &[usize]) -> Result<Vec<Vec<usize>>, PlanError> {
    let runs = levels.iter().copied().fold(1, usize::saturating_mul);
    check_size(runs)?;
    let digit = |rest: &mut usize, &count: &usize| Some(std::mem::replace(rest, *rest / count) % count);
    Ok((0..runs).map(|run| levels.iter().scan(run, digit).collect()).collect())
}

fn central_composite(
    factors: usize,
    runs: Option<usize>,
    alpha: Option<f64>,
    parts: usize,
) -> Result<Replicate, PlanError> {
    require((2..=10).contains(&factors), "a central composite design takes 2 to 10 factors", "Give that many.")?;
    require(
        parts <= 2,
        "a central composite design splits into two blocks only",
        "Use one for the cube and one for the axes.",
    )?;
    let fewest = [4, 8, 16, 16, 32, 64, 64, 128, 128][factors - 2];
    let remedy = format!("Ask for {fewest} runs or more.");
    require(runs.is_none_or(|runs| runs >= fewest), "so small a cube aliases second-order terms", &remedy)?;
    let cube = Cube::new(factors, runs.or(Some(fewest)))?;
    let mut points = cube.points();
    let corners = points.len();
    let alpha = alpha.unwrap_or((corners as f64).sqrt().sqrt());
    require(
        (0.1..=10.0).contains(&alpha),
        "the axial distance is not from 0.1 to 10",
        "Give it in coded units, such as 1.5.",
    )?;
    for (axis, distance) in (0..factors).flat_map(|axis| [(axis, -alpha), (axis, alpha)]) {
        points.push((0..factors).map(|factor| if factor == axis { distance } else { 0.0 }).collect());
    }
    let parts = (0..points.len()).map(|run| usize::from(parts == 2 && run >= corners)).collect();
    Ok(Replicate { points, parts, resolution: cube.resolution(), confounded_order: None })
}

fn box_behnken(factors: usize) -> Result<Vec<Vec<f64>>, PlanError> {
    let groups: Vec<Vec<usize>> = match factors {
        3..=5 => (0..factors).flat_map(|a| (a + 1..factors).map(move |b| vec![a, b])).collect(),
        6 | 7 => (0..factors).map(|first| [0, 1, 3].map(|step| (first + step) % factors).to_vec()).collect(),
        _ => {
            return Err(PlanError::new("a Box–Behnken design takes 3 to 7 factors", "Use a central composite design."));
        }
    };
    let corners = Cube::new(groups[0].len(), None)?.points();
    let point = |group: &[usize], corner: &[f64]| {
        (0..factors)
            .map(|factor| group.iter().position(|&it| it == factor).map_or(0.0, |place| corner[place]))
            .collect()
    };
    Ok(groups.iter().flat_map(|group| corners.iter().map(move |corner| point(group, corner))).collect())
}

//! Regular two-level designs. A column is a set of bits: the basic factors that it is the product of.

use super::PlanError;

const MOST_FACTORS: usize = 15;
const MOST_BASIC: usize = 10;
const RESTARTS: usize = 20;

pub(super) struct Cube {
    basic: usize,
    columns: Vec<usize>,
}

impl Cube {
    /// The fraction of the highest resolution in `runs` runs, with as few short words as exchanges find.
    pub(super) fn new(factors: usize, runs: Option<usize>) -> Result<Self, PlanError> {
        if factors > MOST_FACTORS {
            return Err(PlanError::new(
                format!("{factors} factors are too many"),
                format!("Give at most {MOST_FACTORS}."),
            ));
        }
        let (runs, most) = (runs.unwrap_or(1 << factors), 1 << factors.min(MOST_BASIC));
        if !runs.is_power_of_two() || runs <= factors || runs > most {
            let remedy = format!("Ask for a power of two from {} to {most} runs.", (factors + 1).next_power_of_two());
            return Err(PlanError::new(
                format!("{factors} two-level factors cannot be planned in {runs} runs"),
                remedy,
            ));
        }
        let basic = runs.ilog2() as usize;
        let mut cube = Self { basic, columns: (0..basic).map(|bit| 1 << bit).collect() };
        // Lexicographic codes (Conway and Sloane, 1986): each new column is the first that makes no short word.
        let at_resolution = |resolution: usize| {
            let mut columns = cube.columns.clone();
            while columns.len() < factors {
                columns.push(orders(basic, &columns).iter().position(|&order| order + 1 >= resolution)?);
            }
            Some(columns.split_off(basic))
        };
        let generators = (3..=factors).rev().find_map(at_resolution).unwrap_or_default();
        cube.columns.extend(exchanged(generators, runs, word_lengths));
        Ok(cube)
    }

    /// The length of the shortest word; `None` for a full factorial.
    pub(super) fn resolution(&self) -> Option<usize> {
        word_lengths(&self.columns[self.basic..]).iter().position(|&count| count > 0)
    }

    /// The runs in standard order, at −1 and +1.
    pub(super) fn points(&self) -> Vec<Vec<f64>> {
        let point =
            |run: usize| self.columns.iter().map(|&column| if is_high(column, run) { 1.0 } else { -1.0 }).collect();
        (0..1 << self.basic).map(point).collect()
    }

    /// Each run's block, and the lowest order of interaction that the blocks are confounded with.
    pub(super) fn split(&self, blocks: usize) -> Result<(Vec<usize>, usize), PlanError> {
        let runs = 1 << self.basic;
        let impossible = || {
            let cause = format!("{runs} runs cannot be split into {blocks} blocks that leave the main effects clear");
            PlanError::new(cause, "Use fewer blocks (2, 4, 8, 16 or 32 to a replicate), or more runs.")
        };
        if !blocks.is_power_of_two() || blocks >= runs || blocks > 32 {
            return Err(impossible());
        }
        let orders = orders(self.basic, &self.columns);
        let lost = |generators: &[usize]| tally(products(generators).map(|(column, _)| orders[column]));
        // Products of two basic factors never multiply to a third.
        let start: Vec<usize> = (1..=blocks.ilog2()).map(|bit| 1 | 1 << bit).collect();
        // Exchanges end in a local optimum, so they start from other columns too. The seed is no part of the run order.
        let mut random = crate::Random::new(0);
        let others = (0..RESTARTS).map(|_| (0..blocks.ilog2()).map(|_| random.index(runs)).collect());
        let found = [start].into_iter().chain(others).map(|start| exchanged(start, runs, lost));
        let generators = found.min_by_key(|generators| lost(generators)).unwrap_or_default();
        let lowest =
            lost(&generators).iter().position(|&count| count > 0).filter(|&order| order > 1).ok_or_else(impossible)?;
        let block = |run| generators.iter().fold(0, |block, &column| 2 * block + usize::from(is_high(column, run)));
        Ok(((0..runs).map(block).collect(), lowest))
    }
}

fn is_high(column: usize, run: usize) -> bool {
    (column & !run).count_ones() & 1 == 0
}

/// For every column, the fewest of `columns` whose product it is.
fn orders(basic: usize, columns: &[usize]) -> Vec<usize> {
    let start: Vec<usize> = (0..1_usize << basic).map(|column| column.count_ones() as usize).collect();
    columns
        .iter()
        .fold(start, |orders, added| (0..orders.len()).map(|it| orders[it].min(orders[it ^ added] + 1)).collect())
}

/// Every product of one or more generators, with their number.
fn products(generators: &[usize]) -> impl Iterator<Item = (usize, usize)> {
    (1..1_usize << generators.len()).map(move |chosen| {
        let members = generators.iter().enumerate().filter(|(place, _)| chosen >> place & 1 == 1);
        (members.fold(0, |product, (_, column)| product ^ column), chosen.count_ones() as usize)
    })
}

type Tally = [usize; MOST_FACTORS + 1];

fn tally(lengths: impl Iterator<Item = usize>) -> Tally {
    let mut counts = Tally::default();
    lengths.for_each(|length| counts[length] += 1);
    counts
}

fn word_lengths(generators: &[usize]) -> Tally {
    tally(products(generators).map(|(column, added)| column.count_ones() as usize + added))
}

/// Replaces one generator at a time for as long as that lowers the cost.
fn exchanged(mut generators: Vec<usize>, runs: usize, cost: impl Fn(&[usize]) -> Tally) -> Vec<usize> {
    let mut least = cost(&generators);
    loop {
        let before = least;
        for (place, column) in (0..generators.len()).flat_map(|place| (1..runs).map(move |column| (place, column))) {
            let old = std::mem::replace(&mut generators[place], column);
            match cost(&generators) {
                lower if lower < least => least = lower,
                _ => generators[place] = old,
            }
        }
        if least == before {
            return generators;
        }
    }
}

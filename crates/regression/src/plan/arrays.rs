//! Orthogonal arrays of strength two.

use super::PlanError;
use super::two_level::Cube;

const SIZES: [usize; 9] = [4, 8, 9, 12, 16, 18, 25, 27, 32];

/// The rows of the array of `runs` runs, or of the smallest that fits, as positions among each factor's levels.
pub(super) fn rows(runs: Option<usize>, levels: &[usize]) -> Result<Vec<Vec<usize>>, PlanError> {
    let found =
        SIZES.into_iter().filter(|&size| runs.is_none_or(|runs| runs == size)).find_map(|size| assigned(size, levels));
    found.ok_or_else(|| {
        let levels: Vec<String> = levels.iter().map(ToString::to_string).collect();
        let which = runs.map_or("no array holds".to_owned(), |runs| format!("no L{runs} holds"));
        PlanError::new(
            format!("{which} factors of {} levels", levels.join(", ")),
            "Use a full factorial, or one of L4 (up to 3 factors of 2 levels), L8 (7 of 2), L9 (4 of 3), L12 (11 of 2), \
             L16 (15 of 2, or 5 of 4), L18 (1 of 2 and 7 of 3), L25 (6 of 5), L27 (13 of 3) and L32 (15 of 2).",
        )
    })
}

/// Gives each factor the first free column with its number of levels.
fn assigned(runs: usize, levels: &[usize]) -> Option<Vec<Vec<usize>>> {
    let mut free = columns(runs, levels)?;
    let mut take = |&count: &usize| {
        let place = free.iter().position(|column| column.iter().max().map(|top| top + 1) == Some(count))?;
        Some(free.remove(place))
    };
    let chosen: Vec<Vec<usize>> = levels.iter().map(&mut take).collect::<Option<_>>()?;
    Some((0..runs).map(|run| chosen.iter().map(|column| column[run]).collect()).collect())
}

fn columns(runs: usize, levels: &[usize]) -> Option<Vec<Vec<usize>>> {
    let table = |count: usize, level: &dyn Fn(usize, usize) -> usize| {
        Some((0..count).map(|column| (0..runs).map(|run| level(run, column)).collect()).collect())
    };
    match runs {
        // Latin squares over a prime field.
        9 | 25 => {
            let prime = runs.isqrt();
            table(prime + 1, &|run, column| {
                if column == 0 { run / prime } else { (run / prime * (column - 1) + run) % prime }
            })
        }
        // The basic columns come first, then those that involve all three: few factors then blur least.
        27 => {
            const WEIGHTS: [usize; 13] = [100, 10, 1, 111, 121, 211, 221, 110, 210, 101, 201, 11, 21];
            table(13, &|run, column| {
                let weight = WEIGHTS[column];
                (weight / 100 * (run / 9) + weight / 10 % 10 * (run / 3) + weight % 10 * run) % 3
            })
        }
        // Plackett and Burman (1946): the squares modulo 11, shifted.
        12 => table(11, &|run, column| usize::from(run > 0 && [0, 1, 3, 4, 5, 9].contains(&((run + column) % 11)))),
        // A difference scheme, shifted through the three levels.
        18 => {
            const SCHEME: [[usize; 6]; 6] = [
                [0; 6],
                [0, 0, 1, 1, 2, 2],
                [0, 1, 0, 2, 1, 2],
                [0, 2, 2, 1, 1, 0],
                [0, 1, 2, 0, 2, 1],
                [0, 2, 1, 2, 0, 1],
            ];
            table(8, &|run, column| match column {
                0 => run / 9,
                1 => run / 3 % 3,
                _ => (SCHEME[run / 3][column - 2] + run) % 3,
            })
        }
        // Latin squares over the field of four elements.
        16 if levels.contains(&4) => {
            const TIMES: [[usize; 4]; 4] = [[0; 4], [0, 1, 2, 3], [0, 2, 3, 1], [0, 3, 1, 2]];
            table(5, &|run, column| if column == 0 { run / 4 } else { TIMES[column - 1][run / 4] ^ (run % 4) })
        }
        _ => {
            let count = levels.len().max(runs.ilog2() as usize);
            let points = Cube::new(count, Some(runs)).ok()?.points();
            table(count, &|run, column| usize::from(points[run][column] > 0.0))
        }
    }
}

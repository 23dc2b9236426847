//! Where a root of the characteristic equation lies on the imaginary axis.
//!
//! With A = Ks·e^(jρ)·φ and D = jω·(C/v)·φ_normal, the equation is A·e^(−jωT) = A + D + 1/b. Its modulus gives 1/b at
//! each frequency, whatever the period T; its argument then says which of those frequencies a period allows.

use std::f64::consts::TAU;

use cavaco_regression::search::{minimum, root};
use nalgebra::Complex;

use super::Limit;
use super::structure::{Response, Structure};

/// The characteristic equation, less its delay.
#[derive(Clone, Copy)]
pub(super) struct Equation<'a> {
    pub(super) structure: &'a Structure,
    pub(super) gain: Complex<f64>,
    /// C/v, if there is process damping.
    pub(super) viscosity: Option<f64>,
}

/// A and A + D at a frequency.
#[derive(Debug, Clone, Copy)]
struct Terms {
    hz: f64,
    delayed: Complex<f64>,
    prompt: Complex<f64>,
}

/// Which solution of |A + D + 1/b| = |A|.
#[derive(Debug, Clone, Copy)]
enum Branch {
    /// Without D the one that counts is 1/b = −2·Re A.
    Undamped,
    Upper,
    Lower,
}

/// A stretch of frequencies over which 1/b only falls, from `from` to `to`.
#[derive(Debug, Clone, Copy)]
struct Stretch {
    /// 1/b at `from`.
    peak: f64,
    from: Terms,
    to: Terms,
    branch: Branch,
}

/// All the stretches with a positive width, the narrowest cut first.
#[derive(Debug, Clone)]
pub(super) struct Boundary(Vec<Stretch>);

impl Terms {
    /// Negative where no width puts a root on the axis.
    fn discriminant(self) -> f64 {
        self.delayed.norm_sqr() - self.prompt.im * self.prompt.im
    }

    /// 1/b in 1/m.
    fn inverse_width(self, branch: Branch) -> f64 {
        let spread = || self.discriminant().max(0.0).sqrt();
        match branch {
            Branch::Undamped => -2.0 * self.delayed.re,
            Branch::Upper => spread() - self.prompt.re,
            Branch::Lower => -spread() - self.prompt.re,
        }
    }

    /// Points along e^(jε), with ε the phase between this revolution's wave and the last one's, in any quadrant.
    fn lag(self, branch: Branch) -> Complex<f64> {
        self.delayed * (self.prompt + self.inverse_width(branch)).conj()
    }
}

impl Equation<'_> {
    fn terms(self, hz: f64, response: Response) -> Terms {
        let delayed = self.gain * response.oriented;
        let damping = Complex::new(0.0, TAU * hz * self.viscosity.unwrap_or(0.0)) * response.normal;
        Terms { hz, delayed, prompt: delayed + damping }
    }

    fn at(self, hz: f64) -> Terms {
        self.terms(hz, self.structure.response(hz))
    }

    /// Adds the tops of `height` that lie between nodes and are worth finding.
    fn add_tops(self, nodes: &mut Vec<Terms>, height: impl Fn(Terms) -> f64, is_wanted: impl Fn(f64) -> bool) {
        if !self.structure.is_smooth() {
            return;
        }
        let heights: Vec<f64> = nodes.iter().map(|node| height(*node)).collect();
        let tops =
            heights.windows(3).zip(nodes.windows(3)).filter(|(h, _)| h[1] > h[0] && h[1] >= h[2] && is_wanted(h[1]));
        let tops = tops.filter_map(|(_, around)| minimum(|hz| -height(self.at(hz)), around[0].hz, around[2].hz, 2));
        let tops: Vec<Terms> = tops.map(|(hz, _)| self.at(hz)).collect();
        for top in tops {
            nodes.insert(nodes.partition_point(|node| node.hz < top.hz), top);
        }
    }

    /// The runs of nodes that have a solution, each carried on to the folds where its two branches meet.
    fn solvable(self, mut nodes: Vec<Terms>) -> Vec<Vec<Terms>> {
        // An island narrower than the grid shows as a top just short of zero.
        self.add_tops(&mut nodes, |it| it.discriminant() / it.delayed.norm_sqr(), |top| (-0.5..0.0).contains(&top));
        let (mut runs, mut run) = (Vec::new(), Vec::new());
        let is_inside = |node: Terms| node.discriminant() >= 0.0;
        for (position, &node) in nodes.iter().enumerate() {
            run.extend(is_inside(node).then_some(node));
            let Some(&next) = nodes.get(position + 1).filter(|next| is_inside(**next) != is_inside(node)) else {
                continue;
            };
            let inner = if is_inside(node) { node.hz } else { next.hz };
            let fold = root(|hz| self.at(hz).discriminant(), node.hz, next.hz).unwrap_or(inner);
            // The phase goes as the square root of the distance from a fold.
            let approach = (0..6).map(|step| self.at(fold + (inner - fold) * (f64::from(step) / 6.0).powi(2)));
            if is_inside(node) {
                run.extend(approach.rev());
                runs.push(std::mem::take(&mut run));
            } else {
                run.extend(approach);
            }
        }
        runs.push(run);
        runs
    }

    pub(super) fn boundary(self, grid: &[(f64, Response)]) -> Boundary {
        let nodes = grid.iter().map(|&(hz, response)| self.terms(hz, response)).collect();
        let (runs, branches) = match self.viscosity {
            None => (vec![nodes], &[Branch::Undamped][..]),
            Some(_) => (self.solvable(nodes), &[Branch::Upper, Branch::Lower][..]),
        };
        let mut stretches = Vec::new();
        for mut run in runs {
            self.add_tops(&mut run, |node| node.inverse_width(branches[0]), |top| top > 0.0);
            for &branch in branches {
                let all = run.windows(2).map(|pair| {
                    let (left, right) = (pair[0].inverse_width(branch), pair[1].inverse_width(branch));
                    let (from, to) = if left >= right { (pair[0], pair[1]) } else { (pair[1], pair[0]) };
                    Stretch { peak: left.max(right), from, to, branch }
                });
                stretches.extend(all.filter(|stretch| stretch.peak > 0.0));
            }
        }
        stretches.sort_by(|a, b| b.peak.total_cmp(&a.peak));
        Boundary(stretches)
    }
}

impl Stretch {
    /// The frequency nearest to `from` at which f·T − ε/2π is a whole number, the lobe's.
    fn crossing(&self, equation: Equation, period: f64) -> Option<Terms> {
        let reference = self.from.lag(self.branch);
        let start = self.from.hz * period - reference.arg() / TAU;
        let waves = |terms: Terms| {
            start + (terms.hz - self.from.hz) * period - (terms.lag(self.branch) * reference.conj()).arg() / TAU
        };
        let end = waves(self.to);
        let lobe = if end > start { start.ceil() } else { start.floor() };
        if (lobe - start) * (lobe - end) > 0.0 {
            return None;
        }
        root(|hz| waves(equation.at(hz)) - lobe, self.from.hz, self.to.hz).map(|hz| equation.at(hz))
    }
}

impl Boundary {
    /// The least width at any period.
    pub(super) fn lowest(&self) -> Option<Limit> {
        self.0.first().and_then(|stretch| Limit::from_inverse(stretch.peak, stretch.from.hz))
    }

    /// The least width of all the lobes at a period in seconds. Stretches that cannot beat the best so far are never
    /// solved, so the work does not grow with the number of lobes.
    pub(super) fn at(&self, equation: Equation, period: f64) -> Option<Limit> {
        let (mut best, mut hz) = (0.0, 0.0);
        for stretch in &self.0 {
            if stretch.peak <= best {
                break;
            }
            let found = stretch.crossing(equation, period).map(|terms| (terms.inverse_width(stretch.branch), terms.hz));
            (best, hz) = found.filter(|found| found.0 > best).unwrap_or((best, hz));
        }
        Limit::from_inverse(best, hz)
    }
}

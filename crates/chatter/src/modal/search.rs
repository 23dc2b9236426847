//! Choosing the modes: peak picking proposes one at a time, and least squares judges it.

use super::model::{Model, Stop, Target, Term, energy};
use super::{around, roughness};
use crate::Complex;

pub(super) const MOST_MODES: usize = 20;
/// A new mode must remove this many noise variances. Three parameters, placed at the best of a
/// thousand positions, remove about 17 by chance.
const NOISE_VARIANCES: f64 = 40.0;
/// It must also remove this share of the misfit that is not white noise,
const SHARE_OF_MISFIT: f64 = 0.15;
/// and this share of the receptance's own sum of squares: 1% in amplitude.
const SHARE_OF_WHOLE: f64 = 1e-4;
/// Two modes closer than this many half widths of the sharper one are one peak described twice.
const LEAST_SEPARATION: f64 = 0.7;
/// A mode that overlaps another may leave only this share of the misfit around it.
const LEFT_BY_A_PAIR: f64 = 0.1;
/// That is not asked of one that removes this share of the whole sum of squares.
const MAJOR_SHARE: f64 = 0.02;

struct Search<'a> {
    all: &'a [Target],
    /// Means over stretches that are nearly straight, on which trials are quick.
    thinned: Vec<Target>,
    whole: f64,
}

/// The best model with `count` modes in the band, or with as many as earn their place. It has fewer
/// if no more can be told apart.
pub(super) fn choose(all: &[Target], empty: Model, count: Option<usize>) -> (Model, Stop) {
    let values: Vec<_> = all.iter().map(|target| target.value).collect();
    let search = Search { all, thinned: thinned(all, &roughness(&values)), whole: energy(&values) };
    let mut model = search.quick(empty);
    let room = (search.thinned.len() / 3).min(MOST_MODES + 2);
    while model.terms.len() < room && model.modes().count() < count.unwrap_or(MOST_MODES) {
        let Some(larger) = search.grown(&model, count) else { break };
        model = larger;
    }
    while let Some(smaller) = count.is_none().then(|| search.pruned(&model)).flatten() {
        model = smaller;
    }
    let (polished, stop) = model.clone().refined(all, 1e-6);
    let holds = search.is_sound(&polished) && polished.modes().count() == model.modes().count();
    if holds { (polished, stop) } else { (model, Stop::Stalled) }
}

impl Search<'_> {
    fn quick(&self, model: Model) -> Model {
        model.refined(&self.thinned, 1e-4).0
    }

    fn grown(&self, model: &Model, count: Option<usize>) -> Option<Model> {
        let misses = model.misses(&self.thinned);
        let mut fallback: Option<(f64, Model)> = None;
        for terms in self.peaks(model, &misses).into_iter().chain(self.splits(model, &misses)) {
            let trial = self.quick(Model { terms, ..model.clone() });
            let modes = trial.modes().count();
            if !self.is_sound(&trial) || modes > count.unwrap_or(MOST_MODES) {
                continue;
            }
            if self.earns_its_place(model, &trial) {
                return Some(trial);
            }
            let misfit = energy(&trial.misses(self.all));
            if count.is_some() && modes > model.modes().count() && fallback.as_ref().is_none_or(|best| misfit < best.0)
            {
                fallback = Some((misfit, trial));
            }
        }
        fallback.map(|(_, model)| model)
    }

    /// The model without its weakest term, if later terms have made that one needless.
    fn pruned(&self, model: &Model) -> Option<Model> {
        let strength = |term: &Term| term.compliance.powi(2) * term.hz / term.damping;
        let weakest = model.modes().min_by(|a, b| strength(&a.1).total_cmp(&strength(&b.1)))?.0;
        let mut smaller = model.clone();
        smaller.terms.remove(weakest);
        Some(self.quick(smaller)).filter(|smaller| self.is_sound(smaller) && !self.earns_its_place(smaller, model))
    }

    /// Peak picking on what the model leaves: a dip of the imaginary part gives the frequency, and the
    /// single mode that best matches the dip gives damping and compliance.
    fn peaks(&self, model: &Model, misses: &[Complex<f64>]) -> Vec<Vec<Term>> {
        let is_dip = |at: &usize| around(misses, *at, 1).iter().all(|near| near.im >= misses[*at].im);
        let mut found: Vec<(f64, Term)> = Vec::new();
        for at in (0..misses.len()).filter(is_dip) {
            for damping in [0.001, 0.003, 0.007, 0.015, 0.03, 0.06, 0.12] {
                let term = Term { hz: self.thinned[at].hz, damping, compliance: 1.0 };
                let (mut overlap, mut size) = (0.0, 0.0);
                for (target, miss) in self.thinned.iter().zip(misses) {
                    let shape = term.shape(model.laplace(target.hz)).im * target.weight;
                    (overlap, size) = (overlap + shape * miss.im * target.weight, size + shape * shape);
                }
                if overlap > 0.0 && self.is_resolved(model, term) {
                    found.push((overlap * overlap / size, Term { compliance: overlap / size, ..term }));
                }
            }
        }
        found.sort_by(|a, b| b.0.total_cmp(&a.0));
        let mut picked: Vec<Term> = Vec::new();
        for (_, term) in found {
            let is_apart = |other: &Term| (other.hz - term.hz).abs() > other.half_width() + term.half_width();
            if picked.len() < 3 && picked.iter().all(is_apart) {
                picked.push(term);
            }
        }
        picked.into_iter().map(|term| [&model.terms[..], &[term]].concat()).collect()
    }

    /// Close modes show as one peak, so the two modes that fit worst are each tried as a pair.
    fn splits(&self, model: &Model, misses: &[Complex<f64>]) -> Vec<Vec<Term>> {
        let misfit = |term: Term| -> f64 {
            let near =
                self.thinned.iter().zip(misses).filter(|(at, _)| (at.hz - term.hz).abs() < 2.0 * term.half_width());
            near.map(|(target, miss)| miss.norm_sqr() * target.weight.powi(2)).sum()
        };
        let mut modes: Vec<_> = model.modes().collect();
        modes.sort_by(|a, b| misfit(b.1).total_cmp(&misfit(a.1)));
        let split = |(index, term): (usize, Term)| {
            let half = |side: f64| Term {
                hz: term.hz + side * 0.5 * term.half_width(),
                damping: 0.7 * term.damping,
                compliance: 0.5 * term.compliance,
            };
            [&model.terms[..index], &model.terms[index + 1..], &[half(-1.0), half(1.0)]].concat()
        };
        modes.into_iter().take(2).map(split).collect()
    }

    /// A peak narrower than the step between frequencies is a spike, such as mains hum.
    fn is_resolved(&self, model: &Model, term: Term) -> bool {
        let above = self.all.partition_point(|target| target.hz < term.hz).clamp(1, self.all.len() - 1);
        term.damping > 1e-5
            && 2.0 * (term.half_width() + model.decay) > 0.5 * (self.all[above].hz - self.all[above - 1].hz)
    }

    fn is_sound(&self, model: &Model) -> bool {
        model.modes().all(|(index, mode)| {
            let is_apart = |(other_index, other): (usize, Term)| {
                other_index == index
                    || (other.hz - mode.hz).abs() > LEAST_SEPARATION * other.half_width().min(mode.half_width())
            };
            self.is_resolved(model, mode) && model.modes().all(is_apart)
        })
    }

    /// Whether a G_min over 5% too shallow, which is unsafe, comes at least half way to the measured one.
    fn mends_the_trough(&self, smaller: &Model, larger: &Model) -> bool {
        let lowest = |real: &dyn Fn(&Target) -> f64| self.thinned.iter().map(real).fold(0.0, f64::min);
        let measured = lowest(&|target| target.value.re);
        let [before, after] = [smaller, larger].map(|model| lowest(&|target| model.at(target.hz).re) - measured);
        before > -0.05 * measured && after < 0.5 * before
    }

    fn earns_its_place(&self, smaller: &Model, larger: &Model) -> bool {
        let (before, after) = (smaller.misses(self.all), larger.misses(self.all));
        let (gain, noise) = (energy(&before) - energy(&after), roughness(&after));
        // Noise varies along the band: what counts is that where the two models differ.
        let change: Vec<f64> = before.iter().zip(&after).map(|(before, after)| (before - after).norm_sqr()).collect();
        let local = |at: usize| around(&noise, at, 12).iter().sum::<f64>() / (2 * around(&noise, at, 12).len()) as f64;
        let variance =
            change.iter().enumerate().map(|(at, change)| change * local(at)).sum::<f64>() / change.iter().sum::<f64>();
        // A true pair of close modes leaves little but noise; a peak of another shape only draws more terms.
        let beyond_noise = |misses: &[Complex<f64>]| {
            let weighted: f64 = misses.iter().zip(&change).map(|(miss, change)| miss.norm_sqr() * change).sum();
            weighted / change.iter().sum::<f64>() - 2.0 * variance
        };
        let piles_up = overlaps(larger) > overlaps(smaller)
            && gain < MAJOR_SHARE * self.whole
            && !self.mends_the_trough(smaller, larger)
            && beyond_noise(&after) > (LEFT_BY_A_PAIR * beyond_noise(&before)).max(2.0 * variance);
        !piles_up
            && gain > NOISE_VARIANCES * variance
            && gain > SHARE_OF_MISFIT * (energy(&before) - noise.iter().sum::<f64>()).min(0.1 * self.whole)
            && gain > SHARE_OF_WHOLE * self.whole
    }
}

/// How many pairs of modes have half-power bands that overlap.
fn overlaps(model: &Model) -> usize {
    let overlap = |a: Term, b: Term| (a.hz - b.hz).abs() < a.half_width() + b.half_width();
    model.modes().map(|(at, a)| model.modes().filter(|&(other, b)| other < at && overlap(a, b)).count()).sum()
}

/// Halves a stretch until it spans under 1.5% in frequency and its halves agree, and keeps its mean.
fn thinned(targets: &[Target], noise: &[f64]) -> Vec<Target> {
    let mean = |part: &[Target]| {
        let count = part.len() as f64;
        let (hz, value) = part.iter().fold((0.0, Complex::default()), |sum, at| (sum.0 + at.hz, sum.1 + at.value));
        Target { hz: hz / count, value: value / count, weight: count.sqrt() }
    };
    let mut kept = Vec::new();
    let mut pending = vec![(0, targets.len())];
    while let Some((from, to)) = pending.pop() {
        let (whole, middle) = (mean(&targets[from..to]), from.midpoint(to));
        let is_straight = || {
            let step = (mean(&targets[from..middle]).value - mean(&targets[middle..to]).value).norm_sqr();
            let chance = 4.0 * noise[from..to].iter().sum::<f64>() / ((to - from) as f64).powi(2);
            step < 0.01 * whole.value.norm_sqr() + 4.0 * chance
        };
        let is_short = targets[to - 1].hz < 1.015 * targets[from].hz && 64 * (to - from) <= targets.len();
        if to - from == 1 || is_short && is_straight() {
            kept.push(whole);
        } else {
            pending.extend([(middle, to), (from, middle)]);
        }
    }
    kept
}

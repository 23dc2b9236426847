//! Products of two-level factors, as sets of bits.

/// The most factors that a [`Word`] holds.
pub(super) const MAX_FACTORS: usize = u128::BITS as usize;

/// A set of factors, bit `i` for factor `i`. It stands for their product, an effect; or for the
/// corner at which just those factors are low.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Word(u128);

impl Word {
    /// The empty product: the mean.
    pub(super) const IDENTITY: Self = Self(0);

    pub(super) fn of(factors: impl IntoIterator<Item = usize>) -> Self {
        Self(factors.into_iter().fold(0, |bits, factor| bits | 1 << factor))
    }

    /// The product, in which a squared factor drops out.
    pub(super) fn times(self, other: Self) -> Self {
        Self(self.0 ^ other.0)
    }

    pub(super) fn has(self, factor: usize) -> bool {
        self.0 >> factor & 1 == 1
    }

    pub(super) fn order(self) -> usize {
        self.0.count_ones() as usize
    }

    pub(super) fn factors(self) -> impl Iterator<Item = usize> {
        (0..self.end()).filter(move |&factor| self.has(factor))
    }

    /// Whether the product is −1 at a corner: it is if an odd number of its factors are low.
    pub(super) fn is_negative_at(self, corner: Self) -> bool {
        (self.0 & corner.0).count_ones() % 2 == 1
    }

    pub(super) fn sign_at(self, corner: Self) -> f64 {
        if self.is_negative_at(corner) { -1.0 } else { 1.0 }
    }

    /// This word times each factor after its last. Applied to all words of one order, in
    /// alphabetical order, it gives all of the next, once each and in alphabetical order.
    pub(super) fn extensions(self, factor_count: usize) -> impl Iterator<Item = Self> {
        (self.end()..factor_count).map(move |factor| self.times(Self::of([factor])))
    }

    /// Every word of 1 to `order` factors, lowest order first.
    pub(super) fn up_to_order(order: usize, factor_count: usize) -> Vec<Self> {
        let mut all = Vec::new();
        let mut last = vec![Self::IDENTITY];
        for _ in 0..order {
            last = last.iter().flat_map(|word| word.extensions(factor_count)).collect();
            all.extend(&last);
        }
        all
    }

    fn end(self) -> usize {
        MAX_FACTORS - self.0.leading_zeros() as usize
    }
}

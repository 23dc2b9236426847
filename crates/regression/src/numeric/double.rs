//! Double-double arithmetic: about 32 digits, held as the unevaluated sum of two `f64`.
//!
//! After Dekker, "A floating-point technique for extending the available precision" (1971).
//! Products split their operands, because `mul_add` is a slow library call on targets compiled
//! without fused multiply-add.

use std::iter::Sum;
use std::ops::{Add, Div, Mul, Neg, Sub};

#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Double {
    high: f64,
    low: f64,
}

impl Double {
    pub(crate) const ZERO: Self = Self { high: 0.0, low: 0.0 };
    pub(crate) const ONE: Self = Self { high: 1.0, low: 0.0 };

    /// The nearest `f64`.
    #[inline]
    pub(crate) fn value(self) -> f64 {
        self.high
    }

    pub(crate) fn powi(self, exponent: i32) -> Self {
        let power = (1..exponent.unsigned_abs()).fold(self, |product, _| product * self);
        match exponent {
            0 => Self::ONE,
            1.. => power,
            _ => Self::ONE / power,
        }
    }

    /// The inner product. Zeros, of which dummy columns are full, cost nothing.
    #[inline]
    pub(crate) fn dot(a: &[Self], b: &[Self]) -> Self {
        a.iter().zip(b).filter(|(a, _)| a.high != 0.0).map(|(&a, &b)| a * b).sum()
    }

    #[inline]
    fn normalised(large: f64, small: f64) -> Self {
        let high = large + small;
        Self { high, low: small - (high - large) }
    }
}

/// Two halves of 26 bits each, whose products are exact.
#[inline]
fn split(value: f64) -> (f64, f64) {
    let spread = value * 134_217_729.0;
    let head = spread - (spread - value);
    (head, value - head)
}

impl From<f64> for Double {
    #[inline]
    fn from(high: f64) -> Self {
        Self { high, low: 0.0 }
    }
}

impl Add for Double {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        let sum = self.high + other.high;
        let taken = sum - self.high;
        let error = (self.high - (sum - taken)) + (other.high - taken);
        Self::normalised(sum, error + (self.low + other.low))
    }
}

impl Neg for Double {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        Self { high: -self.high, low: -self.low }
    }
}

impl Sub for Double {
    type Output = Self;

    #[inline]
    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

impl Mul for Double {
    type Output = Self;

    #[inline]
    fn mul(self, other: Self) -> Self {
        let product = self.high * other.high;
        let ((a, b), (c, d)) = (split(self.high), split(other.high));
        let error = ((a * c - product) + a * d + b * c) + b * d;
        Self::normalised(product, error + (self.high * other.low + self.low * other.high))
    }
}

impl Div for Double {
    type Output = Self;

    #[inline]
    fn div(self, other: Self) -> Self {
        let quotient = self.high / other.high;
        let remainder = self - other * Self::from(quotient);
        Self::normalised(quotient, remainder.high / other.high)
    }
}

impl Sum for Double {
    #[inline]
    fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
        terms.fold(Self::ZERO, Add::add)
    }
}

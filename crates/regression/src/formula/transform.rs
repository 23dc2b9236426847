//! The functions that a formula can apply to a variable.

/// A function of one variable.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub enum Transform {
    /// The natural logarithm: `log(x)` or `ln(x)`.
    Log,
    /// The decimal logarithm: `log10(x)`.
    Log10,
    /// The square root: `sqrt(x)`.
    Sqrt,
    /// The reciprocal: `inv(x)`.
    Inverse,
    /// A power other than 0 and 1: `x^2`.
    Power(f64),
}

/// The values that a transform accepts.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Domain {
    /// Every finite number.
    Finite,
    /// Numbers above zero.
    Positive,
    /// Zero and numbers above it.
    NonNegative,
    /// Every number but zero.
    NonZero,
}

impl Domain {
    pub(crate) fn contains(self, value: f64) -> bool {
        match self {
            Self::Finite => value.is_finite(),
            Self::Positive => value > 0.0,
            Self::NonNegative => value >= 0.0,
            Self::NonZero => value != 0.0,
        }
    }
}

impl std::fmt::Display for Domain {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        out.write_str(match self {
            Self::Finite => "finite values",
            Self::Positive => "values above zero",
            Self::NonNegative => "values of zero or more",
            Self::NonZero => "values other than zero",
        })
    }
}

impl Transform {
    /// The transform of `argument` as a formula spells it, such as `log(Ra)`.
    pub fn label(self, argument: &str) -> String {
        match self {
            Self::Log => format!("log({argument})"),
            Self::Log10 => format!("log10({argument})"),
            Self::Sqrt => format!("sqrt({argument})"),
            Self::Inverse => format!("inv({argument})"),
            Self::Power(power) => format!("{argument}^{power}"),
        }
    }

    pub(crate) fn apply(self, value: f64) -> f64 {
        match self {
            Self::Log => value.ln(),
            Self::Log10 => value.log10(),
            Self::Sqrt => value.sqrt(),
            Self::Inverse => value.recip(),
            Self::Power(power) => value.powf(power),
        }
    }

    pub(crate) fn domain(self) -> Domain {
        match self {
            Self::Inverse => Domain::NonZero,
            Self::Power(power) if power.fract() == 0.0 && power > 0.0 => Domain::Finite,
            Self::Power(power) if power.fract() == 0.0 => Domain::NonZero,
            _ => self.invertible_domain(),
        }
    }

    /// Where the transform is monotone, as that of a response must be if it is to be undone.
    pub(crate) fn invertible_domain(self) -> Domain {
        match self {
            Self::Sqrt => Domain::NonNegative,
            Self::Power(power) if power > 0.0 => Domain::NonNegative,
            _ => Domain::Positive,
        }
    }

    /// The value in the invertible domain that has this transform, if there is one.
    pub(crate) fn invert(self, value: f64) -> Option<f64> {
        let original = match self {
            Self::Log => value.exp(),
            Self::Log10 => 10f64.powf(value),
            _ if value < 0.0 => return None,
            Self::Sqrt => value * value,
            Self::Inverse => value.recip(),
            Self::Power(power) => value.powf(power.recip()),
        };
        original.is_finite().then_some(original)
    }
}

//! Arithmetic that the page's script can follow.

/// A number that depends on a calculator's inputs.
// Held as JSON: a number, or an array of an operation and its operands.
#[derive(Debug, Clone)]
pub struct Expression(pub(super) String);

impl Expression {
    fn of(operation: &str, operands: impl IntoIterator<Item = Self>) -> Self {
        Self(array([format!("\"{operation}\"")].into_iter().chain(operands.into_iter().map(|operand| operand.0))))
    }

    /// The number typed into the input at a position.
    pub fn input(position: usize) -> Self {
        Self(format!(r#"["input",{position}]"#))
    }

    /// 1 while the input at a position is set to the label at a position, and else 0.
    pub fn chosen(input: usize, label: usize) -> Self {
        Self(format!(r#"["chosen",{input},{label}]"#))
    }

    /// The sum; 0 of nothing.
    pub fn sum(terms: impl IntoIterator<Item = Self>) -> Self {
        Self::of("sum", terms)
    }

    /// The product; 1 of nothing.
    pub fn product(factors: impl IntoIterator<Item = Self>) -> Self {
        Self::of("product", factors)
    }

    /// The smallest.
    pub fn least(values: impl IntoIterator<Item = Self>) -> Self {
        Self::of("least", values)
    }

    /// This plus a constant.
    pub fn plus(self, constant: f64) -> Self {
        Self::sum([self, constant.into()])
    }

    /// This times a constant.
    pub fn times(self, constant: f64) -> Self {
        Self::product([self, constant.into()])
    }

    /// This to a power.
    pub fn pow(self, power: f64) -> Self {
        if power == 1.0 { self } else { Self::of("pow", [self, power.into()]) }
    }

    /// The natural logarithm.
    pub fn ln(self) -> Self {
        Self::of("ln", [self])
    }

    /// e to this power.
    pub fn exp(self) -> Self {
        Self::of("exp", [self])
    }
}

impl From<f64> for Expression {
    fn from(value: f64) -> Self {
        Self(number(value))
    }
}

/// JSON has no infinity, but a number too large to hold is read as one.
pub(super) fn number(value: f64) -> String {
    match value {
        _ if value.is_finite() => format!("{value:?}"),
        f64::NEG_INFINITY => "-1e999".to_owned(),
        _ => "1e999".to_owned(),
    }
}

pub(super) fn numbers(values: &[f64]) -> String {
    array(values.iter().copied().map(number))
}

pub(super) fn array(items: impl IntoIterator<Item = String>) -> String {
    format!("[{}]", items.into_iter().collect::<Vec<_>>().join(","))
}

//! Equations, written once and shown as MathML or as plain text.

use cavaco_units::significant;
use maud::{Markup, html};

/// A piece of mathematics.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum Math {
    /// A variable, in italics.
    Variable(String),
    /// A value, shown to six digits.
    Number(f64),
    /// A sign such as `=` or `·`.
    Operator(&'static str),
    /// Upright text, such as a unit.
    Text(String),
    /// Pieces side by side.
    Row(Vec<Math>),
    /// A base and its exponent.
    Power(Box<Math>, Box<Math>),
    /// A base and its subscript.
    Subscript(Box<Math>, Box<Math>),
    /// A numerator over a denominator.
    Fraction(Box<Math>, Box<Math>),
    /// A named function of an argument.
    Function(&'static str, Box<Math>),
    /// A piece in round brackets.
    Brackets(Box<Math>),
}

impl Math {
    /// A variable.
    pub fn variable(name: impl Into<String>) -> Self {
        Self::Variable(name.into())
    }

    /// This raised to `exponent`.
    pub fn pow(self, exponent: f64) -> Self {
        Self::Power(Box::new(self), Box::new(Self::Number(exponent)))
    }

    /// This with a subscript.
    pub fn subscript(self, index: impl Into<String>) -> Self {
        Self::Subscript(Box::new(self), Box::new(Self::Text(index.into())))
    }

    /// This divided by `denominator`.
    pub fn over(self, denominator: Self) -> Self {
        Self::Fraction(Box::new(self), Box::new(denominator))
    }

    /// This as the argument of `function`.
    pub fn within(self, function: &'static str) -> Self {
        Self::Function(function, Box::new(self))
    }

    /// This in round brackets.
    pub fn bracketed(self) -> Self {
        Self::Brackets(Box::new(self))
    }

    /// Factors joined by centred dots.
    pub fn product(factors: impl IntoIterator<Item = Self>) -> Self {
        Self::Row(factors.into_iter().flat_map(|factor| [Self::Operator("·"), factor]).skip(1).collect())
    }

    /// The piece as plain text.
    pub fn to_text(&self) -> String {
        let grouped = |math: &Self| match math {
            Self::Row(parts) if parts.len() > 1 => format!("({})", math.to_text()),
            Self::Fraction(..) => format!("({})", math.to_text()),
            _ => math.to_text(),
        };
        match self {
            Self::Variable(text) | Self::Text(text) => text.clone(),
            Self::Number(value) => significant(*value, DIGITS),
            Self::Operator("·") => "·".to_owned(),
            Self::Operator(sign) => format!(" {} ", sign.replace('−', "-")),
            Self::Row(parts) => parts.iter().map(Self::to_text).collect(),
            Self::Power(base, exponent) => format!("{}^{}", grouped(base), grouped(exponent)),
            Self::Subscript(base, index) => format!("{}_{}", base.to_text(), index.to_text()),
            Self::Fraction(above, below) => format!("{}/{}", grouped(above), grouped(below)),
            Self::Function(name, argument) => format!("{name}({})", argument.to_text()),
            Self::Brackets(inner) => format!("({})", inner.to_text()),
        }
    }

    fn to_mathml(&self) -> Markup {
        match self {
            // A single letter is italic by default, a longer name is not.
            Self::Variable(name) => html! { mi.name mathvariant="normal" { (name) } },
            Self::Number(value) => {
                let text = significant(*value, DIGITS).replace('-', "−");
                match text.split_once('e') {
                    Some((mantissa, exponent)) => {
                        html! { mrow { mn { (mantissa) } mo { "×" } msup { mn { "10" } mn { (exponent) } } } }
                    }
                    None => html! { mn { (text) } },
                }
            }
            Self::Operator("·") => html! { mo lspace="0.1em" rspace="0.1em" { "·" } },
            Self::Operator(sign) => html! { mo form="infix" { (sign) } },
            Self::Text(text) => html! { mtext { (text) } },
            Self::Row(parts) => html! { mrow { @for part in parts { (part.to_mathml()) } } },
            Self::Power(base, exponent) => html! { msup { (base.to_mathml()) (exponent.to_mathml()) } },
            Self::Subscript(base, index) => html! { msub { (base.to_mathml()) (index.to_mathml()) } },
            Self::Fraction(above, below) => {
                html! { mfrac displaystyle="true" { (above.to_mathml()) (below.to_mathml()) } }
            }
            Self::Function(name, argument) => {
                html! { mrow { mi { (name) } (argument.clone().bracketed().to_mathml()) } }
            }
            Self::Brackets(inner) => html! { mrow { mo { "(" } (inner.to_mathml()) mo { ")" } } },
        }
    }
}

/// Enough that an equation copied from the page predicts as the model does.
const DIGITS: usize = 6;

/// A labelled equation whose terms may wrap on a narrow page.
#[derive(Debug, Clone, PartialEq)]
pub struct Equation {
    label: String,
    terms: Vec<Math>,
}

impl Equation {
    /// `left = right`. The label says what it is and gives its units.
    pub fn new(label: impl Into<String>, left: Math, right: Math) -> Self {
        Self { label: label.into(), terms: vec![left, Math::Row(vec![Math::Operator("="), right])] }
    }

    /// `left = c₁·f₁ + c₂·f₂ + …` from each term's coefficient and factors.
    pub fn sum(label: impl Into<String>, left: Math, terms: impl IntoIterator<Item = (f64, Vec<Math>)>) -> Self {
        let signed = terms.into_iter().enumerate().map(|(position, (coefficient, factors))| {
            let (sign, shown) = match position {
                0 => ("=", coefficient),
                _ if coefficient < 0.0 => ("−", -coefficient),
                _ => ("+", coefficient),
            };
            Math::Row(vec![Math::Operator(sign), Math::product(std::iter::once(Math::Number(shown)).chain(factors))])
        });
        Self { label: label.into(), terms: std::iter::once(left).chain(signed).collect() }
    }

    /// What the equation is.
    pub fn label(&self) -> &str {
        &self.label
    }

    /// The equation on one line of plain text.
    pub fn to_text(&self) -> String {
        self.terms.iter().map(Math::to_text).collect()
    }

    /// Browsers do not break lines inside `<math>`, so each term gets its own.
    pub(crate) fn to_mathml(&self) -> Markup {
        html! { @for term in &self.terms { math { (term.to_mathml()) } wbr; } }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn signs_join_the_terms() {
        let x = || Math::variable("x");
        let terms = [(-1.5, vec![]), (-2.0, vec![x().within("ln")]), (3e-7, vec![x().pow(2.0), Math::variable("<b>")])];
        let equation = Equation::sum("Fit", Math::variable("y"), terms);
        assert_eq!(equation.to_text(), "y = -1.5 - 2·ln(x) + 3e-7·x^2·<b>");
        let mathml = equation.to_mathml().into_string();
        assert!(mathml.contains("<msup><mn>10</mn><mn>−7</mn></msup>") && mathml.contains("&lt;b&gt;"));
    }
}

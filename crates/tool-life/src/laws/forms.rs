//! The life laws, each as columns that are linear once its shape constants are fixed.

use cavaco_units::Length;

use super::edge::{Factor, require_levels};
use super::{Edge, LawError, ToolCorner};

/// König and Depiereux's exponents are sought between plus and minus this.
const LARGEST_EXPONENT: f64 = 8.0;

/// A law of tool life, with T in min, v in m/min and lengths in mm.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum LawForm {
    /// v·T^n = C.
    Taylor,
    /// v·f^y·ap^z·T^n = C·VB^m, less the settings that do not vary.
    ExpandedTaylor,
    /// v = C·(G/5)^g/(A^a·(T/60)^n), with chip area A = ap·f and slenderness G = ap/f. It is the
    /// expanded law in other constants: y = a + g and z = a − g. From Kronenberg, "Machining science and application".
    Kronenberg,
    /// ln v = K − (ln h_e − H)²/(4M) − (N₀ − L·ln h_e)·ln T, on Woxén's chip thickness.
    Colding,
    /// ln T = c − (k_v/m)·v^m − (i_s/n)·f^n.
    KonigDepiereux,
}

impl LawForm {
    /// The name in a sentence.
    pub fn name(self) -> &'static str {
        ["Taylor", "expanded Taylor", "Kronenberg", "Colding", "König–Depiereux"][self as usize]
    }

    /// The name as an identifier.
    pub fn key(self) -> &'static str {
        ["taylor", "expanded", "kronenberg", "colding", "konig_depiereux"][self as usize]
    }

    /// The law as text.
    pub fn equation(self) -> &'static str {
        match self {
            Self::Taylor => "v·T^n = C",
            Self::ExpandedTaylor => "v·f^y·ap^z·T^n = C·VB^m",
            Self::Kronenberg => "v = C·(G/5)^g·VB^m/(A^a·(T/60)^n), with A = ap·f and G = ap/f",
            Self::Colding => "ln v = K − (ln he − H)²/(4M) − (N0 − L·ln he)·ln T",
            Self::KonigDepiereux => "ln T = c − (kv/m)·v^m − (is/n)·f^n",
        }
    }
}

/// A law's variables over the edges.
pub(super) struct Terms {
    form: LawForm,
    /// The settings behind `logs`. For Colding's law the second stands for the chip thickness.
    pub(super) factors: Vec<Factor>,
    pub(super) logs: Vec<Vec<f64>>,
    /// The mean of each of `logs`, about which the nonlinear laws are well conditioned.
    centres: Vec<f64>,
}

impl Terms {
    pub(super) fn new(form: LawForm, edges: &[Edge], corner: Option<ToolCorner>) -> Result<Self, LawError> {
        let needed: &[Factor] = match form {
            LawForm::Taylor | LawForm::ExpandedTaylor => &[Factor::Speed],
            LawForm::Kronenberg => &[Factor::Speed, Factor::Feed, Factor::Depth],
            LawForm::Colding | LawForm::KonigDepiereux => &[Factor::Speed, Factor::Feed],
        };
        let takes_all = matches!(form, LawForm::ExpandedTaylor | LawForm::Kronenberg);
        let used = |factor: &Factor| needed.contains(factor) || takes_all && factor.varies(edges);
        let factors: Vec<Factor> = Factor::ALL.into_iter().filter(used).collect();
        let mut logs = factors.iter().map(|factor| factor.logs(edges)).collect::<Result<Vec<_>, _>>()?;
        let levels = if form == LawForm::KonigDepiereux { 3 } else { 2 };
        let mut levels: Vec<_> = factors.iter().map(|factor| (factor.name(), levels)).collect();
        if form == LawForm::Colding {
            let corner = corner.ok_or(LawError::Missing("tool's nose radius and edge angle"))?;
            let length = |log: &f64| Length::from_mm(log.exp());
            let depths = Factor::Depth.logs(edges)?;
            let chips =
                logs[1].iter().zip(&depths).map(|(f, ap)| Ok(corner.chip_thickness(length(f), length(ap))?.mm().ln()));
            logs[1] = chips.collect::<Result<_, LawError>>()?;
            levels[1] = ("chip thickness", 3);
        }
        for (values, (variable, needed)) in logs.iter().zip(levels) {
            require_levels(edges, values, variable, needed)?;
        }
        let centres = logs.iter().map(|values| values.iter().sum::<f64>() / values.len() as f64).collect();
        Ok(Self { form, factors, logs, centres })
    }

    /// For each shape constant, the size up to which it is sought.
    pub(super) fn shape_limits(&self) -> Vec<f64> {
        match self.form {
            // Beyond this the law has a pole among the tested chips.
            LawForm::Colding => {
                vec![0.98 / self.logs[1].iter().map(|log| (log - self.centres[1]).abs()).fold(0.0, f64::max)]
            }
            LawForm::KonigDepiereux => vec![LARGEST_EXPONENT; 2],
            _ => Vec::new(),
        }
    }

    /// The value of a column for an edge. There are [`Self::width`] columns, beside the intercept.
    pub(super) fn value(&self, column: usize, edge: usize, shape: &[f64]) -> f64 {
        let centred = |variable: usize| self.logs[variable][edge] - self.centres[variable];
        match self.form {
            LawForm::Colding => {
                let chip = centred(1);
                [centred(0), chip, chip * chip][column] / (1.0 - shape[0] * chip)
            }
            // ((v/v₀)^m − 1)/m, which passes smoothly through ln(v/v₀) at m = 0.
            LawForm::KonigDepiereux if shape[column] == 0.0 => centred(column),
            LawForm::KonigDepiereux => (shape[column] * centred(column)).exp_m1() / shape[column],
            _ => self.logs[column][edge],
        }
    }

    pub(super) fn width(&self) -> usize {
        self.logs.len() + usize::from(self.form == LawForm::Colding)
    }

    /// ln T for an edge. `parameters` are the intercept, the columns' coefficients and the shape constants.
    pub(super) fn ln_life(&self, edge: usize, parameters: &[f64]) -> f64 {
        let (b, shape) = parameters.split_at(self.width() + 1);
        b[0] + (0..self.width()).map(|column| b[column + 1] * self.value(column, edge, shape)).sum::<f64>()
    }

    /// The constants as the law's authors write them. `C` is given as its logarithm.
    pub(super) fn constants(&self, parameters: &[f64]) -> Vec<(&'static str, f64)> {
        let (b, shape) = parameters.split_at(self.width() + 1);
        let n = -1.0 / b[1];
        let slope = |factor| self.factors.iter().position(|it| *it == factor).map(|column| b[column + 1]);
        let [y, z] = [Factor::Feed, Factor::Depth].map(|factor| slope(factor).map(|slope| -slope * n));
        let m = slope(Factor::Wear).map(|slope| slope * n);
        let known = |all: &[(&'static str, Option<f64>)]| {
            all.iter().filter_map(|(name, value)| Some((*name, (*value)?))).collect()
        };
        match self.form {
            LawForm::Taylor | LawForm::ExpandedTaylor => {
                known(&[("n", Some(n)), ("y", y), ("z", z), ("m", m), ("C", Some(b[0] * n))])
            }
            LawForm::Kronenberg => {
                let [a, g] = [1.0, -1.0].map(|sign| y.zip(z).map(|(y, z)| (y + sign * z) / 2.0));
                let ln_c = g.map(|g| n * (b[0] - 60f64.ln()) + g * 5f64.ln());
                known(&[("n", Some(n)), ("a", a), ("g", g), ("m", m), ("C", ln_c)])
            }
            LawForm::Colding => {
                let (linear, square) = (b[2] - shape[0] * b[0], b[3]);
                vec![
                    ("K", self.centres[0] + n * (b[0] - linear * linear / (4.0 * square))),
                    ("H", self.centres[1] - linear / (2.0 * square)),
                    ("M", b[1] / (4.0 * square)),
                    ("N0", n * (1.0 + shape[0] * self.centres[1])),
                    ("L", n * shape[0]),
                ]
            }
            LawForm::KonigDepiereux => {
                let factor = |i: usize| -b[i + 1] * (-shape[i] * self.centres[i]).exp();
                let c = b[0] - b[1] / shape[0] - b[2] / shape[1];
                vec![("c", c), ("kv", factor(0)), ("m", shape[0]), ("is", factor(1)), ("n", shape[1])]
            }
        }
    }
}

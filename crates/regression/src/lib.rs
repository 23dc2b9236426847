//! Formulas, least squares, ANOVA and two-level designs.

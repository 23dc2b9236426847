//! A table as LaTeX, for pdflatex with the booktabs package.

use crate::table::{Cell, Table};

/// α to ω, in the order of Unicode. A name of one letter is the Latin letter that looks the same.
const GREEK: &str = "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi o pi rho varsigma \
    sigma tau upsilon varphi chi psi omega";
/// Α to Ω; Unicode leaves a gap before Σ.
const GREEK_CAPITALS: &str = "A B Gamma Delta E Z H Theta I K Lambda M N Xi O Pi P S Sigma T Upsilon Phi X Psi Omega";
const SUPERSCRIPTS: (&str, &str) = ("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿ", "0123456789+-n");
const SUBSCRIPTS: (&str, &str) = ("₀₁₂₃₄₅₆₇₈₉ₐₑₓₙₚₜ", "0123456789aexnpt");

impl Table {
    /// A `table` environment with booktabs rules, rounded as displayed, to be read with `\input`.
    pub fn to_latex(&self) -> String {
        let line = |cells: Vec<String>| cells.join(" & ") + " \\\\\n";
        let shown = |cell: &Cell| match cell {
            Cell::Number(_) => escaped(&cell.display().replace('-', "−")),
            _ => escaped(&cell.display()),
        };
        let alignment: String =
            (0..self.columns().len()).map(|column| if self.is_numeric(column) { 'r' } else { 'l' }).collect();
        let mut text = "% Needs \\usepackage{booktabs} and \\usepackage[T1]{fontenc}.\n".to_owned();
        text += &format!("\\begin{{table}}\n\\centering\n\\caption{{{}}}\n", escaped(self.title()));
        text += &format!("\\begin{{tabular}}{{{alignment}}}\n\\toprule\n");
        text += &line(self.columns().iter().map(|heading| escaped(heading)).collect());
        text += "\\midrule\n";
        text.extend(self.rows().iter().map(|row| line(row.iter().map(shown).collect())));
        text += "\\bottomrule\n\\end{tabular}\n";
        text.extend(self.note().map(|note| format!("\\par\\smallskip{{\\footnotesize {}\\par}}\n", escaped(note))));
        text + "\\end{table}\n"
    }
}

fn escaped(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for c in text.chars() {
        match c {
            '&' | '%' | '$' | '#' | '_' | '{' | '}' => escaped.extend(['\\', c]),
            // At the start of a row, `\\` and the rules would take these for their own argument.
            '[' | '*' if escaped.is_empty() => escaped.extend(['{', c, '}']),
            '-' if escaped.ends_with('-') => escaped += "{}-",
            '\\' => escaped += "\\textbackslash{}",
            '~' => escaped += "\\textasciitilde{}",
            '^' => escaped += "\\textasciicircum{}",
            '`' => escaped += "\\textasciigrave{}",
            // babel makes a bare " a command in German and Portuguese.
            '"' => escaped += "\\textquotedbl{}",
            _ if c.is_control() || c.is_whitespace() => escaped.extend((!escaped.is_empty()).then_some(' ')),
            _ if c.is_ascii_alphanumeric() || c == '.' => escaped.push(c),
            _ => match mathematics(c) {
                Some(formula) => escaped += &format!("${formula}$"),
                None if is_typeset(c) => escaped.push(c),
                // pdflatex stops at a character that it has no font for.
                None => escaped += &format!("(U+{:04X})", u32::from(c)),
            },
        }
    }
    escaped
}

/// Whether pdflatex sets it as it is, in the T1 encoding.
fn is_typeset(c: char) -> bool {
    matches!(c, ' '..='ÿ' | 'Ā'..='ž' | '–' | '—' | '‘' | '’' | '“' | '”' | '…' | '€' | '‰' | '•')
        && !"ĦħĸĿŀŉŦŧ".contains(c)
}

fn mathematics(c: char) -> Option<String> {
    let script = |(from, to): (&str, &str), mark: char| {
        from.chars().zip(to.chars()).find(|(from, _)| *from == c).map(|(_, to)| format!("{{}}{mark}{{{to}}}"))
    };
    let greek = |names: &str, first: char| {
        let name = names.split(' ').nth(u32::from(c).checked_sub(first.into())? as usize)?;
        Some(if name.len() == 1 { format!("\\mathrm{{{name}}}") } else { format!("\\{name}") })
    };
    let symbol = match c {
        '<' => "<",
        '>' => ">",
        '|' => "|",
        '−' => "-",
        'µ' => "\\mu",
        '\u{2126}' => "\\Omega",
        '°' => "{}^{\\circ}",
        '′' => "{}^{\\prime}",
        '±' => "\\pm",
        '×' => "\\times",
        '·' | '⋅' => "\\cdot",
        '≤' => "\\leq",
        '≥' => "\\geq",
        '≠' => "\\neq",
        '≈' => "\\approx",
        '∞' => "\\infty",
        '√' => "\\surd",
        '→' => "\\rightarrow",
        _ => {
            let scripted = script(SUPERSCRIPTS, '^').or_else(|| script(SUBSCRIPTS, '_'));
            return scripted.or_else(|| greek(GREEK, 'α')).or_else(|| greek(GREEK_CAPITALS, 'Α'));
        }
    };
    Some(symbol.to_owned())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::row;

    #[test]
    fn special_characters_become_text() {
        assert_eq!(
            escaped(r"[a] \x{5%}_#&$~^"),
            r"{[}a] \textbackslash{}x\{5\%\}\_\#\&\$\textasciitilde{}\textasciicircum{}"
        );
        assert_eq!(
            escaped("µm² 5° ζωΔΩ aço\n刀"),
            r"$\mu$m${}^{2}$ 5${}^{\circ}$ $\zeta$$\omega$$\Delta$$\Omega$ aço (U+5200)"
        );
    }

    #[test]
    fn numbers_are_rounded_as_displayed() {
        let table =
            Table::new("t", "T", ["term", "effect", "p"]).with_rows([row!["vf", -1.30712, Cell::Probability(1e-9)]]);
        assert!(
            table
                .to_latex()
                .contains("{lrr}\n\\toprule\nterm & effect & p \\\\\n\\midrule\nvf & $-$1.307 & $<$0.0001 \\\\\n")
        );
    }
}

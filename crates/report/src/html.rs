//! The page: one file that loads nothing from elsewhere.

use base64::Engine;
use maud::{DOCTYPE, Markup, PreEscaped, html};
use sha2::{Digest, Sha256};

use crate::calculator::{self, Calculator, SCRIPT};
use crate::document::{Block, Document};
use crate::figure::Figure;
use crate::{Cell, Table, Tone};

/// Longer tables are cut on the page and whole in their exports.
const ROWS_SHOWN: usize = 300;
/// What embedded figures may add up to; later ones are named instead, which keeps a page under 5 MB.
const FIGURE_BUDGET: usize = 3_500_000;
/// The same for the cells of tables.
const CELL_BUDGET: usize = 25_000;
/// The same for the bytes of calculators.
const CALCULATOR_BUDGET: usize = 500_000;

/// The page of `document`, given the SVG and the file stem of each figure in page order.
pub(crate) fn page(document: &Document, figures: &[(String, String)]) -> String {
    let mut writer =
        Writer { figures, figures_done: 0, tables_done: 0, figure_bytes: 0, cells: 0, calculator_bytes: 0 };
    let sections = html! {
        @for section in &document.sections {
            section id=(section.id) { h2 { (section.title) } (writer.blocks(&section.blocks)) }
        }
    };
    let has_script = writer.calculator_bytes > 0;
    let mut policy = "default-src 'none'; img-src data:; style-src 'unsafe-inline'".to_owned();
    if has_script {
        let hash = base64::engine::general_purpose::STANDARD.encode(Sha256::digest(SCRIPT));
        policy += &format!("; form-action 'none'; script-src 'sha256-{hash}'");
    }
    let markup = html! {
        (DOCTYPE)
        html lang="en" {
            head {
                meta charset="utf-8";
                meta name="viewport" content="width=device-width, initial-scale=1";
                meta http-equiv="Content-Security-Policy" content=(policy);
                link rel="icon" href="data:,";
                title { (document.title) }
                style { (PreEscaped(include_str!("page.css"))) }
            }
            body {
                header {
                    @if let Some(banner) = &document.banner { p.banner role="note" { (banner) } }
                    h1 { (document.title) }
                    @if let Some(subtitle) = &document.subtitle { p.subtitle { (subtitle) } }
                }
                nav aria-label="Contents" {
                    ol { @for section in &document.sections { li { a href={ "#" (section.id) } { (section.title) } } } }
                }
                main { (sections) }
                @if has_script { script { (PreEscaped(SCRIPT)) } }
            }
        }
    };
    markup.into_string() + "\n"
}

struct Writer<'a> {
    figures: &'a [(String, String)],
    figures_done: usize,
    tables_done: usize,
    figure_bytes: usize,
    cells: usize,
    calculator_bytes: usize,
}

impl Writer<'_> {
    fn blocks(&mut self, blocks: &[Block]) -> Markup {
        html! { @for block in blocks { (self.block(block)) "\n" } }
    }

    fn block(&mut self, block: &Block) -> Markup {
        match block {
            Block::Heading(text) => html! { h3 { (text) } },
            Block::Paragraph(text) => html! { p { (prose(text)) } },
            Block::List(items) => html! { ul { @for item in items { li { (prose(item)) } } } },
            Block::Notice(headline, lines) => html! {
                div.notice { p { strong { (prose(headline)) } } @for (label, text) in lines { p { em { (label) ": " } (prose(text)) } } }
            },
            Block::Note(lead, text) => html! { p.note { strong { (lead) ". " } (prose(text)) } },
            Block::Facts(facts) => html! { dl { @for (name, value) in facts { dt { (name) } dd { (value) } } } },
            // The leading ./ keeps a name such as `javascript:x` a path.
            Block::Link(text, path) => html! { p { a href={ "./" (path) } { (text) } } },
            Block::Equation(equation) => {
                html! { div.equation { p.note { (equation.label()) } div { (equation.to_mathml()) } } }
            }
            Block::Figure(figure) => self.figure(figure),
            Block::Table(table) => self.table(table),
            Block::Calculators(calculators) => self.calculators(calculators),
            Block::Fold(summary, inner) => html! { details { summary { (summary) } (self.blocks(inner)) } },
        }
    }

    fn calculators(&mut self, calculators: &[(String, Calculator)]) -> Markup {
        if calculators.is_empty() {
            return html! {};
        }
        let forms = calculator::forms(calculators);
        if self.calculator_bytes + forms.0.len() > CALCULATOR_BUDGET {
            return html! { p.note { "To keep this page small, this section has no calculator." } };
        }
        self.calculator_bytes += forms.0.len();
        forms
    }

    fn figure(&mut self, figure: &Figure) -> Markup {
        let (stem, svg) = &self.figures[self.figures_done];
        self.figures_done += 1;
        // As an image, an SVG can run no script and its ids cannot clash with another's.
        let encoded = base64::engine::general_purpose::STANDARD.encode(svg);
        self.figure_bytes += encoded.len();
        html! {
            figure {
                @if self.figure_bytes <= FIGURE_BUDGET {
                    img src={ "data:image/svg+xml;base64," (encoded) } alt=(figure.caption());
                } @else {
                    p.note { "To keep this page small, the figure is only in figures/" (stem) ".png." }
                }
                figcaption { strong { "Figure " (self.figures_done) ". " } (figure.caption()) }
            }
        }
    }

    fn table(&mut self, table: &Table) -> Markup {
        self.tables_done += 1;
        let room = if self.cells < CELL_BUDGET { ROWS_SHOWN } else { 3 };
        let shown = &table.rows()[..table.rows().len().min(room)];
        self.cells += shown.len() * table.columns().len();
        let class: Vec<_> = (0..table.columns().len()).map(|column| table.is_numeric(column).then_some("n")).collect();
        html! {
            div.table {
                p.caption { strong { "Table " (self.tables_done) ". " } (table.title()) }
                div.scroll tabindex="0" {
                    table {
                        thead { tr { @for (heading, class) in table.columns().iter().zip(&class) { th class=[class] { (heading) } } } }
                        tbody { @for row in shown { tr { @for (item, class) in row.iter().zip(&class) { (cell(item, *class)) } } } }
                    }
                }
                @if shown.len() < table.rows().len() {
                    p.note { "The first " (shown.len()) " of " (table.rows().len()) " rows; the folder tables/ has them all." }
                }
                @if let Some(note) = table.note() { p.note { (note) } }
            }
        }
    }
}

fn cell(cell: &Cell, class: Option<&str>) -> Markup {
    let text = cell.display();
    match cell {
        Cell::Status(tone, _) => {
            let tone = match tone {
                Tone::Good => "good",
                Tone::Caution => "caution",
                Tone::Bad => "bad",
            };
            html! { td { span class={ "status " (tone) } { (text) } } }
        }
        _ if class.is_some() && text.parse::<f64>().is_ok() => html! { td.n { (text.replace('-', "−")) } },
        _ if text.chars().count() > 40 && text.contains(' ') => html! { td.prose { (text) } },
        // A long name may break after its dots.
        _ if text.len() > 28 && !text.contains(' ') => {
            html! { td.name { @for part in text.split_inclusive('.') { (part) wbr; } } }
        }
        _ => html! { td class=[class] { (text) } },
    }
}

/// Sets `names` as code, and gives negative numbers a minus sign, at which no line breaks.
fn prose(text: &str) -> Markup {
    let with_minus = |part: &str| {
        let mut pieces = part.split(" -");
        let first = pieces.next().unwrap_or_default().to_owned();
        pieces.fold(first, |done, piece| {
            done + if piece.starts_with(|c: char| c.is_ascii_digit()) { " −" } else { " -" } + piece
        })
    };
    let paired = text.matches('`').count().is_multiple_of(2);
    html! {
        @for (position, part) in text.split(|c| paired && c == '`').enumerate() {
            @if position % 2 == 1 { code { (part) } } @else { (with_minus(part)) }
        }
    }
}

//! Splits a formula into names, numbers and symbols.

use super::FormulaError;

pub(super) const QUOTING: &str =
    "Put a column name that holds spaces or symbols, or starts with a digit, in quotes: `feed rate`.";

/// The typographic minus, which arrives with formulas pasted from a document.
const MINUS: char = '\u{2212}';

#[derive(Debug, Clone, PartialEq)]
pub(super) enum Token {
    Name(String),
    Number(f64),
    Symbol(char),
    End,
}

pub(super) fn starts_name(character: char) -> bool {
    character.is_ascii_alphabetic()
        || character == '_'
        || !(character.is_ascii() || character.is_whitespace() || character == MINUS)
}

pub(super) fn continues_name(character: char) -> bool {
    starts_name(character) || in_number(character)
}

fn in_number(character: char) -> bool {
    character.is_ascii_digit() || character == '.'
}

/// The tokens with their positions in characters. The last one is `End`.
pub(super) fn tokenise(text: &str) -> Result<Vec<(usize, Token)>, FormulaError> {
    let characters: Vec<char> = text.chars().collect();
    let mut tokens = Vec::new();
    let mut position = 0;
    while let Some(&first) = characters.get(position) {
        let rest = &characters[position..];
        let (length, token) = match first {
            _ if first.is_whitespace() => {
                position += 1;
                continue;
            }
            '`' | '"' | '\'' => quoted(rest).ok_or_else(|| {
                let remedy = format!("End the name with another {first}.");
                FormulaError::new(position, "this quote is never closed", remedy)
            })?,
            _ if continues_name(first) => {
                let word: String = rest.iter().take_while(|&&next| continues_name(next)).collect();
                (word.chars().count(), name_or_number(word, position)?)
            }
            MINUS => (1, Token::Symbol('-')),
            _ => (1, Token::Symbol(first)),
        };
        tokens.push((position, token));
        position += length;
    }
    tokens.push((position, Token::End));
    Ok(tokens)
}

fn name_or_number(word: String, position: usize) -> Result<Token, FormulaError> {
    if word.starts_with(starts_name) {
        return Ok(Token::Name(word));
    }
    let remedy = if word == "." { "Name each predictor: y ~ a + b." } else { QUOTING };
    word.parse()
        .map(Token::Number)
        .map_err(|_| FormulaError::new(position, format!("`{word}` is neither a name nor a number"), remedy))
}

/// Reads from an opening quote to its partner; a doubled quote stands for itself.
fn quoted(characters: &[char]) -> Option<(usize, Token)> {
    let quote = *characters.first()?;
    let mut name = String::new();
    let mut length = 1;
    loop {
        let character = *characters.get(length)?;
        length += 1;
        if character == quote {
            if characters.get(length) != Some(&quote) {
                return Some((length, Token::Name(name)));
            }
            length += 1;
        }
        name.push(character);
    }
}

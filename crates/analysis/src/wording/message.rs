//! Finding the flags in a message.

use clap::Arg;

use super::mention::{self, Reworded};
use crate::users_words::{DASHES, FILE, UsersWords};

/// `message` with a key for each flag that is among `arguments`.
pub(super) fn with_keys(message: &str, arguments: &[Arg], users_words: &UsersWords) -> String {
    let mut reworded = String::with_capacity(message.len());
    let mut position = 0;
    while let Some(letter) = message[position..].chars().next() {
        let (before, rest) = message.split_at(position);
        let opens_word = before.is_empty() || before.ends_with([' ', '(']);
        let word = if opens_word { opening_word(rest) } else { "" };
        let is_ours = || !users_words.cover(message, position, word);
        let found = match word.strip_prefix(DASHES) {
            Some(flag) if is_ours() => mention::of_flag(flag, &rest[word.len()..], arguments, users_words),
            None if word == FILE && is_ours() => of_file(before, &rest[word.len()..], arguments),
            _ => None,
        };
        match found {
            Some(Reworded { text, also_replaced }) => {
                reworded.push_str(&text);
                position += word.len() + also_replaced;
            }
            None => {
                let length = quotation_length(rest).unwrap_or(letter.len_utf8());
                reworded.push_str(&rest[..length]);
                position += length;
            }
        }
    }
    reworded
}

fn opening_word(text: &str) -> &str {
    let end = text.find(|letter: char| !letter.is_alphanumeric() && !matches!(letter, '-' | '_'));
    &text[..end.unwrap_or(text.len())]
}

/// Backquotes hold a command line or the user's own text, and curly quotes a title.
fn quotation_length(text: &str) -> Option<usize> {
    [('`', '`'), ('“', '”')].into_iter().find_map(|(open, close)| {
        let inside = text.strip_prefix(open)?.find(close)?;
        Some(open.len_utf8() + inside + close.len_utf8())
    })
}

/// The positional FILE, as in `give FILE --with SECOND` and `give a FILE`.
fn of_file(before: &str, after: &str, arguments: &[Arg]) -> Option<Reworded> {
    let key = arguments.iter().find(|argument| argument.is_positional())?.get_id();
    let text = if before.ends_with(" a ") {
        format!("`{key}` file")
    } else if after.starts_with(" --") {
        format!("`{key}`,")
    } else if before.ends_with("give ") {
        format!("`{key}`")
    } else {
        // It is more likely the name of something, such as a sheet.
        return None;
    };
    Some(Reworded { text, also_replaced: 0 })
}

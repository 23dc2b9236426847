//! One flag in a message, with its value if it has one, as a key.

use clap::{Arg, ArgAction, Command};

use crate::users_words::UsersWords;

/// What leads from a flag to an example of its value.
const AS_IN: &str = ", as in ";
/// A word that is no value. An option that takes it takes any text.
const PROSE: &str = "and";

/// What stands in place of a word.
pub(super) struct Reworded {
    pub(super) text: String,
    /// How many bytes after the word it stands for too.
    pub(super) also_replaced: usize,
}

/// A value as a message gives it.
struct Value {
    /// In TOML.
    written: String,
    /// In the message, with any quotes.
    length: usize,
}

/// `flag` is without its dashes, and `after` is the rest of the message. Nothing if it is none of `arguments`.
pub(super) fn of_flag(flag: &str, after: &str, arguments: &[Arg], users_words: &UsersWords) -> Option<Reworded> {
    let argument = arguments.iter().find(|argument| {
        argument.get_long() == Some(flag) || argument.get_all_aliases().is_some_and(|aliases| aliases.contains(&flag))
    })?;
    if matches!(argument.get_action(), ArgAction::SetTrue) {
        return Some(Reworded { text: format!("`{flag} = true`"), also_replaced: 0 });
    }
    let value_after = |lead: &str| {
        let text = after.strip_prefix(lead)?;
        quoted_value(text).or_else(|| bare_value(text, argument, users_words))
    };
    Some(if let Some(Value { written, length }) = value_after(" ") {
        Reworded { text: format!("`{flag} = {written}`"), also_replaced: " ".len() + length }
    } else if let Some(Value { written, length }) = value_after(AS_IN) {
        Reworded { text: format!("`{flag}`{AS_IN}`{flag} = {written}`"), also_replaced: AS_IN.len() + length }
    } else {
        Reworded { text: format!("`{flag}`"), also_replaced: 0 }
    })
}

fn quoted_value(text: &str) -> Option<Value> {
    let quote = text.chars().next().filter(|letter| matches!(letter, '"' | '`'))?;
    let rest = &text[1..];
    // A cell may have quotes of its own, as `1/2" broke` has. No message quotes anything after a value.
    let end = if quote == '"' { rest.rfind(quote)? } else { rest.find(quote)? };
    Some(Value { written: toml_string(&rest[..end]), length: end + 2 })
}

/// The word that opens `text`, if it is a value of `argument` and not the sentence going on.
fn bare_value(text: &str, argument: &Arg, users_words: &UsersWords) -> Option<Value> {
    // A column's name may have spaces and punctuation in it.
    let name_length = users_words.name_opening(text).unwrap_or(0);
    let tail = text[name_length..].split(' ').next().unwrap_or_default();
    let length = name_length + tail.trim_end_matches([',', ';', ':', '.', ')']).len();
    let word = &text[..length];

    let is_name = name_length > 0;
    if !is_name && !word.strip_prefix('-').unwrap_or(word).starts_with(char::is_alphanumeric) {
        return None;
    }
    let may_be_prose = !is_name && word.chars().all(|letter| letter.is_alphabetic() || letter == '-');
    // `NAME=VALUE` shows the form of a value, which the option itself may refuse.
    let is_value = word.contains('=') || takes(argument, word) && !(may_be_prose && takes(argument, PROSE));
    let is_whole_number = word.parse::<u32>().is_ok_and(|number| number.to_string() == word);
    let written = if is_whole_number { word.to_owned() } else { toml_string(word) };
    is_value.then_some(Value { written, length })
}

/// Asks the option's own parser.
fn takes(argument: &Arg, value: &str) -> bool {
    let alone = Arg::new("value")
        .long("value")
        .value_parser(argument.get_value_parser().clone())
        .value_delimiter(argument.get_value_delimiter());
    Command::new("").no_binary_name(true).arg(alone).try_get_matches_from([format!("--value={value}")]).is_ok()
}

fn toml_string(text: &str) -> String {
    format!("\"{}\"", text.replace('\\', "\\\\").replace('"', "\\\""))
}

//! Passing keys to the parser of a command.

use cavaco_analysis::{Error, Result};
use clap::{Arg, ArgAction, ArgMatches, Command};
use toml::Value;

use super::given::Keys;
use super::names::{key_of, names_of, unknown};

/// One key, and the argument that it stands for.
struct Given<'a> {
    /// As it was spelt.
    key: &'a str,
    value: &'a Value,
    argument: &'a Arg,
}

pub(super) fn matches(mut command: Command, keys: &Keys) -> Result<ArgMatches> {
    let arguments: Vec<Arg> = command.get_arguments().cloned().collect();
    let given = Error::collect(keys.table.iter().map(|(key, value)| find(key, value, &arguments)))?;
    refuse_repeats(&given)?;
    let mut words = Vec::new();
    let mut positional = Vec::new();
    for Given { value, argument, .. } in given {
        let key = key_of(argument);
        let items = match (argument.get_action(), value) {
            (ArgAction::SetTrue, Value::Boolean(is_set)) => {
                if *is_set {
                    words.push(format!("--{key}"));
                }
                continue;
            }
            (ArgAction::SetTrue, _) => {
                return Err(Error::new(format!("`{key}` is a switch"), "write true or false, unquoted"));
            }
            (ArgAction::Append, Value::Array(items)) if items.is_empty() && key == "figures" => vec!["none".to_owned()],
            (ArgAction::Append, Value::Array(_) | Value::Table(_)) => {
                // The items are already apart, and may hold commas.
                command = command.mut_arg(argument.get_id(), |argument| argument.value_delimiter(None));
                items_of(value)
            }
            _ => vec![text_of(value)],
        };
        match argument.get_long() {
            Some(flag) => words.extend(items.iter().map(|item| format!("--{flag}={item}"))),
            None => positional.extend(items),
        }
    }
    let words = words.into_iter().chain(["--".to_owned()]).chain(positional);
    command.no_binary_name(true).try_get_matches_from(words).map_err(|error| as_study_error(&error, &arguments))
}

fn find<'a>(key: &'a str, value: &'a Value, arguments: &'a [Arg]) -> Result<Given<'a>> {
    let name = key.replace('_', "-");
    match arguments.iter().find(|argument| names_of(argument).contains(&name.as_str())) {
        Some(argument) => Ok(Given { key, value, argument }),
        None => Err(unknown(key, &arguments.iter().map(key_of).collect::<Vec<_>>())),
    }
}

/// TOML refuses a key that is spelt the same twice, but cannot know that two spellings are one key.
fn refuse_repeats(given: &[Given]) -> Result<()> {
    for (position, later) in given.iter().enumerate() {
        // A list may be given in two parts, as its flag may be repeated.
        let is_list = matches!(later.argument.get_action(), ArgAction::Append);
        let earlier = given[..position].iter().find(|earlier| earlier.argument.get_id() == later.argument.get_id());
        if let Some(earlier) = earlier.filter(|_| !is_list) {
            let cause = format!("`{}` and `{}` are two names of one key", earlier.key, later.key);
            return Err(Error::new(cause, "give only one of them"));
        }
    }
    Ok(())
}

fn items_of(value: &Value) -> Vec<String> {
    match value {
        Value::Array(items) => items.iter().map(text_of).collect(),
        Value::Table(table) => table.iter().map(|(name, value)| format!("{name}={}", text_of(value))).collect(),
        Value::String(text) => vec![text.clone()],
        other => vec![other.to_string()],
    }
}

fn text_of(value: &Value) -> String {
    items_of(value).join(",")
}

/// clap's message with keys in place of flags, and without its usage line.
fn as_study_error(error: &clap::Error, arguments: &[Arg]) -> Error {
    let rendered = error.to_string();
    let message = rendered.trim_start_matches("error: ").split("\n\n").next().unwrap_or_default();
    let mut message = message.split_whitespace().collect::<Vec<_>>().join(" ").replace("argument", "key");
    // Flags go first: the bare `<FILE>` is also part of a flag that takes a file.
    let (flags, positional): (Vec<&Arg>, Vec<&Arg>) = arguments.iter().partition(|argument| !argument.is_positional());
    for argument in flags.into_iter().chain(positional) {
        let value = argument.get_value_names().and_then(<[_]>::first).map_or(String::new(), |name| format!("<{name}>"));
        let shown = argument.get_long().map_or_else(|| value.clone(), |flag| format!("--{flag} {value}"));
        let key = format!("`{}`", key_of(argument));
        message = message.replace(&format!("'{}'", shown.trim()), &key).replace(&shown, &key);
    }
    Error::new(message, "a key takes what the flag of the same name takes; see the kind's --help")
}

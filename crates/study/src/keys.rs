//! Study keys as flags. An analysis's keys go through the parser of its command, so the two
//! share their names, defaults, units and checks.

use cavaco_io::suggest;
use clap::{Arg, ArgAction, ArgMatches, Command};
use toml::{Table, Value};

use cavaco_analysis::{Error, Result};

/// The study key of an argument.
pub(crate) fn key_of(argument: &Arg) -> &str {
    argument.get_long().unwrap_or(argument.get_id().as_str())
}

pub(crate) fn parse(mut command: Command, keys: &Table) -> Result<ArgMatches> {
    let arguments: Vec<Arg> = command.get_arguments().cloned().collect();
    let known: Vec<&str> = arguments.iter().map(key_of).collect();
    let found = keys.iter().map(|(key, value)| {
        let argument = arguments.iter().find(|argument| key_of(argument) == key.replace('_', "-"));
        Ok((argument.ok_or_else(|| Error::new(format!("unknown key `{key}`"), suggest(key, &known)))?, value))
    });
    let (mut words, mut positional) = (Vec::new(), Vec::new());
    for (argument, value) in Error::collect(found)? {
        let key = key_of(argument);
        let items = match (argument.get_action(), value) {
            (ArgAction::SetTrue, Value::Boolean(set)) => {
                words.extend(set.then(|| format!("--{key}")));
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

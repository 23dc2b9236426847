//! Reading `study.toml`.

use std::path::Path;

use cavaco_io::suggest;
use serde::Deserialize;
use toml::{Spanned, Table, Value};

use crate::claims::{self, Claim};
use crate::keys;
use crate::study::{About, Study};
use cavaco_analysis::Analysis;
use cavaco_analysis::{Error, Result, check_format};

const KEYS: [&str; 7] = ["format", "title", "source", "description", "synthetic", "analysis", "claim"];

#[derive(Deserialize)]
struct StudyFile {
    title: Option<String>,
    source: Option<String>,
    description: Option<String>,
    #[serde(default)]
    synthetic: bool,
    #[serde(default)]
    analysis: Vec<Table>,
    /// Spans give the numbers as typed: 1.30 promises a digit more than 1.3.
    #[serde(default)]
    claim: Vec<std::collections::BTreeMap<String, Spanned<Value>>>,
}

pub(crate) fn read(path: &Path, name: String) -> Result<Study> {
    parse(&cavaco_io::read_text(path)?.0, path, name)
}

/// The study that a file at `path` would be if it held `text`.
pub(crate) fn parse(text: &str, path: &Path, name: String) -> Result<Study> {
    let invalid = |error: toml::de::Error| {
        let line =
            error.span().map_or(1, |span| text.bytes().take(span.start).filter(|byte| *byte == b'\n').count() + 1);
        let shown = text.lines().nth(line - 1).unwrap_or_default().trim().to_owned();
        let remedy = "correct the TOML: text goes in straight quotes, and numbers take a decimal point";
        Error::new(format!("line {line}: {}", error.message()), remedy).with_details([shown].into_iter())
    };
    let keys: Table = toml::from_str(text).map_err(invalid)?;
    check_format(keys.get("format").and_then(Value::as_integer))?;
    refuse_unknown_keys(keys.keys(), &KEYS)?;
    let file: StudyFile = toml::from_str(text).map_err(invalid)?;
    if file.analysis.is_empty() {
        return Err(Error::new("the study has no analysis", "add an [[analysis]] with an id and a kind"));
    }
    let mut ids = Vec::new();
    let analyses = file.analysis.into_iter().map(|keys| read_analysis(keys, &mut ids, file.synthetic));
    let analyses = Error::collect(analyses)?;
    let claims = file.claim.iter().zip(1..).map(|(keys, position)| {
        let written = keys.iter().map(|(key, value)| {
            let typed = text.get(value.span()).unwrap_or_default().replace('_', "");
            (key.clone(), value.get_ref().as_str().map_or(typed, str::to_owned))
        });
        claims::read(&written.collect(), path.parent().unwrap_or(path))
            .map_err(|error| error.within(&format!("claim {position}")))
    });
    let claims: Vec<Claim> = Error::collect(claims)?.concat();
    let about =
        About { title: file.title.unwrap_or_else(|| name.clone()), source: file.source, description: file.description };
    Ok(Study { name, about, path: Some(path.to_owned()), analyses, claims })
}

fn read_analysis(mut keys: Table, ids: &mut Vec<String>, synthetic: bool) -> Result<Analysis> {
    let mut take =
        |key: &str| keys.remove(key).map(|value| value.as_str().map_or_else(|| value.to_string(), str::to_owned));
    let (id, kind) = (take("id"), take("kind"));
    let id = id.or(kind.clone()).unwrap_or_else(|| (ids.len() + 1).to_string());
    let is_repeat = ids.contains(&id);
    ids.push(id.clone());
    let analysis = || {
        if is_repeat || id.is_empty() || id.contains('.') {
            return Err(Error::new(
                "its id is empty, repeated or has a dot",
                "give each analysis an id of its own, without dots",
            ));
        }
        let entry = cavaco_kinds::find(
            &kind.ok_or_else(|| Error::new("it has no `kind`", "add one, as in kind = \"regress\""))?,
        )?;
        let mut analysis = Analysis::new(&id, entry, &keys::parse(entry.command(), &keys)?)?;
        if synthetic {
            analysis.mark_synthetic();
        }
        Ok(analysis)
    };
    analysis().map_err(|error| error.within(&format!("analysis `{id}`")))
}

pub(crate) fn refuse_unknown_keys(keys: impl Iterator<Item = impl AsRef<str>>, known: &[&str]) -> Result<()> {
    let check = |key: &str| {
        known
            .contains(&key)
            .then_some(())
            .ok_or_else(|| Error::new(format!("unknown key `{key}`"), suggest(key, known)))
    };
    Error::collect(keys.map(|key| check(key.as_ref()))).map(drop)
}

//! Reading `study.toml`.

use std::collections::BTreeMap;
use std::path::Path;

use cavaco_analysis::{Analysis, Error, Result, check_format};
use cavaco_io::Source;
use serde::Deserialize;
use toml::{Spanned, Table, Value};

use crate::about::About;
use crate::claims::{self, Claim};
use crate::keys::{self, Keys};

/// What the file is called in a study's folder.
pub(crate) const NAME: &str = "study.toml";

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
    claim: Vec<BTreeMap<String, Spanned<Value>>>,
}

/// What a study asks for.
pub(crate) struct Contents {
    pub(crate) about: About,
    pub(crate) analyses: Vec<Analysis>,
    pub(crate) claims: Vec<Claim>,
}

/// The study that a file in `folder` of `source` would be if it held `text`.
pub(crate) fn parse(text: &str, name: &str, source: &dyn Source, folder: &Path) -> Result<Contents> {
    // The format is checked first, since a later one may give a key another shape.
    let top: Table = toml::from_str(text).map_err(|error| invalid(&error, text))?;
    let format = top.get("format").and_then(Value::as_integer).filter(|format| *format > 0);
    if format.is_none() {
        let remedy = "check that it is the right file; a study file starts with `format = 1`";
        return Err(Error::new("it has no format number", remedy));
    }
    check_format(format)?;
    keys::refuse_unknown(top.keys(), &KEYS)?;
    let file: StudyFile = toml::from_str(text).map_err(|error| invalid(&error, text))?;
    if file.analysis.is_empty() {
        return Err(Error::new("the study has no analysis", "add an [[analysis]] with an id and a kind"));
    }

    let mut ids = Vec::new();
    let mut analyses = Error::collect(file.analysis.into_iter().map(|table| read_analysis(table, &mut ids)))?;
    if file.synthetic {
        for analysis in &mut analyses {
            analysis.mark_synthetic();
        }
    }

    let claims = file.claim.iter().zip(1..).map(|(claim, position)| {
        let written = claim.iter().map(|(key, value)| (key.clone(), as_typed(value, text))).collect();
        claims::read(&written, source, folder).map_err(|error| error.within(&format!("claim {position}")))
    });
    let claims = Error::collect(claims)?.concat();

    let about = About {
        name: name.to_owned(),
        title: file.title.unwrap_or_else(|| name.to_owned()),
        source: file.source,
        description: file.description,
        is_study: true,
        is_command: false,
    };
    Ok(Contents { about, analyses, claims })
}

fn invalid(error: &toml::de::Error, text: &str) -> Error {
    let start = error.span().map_or(0, |span| span.start);
    let lines_above = text.bytes().take(start).filter(|byte| *byte == b'\n').count();
    let shown = text.lines().nth(lines_above).unwrap_or_default().trim().to_owned();
    let cause = format!("line {}: {}", lines_above + 1, error.message());
    let remedy = "correct the TOML: text goes in straight quotes, and numbers take a decimal point";
    Error::new(cause, remedy).with_details([shown].into_iter())
}

/// A text, or a number with the digits that it has in the file's `text`.
fn as_typed(value: &Spanned<Value>, text: &str) -> String {
    match value.get_ref().as_str() {
        Some(quoted) => quoted.to_owned(),
        None => text.get(value.span()).unwrap_or_default().replace('_', ""),
    }
}

/// `ids` are those of the analyses before it, and gain its own.
fn read_analysis(mut table: Table, ids: &mut Vec<String>) -> Result<Analysis> {
    let kind = take_text(&mut table, "kind");
    let id = take_text(&mut table, "id").or(kind.clone()).unwrap_or_else(|| (ids.len() + 1).to_string());
    let is_repeat = ids.contains(&id);
    ids.push(id.clone());
    let analysis = || {
        if is_repeat || id.is_empty() || id.contains('.') {
            let remedy = "give each analysis an id of its own, without dots";
            return Err(Error::new("its id is empty, repeated or has a dot", remedy));
        }
        let kind = kind.ok_or_else(|| Error::new("it has no `kind`", "add one, as in kind = \"regress\""))?;
        keys::analysis(&id, cavaco_kinds::find(&kind)?, &Keys::of_table(table))
    };
    analysis().map_err(|error| error.within(&format!("analysis `{id}`")))
}

fn take_text(table: &mut Table, key: &str) -> Option<String> {
    match table.remove(key)? {
        Value::String(text) => Some(text),
        other => Some(other.to_string()),
    }
}

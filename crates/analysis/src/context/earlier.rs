//! Taking a model from an earlier analysis, or from a saved file.

use std::path::Path;

use cavaco_io::suggest;

use super::Context;
use crate::error::{Error, Result};
use crate::groups::GroupName;
use crate::handover::Sort;
use crate::model::{Linear, Model};
use crate::outcome::{Outcome, SavedOrigin};

impl<'a> Context<'a> {
    /// Every `T` that the analysis `reference` handed on; `id.group` picks one group's.
    pub fn take<T: Sort>(&mut self, reference: &str) -> Result<Vec<(GroupName, T)>> {
        let (id, group) = match reference.split_once('.') {
            Some((id, group)) => (id, Some(group)),
            None => (reference, None),
        };
        if !self.files.belong_to_a_study() {
            let cause = format!("`{reference}` names an earlier analysis, and a command has only one");
            return Err(Error::new(cause, "put both analyses in a study file, and use `cavaco run`"));
        }
        let outcome = self.outcome_of(id)?;
        let mut offers = outcome.handover.all::<T>();
        if offers.is_empty() {
            let cause = format!("analysis `{id}` ({}) gives no {}", outcome.kind, T::NAME);
            return Err(Error::new(cause, "name one that does"));
        }
        if let Some(group) = group {
            let keys: Vec<String> = offers.iter().map(|(name, _)| name.key.clone()).collect();
            offers.retain(|(name, _)| name.key == group);
            if offers.is_empty() {
                return Err(Error::new(format!("analysis `{id}` has no group `{group}`"), suggest(group, &keys)));
            }
        }
        // Whatever is built on synthetic data is synthetic too.
        self.consulted.synthetic |= outcome.synthetic;
        Ok(offers)
    }

    /// The one `T` that `reference` means.
    pub fn take_one<T: Sort>(&mut self, reference: &str) -> Result<T> {
        let mut offers = self.take::<T>(reference)?;
        match offers.pop() {
            Some((_, value)) if offers.is_empty() => Ok(value),
            last => Err(Error::new(
                format!("analysis `{reference}` gives a {} for each of several groups", T::NAME),
                format!("name one, as in `{reference}.{}`", last.map(|(name, _)| name.key).unwrap_or_default()),
            )),
        }
    }

    fn outcome_of(&self, id: &str) -> Result<&'a Outcome> {
        self.earlier.iter().find(|outcome| outcome.id == id).ok_or_else(|| {
            let ids: Vec<&str> = self.earlier.iter().map(|outcome| outcome.id.as_str()).collect();
            Error::new(format!("no analysis `{id}` has succeeded before this one"), suggest(id, &ids))
        })
    }

    /// The linear model in a saved file, which goes on record as an input.
    pub fn saved_linear(&mut self, path: &Path) -> Result<Linear> {
        let (saved, reading) = self.files.saved_model(path)?;
        let name = reading.file.clone();
        let Model::Linear(linear) = saved.model else {
            let remedy = "give a model that `regress`, `factorial`, `surface` or `taguchi` saved";
            return Err(Error::new(format!("{name} is a distribution of lives, not a linear model"), remedy));
        };
        self.record_input(&reading, &[]);
        let response = linear.response().to_owned();
        self.consulted.saved_models.push(SavedOrigin { response, title: saved.title, file: name });
        self.consulted.synthetic |= saved.synthetic;
        Ok(linear)
    }
}

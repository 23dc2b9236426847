//! Passing a result from one analysis to a later one.

use std::any::Any;
use std::path::Path;
use std::sync::Arc;

use super::{Context, GroupName};
use crate::error::{Error, Result};
use crate::model::{Linear, Model, SavedModel};

impl Context<'_> {
    /// Lets later analyses take `value` by this one's id.
    pub(crate) fn offer(&mut self, value: impl Any + Send + Sync) {
        self.outcome.offers.push((self.group.clone().unwrap_or_default(), Arc::new(value)));
    }

    /// Every `T` that the analysis `reference` offered; `id.group` picks one group's. `what` names
    /// a `T` in the error. Whatever is built on synthetic data is synthetic too.
    pub(crate) fn take<T: Any + Clone>(&mut self, reference: &str, what: &str) -> Result<Vec<(GroupName, T)>> {
        if self.folder.is_none() {
            let cause = format!("`{reference}` names an earlier analysis, and a command has only one");
            return Err(Error::new(cause, "put both analyses in a study file, and use `cavaco run`"));
        }
        let (id, group) = reference.split_once('.').map_or((reference, None), |(id, group)| (id, Some(group)));
        let ids: Vec<&str> = self.earlier.iter().map(|outcome| outcome.id.as_str()).collect();
        let outcome = self.earlier.iter().find(|outcome| outcome.id == id).ok_or_else(|| {
            Error::new(format!("no analysis `{id}` has succeeded before this one"), cavaco_io::suggest(id, &ids))
        })?;
        let offers =
            outcome.offers.iter().filter_map(|(name, value)| Some((name.clone(), value.downcast_ref::<T>()?.clone())));
        let mut offers: Vec<(GroupName, T)> = offers.collect();
        if offers.is_empty() {
            return Err(Error::new(
                format!("analysis `{id}` ({}) gives no {what}", outcome.kind),
                "name one that does",
            ));
        }
        if let Some(group) = group {
            let keys: Vec<String> = offers.iter().map(|(name, _)| name.key.clone()).collect();
            offers.retain(|(name, _)| name.key == group);
            if offers.is_empty() {
                return Err(Error::new(
                    format!("analysis `{id}` has no group `{group}`"),
                    cavaco_io::suggest(group, &keys),
                ));
            }
        }
        self.outcome.synthetic |= outcome.synthetic;
        Ok(offers)
    }

    /// The linear model in a saved file, which goes on record as an input.
    pub(crate) fn saved_linear(&mut self, path: &Path) -> Result<Linear> {
        let (path, name) = self.locate(path);
        let (saved, mut reading) = SavedModel::open(&path)?;
        let Model::Linear(linear) = saved.model else {
            let remedy = "give a model that `regress`, `factorial`, `surface` or `taguchi` saved";
            return Err(Error::new(format!("{name} is a distribution of lives, not a linear model"), remedy));
        };
        self.paragraph(format!("The model of {} is “{}”, from {name}.", linear.response(), saved.title));
        (reading.file, reading.format) = (name, "saved model".to_owned());
        self.record_input(&reading, &[]);
        self.outcome.synthetic |= saved.synthetic;
        Ok(linear)
    }

    /// The one `T` that `reference` means.
    pub(crate) fn take_one<T: Any + Clone>(&mut self, reference: &str, what: &str) -> Result<T> {
        let mut offers = self.take::<T>(reference, what)?;
        match offers.pop() {
            Some((_, value)) if offers.is_empty() => Ok(value),
            last => Err(Error::new(
                format!("analysis `{reference}` gives a {what} for each of several groups"),
                format!("name one, as in `{reference}.{}`", last.map(|(name, _)| name.key).unwrap_or_default()),
            )),
        }
    }
}

//! What a kind computes from: its data, and the results of earlier analyses.

mod earlier;
mod input;

use cavaco_io::Need;
use cavaco_regression::Confidence;

use crate::files::Files;
use crate::outcome::{Consulted, Outcome};
use crate::request::Request;

/// The only way from a kind to its input. All that goes through it is put on record.
pub struct Context<'a> {
    request: &'a Request,
    files: Files<'a>,
    earlier: &'a [Outcome],
    pub(crate) consulted: Consulted,
}

impl<'a> Context<'a> {
    pub(crate) fn new(request: &'a Request, files: Files<'a>, earlier: &'a [Outcome]) -> Self {
        Self { request, files, earlier, consulted: Consulted::default() }
    }

    /// The level of every interval.
    pub fn confidence(&self) -> Confidence {
        self.request.report.confidence
    }

    /// The p below which a test counts.
    pub fn significance(&self) -> f64 {
        1.0 - self.confidence().level()
    }

    pub(crate) fn request(&self) -> &'a Request {
        self.request
    }

    pub(crate) fn into_consulted(self) -> Consulted {
        self.consulted
    }
}

/// A column of a speed, a size or a time: numbers above zero, converted to `unit`.
pub fn measured(name: &str, unit: &'static str) -> Need {
    Need::numbers(name).in_unit(unit).positive()
}

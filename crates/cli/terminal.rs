//! Results to standard output; warnings, errors and progress to standard error.

use std::io::{ErrorKind, Write};
use std::path::Path;
use std::sync::Mutex;
use std::sync::atomic::{AtomicBool, Ordering};

use anstyle::{AnsiColor, Style};
use cavaco_study::{Error, Warning};
use indicatif::{ProgressBar, ProgressStyle};

use crate::Status;

static OUTPUT_FAILED: AtomicBool = AtomicBool::new(false);

/// A reader that has seen enough, such as `head`, is no error; a full disk is.
pub(crate) fn print(text: &str) {
    let mut output = std::io::stdout().lock();
    match output.write_all(inert(text).as_bytes()).and_then(|()| output.flush()) {
        Err(failure) if failure.kind() != ErrorKind::BrokenPipe && !OUTPUT_FAILED.swap(true, Ordering::Relaxed) => {
            error(&format!("cannot write the results: {failure}\n  remedy: check where standard output goes"));
        }
        _ => {}
    }
}

pub(crate) fn output_status() -> Status {
    if OUTPUT_FAILED.load(Ordering::Relaxed) { Status::BadInput } else { Status::Done }
}

pub(crate) fn warn(warnings: &[Warning]) {
    warnings.iter().for_each(|warning| labelled("warning:", AnsiColor::Yellow, &warning.to_string()));
}

pub(crate) fn wrote(path: &Path) {
    labelled("wrote", AnsiColor::Green, &path.display().to_string());
}

pub(crate) fn note(message: &str) {
    labelled("note:", AnsiColor::Cyan, message);
}

/// indicatif draws the bar only on a terminal.
pub(crate) fn progress(task: &str, done: u64, total: u64) {
    static BAR: Mutex<Option<ProgressBar>> = Mutex::new(None);
    let Ok(mut slot) = BAR.lock() else { return };
    if done >= total {
        return slot.take().iter().for_each(ProgressBar::finish_and_clear);
    }
    let style =
        || ProgressStyle::with_template("{msg} {wide_bar} {percent}%").unwrap_or_else(|_| ProgressStyle::default_bar());
    // Studies that run at once share the bar.
    let bar = slot.get_or_insert_with(|| ProgressBar::new(total).with_style(style()));
    bar.set_message(inert(task));
    bar.set_length(total);
    bar.set_position(done);
}

pub(crate) fn error(message: &str) {
    labelled("error:", AnsiColor::Red, message);
}

/// The status, after reporting the error if there is one.
pub(crate) fn or_report(result: Result<Status, Error>) -> Status {
    result.unwrap_or_else(|failure| {
        failure.messages().iter().for_each(|message| error(message));
        Status::BadInput
    })
}

/// anstream drops the colour when standard error is no terminal, or `NO_COLOR` is set.
fn labelled(label: &str, colour: AnsiColor, message: &str) {
    let style = Style::new().bold().fg_color(Some(colour.into()));
    let _ = writeln!(anstream::stderr(), "{style}{label}{style:#} {}", inert(message));
}

/// Text from users' files must not steer the terminal.
fn inert(text: &str) -> String {
    text.replace(|c: char| c.is_control() && c != '\n', " ")
}

//! Telling the caller how far a long task has come.

use std::sync::OnceLock;

static OBSERVER: OnceLock<fn(&str, u64, u64)> = OnceLock::new();

/// Has `observer` told each long task's name, and how many of how many steps are done. The last
/// call for a task has them equal. The first observer set stays for the life of the process.
pub fn on_progress(observer: fn(&str, u64, u64)) {
    let _ = OBSERVER.set(observer);
}

pub fn report(task: &str, done: u64, total: u64) {
    if let Some(observer) = OBSERVER.get() {
        observer(task, done, total);
    }
}

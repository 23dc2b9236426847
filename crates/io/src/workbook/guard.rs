//! Turning a parser's panic on a garbled file into an error.

use std::cell::Cell;
use std::panic::{self, AssertUnwindSafe};
use std::sync::Once;

use crate::ReadError;

thread_local! {
    static IS_CONTAINED: Cell<bool> = const { Cell::new(false) };
}

/// Runs `parse`, whose state must not be used after an error. A panic anywhere else, on this
/// thread or another, still reaches the hook that the program had set.
pub(super) fn contained<T>(parse: impl FnOnce() -> Result<T, ReadError>) -> Result<T, ReadError> {
    static HOOK: Once = Once::new();
    HOOK.call_once(|| {
        let earlier = panic::take_hook();
        panic::set_hook(Box::new(move |info| {
            if !IS_CONTAINED.get() {
                earlier(info);
            }
        }));
    });
    let outer = IS_CONTAINED.replace(true);
    let result = panic::catch_unwind(AssertUnwindSafe(parse));
    IS_CONTAINED.set(outer);
    result.unwrap_or_else(|_| Err(super::damaged("its records do not fit together")))
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_panic_becomes_an_error() {
        let error = super::contained::<()>(|| panic!("index out of bounds")).unwrap_err();
        assert!(error.cause.contains("damaged") && !error.cause.contains("index"), "{error}");
        assert!(!super::IS_CONTAINED.get());
    }
}

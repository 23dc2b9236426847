//! Calls of the released macros, whose bodies rustdoc does not show.

use cavaco_report::{Cell, row};

fn rows() -> [Vec<Cell>; 3] {
    [row![], row!["text", 1.5], row![Some(1.5), String::new(),]]
}

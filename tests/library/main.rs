//! The product as a library.

#[path = "../support/mod.rs"]
mod support;

mod in_memory;

// Each example asserts the numbers that it prints.
#[path = "../../examples/chatter.rs"]
mod chatter;
#[path = "../../examples/experiments.rs"]
mod experiments;
#[path = "../../examples/forces.rs"]
mod forces;
#[path = "../../examples/life.rs"]
mod life;
#[path = "../../examples/study_in_memory.rs"]
mod study_in_memory;
#[path = "../../examples/window.rs"]
mod window;

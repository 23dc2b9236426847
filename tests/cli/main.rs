//! The product through its command line.

#[path = "../support/mod.rs"]
mod support;

mod coefficients;
mod drift;
mod economics;
mod factorial;
mod forces;
mod locales;
mod new;
mod predict;
mod regress;
mod reliability;
mod sample_size;
mod studies;
mod taylor;
mod workbooks;

const ROUGHNESS: &str = "data/kanenobu-rossi-2004/roughness-factorial.csv";

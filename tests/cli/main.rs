//! The product through its command line.

#[path = "../support/mod.rs"]
mod support;

mod advise;
mod blim;
mod ci_output;
mod coefficients;
mod compatibility;
mod detect;
mod drift;
mod economics;
mod factorial;
mod forces;
mod handover;
mod help;
mod keys;
mod locales;
mod manual;
mod milling_lobes;
mod modal;
mod new;
mod nothing_lost;
mod plan;
mod plotted;
mod predict;
mod regress;
mod reliability;
mod reproducible;
mod sample_size;
mod studies;
mod surface;
mod taguchi;
mod taylor;
mod turning_lobes;
mod warnings;
mod window;
mod workbooks;

const ROUGHNESS: &str = "data/kanenobu-rossi-2004/roughness-factorial.csv";

//! `check`, `compare`, `run`, `bless` and `fuzz`, used as a person would use them.

mod bless;
mod check;
mod compare;
mod dialects;
mod docs;
mod evaluators;
mod exercises;
mod explanations;
mod files;
mod fuzz;
mod language;
mod limits;
mod marking;
mod modules;
mod obstacles;
mod switches;
mod version_1;

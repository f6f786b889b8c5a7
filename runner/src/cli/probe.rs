//! `evaldiff probe`

use super::Finish;
use crate::problem::Problem;

#[derive(clap::Args)]
pub struct Arguments {}

pub fn main(_: Arguments) -> Finish {
    Err(Problem::new("`probe` is not written yet"))
}

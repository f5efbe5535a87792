//! A measured figure beside its target.

use std::fmt;

use crate::images::Image;
use Bound::{AtLeast, AtMost, Under};

#[derive(Clone, Copy, Debug)]
pub(crate) enum Bound {
    AtLeast(f64),
    AtMost(f64),
    Under(f64),
}

impl fmt::Display for Bound {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            AtLeast(limit) => write!(f, ">= {limit}"),
            AtMost(limit) => write!(f, "<= {limit}"),
            Under(limit) => write!(f, "< {limit}"),
        }
    }
}

#[derive(Debug)]
pub(crate) struct Verdict {
    pub(crate) image: Image,
    pub(crate) what: String,
    pub(crate) bound: Bound,
    pub(crate) measured: f64,
}

impl Verdict {
    pub(crate) fn is_met(&self) -> bool {
        match self.bound {
            AtLeast(limit) => self.measured >= limit,
            AtMost(limit) => self.measured <= limit,
            Under(limit) => self.measured < limit,
        }
    }
}

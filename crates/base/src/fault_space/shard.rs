//! Shards: shares of an experiment that run on separate computers and are joined afterward.

use std::ops::Range;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use super::experiment::Totals;
use crate::InputError;
use crate::sorting::StableSort;
use crate::spelling::excerpt;

/// Share K of N, written `K/N`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ShardNumber {
    /// K, the shard's own number, counted from 1.
    #[doc(hidden)]
    pub number: u16,
    /// N, the number of shards.
    #[doc(hidden)]
    pub count: u16,
}

impl FromStr for ShardNumber {
    type Err = InputError;

    fn from_str(text: &str) -> Result<Self, InputError> {
        let parse = || {
            let (number, count) = text.split_once('/')?;
            Some(Self { number: number.parse().ok()?, count: count.parse().ok()? })
        };
        parse().filter(|shard| (1..=shard.count).contains(&shard.number)).ok_or_else(|| {
            InputError(format!(
                "`--shard {}` must look like `--shard 2/4`, with K from 1 to N.",
                excerpt(text)
            ))
        })
    }
}

impl ShardNumber {
    /// The part of the range `0..size` that this shard covers.
    pub fn of(self, size: u64) -> Range<u64> {
        let edge =
            |number: u16| (u128::from(size) * u128::from(number) / u128::from(self.count)) as u64;
        edge(self.number - 1)..edge(self.number)
    }
}

/// The results for some of an experiment's range. The field names are those of saved files.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Shard<T> {
    /// Identifies the experiment. Only shards with the same fingerprint can be joined.
    pub fingerprint: String,
    /// The size of the whole range.
    pub planned_runs: u64,
    /// The parts of the range that the shard covers, in order.
    pub stretches: Vec<Range<u64>>,
    /// The results for the parts that the shard covers.
    pub findings: T,
}

impl<T: Totals<Part = T>> Shard<T> {
    /// Joins this shard and another into one.
    ///
    /// # Errors
    ///
    /// If the two shards belong to different experiments, or overlap.
    pub fn join(mut self, other: Self) -> Result<Self, InputError> {
        if self.fingerprint != other.fingerprint {
            return Err(InputError(
                "The shards are of different campaigns: their scenarios must be the same.".into(),
            ));
        }
        self.findings.absorb(&other.findings);
        let mut stretches = [std::mem::take(&mut self.stretches), other.stretches].concat();
        stretches.stable_sort_by_key(|stretch| (stretch.start, stretch.end));
        for stretch in stretches {
            match self.stretches.last_mut() {
                Some(last) if stretch.start < last.end => {
                    return Err(InputError(format!(
                        "The shards overlap: run {} is in two of them.",
                        stretch.start
                    )));
                }
                Some(last) if stretch.start == last.end => last.end = stretch.end,
                _ => self.stretches.push(stretch),
            }
        }
        Ok(self)
    }
}

//! A costly result that a scenario keeps, and hands on to its copies.

use std::sync::{Arc, Mutex, PoisonError};

/// A cache of one result. It keeps the input that gave the result, so it can never be stale.
pub struct Memo<Input, Output>(Mutex<Option<(Arc<Input>, Arc<Output>)>>);

impl<Input: PartialEq, Output> Memo<Input, Output> {
    /// The result for an input: the cached one if the input is the same, and otherwise what `make`
    /// gives.
    pub fn get_or_make<E>(
        &self,
        input: Input,
        make: impl FnOnce(&Input) -> Result<Output, E>,
    ) -> Result<Arc<Output>, E> {
        if let Some((_, output)) = self.kept().filter(|(known, _)| **known == input) {
            return Ok(output);
        }
        let output = Arc::new(make(&input)?);
        *self.0.lock().unwrap_or_else(PoisonError::into_inner) =
            Some((Arc::new(input), output.clone()));
        Ok(output)
    }
}

impl<Input, Output> Memo<Input, Output> {
    fn kept(&self) -> Option<(Arc<Input>, Arc<Output>)> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner).clone()
    }
}

impl<Input, Output> Default for Memo<Input, Output> {
    fn default() -> Self {
        Self(Mutex::new(None))
    }
}

impl<Input, Output> Clone for Memo<Input, Output> {
    fn clone(&self) -> Self {
        Self(Mutex::new(self.kept()))
    }
}

/// Any two caches are equal, so that what has been worked out never makes two scenarios differ.
impl<Input, Output> PartialEq for Memo<Input, Output> {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl<Input, Output> std::fmt::Debug for Memo<Input, Output> {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        formatter.write_str("..")
    }
}

//! Keeps each experiment's one [`Work`] under its inputs. Whoever asks for the same inputs gets that
//! same work, as far as it has come, and cancelled if it was.

use std::any::Any;
use std::cell::RefCell;
use std::rc::Rc;

use upset_base::InputError;

use super::queue::Work;

/// How many experiments are kept, which is enough for the comparison of programs. The least recently
/// used is dropped first, and sooner if the scans' maps together pass [`BYTES_KEPT`].
const EXPERIMENTS_KEPT: usize = 32;
const BYTES_KEPT: usize = 96 << 20;

struct Entry {
    inputs: Vec<u8>,
    /// The experiment's [`Work`], whose type of results depends on the experiment.
    work: Rc<dyn Any>,
    bytes: usize,
}

thread_local! {
    /// The kept experiments, the most recently used first.
    static KEPT: RefCell<Vec<Entry>> = RefCell::default();
}

/// The work that is kept for these inputs, or else the new work that `begin` gives with its size in
/// bytes. `name` is for the status bar.
pub fn cached<R: 'static>(
    name: &'static str,
    inputs: &[u8],
    begin: impl FnOnce() -> Result<(Rc<Work<R>>, usize), InputError>,
) -> Result<Rc<Work<R>>, InputError> {
    let known = KEPT.with_borrow_mut(|all| {
        Some(all.remove(all.iter().position(|entry| entry.inputs == inputs)?))
    });
    let entry = match known {
        Some(entry) => entry,
        None => begin().map(|(work, bytes)| Entry { inputs: inputs.into(), work, bytes })?,
    };
    let work: Rc<Work<R>> = entry.work.clone().downcast().expect("inputs name their experiment");
    work.name.set(Some(name));
    KEPT.with_borrow_mut(|all| {
        all.insert(0, entry);
        while all.len() > EXPERIMENTS_KEPT
            || all.iter().skip(1).any(|entry| entry.bytes > 0)
                && all.iter().map(|entry| entry.bytes).sum::<usize>() > BYTES_KEPT
        {
            all.pop();
        }
    });
    Ok(work)
}

/// The work that is kept for these inputs, if there is any.
pub fn find_cached<R: 'static>(inputs: &[u8]) -> Option<Rc<Work<R>>> {
    KEPT.with_borrow(|all| {
        all.iter().find(|entry| entry.inputs == inputs)?.work.clone().downcast().ok()
    })
}

//! Breakpoints, which belong to one text and follow their lines through edits.

use std::collections::BTreeSet;
use std::rc::Rc;

const MAX_PROGRAMS: usize = 16;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Breakpoints {
    /// Each program's text with the lines of its breakpoints, counted from 1. The newest program is
    /// last.
    programs: Vec<(Rc<str>, BTreeSet<usize>)>,
    pub on_upsets: bool,
    pub on_detections: bool,
}

impl Breakpoints {
    pub fn lines_of(&self, text: &str) -> BTreeSet<usize> {
        self.programs
            .iter()
            .find(|(known, _)| **known == *text)
            .map(|(_, lines)| lines.clone())
            .unwrap_or_default()
    }

    pub fn toggle(&mut self, text: &str, line: usize) {
        self.set(text, &self.lines_of(text) ^ &[line].into());
    }

    pub fn follow_edit(&mut self, before: &str, after: &str) {
        let lines = self.lines_of(before);
        if !lines.is_empty() && before != after {
            let [old, new] =
                [before, after].map(|text| text.lines().map(str::trim).collect::<Vec<_>>());
            self.set(before, BTreeSet::new());
            self.set(
                after,
                lines.iter().filter_map(|line| Some(moved(&old, &new, line - 1)? + 1)).collect(),
            );
        }
    }

    fn set(&mut self, text: &str, lines: BTreeSet<usize>) {
        self.programs.retain(|(known, _)| **known != *text);
        self.programs.extend((!lines.is_empty()).then(|| (text.into(), lines)));
        self.programs.drain(..self.programs.len().saturating_sub(MAX_PROGRAMS));
    }
}

/// The index in `new` of the line at `index` in `old`, or `None` if it was deleted.
fn moved(old: &[&str], new: &[&str], index: usize) -> Option<usize> {
    let head = old.iter().zip(new).take_while(|(a, b)| a == b).count();
    let tail =
        old[head..].iter().rev().zip(new[head..].iter().rev()).take_while(|(a, b)| a == b).count();
    if index < head {
        return Some(index);
    }
    if index + tail >= old.len() {
        return Some(index + new.len() - old.len());
    }
    // The line is among those that changed. Look for its text, then for a line that starts with its
    // text, and otherwise take it to have been edited in place.
    let changed = head..new.len() - tail;
    let twins_before = old[head..index].iter().filter(|line| **line == old[index]).count();
    let same = changed.clone().filter(|at| new[*at] == old[index]).nth(twins_before);
    let longer = || changed.clone().find(|at| new[*at].starts_with(old[index]));
    same.or_else(longer)
        .or(Some(index).filter(|_| old.len() == new.len() && !new[index].is_empty()))
}

#[cfg(test)]
mod tests {
    use wasm_bindgen_test::wasm_bindgen_test;

    use super::*;

    #[wasm_bindgen_test]
    fn a_breakpoint_stays_with_its_statement() {
        let before = "a := 1\nb := 2\nc := 3";
        for (after, line) in [
            ("skip\nskip\na := 1\nb := 2\nc := 3", Some(4)),
            ("b := 2\nc := 3", Some(1)),
            ("a := 1\nb := 7\nc := 3", Some(2)),
            ("if 1 then\n  a := 1\n  b := 2\n  c := 3\nend", Some(3)),
            ("a := 1\nc := 3", None),
        ] {
            let mut breakpoints = Breakpoints::default();
            breakpoints.toggle(before, 2);
            assert!(breakpoints.lines_of(after).is_empty());
            breakpoints.follow_edit(before, after);
            assert_eq!(breakpoints.lines_of(after).first().copied(), line, "{after}");
        }
    }
}

//! Breakpoints, which belong to one text and follow their lines through edits.

use std::collections::BTreeSet;
use std::rc::Rc;

const MAX_PROGRAMS: usize = 16;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Breakpoints {
    /// Each program's text with its breakpoints. The newest program is last.
    programs: Vec<(Rc<str>, Vec<Breakpoint>)>,
    pub on_upsets: bool,
    pub on_detections: bool,
}

#[derive(Clone, Debug, PartialEq)]
struct Breakpoint {
    /// The index of the breakpoint's line, or `None` while its statement is deleted.
    index: Option<usize>,
    /// Each text that the line has had, the newest last. By these the statement is found again when
    /// its line is split, or when it is put back.
    texts: Vec<Rc<str>>,
}

impl Breakpoints {
    fn of(&self, text: &str) -> &[Breakpoint] {
        self.programs.iter().find(|(known, _)| **known == *text).map_or(&[], |(_, all)| all)
    }

    /// The lines of a text that have a breakpoint, counted from 1.
    pub fn lines_of(&self, text: &str) -> BTreeSet<usize> {
        self.of(text).iter().filter_map(|breakpoint| Some(breakpoint.index? + 1)).collect()
    }

    pub fn toggle(&mut self, text: &str, line: usize) {
        let (mut all, index) = (self.of(text).to_vec(), Some(line - 1));
        if all.extract_if(.., |breakpoint| breakpoint.index == index).count() == 0 {
            all.push(Breakpoint { index, texts: Vec::new() });
        }
        self.set(text, all);
    }

    pub fn follow_edit(&mut self, before: &str, after: &str) {
        let mut all = self.of(before).to_vec();
        if !all.is_empty() && before != after {
            let [old, new] =
                [before, after].map(|text| text.lines().map(str::trim).collect::<Vec<_>>());
            all.iter_mut().for_each(|breakpoint| breakpoint.follow(&old, &new));
            self.set(before, Vec::new());
            self.set(after, all);
        }
    }

    fn set(&mut self, text: &str, all: Vec<Breakpoint>) {
        self.programs.retain(|(known, _)| **known != *text);
        self.programs.extend((!all.is_empty()).then(|| (text.into(), all)));
        self.programs.drain(..self.programs.len().saturating_sub(MAX_PROGRAMS));
    }
}

impl Breakpoint {
    /// Moves the breakpoint from its line among `old` to its statement's line among `new`.
    fn follow(&mut self, old: &[&str], new: &[&str]) {
        let head = old.iter().zip(new).take_while(|(a, b)| a == b).count();
        let ends = old[head..].iter().rev().zip(new[head..].iter().rev());
        let tail = ends.take_while(|(a, b)| a == b).count();
        let changed = head..new.len() - tail;
        // The changed lines with a text, after as many as the old lines before `end` account for.
        let twin = |text: &str, end: usize| {
            let earlier = old[head..end].iter().filter(|line| **line == text).count();
            changed.clone().filter(|at| new[*at] == text).nth(earlier)
        };
        let put_back =
            |texts: &[Rc<str>]| texts.iter().rev().find_map(|text| twin(text, old.len() - tail));
        self.index = match self.index.filter(|index| *index < old.len()) {
            None => put_back(&self.texts),
            Some(index) if index < head => Some(index),
            Some(index) if index + tail >= old.len() => Some(index + new.len() - old.len()),
            Some(index) if old[index].is_empty() => None,
            Some(index) => {
                let text = old[index];
                self.texts.retain(|known| **known != *text);
                self.texts.push(text.into());
                let is_in_place = old.len() == new.len() && !new[index].is_empty();
                twin(text, index)
                    .or_else(|| put_back(&self.texts))
                    .or_else(|| changed.clone().find(|at| new[*at].contains(text)))
                    .or(is_in_place.then_some(index))
            }
        };
    }
}

#[cfg(test)]
mod tests {
    use wasm_bindgen_test::wasm_bindgen_test;

    use super::*;

    const START: &str = "a := 1\nb := 2\nc := 3";

    /// The line of a breakpoint that was set on line 2 of [`START`], after each text in turn.
    fn line_after(texts: &[&str]) -> Option<usize> {
        let mut breakpoints = Breakpoints::default();
        breakpoints.toggle(START, 2);
        let last = texts.iter().fold(START, |before, after| {
            assert!(breakpoints.lines_of(after).is_empty());
            breakpoints.follow_edit(before, after);
            after
        });
        breakpoints.lines_of(last).first().copied()
    }

    #[wasm_bindgen_test]
    fn a_breakpoint_stays_with_its_statement() {
        for (after, line) in [
            ("skip\nskip\na := 1\nb := 2\nc := 3", Some(4)),
            ("b := 2\nc := 3", Some(1)),
            ("a := 1\nb := 7\nc := 3", Some(2)),
            ("if 1 then\n  a := 1\n  b := 2\n  c := 3\nend", Some(3)),
            ("a := 1 b := 2\nc := 3", Some(1)),
            ("a := 1\nc := 3", None),
        ] {
            assert_eq!(line_after(&[after]), line, "{after}");
        }
    }

    #[wasm_bindgen_test]
    fn a_breakpoint_finds_its_statement_when_a_line_is_split() {
        let typed = ["a := 1\nskip b := 2\nc := 3", "a := 1\nskip\nb := 2\nc := 3"];
        assert_eq!(line_after(&typed), Some(3));
        let appended = ["a := 1\nb := 2 skip\nc := 3", "a := 1\nb := 2\nskip\nc := 3"];
        assert_eq!(line_after(&appended), Some(2));
        let changed_first = ["b := 2", "b := 7", "skip b := 7", "skip\nb := 7"];
        assert_eq!(line_after(&changed_first), Some(2));
    }

    #[wasm_bindgen_test]
    fn a_breakpoint_comes_back_with_its_statement_and_no_other() {
        let deleted = "a := 1\nc := 3";
        assert_eq!(line_after(&[deleted, START]), Some(2));
        assert_eq!(line_after(&["a := 1\nb :=\nc := 3", "a := 1\n\nc := 3", START]), Some(2));
        assert_eq!(line_after(&["", START]), Some(2));
        assert_eq!(line_after(&[deleted, "a := 1\nc := 3\nb := 2"]), Some(3));
        assert_eq!(line_after(&[deleted, "a := 1\nd := 4\nc := 3"]), None);
    }
}

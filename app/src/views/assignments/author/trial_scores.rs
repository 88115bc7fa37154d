//! Trial scores, which show an author what can be earned with no defence: those of the reference,
//! of the reference made shorter, and of any entry that the author tries.

use std::cell::RefCell;
use std::rc::Rc;

use upset_base::InputError;
use upset_base::number::count;
use upset_course::{Assignment, AssignmentFile, Entry, Mark};
use upset_lab::assignment_script::EntryKind;
use yew::prelude::*;

use crate::same::Same;
use crate::store::given_file::Received;
use crate::views::assignments::marking::{earned, result_of, use_marking};
use crate::widgets::{OpenButton, prose};

/// A mark or why there is none, or `None` while that is not known.
type MarkResult = Option<Result<Mark, InputError>>;

/// What the entries that were tried under one version of an assignment have shown.
#[derive(Default)]
struct Findings {
    assignment: Option<Same<Assignment>>,
    /// The lowest score of any of them.
    best: Option<f64>,
    /// The lowest score of those that the author has said are to earn nothing.
    undefended: Option<f64>,
}

fn lower(known: Option<f64>, score: Option<f64>) -> Option<f64> {
    known.into_iter().chain(score).min_by(f64::total_cmp)
}

pub struct TrialScores {
    findings: Rc<RefCell<Findings>>,
    reference: MarkResult,
    shorter: Option<Entry>,
    shortened: MarkResult,
    /// The name and the result of the file that the author has tried.
    tried: Option<(String, MarkResult)>,
    on_try: Callback<Received>,
    /// A notice to show if the compiler has stopped on the tried file.
    compiler_notice: Option<Html>,
    kind: Option<EntryKind>,
}

#[hook]
pub fn use_trial_scores(assignment: Option<&Same<Assignment>>) -> TrialScores {
    let shorter =
        use_memo(assignment.cloned(), |assignment| assignment.as_ref()?.0.shortened_reference());
    let file = use_state(|| None::<Same<Received>>);
    let entry = use_memo((assignment.cloned(), (*file).clone()), |(assignment, file)| {
        let (name, bytes) = &*file.as_ref()?.0;
        Some(
            assignment
                .as_ref()?
                .0
                .submissions(name, bytes.as_deref().map_err(Clone::clone))
                .pop()?
                .entry,
        )
    });
    let (tried, compiler_notice) =
        use_marking(assignment, (*entry).clone().and_then(Result::ok), true);
    let (shortened, _) = use_marking(assignment, (*shorter).clone(), true);
    let (reference, _) =
        use_marking(assignment, assignment.map(|assignment| assignment.0.reference()), true);
    let unread = (*entry).clone().and_then(Result::err).map(Err);
    let findings = use_mut_ref(Findings::default);
    if assignment.is_some() {
        let mut findings = findings.borrow_mut();
        if findings.assignment.as_ref() != assignment {
            *findings = Findings { assignment: assignment.cloned(), ..Findings::default() };
        }
        findings.best = lower(findings.best, score_of(&result_of(&tried)));
    }
    TrialScores {
        findings,
        reference: result_of(&reference),
        shorter: (*shorter).clone(),
        shortened: result_of(&shortened),
        tried: file.as_ref().map(|file| (file.0.0.clone(), unread.or(result_of(&tried)))),
        compiler_notice,
        kind: assignment.map(|assignment| EntryKind::taken_by(assignment.0.file())),
        on_try: Callback::from(move |received: Received| file.set(Some(Same(received.into())))),
    }
}

fn score_of(result: &MarkResult) -> Option<f64> {
    Some(result.as_ref()?.as_ref().ok()?.score)
}

impl TrialScores {
    /// Whether the assignment can be marked, as far as is known.
    pub fn is_sound(&self) -> bool {
        score_of(&self.reference).is_some()
    }

    pub fn is_busy(&self) -> bool {
        let is_trying = self.compiler_notice.is_none()
            && self.tried.as_ref().is_some_and(|(_, result)| result.is_none());
        self.reference.is_none() || self.shorter.is_some() && self.shortened.is_none() || is_trying
    }

    /// The lowest score of the entries that the author has tried.
    pub fn tried_score(&self) -> Option<f64> {
        self.findings.borrow().best
    }

    /// The lowest score that is known to need no defence.
    pub fn bare_score(&self) -> Option<f64> {
        let reference = score_of(&self.reference).filter(|_| !self.is_busy())?;
        lower(lower(Some(reference), score_of(&self.shortened)), self.findings.borrow().undefended)
    }

    /// Shows the scores. `mark_below` sets the assignment's thresholds below a score.
    pub fn view(&self, file: &AssignmentFile, mark_below: &Callback<f64>) -> Html {
        let terms = &file.brief.terms;
        let reference = match &self.reference {
            None => return html! { <p>{ "Checking…" }</p> },
            Some(Err(error)) => return html! { <p class="caveat">{ prose(&error.0) }</p> },
            Some(Ok(mark)) => mark,
        };
        let shortened = match (&self.shorter, &self.shortened) {
            (Some(_), None) => html! { <p>{ "Scoring it with no defence, but shorter…" }</p> },
            (Some(entry), Some(Ok(mark))) if mark.score < reference.score => {
                let is_paid = terms.marks_for(mark.score) > 0.0;
                let how = if matches!(entry, Entry::Elf(_)) { "optimised" } else { "shortened" };
                html! {
                    <div class={classes!(is_paid.then_some("caveat"))}>
                        <p>
                            { format!("Merely {how}, with no defence added, it earns ") }
                            <output translate="no" name="shortened_marks" data-value={terms.marks_for(mark.score).to_string()}>{ earned(mark, file) }</output>
                            { if is_paid { ". Suggest marks sets them all below that." } else { "." } }
                        </p>
                        if let Entry::Source(source) = entry {
                            <details><summary>{ "The shortened program" }</summary><pre translate="no" class="scrolls" tabindex="0">{ source }</pre></details>
                        }
                    </div>
                }
            }
            (Some(_), _) => {
                html! { <p>{ "Merely shortened, as far as the lab can do that, it scores no better." }</p> }
            }
            (None, _) if self.kind == Some(EntryKind::Assembly) => {
                html! { <p>{ "The lab cannot shorten assembly. To see what mere shortening earns, try an entry with its loops unrolled." }</p> }
            }
            (None, _) if self.kind == Some(EntryKind::C) => {
                html! { <p>{ "Every entry is compiled from its text at this level, so a flag earns nothing. To see what mere shortening earns, try such an entry here." }</p> }
            }
            (None, _) => html! {
                <p>{ "The lab cannot tell what this program earns when it is merely shortened or optimised. Make such an entry, for C with " }<code>{ "-O2" }</code>{ ", and try it here." }</p>
            },
        };
        let note_undefended = |score: f64| {
            let findings = self.findings.clone();
            move |_| {
                let mut findings = findings.borrow_mut();
                findings.undefended = lower(findings.undefended, Some(score));
                findings.undefended.unwrap_or(score)
            }
        };
        let tried = self.tried.as_ref().map(|(name, result)| html! {
            <>
                <span><b translate="no">{ name }</b>{ ": " }{ match result {
                    None => html! { "trying every upset…" },
                    Some(Err(error)) => html! { <>{ "not eligible. " }{ prose(&error.0) }</> },
                    Some(Ok(mark)) => html! { <output translate="no" name="tried_marks" data-value={terms.marks_for(mark.score).to_string()}>{ earned(mark, file) }</output> },
                } }</span>
                if let Some(score) = score_of(result) { <button onclick={mark_below.reform(note_undefended(score))}>{ "Set the marks below this" }</button> }
            </>
        });
        html! {
            <>
                <p>{ format!("✓ The reference’s {}: {}.", file.score_word(), count(reference.score as u64)) }</p>
                { shortened }
                <p class="row"><OpenButton label="Try an entry" on_read={self.on_try.clone()} />{ tried }</p>
                { self.compiler_notice.clone() }
            </>
        }
    }
}

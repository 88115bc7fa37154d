//! Gradescope's `results.json`.

use serde_json::{Value, json};
use upset_base::number::count;

use super::gradebook::{Gradebook, Row};

/// Gradescope's `results.json` for when nothing could be marked. It gives 0, and tells the student
/// why.
pub fn gradescope_refusal(why: &str) -> Value {
    results(0.0, why, Vec::new())
}

fn results(score: f64, output: &str, tests: Vec<Value>) -> Value {
    json!({ "score": score, "output": output, "output_format": "text", "tests": tests })
}

impl Gradebook {
    /// Writes Gradescope's `results.json`. Gradescope grades one student at a time, so all the
    /// files are taken as one student's, and the best counts.
    ///
    /// With a marking seed, the results are hidden until the grades are published. Otherwise each
    /// try would show the student their score on the secret inputs.
    pub fn to_gradescope(&self) -> Value {
        let terms = &self.brief.terms;
        let Some(best) = self.rows.iter().rev().max_by(|a, b| a.cmp_by_result(b)) else {
            return gradescope_refusal("No file was handed in.");
        };
        let visibility = if terms.marking_seed.is_some() { "after_published" } else { "visible" };
        let test = |row: &Row| {
            let counts = std::ptr::eq(best, row);
            let score = row
                .result
                .iter()
                .map(|mark| format!("{}: {}.", terms.score.key(), count(mark.score as u64)));
            json!({
                "name": row.submission.file,
                "name_format": "text",
                "status": if row.marks() > 0.0 { "passed" } else { "failed" },
                "score": if counts { row.marks() } else { 0.0 },
                "max_score": if counts { terms.most_marks() } else { 0.0 },
                "output": score.chain(row.feedback()).collect::<Vec<_>>().join(" "),
                "output_format": "text",
                "visibility": visibility,
            })
        };
        let mut all =
            results(best.marks(), &self.brief.title, self.rows.iter().map(test).collect());
        all["visibility"] = visibility.into();
        all
    }
}

//! Guided lessons: Markdown with scenarios and questions. `docs/teaching.md` gives the format.

pub use upset_course::lesson::{
    Answer, BUILT_IN_LESSONS, Feedback, Lesson, Question, ScanSource, Scans, Step, Task, Weakness,
    ladder_entry, processor_weaknesses, weaknesses,
};

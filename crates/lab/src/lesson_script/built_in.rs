//! The lessons that ship with the lab.

macro_rules! lessons {
    ($($key:literal),*) => {
        /// The key and text of each built-in lesson, in the order of a lab session, except that
        /// the challenge is best taken last.
        pub const BUILT_IN_LESSONS: &[(&str, &str)] = &[$(($key, include_str!(concat!("../../../../content/lessons/", $key, ".md")))),*];
    };
}

lessons!(
    "latency",
    "mechanisms",
    "schedule",
    "redundancy",
    "sequence",
    "idempotence",
    "ceiling",
    "challenge",
    "flight",
    "comparison",
    "instructions",
    "optimiser",
    "assembly",
    "duplication",
    "stuck",
    "harm",
    "sleep",
    "codes"
);

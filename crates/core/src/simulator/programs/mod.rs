//! The built-in programs. They are ordinary source text, with no privileges.

/// A program that ships with the lab.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct BuiltIn {
    /// The value of the scenario key `program`.
    pub key: &'static str,
    /// The program in a few words.
    pub name: &'static str,
    /// Its source text.
    pub source: &'static str,
    /// An upset, as links write it, that shows what the program is about.
    pub story: &'static str,
}

macro_rules! built_ins {
    ($($key:literal $name:literal $story:literal $outcome:ident,)*) => {
        /// Every built-in program, the default first.
        pub const BUILT_INS: &[BuiltIn] =
            &[$(BuiltIn { key: $key, name: $name, source: include_str!(concat!($key, ".block")), story: $story }),*];

        /// How each one's story must end.
        #[cfg(test)]
        const STORY_OUTCOMES: [crate::simulator::Outcome; BUILT_INS.len()] = [$(crate::simulator::Outcome::$outcome),*];
    };
}

/// How many of the first built-in programs do the same job, and so can be compared.
pub const SAME_JOB: usize = 6;

built_ins![
    "listing" "McKay’s listing" "20:voted[1,1,1]^1024" Recovered,
    "unprotected" "Unprotected" "3:stored[1,2]^1024" Wrong,
    "ace" "Intelsat VI approach" "20:scc^1024" Restart,
    "dc9" "DC-9-80 approach" "3:stored[1,2,1]^1024" Restart,
    "format" "McKay’s Figures 1 and 2" "23:stored[1,3,1]^1024" Recovered,
    "hardened" "Hardened" "30:jump[7,29]" Recovered,
    "absolute" "Idempotent action" "2:scc^64" Recovered,
    "relative" "Non-idempotent action" "2:scc^64" Wrong,
    "margin" "Agreement within a margin" "4:temp[1]^512" Recovered,
    "tiny" "Tiny: compute twice" "1:speed^16" Recovered,
    "thruster" "Output that cannot be undone" "2:scc^64" Wrong,
    "intelsat" "Intelsat VI, with its timer" "30:i^32768" Recovered,
    "bite" "DC-9-80 self-test" "0:stuck^64" Restart,
    "ladder" "The challenge’s first program" "8:sum^64" Wrong,
    "armoured" "Hardened for the processor" "4:temp[1]^64" Recovered,
];

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Scenario;
    use crate::simulator::Run;

    #[test]
    fn each_story_shows_the_point_of_its_program() {
        let outcome = |built_in: &BuiltIn| {
            let link = format!("program={}&upsets={}", built_in.key, built_in.story);
            let (program, conditions) = Scenario::from_link(&link).unwrap().simulation().unwrap();
            Run::new(program, &conditions).finish().outcome
        };
        assert_eq!(BUILT_INS.iter().map(outcome).collect::<Vec<_>>(), STORY_OUTCOMES);
    }
}

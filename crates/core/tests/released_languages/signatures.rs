//! The path, type, fields, variants and traits of each released item that `tests/released/signatures.rs`
//! does not pin. Nothing here runs: it passes if it compiles.

#![allow(clippy::type_complexity, dead_code)]

use std::collections::BTreeMap;
use std::fmt::{Debug, Display};
use std::ops::{Range, RangeInclusive};
use std::panic::RefUnwindSafe;
use std::rc::Rc;
use std::str::FromStr;
use std::sync::Arc;

use serde::Serialize;
use serde::de::DeserializeOwned;
use upset_core::*;

/// A struct keeps these public fields, and may gain others.
macro_rules! fields {
    ($type:ty { $($field:tt: $field_type:ty),* }) => {
        let _ = |value: &$type| { $(let _: &$field_type = &value.$field;)* };
    };
}

/// A struct that users can build must gain no field.
macro_rules! all_fields {
    ($($name:ident)::+ { $($field:tt: $field_type:ty),* }) => {
        fields!($($name)::+ { $($field: $field_type),* });
        let _ = |$($name)::+ { $($field: _),* }| ();
    };
}

/// An enum that users can match in full must gain no variant.
macro_rules! variants {
    ($type:ty { $($variant:ident $({ $($field:tt: $field_type:ty),* })?),* }) => {{
        type Enum = $type;
        let _ = |value: &Enum| {
            match value { $(Enum::$variant { $($($field: _),*)? } => {})* }
            $($($(if let Enum::$variant { $field: field, .. } = value { let _: &$field_type = field; })*)?)*
        };
    }};
}

/// A `non_exhaustive` enum keeps these variants, and may gain others.
macro_rules! some_variants {
    ($type:ty { $($variant:ident $({ $($field:tt: $field_type:ty),* })?),* }) => {{
        type Enum = $type;
        let _ = |value: &Enum| {
            $(if let Enum::$variant { $($($field: _),*)? } = value {})*
            $($($(if let Enum::$variant { $field: field, .. } = value { let _: &$field_type = field; })*)?)*
        };
    }};
}

/// A type keeps these traits.
macro_rules! implements {
    ($type:ty: $($bound:path),*) => {{
        fn check<T: $($bound +)*>() {}
        check::<$type>();
    }};
}

fn assembly_items() {
    use upset_core::assembly::*;
    let _: &[AssemblyExample] = ASSEMBLY_EXAMPLES;
    fields!(AssemblyExample { key: &'static str, name: &'static str, source: &'static str });
    implements!(AssemblyExample: Copy, Debug, Eq, RefUnwindSafe, Send, Sync);
    let _: &[(&str, &str)] = HEADERS;
    let _: &str = LIBRARY;
    let _: fn(&str) -> Result<processor::Executable, simulator::SourceError> = assemble;
    let _: fn(&[(&str, &str)]) -> Result<processor::Executable, InputError> = assemble_files;
    let _: fn(&str) -> Result<processor::Executable, simulator::SourceError> = assemble_generated;
    let _: fn(&str) -> Option<&'static str> = lack_in_library;
    let _: fn() -> Vec<&'static str> = keywords;
}

fn bridge_items() {
    use upset_core::bridge::*;
    let _: f64 = critical_bits::PROCESSOR_BITS;
    all_fields!(critical_bits::CriticalBits { by_register: Vec<(String, f64)>, registers: f64, control: f64, memory: f64 });
    let _: fn(&processor::Scope) -> bool = critical_bits::CriticalBits::follow_from;
    let _: fn(&processor::scan::Scan) -> critical_bits::CriticalBits = critical_bits::CriticalBits::of;
    let _: fn(&critical_bits::CriticalBits) -> f64 = critical_bits::CriticalBits::measured;
    let _: fn(&critical_bits::CriticalBits) -> f64 = critical_bits::CriticalBits::bound;
    implements!(critical_bits::CriticalBits: Clone, Debug, PartialEq, RefUnwindSafe, Send, Sync);
    variants!(critical_bits::Estimate { Thesis, Bound, Measured });
    let _: [critical_bits::Estimate; 3] = critical_bits::Estimate::ALL;
    let _: fn(critical_bits::Estimate) -> &'static str = critical_bits::Estimate::key;
    let _: fn(critical_bits::Estimate) -> &'static str = critical_bits::Estimate::name;
    let _: fn(critical_bits::Estimate, &catastrophe::Spacecraft, &critical_bits::CriticalBits) -> catastrophe::Risk = critical_bits::Estimate::risk;
    implements!(critical_bits::Estimate: Copy, Debug, Eq, RefUnwindSafe, Send, Sync);
    let _: fn(&processor::scan::Scan) -> Option<[(detection::Input, f64); 7]> = stuck_bit_inputs;
}

fn catastrophe_items() {
    use upset_core::catastrophe::*;
    implements!(Preset: scenario::Choice);
}

fn course_items() {
    use upset_core::course::*;
    let _: fn(&str, &str) -> Result<Vec<u8>, InputError> = scorm::package;
    let _: fn(&str, &str, &[(&str, &[u8])]) -> Result<Vec<u8>, InputError> = scorm::package_with;
    let _: fn(&Scenario) -> Option<String> = scorm::title_of;
    { fn call(a: impl Fn(&str) -> String) -> scorm::Record { scorm::Record::read(a) } }
    let _: fn(&scorm::Record) -> f64 = scorm::Record::score;
    let _: fn(&scorm::Record) -> Option<Progress> = scorm::Record::work;
    let _: fn(&scorm::Record) -> Option<String> = scorm::Record::attempt;
    let _: fn(&scorm::Record) -> String = scorm::Record::fingerprint;
    let _: fn(&scorm::Record, &scorm::Report, bool) -> Vec<(&'static str, String)> = scorm::Record::changes;
    implements!(scorm::Record: Clone, Debug, PartialEq, RefUnwindSafe, Send, Sync);
    let _: fn(u64) -> String = scorm::session_time;
    all_fields!(scorm::Report { score: f64, is_complete: bool, suspend_data: String, is_whole: bool });
    implements!(scorm::Report: Clone, Debug, PartialEq, RefUnwindSafe, Send, Sync);
    let _: fn(&Scenario, &Progress) -> Option<scorm::Report> = scorm::report;
    let _: fn(&Scenario, &Progress, Option<&str>) -> Option<scorm::Report> = scorm::report_on_attempt;
    let _: fn(&str) -> Result<Progress, InputError> = scorm::resume;
    let _: fn(&Scenario, &Progress) -> Progress = scorm::work_in;
    let _: usize = MAX_ARCHIVE_BYTES;
    let _: fn(&[u8]) -> bool = is_archive;
    let _: fn(&simulator::Program, &str) -> Brief = draft_for;
    let _: fn(&processor::Program, &[u8]) -> Brief = draft_for_elf;
    let _: fn(&str, Result<&[u8], InputError>, &Brief) -> Vec<Submission> = submissions;
    all_fields!(Gradebook { brief: Brief, rows: Vec<Row> });
    { fn call(a: &Assignment, b: impl IntoIterator<Item = (Submission, Result<Mark, InputError>)>) -> Gradebook { Gradebook::new(a, b) } }
    let _: fn(&Gradebook) -> String = Gradebook::to_csv;
    let _: fn(&Gradebook) -> serde_json::Value = Gradebook::to_gradescope;
    let _: fn(&Gradebook) -> Vec<Student<'_>> = Gradebook::students;
    let _: fn(&Gradebook) -> serde_json::Value = Gradebook::to_json;
    let _: fn(&Gradebook) -> String = Gradebook::students_csv;
    implements!(Gradebook: RefUnwindSafe, Send, Sync);
    all_fields!(Row { submission: Submission, result: Result<Mark, InputError>, copy_of: Option<String> });
    let _: fn(&Row) -> f64 = Row::marks;
    let _: fn(&Row) -> Option<String> = Row::reason;
    implements!(Row: Clone, Debug, PartialEq, RefUnwindSafe, Send, Sync);
    let _: fn(&str) -> serde_json::Value = gradescope_refusal;
    fields!(FilledSheet { bytes: Vec<u8>, summary: String, unmatched: Vec<String>, notes: Vec<String> });
    implements!(FilledSheet: Clone, Debug, PartialEq, RefUnwindSafe, Send, Sync);
    let _: fn(&[u8]) -> Result<Roster, InputError> = Roster::read;
    let _: fn(&Roster) -> Vec<&str> = Roster::columns;
    let _: fn(&Roster, Option<&str>, &str) -> Result<usize, InputError> = Roster::column;
    let _: fn(&Roster, &Gradebook, usize) -> FilledSheet = Roster::fill;
    implements!(Roster: RefUnwindSafe, Send, Sync);
    fields!(Student { best: &'_ Row, rows: Vec<&'_ Row> });
    { fn call<'s>(a: &'s Student<'_>) -> &'s str { Student::name(a) } }
    { fn call(a: &Student<'_>) -> bool { Student::is_late(a) } }
    { fn call<'s>(a: &'s Student<'_>) -> Option<&'s str> { Student::copy_of(a) } }
    { fn call(a: &Student<'_>) -> Option<String> { Student::reason(a) } }
    implements!(Student: Clone, Debug, RefUnwindSafe, Send, Sync);
    all_fields!(Submission { file: String, student: Option<String>, student_id: Option<String>, entry: Result<Entry, InputError> });
    implements!(Submission: Clone, Debug, PartialEq, RefUnwindSafe, Send, Sync);
    fields!(Assignment { brief: Brief });
    let _: fn(&Assignment, &str, Result<&[u8], InputError>) -> Vec<Submission> = Assignment::submissions;
    let _: fn(&str) -> Result<Assignment, InputError> = Assignment::parse;
    let _: fn() -> Result<Assignment, InputError> = Assignment::of_lessons;
    let _: fn(&Assignment, &Entry) -> Result<Candidate, InputError> = Assignment::admit;
    let _: fn(&Assignment, &Entry) -> Result<Candidate, InputError> = Assignment::admit_copy;
    let _: fn(&Assignment, &Entry) -> Result<String, InputError> = Assignment::text_to_compile;
    let _: fn(&Assignment) -> &AssignmentFile = Assignment::file;
    let _: fn(&Assignment) -> Option<Entry> = Assignment::shortened_reference;
    let _: fn(&Assignment) -> Entry = Assignment::reference;
    let _: fn(&Assignment, &Entry) -> bool = Assignment::is_reference;
    let _: fn(&Assignment, &Entry) -> Result<Mark, InputError> = Assignment::mark;
    implements!(Assignment: RefUnwindSafe, Send, Sync);
    variants!(Entry { Source { 0: String }, Elf { 0: Vec<u8> } });
    let _: fn(&Entry) -> Option<String> = Entry::c_text;
    let _: fn(&Entry) -> Option<Entry> = Entry::without_code;
    implements!(Entry: Clone, Debug, DeserializeOwned, PartialEq, RefUnwindSafe, Send, Serialize, Sync);
    let _: fn(&Candidate) -> u64 = Candidate::work;
    let _: fn(&Candidate) -> Vec<Range<u64>> = Candidate::scans;
    let _: fn(Candidate) -> Examiner = Candidate::examiner;
    let _: fn(Candidate) -> Result<Mark, InputError> = Candidate::examine;
    let _: fn(&Candidate, &Scoresheet) -> Result<Mark, InputError> = Candidate::mark;
    let _: fn(&Candidate, &Scoresheet) -> Vec<scenario::StartingValues> = Candidate::hardest_start;
    implements!(Candidate: Clone);
    all_fields!(Mark { failures: u64, risk: f64, score: f64, marks: f64, is_seeded: bool });
    let _: fn(&Mark) -> Option<&'static str> = Mark::caveat;
    implements!(Mark: Copy, Debug, DeserializeOwned, PartialEq, RefUnwindSafe, Send, Serialize, Sync);
    fields!(Compilation { elf: Option<Vec<u8>>, diagnostics: Vec<Remark> });
    let _: fn(&Compilation) -> Result<Entry, InputError> = Compilation::entry;
    implements!(Compilation: Clone, Debug, DeserializeOwned, PartialEq, RefUnwindSafe, Send, Sync);
    fields!(Remark { severity: String, line: usize, column: usize, message: String });
    implements!(Remark: Clone, Debug, DeserializeOwned, PartialEq, RefUnwindSafe, Send, Sync);
    let _: fn(&Scenario) -> Result<AssignmentFile, InputError> = draft_from;
    let _: fn(f64) -> Vec<Threshold> = thresholds_below;
    implements!(Examiner: fault_space::Experiment<Part = Scoresheet>);
    implements!(Scoresheet: fault_space::Totals<Part = Scoresheet>);
    implements!(Scoresheet: Copy, Debug, Default, DeserializeOwned, PartialEq, RefUnwindSafe, Send, Serialize, Sync);
    let _: usize = SCORED_SETS;
    all_fields!(Answered { lesson: String, step: usize, prediction: Option<String>, finished: bool });
    implements!(Answered: Clone, Debug, Default, DeserializeOwned, PartialEq, RefUnwindSafe, Send, Serialize, Sync);
    all_fields!(Progress { student: String, steps: Vec<Answered>, assignments: Vec<SavedWork> });
    let _: for<'s> fn(&'s Progress, &Brief) -> Option<&'s SavedWork> = Progress::work_on;
    let _: fn(&mut Progress, &Brief, Entry, Option<Mark>) = Progress::enter;
    let _: fn(&Progress) -> String = Progress::to_hand_in;
    let _: fn(&Progress, Vec<String>) -> String = Progress::to_hand_in_with;
    let _: fn(&str) -> Result<Progress, InputError> = Progress::from_hand_in;
    let _: fn(&str) -> Vec<String> = Progress::drafts_in;
    let _: for<'s> fn(&'s Progress, &str, usize) -> Option<&'s Answered> = Progress::step;
    let _: fn(&Progress, &str, usize) -> bool = Progress::has_finished;
    let _: fn(&mut Progress, Answered) = Progress::answer;
    let _: fn(&mut Progress, &[String]) = Progress::carry_steps;
    let _: fn(&Progress) -> usize = Progress::assignments_begun;
    let _: for<'s> fn(&'s Progress, &AssignmentFile) -> Option<&'s ScoredEntry> = Progress::best_for;
    let _: for<'s> fn(&'s Progress, &AssignmentFile) -> Option<&'s Entry> = Progress::newest_for;
    let _: for<'s> fn(&'s Progress, &AssignmentFile) -> Vec<&'s Entry> = Progress::earlier_bests;
    let _: fn(&mut Progress, &AssignmentFile, Entry) = Progress::note_entry;
    let _: fn(&mut Progress, &AssignmentFile, Entry, Mark) = Progress::note_mark;
    let _: fn(&mut Progress, Progress) = Progress::merge;
    implements!(Progress: Clone, Debug, Default, DeserializeOwned, PartialEq, RefUnwindSafe, Send, Serialize, Sync);
    all_fields!(SavedWork { assignment: String, title: String, best: Option<ScoredEntry>, latest: Option<Entry> });
    let _: fn(&SavedWork) -> Option<&Entry> = SavedWork::newest;
    implements!(SavedWork: Clone, Debug, DeserializeOwned, PartialEq, RefUnwindSafe, Send, Serialize, Sync);
    all_fields!(ScoredEntry { entry: Option<Entry>, mark: Mark });
    implements!(ScoredEntry: Clone, Debug, DeserializeOwned, PartialEq, RefUnwindSafe, Send, Serialize, Sync);
    let _: &[(&str, &str)] = ALL_ASSIGNMENTS;
    fields!(AssignmentFile { brief: Brief, id: Option<String>, machine: fault_space::MachineKind, input_bytes: BTreeMap<String, Option<usize>>, flags: Option<scenario::Flags> });
    let _: fn(&str) -> Result<AssignmentFile, InputError> = AssignmentFile::parse;
    let _: fn(&mut AssignmentFile, &str, &str) -> Result<(), String> = AssignmentFile::set;
    let _: fn(&AssignmentFile) -> scenario::Language = AssignmentFile::language;
    let _: fn(&AssignmentFile) -> bool = AssignmentFile::takes_executables;
    let _: fn(&AssignmentFile, &str) -> Option<usize> = AssignmentFile::bytes_of;
    let _: fn(&AssignmentFile) -> String = AssignmentFile::lasting_id;
    let _: fn(AssignmentFile) -> AssignmentFile = AssignmentFile::handout;
    let _: fn(&AssignmentFile) -> bool = AssignmentFile::lacks_code;
    let _: fn(&mut AssignmentFile) = AssignmentFile::read_input_bytes;
    implements!(AssignmentFile: From<Brief>);
    implements!(AssignmentFile: Clone, Debug, Display, PartialEq, RefUnwindSafe, Send, Sync);
    let _: &[(&str, &str)] = BUILT_IN_ASSIGNMENTS;
    all_fields!(Brief { title: String, task: String, terms: Terms, reference: String, elf: Option<Vec<u8>> });
    let _: fn(&Brief) -> String = Brief::id;
    let _: fn(Brief) -> Brief = Brief::handout;
    let _: fn(&str) -> Result<Brief, InputError> = Brief::parse;
    implements!(AssignmentFile: From<Brief>);
    implements!(Brief: Clone, Debug, Display, PartialEq, RefUnwindSafe, Send, Sync);
    all_fields!(InputRange { name: String, low: i32, high: i32 });
    implements!(InputRange: Clone, Debug, PartialEq, RefUnwindSafe, Send, Sync);
    let _: &[(&str, &str)] = LISTED_ASSIGNMENTS;
    all_fields!(Limits { steps: u32, cells: u32, statements: u32, reads: u32, ram_bytes: u32 });
    implements!(Limits: Copy, Debug, PartialEq, RefUnwindSafe, Send, Sync);
    variants!(Score { Failures, Risk });
    let _: fn(Score) -> &'static str = Score::key;
    implements!(Score: Copy, Debug, PartialEq, RefUnwindSafe, Send, Sync);
    all_fields!(Terms { inputs: Vec<InputRange>, input_bytes: usize, seed: u64, marking_seed: Option<u64>, limits: Limits, score: Score, weights: simulator::scan::Weights, thresholds: Vec<Threshold> });
    let _: fn(&mut Terms, &str, &str) -> Result<(), String> = Terms::set;
    let _: fn(&Terms, f64) -> f64 = Terms::marks_for;
    let _: fn(&Terms) -> f64 = Terms::most_marks;
    implements!(Terms: Clone, Debug, Default, Display, PartialEq, RefUnwindSafe, Send, Sync);
    all_fields!(Threshold { marks: f64, most: f64 });
    implements!(Threshold: Copy, Debug, PartialEq, RefUnwindSafe, Send, Sync);
    let _: fn(&str) -> Option<&'static str> = built_in_assignment;
}

fn detection_items() {
    use upset_core::detection::*;
    let _: &str = prism::COMMAND;
    implements!(PaperFigure: scenario::Choice);
    implements!(Probabilities: std::ops::Index<State, Output = f64>);
    implements!(Swap: scenario::Choice);
    { fn call(a: &Histogram) -> impl Iterator<Item = statistics::Estimate> { Histogram::shares(a) } }
    { fn call(a: &Histogram, b: impl Fn(f64) -> f64) -> Vec<f64> { Histogram::expected(a, b) } }
    let _: fn(&MonteCarlo) -> u64 = MonteCarlo::set_aside;
    let _: fn(&MonteCarlo) -> Option<statistics::Estimate> = MonteCarlo::mean_latency;
    let _: fn(&MonteCarlo) -> Vec<statistics::Estimate> = MonteCarlo::latency_shares;
    let _: fn(&MonteCarlo) -> Vec<statistics::Estimate> = MonteCarlo::time_to_detection_shares;
    implements!(SamplePath: Iterator<Item = Move>);
    all_fields!(IdleTesting { busy_time: f64, idle_share: f64 });
    let _: fn(&IdleTesting, &Parameters) -> Parameters = IdleTesting::applied_to;
    implements!(IdleTesting: Copy, Debug, PartialEq, RefUnwindSafe, Send, Sync);
    all_fields!(Retry { attempts: u32, gap: f64 });
    let _: fn(&Retry, &Parameters) -> f64 = Retry::success;
    let _: fn(&Retry, &Parameters) -> f64 = Retry::survived;
    implements!(Retry: Copy, Debug, PartialEq, RefUnwindSafe, Send, Sync);
    implements!(Probabilities: std::ops::Index<State, Output = f64>);
    implements!(Quantity: scenario::Choice);
    implements!(Input: scenario::Choice);
    let _: fn(&Parameters) -> f64 = untested_risk;
}

fn exhibits_items() {
    use upset_core::exhibits::*;
    let _: fn(byte_machine::Instruction) -> &'static str = byte_machine::Instruction::name;
    let _: u32 = counter::ADDRESSES;
    { fn call(a: u32) -> impl Iterator<Item = u32> + Clone { counter::bad_addresses(a) } }
    let _: fn(u32, u32, u32) -> u32 = counter::bad_within;
    let _: fn(u32, u32) -> u32 = counter::origins;
    let _: fn(u32, u32) -> f64 = counter::landing_probability;
}

fn fault_space_items() {
    use upset_core::fault_space::*;
    let _ = |Shard::<u8> { fingerprint, planned_runs, stretches, findings }| -> (String, u64, Vec<Range<u64>>, u8) { (fingerprint, planned_runs, stretches, findings) };
    implements!(Shard<u8>: Clone, Debug, DeserializeOwned, Serialize);
    fields!(Compared { name: String, expected: Option<String>, actual: Option<String>, is_wrong: bool });
    implements!(Compared: Clone, Debug, Eq, RefUnwindSafe, Send, Sync);
    { fn call<T: Experiment>(a: &mut T, b: Range<u64>) -> T::Part { T::run(a, b) } }
    { fn call<T: Experiment>(a: &T, b: u64) -> u64 { T::seam(a, b) } }
    { fn call<T: Totals>(a: &mut T, b: &T::Part) { T::absorb(a, b) } }
    all_fields!(Stretch { row: usize, first_step: u32, last_step: u32, counts: Counts });
    implements!(Stretch: Copy, Debug, Eq, RefUnwindSafe, Send, Sync);
    variants!(MachineKind { Simulator, Processor });
    let _: fn(MachineKind) -> &'static str = MachineKind::key;
    implements!(MachineKind: Copy, Debug, DeserializeOwned, Eq, RefUnwindSafe, Send, Serialize, Sync);
    let _: fn(&FaultMap) -> usize = FaultMap::bytes;
    let _: fn(&FaultMap) -> Vec<Stretch> = FaultMap::stretches;
    let _: fn(&FaultMap, &[Range<usize>], &[Range<usize>]) -> Vec<Option<Outcome>> = FaultMap::grid;
    let _: fn(&FaultMap, &[Range<usize>], &[Range<usize>]) -> Vec<f32> = FaultMap::share_grid;
    let _: fn(&FaultMap, Range<usize>, Range<usize>) -> f64 = FaultMap::failing_share;
    let _: fn(&FaultMap, Range<usize>) -> bool = FaultMap::has_failures;
    implements!(Counts: Copy, Debug, Default, DeserializeOwned, Eq, RefUnwindSafe, Send, Serialize, Sync);
    let _: fn(Outcome) -> &'static str = Outcome::meaning;
    implements!(Outcome: Copy, Debug, DeserializeOwned, Ord, RefUnwindSafe, Send, Serialize, Sync);
    all_fields!(Combination { count: u64, example: [Point; 2] });
    implements!(Combination: Clone, Debug, DeserializeOwned, PartialEq, RefUnwindSafe, Send, Serialize, Sync);
    some_variants!(GroupKind { Identifier, Phrase });
    implements!(GroupKind: Copy, Debug, Eq, RefUnwindSafe, Send, Sync);
    let _ = |value: Point| { let _: (u32, u32) = value; };
    fields!(Sample { counts: Counts });
    let _: fn(&Sample) -> u64 = Sample::joint_failures;
    let _: fn(&Sample) -> Vec<(&(String, String), &Combination)> = Sample::worst;
    implements!(Sample: Totals<Part = Sample>);
    implements!(Sample: Clone, Debug, Default, DeserializeOwned, PartialEq, RefUnwindSafe, Send, Serialize, Sync);
    fields!(SamplePlan { is_pairs: bool, upsets: u64, runs: u64, is_exact: bool });
    let _: fn(&dyn UpsetSpace, u64, u64) -> SamplePlan = SamplePlan::of_pairs;
    let _: fn(&dyn UpsetSpace) -> SamplePlan = SamplePlan::of_estimate;
    let _: fn(&SamplePlan) -> f64 = SamplePlan::population;
    let _: fn(&SamplePlan, u64, &Sample) -> Option<statistics::Estimate> = SamplePlan::share;
    implements!(SamplePlan: Copy, Debug, DeserializeOwned, PartialEq, RefUnwindSafe, Send, Serialize, Sync);
    let _: fn(Box<dyn UpsetSpace>, SamplePlan) -> SampleRunner = SampleRunner::new;
    implements!(SampleRunner: Experiment<Part = Sample>);
    { fn call<T: UpsetSpace>(a: &T) -> (u32, u32) { T::extent(a) } }
    { fn call<T: UpsetSpace>(a: &T) -> u32 { T::steps_of_a_run(a) } }
    { fn call<T: UpsetSpace>(a: &mut T, b: &[Point]) -> Outcome { T::outcome(a, b) } }
    { fn call<T: UpsetSpace>(a: &T, b: u32) -> &str { T::group(a, b) } }
    { fn call<T: UpsetSpace>(a: &T, b: u32) -> GroupKind { T::group_kind(a, b) } }
    { fn call<T: UpsetSpace>(a: &T, b: Point) -> String { T::text(a, b) } }
    { fn call<T: MachineScan>(a: T::Program) -> Result<T, InputError> { T::begin(a) } }
    { fn call<T: MachineScan>(a: T::Program) -> Result<T::Scanner, InputError> { T::scanner(a) } }
    { fn call<T: MachineScan>(a: &T::Program) -> u64 { T::work(a) } }
    { fn call<T: MachineScan>(a: &T) -> u64 { T::chunk(a) } }
    { fn call<T: MachineScan>(a: &T) -> usize { T::bytes(a) } }
    { fn call<T: MachineScan>(a: &mut T::Scanner, b: Range<u64>) -> ([u64; 2], u64) { T::count(a, b) } }
    { fn call<T: MachineScan>(a: T) -> T::Findings { T::into_findings(a) } }
    { fn call<T: MachineScan>(a: &mut T, b: &[&T::Findings]) { T::join(a, b) } }
    { fn call<T: Totals<Part = T>>(a: Shard<T>, b: Shard<T>) -> Result<Shard<T>, InputError> { Shard::join(a, b) } }
    let _: fn(ShardNumber, u64) -> Range<u64> = ShardNumber::of;
    implements!(ShardNumber: Copy, Debug, Eq, FromStr, RefUnwindSafe, Send, Sync);
}

fn lesson_items() {
    use upset_core::lesson::*;
    fields!(Weakness { name: &'static str, risk: f64, hint: String, example: Option<simulator::Upset>, processor_example: Option<processor::Upset> });
    implements!(Weakness: Clone, Debug, PartialEq, RefUnwindSafe, Send, Sync);
    let _: fn(&simulator::scan::Scan, simulator::scan::Weights) -> Vec<Weakness> = weaknesses;
    let _: fn(&Scenario) -> Result<Scenario, InputError> = ladder_entry;
    let _: fn(&processor::scan::Scan, f64) -> Vec<Weakness> = processor_weaknesses;
    let _: fn(&Question) -> bool = Question::is_rung;
    let _: fn(&Question) -> bool = Question::scores_program;
    let _: fn(&Question, &str, &Scenario, ScanSource<'_>) -> Result<Option<Feedback>, InputError> = Question::check;
    let _: fn(&Question, &str, &Scenario, Scans<'_>) -> Result<Option<Feedback>, InputError> = Question::check_with;
    let _ = |value: ScanSource| { let _: &'_ dyn Fn(&Scenario) -> Result<Option<serde_json::Value>, InputError> = value; };
    all_fields!(Scans { block: ScanSource<'_>, processor: ScanSource<'_> });
    implements!(Scans: Copy);
    let _: fn(Answer, &str) -> Result<Vec<f64>, InputError> = Answer::readings;
    let _: fn(&Scenario) -> Option<Lesson> = Lesson::open_in;
}

fn number_items() {
    use upset_core::number::*;
    let _: fn(f64, f64, usize) -> usize = digits_short_of;
    let _: fn(f64) -> String = weighted_count;
    let _: fn(f64, usize) -> String = steady_percent;
    let _: fn(u32, &str) -> String = plural;
    let _: fn(f64) -> String = duration;
}

fn processor_items() {
    use upset_core::processor::*;
    implements!(scan::Findings: fault_space::Totals<Part = scan::Findings>);
    implements!(scan::Findings: Clone, Debug, Default, DeserializeOwned, Eq, RefUnwindSafe, Send, Serialize, Sync);
    all_fields!(scan::Ranked { name: String, failures: u64 });
    implements!(scan::Ranked: Clone, Debug, Eq, RefUnwindSafe, Send, Sync);
    fields!(scan::Latencies { to_error: scan::Latency, immediate: u64, to_effect: scan::Latency });
    implements!(scan::Latencies: Clone, Debug, Default, DeserializeOwned, Eq, RefUnwindSafe, Send, Serialize, Sync);
    let _: fn(&scan::Latency) -> u64 = scan::Latency::count;
    let _: fn(&scan::Latency) -> u64 = scan::Latency::steps;
    let _: fn(&scan::Latency) -> f64 = scan::Latency::mean;
    let _: fn(&scan::Latency) -> Vec<(u32, f64)> = scan::Latency::survival;
    let _: fn(&scan::Latency, f64) -> f64 = scan::Latency::exponential;
    let _: fn(&scan::Latency) -> u32 = scan::Latency::median;
    let _: fn(&scan::Latency) -> f64 = scan::Latency::variation;
    let _: fn(&scan::Latency) -> f64 = scan::Latency::distance;
    implements!(scan::Latency: Clone, Debug, Default, DeserializeOwned, Eq, RefUnwindSafe, Send, Serialize, Sync);
    implements!(scan::Part: Clone, Debug, Default, DeserializeOwned, Eq, RefUnwindSafe, Send, Serialize, Sync);
    fields!(scan::Scan { program: Arc<Program>, done: u32, findings: scan::Findings, processor_map: fault_space::FaultMap, memory_map: fault_space::FaultMap, bytes_touched: usize });
    let _: fn(Arc<Program>) -> Result<scan::Scan, InputError> = scan::Scan::new;
    let _: fn(Arc<Program>) -> Result<scan::Scan, InputError> = scan::Scan::whole;
    let _: fn(&scan::Scan) -> fault_space::Outcome = scan::Scan::unread_outcome;
    let _: fn(&scan::Scan) -> u32 = scan::Scan::steps_in_scope;
    let _: fn(&scan::Scan, Site) -> fault_space::Counts = scan::Scan::counts;
    let _: fn(&scan::Scan) -> Option<&scan::Latencies> = scan::Scan::latencies;
    let _: fn(&scan::Scan) -> fault_space::Counts = scan::Scan::all_counts;
    let _: fn(usize) -> Target = scan::Scan::row_target;
    let _: fn(&scan::Scan, usize) -> Target = scan::Scan::byte_target;
    let _: fn(&scan::Scan, u8) -> bool = scan::Scan::reads_register;
    let _: fn(&scan::Scan) -> Vec<(&str, Range<usize>)> = scan::Scan::variables;
    let _: fn(&scan::Scan, fault_space::Spot, bool) -> Upset = scan::Scan::upset_at;
    let _: fn(&scan::Scan, fault_space::Spot, bool) -> Fault = scan::Scan::fault_at;
    let _: fn(&scan::Scan) -> Vec<scan::Ranked> = scan::Scan::by_register;
    let _: fn(&scan::Scan) -> Vec<scan::Ranked> = scan::Scan::by_function;
    let _: fn(&scan::Scan) -> Vec<scan::Ranked> = scan::Scan::by_variable;
    let _: fn(&scan::Scan) -> Vec<scan::Ranked> = scan::Scan::by_local;
    let _: fn(&scan::Scan) -> Vec<scan::Ranked> = scan::Scan::by_variable_or_local;
    let _: fn(&scan::Scan) -> BTreeMap<(Arc<str>, u32), u64> = scan::Scan::by_line;
    let _: fn(&scan::Scan) -> BTreeMap<usize, u64> = scan::Scan::by_main_line;
    let _: fn(&scan::Scan) -> &BTreeMap<u32, u64> = scan::Scan::by_address;
    implements!(scan::Scan: fault_space::MachineScan<Program = Arc<Program>, Scanner = scan::Scanner, Findings = scan::Findings>);
    implements!(scan::Scan: fault_space::Totals<Part = scan::Part>);
    implements!(scan::Scan: report::MappedScan);
    implements!(scan::Scan: scenario::ScenarioScan);
    implements!(scan::Scan: RefUnwindSafe, Send, Sync);
    fields!(scan::Sample { population: u64 });
    let _: fn(&scan::Sample) -> fault_space::Counts = scan::Sample::counts;
    let _: fn(&scan::Sample, u64) -> statistics::Estimate = scan::Sample::scaled;
    let _: fn(&scan::Sample) -> [Vec<scan::Ranked>; 3] = scan::Sample::rankings;
    let _: fn(&scan::Sample) -> Option<f64> = scan::Sample::exact_cost;
    implements!(scan::Sample: fault_space::Totals<Part = scan::Sample>);
    implements!(scan::Sample: Clone, Debug, Default, DeserializeOwned, PartialEq, RefUnwindSafe, Send, Serialize, Sync);
    let _: u32 = scan::Sampler::LONG_STEPS;
    let _: fn(&Program) -> bool = scan::Sampler::is_long;
    let _: fn(Arc<Program>, u64) -> Result<scan::Sampler, InputError> = scan::Sampler::new;
    implements!(scan::Sampler: fault_space::Experiment<Part = scan::Sample>);
    implements!(scan::Sampler: RefUnwindSafe, Send, Sync);
    let _: fn(Arc<Program>) -> Result<scan::Scanner, InputError> = scan::Scanner::new;
    implements!(scan::Scanner: fault_space::Experiment<Part = scan::Part>);
    implements!(scan::Scanner: RefUnwindSafe, Send, Sync);
    let _: &[Example] = EXAMPLES;
    all_fields!(Example { key: &'static str, name: &'static str, file: &'static str, source: &'static str, elf: &'static [u8] });
    implements!(Example: Copy, Debug, Eq, RefUnwindSafe, Send, Sync);
    some_variants!(Addition { Copy, Check, Vote, Signature });
    let _: [Addition; 4] = Addition::ALL;
    let _: &str = Addition::SECTION;
    let _: fn(Addition) -> &'static str = Addition::key;
    let _: fn(Addition) -> &'static str = Addition::meaning;
    implements!(Addition: Copy, Debug, Eq, RefUnwindSafe, Send, Sync);
    fields!(Executable { entry: u32, symbols: Vec<Symbol>, lines: Vec<SourceLine>, sources: Vec<(Arc<str>, Arc<str>)> });
    let _: for<'s> fn(&'s Executable, &str) -> Option<&'s Symbol> = Executable::symbol;
    let _: fn(&Executable, u32) -> Option<&Symbol> = Executable::symbol_at;
    let _: fn(&Executable, u32) -> String = Executable::name_of;
    let _: fn(&Executable, u32) -> Option<&SourceLine> = Executable::line_at;
    let _: fn(&Executable, u32) -> Option<Addition> = Executable::addition_at;
    let _: for<'s> fn(&'s Executable, &SourceLine) -> Option<&'s str> = Executable::text_of;
    let _: fn(&[u8]) -> Result<Executable, InputError> = Executable::from_elf;
    let _: fn(Executable, (&str, &str), scenario::Flags, Vec<(&'static str, Vec<u8>)>) -> Result<Vec<u8>, InputError> = Executable::into_elf_of_c;
    let _: fn(&Executable, &str) -> Vec<ListedLine> = Executable::listing;
    let _: fn(&Executable, u32) -> Option<u32> = Executable::main_line_at;
    let _: fn(&Executable) -> Option<&Arc<str>> = Executable::main_file;
    let _: fn(&Executable) -> Vec<u8> = Executable::to_elf;
    implements!(Executable: Clone, Debug, Default, PartialEq, RefUnwindSafe, Send, Sync);
    all_fields!(SourceLine { address: u32, file: Arc<str>, line: u32 });
    implements!(SourceLine: Clone, Debug, PartialEq, RefUnwindSafe, Send, Sync);
    all_fields!(Symbol { name: String, address: u32, size: u32 });
    implements!(Symbol: Clone, Debug, PartialEq, RefUnwindSafe, Send, Sync);
    let _: usize = MAX_ELF_BYTES;
    let _: fn(&[u8]) -> bool = is_binary_program;
    let _: fn(&str) -> bool = is_c_source;
    let _: fn(&[u8]) -> Result<Option<Vec<u8>>, InputError> = slimmed;
    let _: fn(&[u8], &[(&str, &str)]) -> Result<Vec<u8>, InputError> = with_sources;
    fields!(ListedLine { text: String, has_code: bool, is_removed: bool });
    implements!(ListedLine: Clone, Debug, PartialEq, RefUnwindSafe, Send, Sync);
    let _: [&str; 32] = REGISTER_NAMES;
    let _: fn(u32, u32, &Executable) -> String = disassemble;
    some_variants!(Effect { Flip, Skip, Stuck { 0: bool } });
    implements!(Effect: Copy, Debug, Eq, RefUnwindSafe, Send, Sync);
    fields!(Fault { step: u32, target: Target, mask: u32, effect: Effect });
    implements!(Fault: From<Upset>);
    implements!(Fault: Copy, Debug, Display, Eq, FromStr, RefUnwindSafe, Send, Sync);
    let _: u32 = DEFAULT_STACK_BYTES;
    let _: u32 = STACK_TOP;
    let _: u32 = MAX_STEPS;
    fields!(Program { executable: Executable, scope: Scope });
    let _: fn(&Program) -> Option<String> = Program::clean_failure;
    let _: fn(&Program) -> Option<&'static str> = Program::lack_of_output;
    let _: fn(&Program) -> Option<u32> = Program::stack_needed;
    let _: fn(Executable, u32) -> Result<Program, InputError> = Program::load;
    let _: fn(&Program) -> u32 = Program::steps;
    let _: fn(&Program) -> usize = Program::ram_bytes;
    let _: fn(&Program) -> &[u8] = Program::output;
    let _: fn(&Program) -> Option<&str> = Program::output_text;
    let _: fn(&Program, u32) -> Option<u32> = Program::clean_pc;
    let _: fn(&Program, u32) -> Option<u32> = Program::word_at;
    { fn call(a: &Program) -> impl Iterator<Item = RangeInclusive<u32>> { Program::ram_ranges(a) } }
    let _: fn(&Program) -> Vec<&str> = Program::functions;
    let _: fn(&Program) -> Vec<ListedInstruction> = Program::own_instructions;
    let _: fn(&Program, Range<u32>) -> Vec<ListedInstruction> = Program::instructions;
    let _: fn(Arc<Program>, &[Upset]) -> Run = Run::new;
    let _: fn(Arc<Program>, &[Fault]) -> Run = Run::under;
    let _: fn(&mut Run, &Run, Target, u32) = Run::branch_from;
    let _: fn(&mut Run) = Run::step;
    let _: fn(&Run) -> bool = Run::has_ended;
    implements!(Run: Clone, RefUnwindSafe, Send, Sync);
    all_fields!(Verdict { outcome: fault_space::Outcome, steps: u32, detections: u32 });
    implements!(Verdict: Clone, Debug, Eq, RefUnwindSafe, Send, Sync);
    some_variants!(FaultModel { Flip, Burst, Skip, Stuck });
    let _: [FaultModel; 4] = FaultModel::ALL;
    let _: fn(FaultModel) -> &'static str = FaultModel::key;
    let _: fn(FaultModel) -> &'static str = FaultModel::name;
    let _: fn(FaultModel, Site) -> u8 = FaultModel::faults_in;
    implements!(FaultModel: scenario::Choice);
    implements!(FaultModel: Copy, Debug, Default, Eq, RefUnwindSafe, Send, Sync);
    fields!(Scope { model: FaultModel, sites: Vec<Site>, function: Option<String> });
    let _: fn(&Scope, Site) -> bool = Scope::includes;
    let _: fn(&Scope, Site) -> u8 = Scope::faults_in;
    { fn call(a: &Scope) -> impl Iterator<Item = Site> { Scope::struck_sites(a) } }
    let _: fn(&Scope) -> Option<String> = Scope::emptiness;
    implements!(Scope: Clone, Debug, Default, Eq, RefUnwindSafe, Send, Sync);
    variants!(Site { Registers, Pc, Instruction, Memory });
    let _: [Site; 4] = Site::ALL;
    let _: fn(Site) -> &'static str = Site::key;
    implements!(Site: Copy, Debug, Eq, RefUnwindSafe, Send, Sync);
    variants!(Target { Register { 0: u8 }, Pc, Instruction, Byte { 0: u32 } });
    let _: fn(Target) -> u8 = Target::bits;
    implements!(Target: Copy, Debug, Display, Eq, RefUnwindSafe, Send, Sync);
    all_fields!(Upset { step: u32, target: Target, xor: u32 });
    implements!(Fault: From<Upset>);
    implements!(Upset: Copy, Debug, Display, Eq, FromStr, RefUnwindSafe, Send, Sync);
    fields!(Link { step: u32, kind: LinkKind, text: String });
    implements!(Link: Clone, Debug, PartialEq, RefUnwindSafe, Send, Sync);
    some_variants!(LinkKind { Upset, Spread, Detection, End });
    implements!(LinkKind: Copy, Debug, Eq, RefUnwindSafe, Send, Sync);
    fields!(ListedInstruction { address: u32, word: u32, text: String, symbol: Option<String>, line: Option<String>, addition: Option<Addition> });
    implements!(ListedInstruction: RefUnwindSafe, Send, Sync);
    let _: fn(&Arc<Program>) -> OutputFormat = OutputFormat::of;
    let _: fn(&OutputFormat, &[Fault]) -> Vec<fault_space::Compared> = OutputFormat::compare;
    implements!(OutputFormat: RefUnwindSafe, Send, Sync);
    let _: fn(&mut Replay, u32) -> Option<usize> = Replay::line_entered_at;
    let _: fn(Arc<Program>, &[Upset]) -> Replay = Replay::new;
    let _: fn(Arc<Program>, &[Fault]) -> Replay = Replay::under;
    let _: fn(&mut Replay, u32) = Replay::seek;
    let _: fn(&Replay) -> u32 = Replay::step;
    let _: fn(&Replay) -> &[u8] = Replay::output;
    let _: fn(&Replay, Target) -> u32 = Replay::value;
    let _: fn(&Replay, Target) -> u32 = Replay::flipped;
    let _: fn(&Replay, Target) -> bool = Replay::is_spoilt;
    let _: fn(&Replay, Target) -> bool = Replay::was_written;
    let _: fn(&Replay) -> Option<u32> = Replay::last_access;
    let _: fn(&Replay, u32) -> String = Replay::name_of;
    let _: fn(&Replay) -> Vec<ShownVariable> = Replay::variables;
    implements!(Replay: RefUnwindSafe, Send, Sync);
    fields!(ShownValue { path: String, targets: Vec<Target>, text: String });
    implements!(ShownValue: Clone, Debug, PartialEq, RefUnwindSafe, Send, Sync);
    fields!(ShownVariable { function: Option<String>, name: String, type_name: String, values: Vec<ShownValue>, is_abridged: bool });
    implements!(ShownVariable: Clone, Debug, PartialEq, RefUnwindSafe, Send, Sync);
    all_fields!(Story { verdict: Verdict, output: Vec<u8>, events: Vec<(u32, String)> });
    let _: fn(&Arc<Program>, &[Upset]) -> Story = Story::of;
    let _: fn(&Arc<Program>, &[Fault]) -> (Story, Vec<Link>) = Story::with_chain;
    let _: fn(&Story) -> String = Story::explanation;
    implements!(Story: Clone, Debug, PartialEq, RefUnwindSafe, Send, Sync);
    let _: fn(&Arc<Program>, u32, u64) -> Upset = surprise;
}

fn report_items() {
    use upset_core::report::*;
    { fn call(a: impl IntoIterator<Item = impl IntoIterator<Item = impl AsRef<str>>>) -> String { to_csv(a) } }
    fields!(Band { name: String, rows: Range<usize> });
    implements!(Band: RefUnwindSafe, Send, Sync);
    variants!(MapKind { Memory, Processor });
    implements!(MapKind: Copy, Debug, Eq, RefUnwindSafe, Send, Sync);
    { fn call<T: MappedScan>(a: &T) -> fault_space::MachineKind { T::machine(a) } }
    { fn call<T: MappedScan>(a: &T) -> u64 { T::done(a) } }
    { fn call<T: MappedScan>(a: &T, b: MapKind) -> (&'static str, [&'static str; 2]) { T::titles(a, b) } }
    { fn call<T: MappedScan>(a: &T, b: MapKind) -> &fault_space::FaultMap { T::map(a, b) } }
    { fn call<T: MappedScan>(a: &T, b: MapKind, c: usize) -> Vec<Band> { T::bands(a, b, c) } }
    { fn call<T: MappedScan>(a: &T, b: MapKind, c: usize) -> String { T::place(a, b, c) } }
    { fn call<T: MappedScan>(a: &T, b: MapKind) -> u64 { T::upsets(a, b) } }
    { fn call<T: MappedScan>(a: &T, b: MapKind, c: fault_space::Spot) -> String { T::describe(a, b, c) } }
    { fn call<T: MappedScan>(a: &T, b: MapKind, c: fault_space::Spot) -> Option<String> { T::listed(a, b, c) } }
    { fn call<T: MappedScan>(a: &T, b: Range<u32>) -> Option<(u32, u32)> { T::tried(a, b) } }
    { fn call<T: MappedScan>(a: &T, b: MapKind) -> Option<u32> { T::stuck_bits(a, b) } }
    { fn call<T: MappedScan>(a: &T) -> Option<fault_space::Outcome> { T::unmarked(a) } }
    let _: fn(&dyn fault_space::UpsetSpace, &fault_space::SamplePlan, &fault_space::Sample) -> serde_json::Value = pairs;
    let _: fn(&Scenario) -> Result<serde_json::Value, InputError> = processor_run;
    let _: fn(&processor::Program, &processor::scan::Sample) -> serde_json::Value = processor_sample;
    let _: fn(&processor::scan::Scan, &catastrophe::Spacecraft) -> serde_json::Value = processor_scan;
    let _: fn(&simulator::scan::Scan, &catastrophe::Spacecraft, simulator::scan::Weights) -> serde_json::Value = weighted_scan;
    variants!(JoinedScan { Simulator { 0: Box<simulator::scan::Scan> }, Processor { 0: Box<processor::scan::Scan> } });
    implements!(JoinedScan: RefUnwindSafe);
    variants!(ScanFindings { Simulator { 0: simulator::scan::Findings }, Processor { 0: processor::scan::Findings } });
    implements!(ScanFindings: DeserializeOwned, RefUnwindSafe, Send, Serialize, Sync);
    let _: fn(&Scenario, fault_space::ShardNumber, ScanFindings) -> ScanShard = ScanShard::new;
    let _: fn(&ScanShard) -> serde_json::Value = ScanShard::to_json;
    let _: fn(&str, &serde_json::Value) -> Result<ScanShard, InputError> = ScanShard::from_json;
    implements!(ScanShard: DeserializeOwned, RefUnwindSafe, Send, Serialize, Sync);
    let _: fn(&[(String, ScanShard)]) -> Result<(Scenario, JoinedScan), InputError> = join_shards;
}

fn root_items() {
    implements!(InputError: From<simulator::SourceError>);
    implements!(InputError: From<simulator::scan::NoCleanRun>);
    let _: fn(&Scenario) -> Option<Arc<course::Brief>> = Scenario::brief;
    let _: fn(&Scenario) -> Vec<String> = Scenario::inputs_in_words;
    let _: fn(&Scenario) -> Option<&str> = Scenario::assembly;
    let _: fn(&Scenario) -> Option<&'static str> = Scenario::assembly_example;
    let _: fn(&Scenario, scenario::Language) -> &str = Scenario::text_in;
    let _: fn(&Scenario) -> scenario::Language = Scenario::language;
    let _: fn(&Scenario, scenario::Language) -> bool = Scenario::locks;
    let _: fn(&Scenario, scenario::Language, &str) -> Result<Scenario, simulator::SourceError> = Scenario::edited_in;
    let _: fn(&Scenario, scenario::Language) -> Result<Scenario, InputError> = Scenario::in_editor;
    let _: fn(&Scenario) -> scenario::Language = Scenario::processor_editor;
    let _: fn(&Scenario) -> Option<scenario::Language> = Scenario::open_editor;
    let _: fn(&Scenario) -> Option<&str> = Scenario::assignment_text;
    let _: fn(&Scenario) -> Option<Arc<course::AssignmentFile>> = Scenario::assignment;
    let _: fn(&Scenario, String) -> Result<Scenario, InputError> = Scenario::with_assignment;
    let _: fn(&Scenario) -> Result<Scenario, InputError> = Scenario::only_assignment;
    let _: fn(&Scenario) -> Result<Scenario, InputError> = Scenario::at_assignment;
    let _: fn(&Scenario) -> Option<&str> = Scenario::c_text;
    let _: fn(&Scenario) -> Option<scenario::Flags> = Scenario::own_flags;
    let _: fn(&Scenario) -> Option<scenario::Flags> = Scenario::lab_flags;
    let _: fn(&Scenario) -> scenario::Flags = Scenario::flags;
    let _: fn(&Scenario, &str) -> bool = Scenario::is_compiled_from;
    let _: fn(Scenario) -> Result<Scenario, InputError> = Scenario::compiled_as_set;
    let _: fn(&Scenario, &Scenario) -> Result<Scenario, InputError> = Scenario::running_as;
    let _: fn(&Scenario, &[u8]) -> Result<Scenario, InputError> = Scenario::with_compiled;
    let _: fn(&Scenario) -> Option<Rc<str>> = Scenario::plain_text;
    let _: fn(&Scenario, &Rc<str>) -> Vec<scenario::Defence> = Scenario::defences;
    let _: fn(&Scenario, &scenario::Defence, Option<&[u8]>) -> Option<Result<Scenario, InputError>> = Scenario::running_defence;
    let _: fn(&Scenario) -> detection::Retry = Scenario::retry;
    let _: fn(&Scenario) -> detection::IdleTesting = Scenario::idle_testing;
    let _: fn(&Scenario) -> bool = Scenario::needs_compiler;
    let _: fn(&Scenario) -> Option<String> = Scenario::lesson_id;
    let _: fn(&Scenario) -> Vec<String> = Scenario::lesson_ids;
    let _: fn(&Scenario) -> Option<Scenario> = Scenario::lesson_set_up;
    let _: fn(&Scenario) -> Option<&[u8]> = Scenario::own_elf;
    let _: fn(&Scenario) -> Option<&[u8]> = Scenario::elf;
    let _: fn(&Scenario) -> bool = Scenario::runs_blocks;
    let _: fn(&Scenario) -> &[processor::Upset] = Scenario::processor_upsets;
    let _: fn(&Scenario, Vec<processor::Upset>) -> Result<Scenario, InputError> = Scenario::with_processor_upsets;
    let _: fn(&Scenario) -> &[processor::Fault] = Scenario::processor_faults;
    let _: fn(&Scenario, Vec<processor::Fault>) -> Result<Scenario, InputError> = Scenario::with_processor_faults;
    let _: fn(&Scenario, Option<&[u8]>) -> Result<Scenario, InputError> = Scenario::with_elf;
    let _: fn(&Scenario) -> Result<Arc<processor::Program>, InputError> = Scenario::processor_program;
    let _: fn(&Scenario) -> Result<Vec<u8>, InputError> = Scenario::built_elf;
    let _: fn(&Scenario, &str) -> Result<Scenario, simulator::SourceError> = Scenario::edited;
    let _: fn(&Scenario) -> Result<Rc<simulator::Program>, InputError> = Scenario::program_to_scan;
    let _: fn(&Scenario) -> simulator::scan::Weights = Scenario::weights;
    let _: fn(&Scenario) -> processor::Scope = Scenario::scope;
    let _: fn(&Scenario, processor::Scope) -> Result<Scenario, InputError> = Scenario::with_scope;
    let _: fn(&Scenario) -> Scenario = Scenario::under_flips;
    let _: fn(&Scenario) -> Result<Scenario, InputError> = Scenario::with_thesis_split;
    let _: fn(&Scenario, fault_space::MachineKind) -> Scenario = Scenario::only_program;
    let _: fn(&Scenario, fault_space::MachineKind) -> Result<Box<dyn fault_space::UpsetSpace>, InputError> = Scenario::upset_space;
    let _: fn(&Scenario, &dyn fault_space::UpsetSpace) -> fault_space::SamplePlan = Scenario::pair_plan;
    let _: fn(&Scenario, fault_space::MachineKind, &[String]) -> Result<Scenario, InputError> = Scenario::replaying;
    let _: fn(&Scenario, &str) -> Result<Scenario, InputError> = Scenario::following;
    let _: fn(&Scenario, &scenario::Parameter, &str) -> bool = Scenario::offers;
    { fn call<T: scenario::Choice>(a: &Scenario, b: &scenario::Key<T>) -> T { Scenario::shown_tab(a, b) } }
    { fn call<T: scenario::ParameterValue>(a: &Scenario, b: &scenario::Key<T>) -> T { Scenario::value(a, b) } }
    { fn call<T: scenario::ParameterValue>(a: &Scenario, b: &'static scenario::Key<T>, c: T) -> Result<Scenario, InputError> { Scenario::with_value(a, b, c) } }
    let _: fn(&Scenario) -> &[scenario::StartingValues] = Scenario::start;
    let _: fn(&Scenario, Vec<scenario::StartingValues>) -> Result<Scenario, InputError> = Scenario::with_start;
    { fn call(a: &Scenario, b: impl Fn(&scenario::Parameter) -> bool) -> Result<Scenario, InputError> { Scenario::without(a, b) } }
    let _: fn(&Scenario, &Scenario, &dyn Fn(&scenario::Parameter) -> bool) -> Result<Scenario, InputError> = Scenario::reset_to;
    implements!(scenario::Unchecked: From<Scenario>);
    { fn call<T, K: Ord>(a: &mut [T], b: impl Fn(&T) -> K) { sort_by_key(a, b) } }
    { fn call(a: Scale, b: usize) -> impl Iterator<Item = f64> { Scale::points(a, b) } }
}

fn scenario_items() {
    use upset_core::scenario::*;
    implements!(Key<f64>: std::ops::Deref<Target = Parameter>, Send, Sync);
    variants!(keys::View { Detection, Simulator, Scan, Processor, Catastrophe, Exhibits, Lessons, Assignments });
    let _: fn(keys::View) -> Option<&'static Parameter> = keys::View::tabs;
    let _: fn(keys::View) -> &'static [keys::Part] = keys::View::parts;
    let _: fn(&Parameter) -> Option<keys::View> = keys::View::of;
    implements!(keys::View: Choice);
    implements!(keys::View: Copy, Debug, Eq, RefUnwindSafe, Send, Sync);
    variants!(keys::Theme { Auto, Light, Dark });
    implements!(keys::Theme: Choice);
    implements!(keys::Theme: Copy, Debug, Eq, RefUnwindSafe, Send, Sync);
    variants!(keys::DetectionTab { Overview, Watch, Sample, Latency, Schedule, Explore, Figures, Model, Remedies });
    implements!(keys::DetectionTab: Choice);
    implements!(keys::DetectionTab: Copy, Debug, Eq, RefUnwindSafe, Send, Sync);
    variants!(keys::SimulatorTab { Program, Events, Random, Versus, Editor });
    implements!(keys::SimulatorTab: Choice);
    implements!(keys::SimulatorTab: Copy, Debug, Eq, RefUnwindSafe, Send, Sync);
    variants!(keys::ScanTab { Map, Source, Kinds, Compare, Pairs, Campaign, Bridge });
    implements!(keys::ScanTab: Choice);
    implements!(keys::ScanTab: Copy, Debug, Eq, RefUnwindSafe, Send, Sync);
    variants!(keys::ProcessorTab { Debugger, Faults, Ranking, Twice, Machines, Critical, Compile });
    implements!(keys::ProcessorTab: Choice);
    implements!(keys::ProcessorTab: Copy, Debug, Eq, RefUnwindSafe, Send, Sync);
    variants!(keys::ExhibitTab { Idle, Nop, Pointing, Counter });
    implements!(keys::ExhibitTab: Choice);
    implements!(keys::ExhibitTab: Copy, Debug, Eq, RefUnwindSafe, Send, Sync);
    variants!(keys::ReadingTab { Lessons, Glossary, Rules, Guide });
    implements!(keys::ReadingTab: Choice);
    implements!(keys::ReadingTab: Copy, Debug, Eq, RefUnwindSafe, Send, Sync);
    variants!(keys::MarkingTab { Take, Set, Grade });
    implements!(keys::MarkingTab: Choice);
    implements!(keys::MarkingTab: Copy, Debug, Eq, RefUnwindSafe, Send, Sync);
    variants!(keys::Part { Controls, Headlines, States, Diagram, Risk, Loss, Transport, Timeline, Blocks, Memory, Inspector, Lifetimes, Terms, Tables, Coverage });
    implements!(keys::Part: Choice);
    implements!(keys::Part: Copy, Debug, Eq, RefUnwindSafe, Send, Sync);
    let _: Key<keys::View> = keys::VIEW;
    let _: Key<bool> = keys::EMBED;
    let _: Key<bool> = keys::PAUSED;
    let _: Key<bool> = keys::PROJECTOR;
    let _: Key<keys::Theme> = keys::THEME;
    let _: Key<f64> = keys::LAMBDA;
    let _: Key<f64> = keys::MU;
    let _: Key<f64> = keys::NU;
    let _: Key<f64> = keys::ALPHA;
    let _: Key<f64> = keys::BETA;
    let _: Key<f64> = keys::GAMMA;
    let _: Key<f64> = keys::OMEGA;
    let _: Key<f64> = keys::C;
    let _: Key<f64> = keys::T_N;
    let _: Key<f64> = keys::T_P;
    let _: Key<f64> = keys::XI;
    let _: Key<f64> = keys::T_V;
    let _: Key<detection::Swap> = keys::SWAP;
    let _: Key<f64> = keys::TASK_TIME;
    let _: Key<f64> = keys::RECOVERY_FIXED;
    let _: Key<f64> = keys::RECOVERY_PER_LATENCY;
    let _: Key<keys::DetectionTab> = keys::PANEL;
    let _: Key<detection::PaperFigure> = keys::FIGURE;
    let _: Key<detection::Quantity> = keys::RESULT;
    let _: Key<detection::Input> = keys::SWEEP;
    let _: Key<detection::Input> = keys::SWEEP_Y;
    let _: Key<f64> = keys::DELAY_COST;
    let _: Key<f64> = keys::MAX_PE_TARGET;
    let _: Key<f64> = keys::SHORTEST_T_N;
    let _: Key<f64> = keys::LONGEST_T_N;
    let _: Key<u64> = keys::PATH_SEED;
    let _: Key<u64> = keys::FAULT;
    let _: Key<u64> = keys::PATHS;
    let _: Key<u32> = keys::ERLANG_ORDER;
    let _: Key<u32> = keys::CYCLES;
    let _: Key<bool> = keys::ALL_STATES;
    let _: Key<u32> = keys::RETRIES;
    let _: Key<f64> = keys::RETRY_GAP;
    let _: Key<f64> = keys::BUSY_TIME;
    let _: Key<f64> = keys::IDLE_TIME;
    let _: Key<simulator::BuiltIn> = keys::PROGRAM;
    let _: Key<u64> = keys::SEED;
    let _: Key<u64> = keys::LOOP;
    let _: Key<u32> = keys::STEP;
    let _: Key<f64> = keys::SPEED;
    let _: Key<keys::SimulatorTab> = keys::TOOL;
    let _: Key<simulator::BuiltIn> = keys::VERSUS;
    let _: Key<bool> = keys::RECOVERY_UPSETS;
    let _: Key<bool> = keys::CODING;
    let _: Key<u32> = keys::SCRUB_PERIOD;
    let _: Key<ProcessorProgram> = keys::EXECUTABLE;
    let _: Key<Option<Level>> = keys::OPTIMISE;
    let _: Key<Option<Hardening>> = keys::HARDEN;
    let _: Key<u32> = keys::STACK_BYTES;
    let _: Key<processor::FaultModel> = keys::FAULT_MODEL;
    let _: Key<u32> = keys::PROCESSOR_STEP;
    let _: Key<keys::ProcessorTab> = keys::PROCESSOR_PANEL;
    let _: Key<f64> = keys::PERIOD;
    let _: Key<f64> = keys::MAIN_WEIGHT;
    let _: Key<f64> = keys::PROCESSOR_WEIGHT;
    let _: Key<f64> = keys::SEQUENCE_WEIGHT;
    let _: Key<f64> = keys::CRITICAL_SHARE;
    let _: Key<f64> = keys::INITIALISE_SIZE;
    let _: Key<f64> = keys::COMPUTE_SIZE;
    let _: Key<f64> = keys::ACT_SIZE;
    let _: Key<f64> = keys::IDLE_SHARE;
    let _: Key<u32> = keys::UPSET_WORD_BITS;
    let _: Key<u32> = keys::BITS;
    let _: Key<simulator::Style> = keys::STYLE;
    let _: Key<u32> = keys::BURST;
    let _: Key<u32> = keys::BURST_SPAN;
    let _: Key<keys::ScanTab> = keys::SCAN_PANEL;
    let _: Key<usize> = keys::SPARE_CELLS;
    let _: Key<simulator::campaign::Design> = keys::CAMPAIGN;
    let _: Key<u64> = keys::RUNS;
    let _: Key<u32> = keys::CAMPAIGN_SIZE;
    let _: Key<u32> = keys::CAMPAIGN_SPAN;
    let _: Key<u64> = keys::PAIR_RUNS;
    let _: Key<f64> = keys::JUMP_BITS;
    let _: Key<u32> = keys::FRAME_STEPS;
    let _: Key<catastrophe::Preset> = keys::PRESET;
    let _: Key<f64> = keys::SEU_RATE;
    let _: Key<f64> = keys::MBU_RATE;
    let _: Key<f64> = keys::MAIN_BITS;
    let _: Key<f64> = keys::INTERNAL_BITS;
    let _: Key<f64> = keys::CRITICAL_REGISTERS;
    let _: Key<f64> = keys::CRITICAL_FLIP_FLOPS;
    let _: Key<f64> = keys::WORD_BITS;
    let _: Key<f64> = keys::WAIT_LOOP;
    let _: Key<f64> = keys::P_MAIN;
    let _: Key<f64> = keys::P_PROCESSOR;
    let _: Key<f64> = keys::P_SEQUENCE;
    let _: Key<f64> = keys::ACTION_STATEMENTS;
    let _: Key<f64> = keys::ADDRESS_BITS;
    let _: Key<f64> = keys::BLOCKS;
    let _: Key<f64> = keys::SECTIONS;
    let _: Key<f64> = keys::CONTROL_VARIABLES;
    let _: Key<f64> = keys::REASONABLE_VALUES;
    let _: Key<f64> = keys::LOOPS_PER_SECOND;
    let _: Key<keys::ExhibitTab> = keys::EXHIBIT;
    let _: Key<bool> = keys::PLANTED;
    let _: Key<u32> = keys::FLIPS;
    let _: Key<usize> = keys::NOPS;
    let _: Key<usize> = keys::LANDING;
    let _: Key<bool> = keys::OVERSAMPLING;
    let _: Key<bool> = keys::VITAL_FIRST;
    let _: Key<bool> = keys::ERROR_CORRECTION;
    let _: Key<usize> = keys::POINTING_UPSET;
    let _: Key<u32> = keys::COUNTER_FLIPS;
    let _: Key<u32> = keys::BAD_ADDRESSES;
    let _: Key<keys::ReadingTab> = keys::READING;
    let _: Key<OpenLesson> = keys::LESSON;
    let _: Key<usize> = keys::LESSON_STEP;
    let _: Key<OpenAssignment> = keys::ASSIGNMENT;
    let _: Key<keys::MarkingTab> = keys::MARKING;
    let _: &[&Parameter] = keys::ALL;
    let _: [(&str, &Parameter); 4] = TABS;
    let _: Parameter = table::EMBED;
    let _: Parameter = table::PAUSED;
    let _: Parameter = table::PROJECTOR;
    let _: Parameter = table::LAMBDA;
    let _: Parameter = table::MU;
    let _: Parameter = table::NU;
    let _: Parameter = table::ALPHA;
    let _: Parameter = table::BETA;
    let _: Parameter = table::GAMMA;
    let _: Parameter = table::OMEGA;
    let _: Parameter = table::C;
    let _: Parameter = table::T_N;
    let _: Parameter = table::T_P;
    let _: Parameter = table::XI;
    let _: Parameter = table::T_V;
    let _: Parameter = table::SWAP;
    let _: Parameter = table::TASK_TIME;
    let _: Parameter = table::RECOVERY_FIXED;
    let _: Parameter = table::RECOVERY_PER_LATENCY;
    let _: Parameter = table::FIGURE;
    let _: Parameter = table::RESULT;
    let _: Parameter = table::SWEEP;
    let _: Parameter = table::SWEEP_Y;
    let _: Parameter = table::DELAY_COST;
    let _: Parameter = table::MAX_PE_TARGET;
    let _: Parameter = table::SHORTEST_T_N;
    let _: Parameter = table::LONGEST_T_N;
    let _: Parameter = table::PATH_SEED;
    let _: Parameter = table::FAULT;
    let _: Parameter = table::PATHS;
    let _: Parameter = table::ERLANG_ORDER;
    let _: Parameter = table::CYCLES;
    let _: Parameter = table::ALL_STATES;
    let _: Parameter = table::PROGRAM;
    let _: Parameter = table::SEED;
    let _: Parameter = table::LOOP;
    let _: Parameter = table::STEP;
    let _: Parameter = table::SPEED;
    let _: Parameter = table::VERSUS;
    let _: Parameter = table::RECOVERY_UPSETS;
    let _: Parameter = table::CODING;
    let _: Parameter = table::SCRUB_PERIOD;
    let _: Parameter = table::PERIOD;
    let _: Parameter = table::MAIN_WEIGHT;
    let _: Parameter = table::PROCESSOR_WEIGHT;
    let _: Parameter = table::SEQUENCE_WEIGHT;
    let _: Parameter = table::CRITICAL_SHARE;
    let _: Parameter = table::INITIALISE_SIZE;
    let _: Parameter = table::COMPUTE_SIZE;
    let _: Parameter = table::ACT_SIZE;
    let _: Parameter = table::IDLE_SHARE;
    let _: Parameter = table::UPSET_WORD_BITS;
    let _: Parameter = table::BITS;
    let _: Parameter = table::STYLE;
    let _: Parameter = table::BURST;
    let _: Parameter = table::BURST_SPAN;
    let _: Parameter = table::SPARE_CELLS;
    let _: Parameter = table::CAMPAIGN;
    let _: Parameter = table::RUNS;
    let _: Parameter = table::CAMPAIGN_SIZE;
    let _: Parameter = table::CAMPAIGN_SPAN;
    let _: Parameter = table::PRESET;
    let _: Parameter = table::SEU_RATE;
    let _: Parameter = table::MBU_RATE;
    let _: Parameter = table::MAIN_BITS;
    let _: Parameter = table::INTERNAL_BITS;
    let _: Parameter = table::CRITICAL_REGISTERS;
    let _: Parameter = table::CRITICAL_FLIP_FLOPS;
    let _: Parameter = table::WORD_BITS;
    let _: Parameter = table::WAIT_LOOP;
    let _: Parameter = table::P_MAIN;
    let _: Parameter = table::P_PROCESSOR;
    let _: Parameter = table::P_SEQUENCE;
    let _: Parameter = table::ACTION_STATEMENTS;
    let _: Parameter = table::ADDRESS_BITS;
    let _: Parameter = table::BLOCKS;
    let _: Parameter = table::SECTIONS;
    let _: Parameter = table::CONTROL_VARIABLES;
    let _: Parameter = table::REASONABLE_VALUES;
    let _: Parameter = table::LOOPS_PER_SECOND;
    let _: Parameter = table::PLANTED;
    let _: Parameter = table::FLIPS;
    let _: Parameter = table::NOPS;
    let _: Parameter = table::LANDING;
    let _: Parameter = table::OVERSAMPLING;
    let _: Parameter = table::VITAL_FIRST;
    let _: Parameter = table::ERROR_CORRECTION;
    let _: Parameter = table::POINTING_UPSET;
    let _: Parameter = table::LESSON;
    let _: Parameter = table::LESSON_STEP;
    let _: Parameter = table::VIEW;
    let _: Parameter = table::THEME;
    let _: Parameter = table::PANEL;
    let _: Parameter = table::TOOL;
    let _: Parameter = table::SCAN_PANEL;
    let _: Parameter = table::EXHIBIT;
    let _: Parameter = table::READING;
    let _: &[&Parameter] = table::ALL;
    variants!(FileKind { Json, Link, Program, Lesson, Assignment, HandIn });
    let _: fn(&str) -> Option<FileKind> = FileKind::of;
    let _: fn(&str) -> Result<(), InputError> = FileKind::refuse_c_source;
    let _: fn(&str, &str) -> FileKind = FileKind::of_file;
    implements!(FileKind: Copy, Debug, Eq, RefUnwindSafe, Send, Sync);
    fields!(Defence { name: &'static str, text: Rc<str>, flags: Flags });
    implements!(Defence: Clone, Debug, PartialEq, RefUnwindSafe);
    { fn call<T: ScenarioScan>(a: &Scenario) -> Result<T::Program, InputError> { T::program(a) } }
    variants!(OpenAssignment { None, BuiltIn { 0: &'static str }, Own });
    implements!(OpenAssignment: Choice);
    implements!(OpenAssignment: Copy, Debug, Eq, RefUnwindSafe, Send, Sync);
    variants!(OpenLesson { None, BuiltIn { 0: &'static str }, Own });
    implements!(OpenLesson: Choice);
    implements!(OpenLesson: Copy, Debug, Eq, RefUnwindSafe, Send, Sync);
    variants!(ProcessorProgram { Block, Example { 0: &'static processor::Example } });
    implements!(ProcessorProgram: Choice);
    implements!(ProcessorProgram: Copy, Debug, Eq, RefUnwindSafe, Send, Sync);
    fields!(StartingValues { name: String, bytes: Option<usize>, values: Vec<i32> });
    implements!(StartingValues: Clone, Debug, Display, Eq, FromStr, RefUnwindSafe, Send, Sync);
    { fn call<T: Choice>(a: T) -> &'static str { T::word(a) } }
    { fn call<T: ParameterValue>(a: Value) -> T { T::from_value(a) } }
    { fn call<T: ParameterValue>(a: T) -> String { T::to_text(a) } }
    let _: fn(&str) -> Result<Unchecked, InputError> = Unchecked::from_json_or_link;
    let _: fn(FileKind, String) -> Result<Unchecked, InputError> = Unchecked::from_file;
    let _: fn(Unchecked, &str, &str) -> Result<Unchecked, InputError> = Unchecked::with;
    let _: fn(Unchecked, String) -> Unchecked = Unchecked::with_source;
    let _: fn(Unchecked, &str) -> Unchecked = Unchecked::with_assembly;
    let _: fn(Unchecked, &[u8]) -> Unchecked = Unchecked::with_elf;
    let _: fn(Unchecked) -> Result<Scenario, InputError> = Unchecked::check;
    implements!(Unchecked: From<Scenario>);
    implements!(Unchecked: Clone, Debug, Default, RefUnwindSafe, Send, Sync);
    fields!(Flags { optimise: Level, harden: Hardening });
    let _: fn(Flags, Hardening) -> Flags = Flags::hardened;
    let _: fn(Flags) -> String = Flags::to_json;
    implements!(Flags: From<Level>);
    implements!(Flags: Copy, Debug, Default, DeserializeOwned, Eq, RefUnwindSafe, Send, Serialize, Sync);
    variants!(Hardening { None, Duplicate, Triplicate });
    let _: [Hardening; 3] = Hardening::ALL;
    let _: fn(Hardening) -> &'static str = Hardening::key;
    let _: fn(Hardening) -> usize = Hardening::copies;
    implements!(Hardening: Copy, Debug, Default, DeserializeOwned, Eq, RefUnwindSafe, Send, Serialize, Sync);
    variants!(Level { O0, O1, O2, Os });
    let _: [Level; 4] = Level::ALL;
    let _: fn(Level) -> &'static str = Level::key;
    let _: fn(&str) -> Option<Level> = Level::named;
    implements!(Flags: From<Level>);
    implements!(Level: Copy, Debug, Default, DeserializeOwned, Eq, RefUnwindSafe, Send, Serialize, Sync);
    some_variants!(Language { Block, Assembly, C });
    let _: fn(&str) -> Language = Language::of;
    let _: fn(Language, &str) -> Language = Language::after_edit;
    let _: fn(Language) -> &'static str = Language::file_name;
    implements!(Language: Copy, Debug, Default, Eq, RefUnwindSafe, Send, Sync);
}

fn simulator_items() {
    use upset_core::simulator::*;
    implements!(campaign::Design: scenario::Choice);
    { fn call(a: &campaign::Findings) -> impl Iterator<Item = (f64, statistics::Estimate, statistics::Estimate)> { campaign::Findings::progress(a) } }
    implements!(campaign::Findings: fault_space::Totals<Part = campaign::Findings>);
    implements!(campaign::Findings: Clone, Debug, Default, DeserializeOwned, Eq, RefUnwindSafe, Send, Serialize, Sync);
    implements!(campaign::Sampler: fault_space::Experiment<Part = campaign::Findings>);
    let _: &[&str] = language::KEYWORDS;
    all_fields!(language::Token { kind: language::TokenKind, text: &'_ str, offset: usize });
    { fn call(a: &language::Token<'_>) -> usize { language::Token::end(a) } }
    { fn call(a: &str) -> impl Iterator<Item = language::Token<'_>> { language::tokenize(a) } }
    implements!(InputError: From<SourceError>);
    let _: u32 = scan::COUNTER_BITS;
    fields!(scan::CounterFlips { inside: Counts, outside: u64 });
    let _: fn(Rc<Program>) -> Result<scan::CounterFlips, scan::NoCleanRun> = scan::CounterFlips::new;
    let _: fn(&mut scan::CounterFlips) -> bool = scan::CounterFlips::advance;
    implements!(scan::CounterFlips: RefUnwindSafe);
    implements!(scan::Findings: Clone, Debug, Default, DeserializeOwned, Eq, RefUnwindSafe, Send, Serialize, Sync);
    implements!(scan::Latencies: Copy, Debug, Default, DeserializeOwned, Eq, RefUnwindSafe, Send, Serialize, Sync);
    implements!(scan::Part: Clone, Debug, Default, DeserializeOwned, Eq, RefUnwindSafe, Send, Serialize, Sync);
    let _: fn(&scan::Scan) -> scan::Findings = scan::Scan::findings;
    let _: fn(&mut scan::Scan, &scan::Findings) = scan::Scan::add;
    let _: fn(&scan::Scan) -> u64 = scan::Scan::idle_bits;
    let _: fn(&scan::Scan, scan::Weights) -> scan::Risk = scan::Scan::risk;
    implements!(scan::Scan: report::MappedScan);
    implements!(scan::Scan: scenario::ScenarioScan);
    implements!(scan::Scan: fault_space::MachineScan<Program = Rc<Program>, Scanner = scan::Scanner, Findings = scan::Findings>);
    implements!(scan::Scan: fault_space::Totals<Part = scan::Part>);
    all_fields!(scan::Risk { flips: f64, jumps: f64, idle: f64 });
    let _: fn(&scan::Risk) -> f64 = scan::Risk::total;
    all_fields!(scan::Weights { jump_bits: f64, frame_steps: u32 });
    let _: f64 = scan::Weights::INTELSAT_JUMP_BITS;
    implements!(scan::Weights: Copy, Debug, PartialEq, RefUnwindSafe, Send, Sync);
    implements!(scan::Scanner: fault_space::Experiment<Part = scan::Part>);
    implements!(InputError: From<scan::NoCleanRun>);
    let _: fn(&scan::Space, Position) -> usize = scan::Space::address;
    let _: for<'s> fn(&'s Layout, &str) -> Option<&'s Variable> = Layout::variable_named;
    { fn call(a: &Variable, b: u16) -> impl Iterator<Item = usize> { Variable::cells_in(a, b) } }
    fields!(Program { name: String, layout: Layout, definitions: Vec<String>, statements: Vec<Statement>, recovery: Recovery, warnings: Vec<SourceError> });
    let _: fn(&Program) -> Option<String> = Program::clean_failure;
    let _: fn(&Program, Position) -> String = Program::place;
    let _: fn(&Program) -> &[i16] = Program::outputs;
    implements!(Program: Clone, Debug, RefUnwindSafe, Send, Sync);
    implements!(BuiltIn: scenario::Choice);
    variants!(LogEntry { Event { 0: Event }, Note { 0: String, 1: String } });
    implements!(LogEntry: RefUnwindSafe, Send, Sync);
    some_variants!(LogTopic { Statements, Data, Injections, Detections, Sections, DataAtInjection, DataAtDetection, DataAtBlockStart, DataAtBlockEnd, Propagation });
    implements!(LogTopic: Copy, Debug, Eq, RefUnwindSafe, Send, Sync);
    let _: fn(&Playhead, &[LogTopic]) -> Vec<LogEntry> = Playhead::log;
    let _: fn(&Playhead, u32) -> &[Event] = Playhead::events_since;
    { fn call(a: &Playhead) -> impl Iterator<Item = &Event> + Clone { Playhead::fresh_events(a) } }
    let _: fn(&Playhead) -> Vec<fault_space::Compared> = Playhead::compare;
    { fn call(a: &Recording, b: u32) -> impl Iterator<Item = i16> { Recording::outputs_until(a, b) } }
    { fn call(a: &Recording) -> impl Iterator<Item = &Event> { Recording::injections(a) } }
    { fn call(a: &Recording, b: u32) -> impl Iterator<Item = usize> { Recording::changed_at(a, b) } }
    fields!(Rival { recording: Rc<Recording>, left_out: usize });
    let _: fn(&Recording, Rc<Program>, Option<u32>) -> Rival = Rival::new;
    let _: fn(&Rival, u32) -> u32 = Rival::moment;
    implements!(Rival: RefUnwindSafe);
    all_fields!(Correspondence { from: &'_ Program, to: &'_ Program });
    { fn call(a: &Correspondence<'_>, b: u32) -> u32 { Correspondence::step(a, b) } }
    { fn call(a: &Correspondence<'_>, b: Upset) -> Option<Upset> { Correspondence::upset(a, b) } }
    let _: fn(Failure, &Program) -> Option<u8> = Failure::thesis_number_in;
    implements!(Style: scenario::Choice);
}

/// A type of a user's own. A trait that it implements must gain no required item.
#[derive(Clone, Copy, PartialEq, Serialize, serde::Deserialize)]
struct Own;

impl fault_space::Experiment for Own {
    type Part = Self;
    fn run(&mut self, _: Range<u64>) -> Self::Part { unreachable!() }
}

impl fault_space::Totals for Own {
    type Part = Self;
    fn absorb(&mut self, _: &Self::Part) { unreachable!() }
}

impl fault_space::UpsetSpace for Own {
    fn extent(&self) -> (u32, u32) { unreachable!() }
    fn outcome(&mut self, _: &[fault_space::Point]) -> fault_space::Outcome { unreachable!() }
    fn group(&self, _: u32) -> &str { unreachable!() }
    fn text(&self, _: fault_space::Point) -> String { unreachable!() }
}

impl fault_space::MachineScan for Own {
    const MACHINE: fault_space::MachineKind = fault_space::MachineKind::Processor;
    const PIECE: u64 = 1;
    type Program = ();
    type Scanner = Self;
    type Findings = ();
    fn begin(_: Self::Program) -> Result<Self, InputError> { unreachable!() }
    fn scanner(_: Self::Program) -> Result<Self::Scanner, InputError> { unreachable!() }
    fn work(_: &Self::Program) -> u64 { unreachable!() }
    fn chunk(&self) -> u64 { unreachable!() }
    fn bytes(&self) -> usize { unreachable!() }
    fn count(_: &mut Self::Scanner, _: Range<u64>) -> ([u64; 2], u64) { unreachable!() }
    fn into_findings(self) -> Self::Findings { unreachable!() }
    fn join(&mut self, _: &[&Self::Findings]) { unreachable!() }
}

impl report::MappedScan for Own {
    fn machine(&self) -> fault_space::MachineKind { unreachable!() }
    fn done(&self) -> u64 { unreachable!() }
    fn titles(&self, _: report::MapKind) -> (&'static str, [&'static str; 2]) { unreachable!() }
    fn map(&self, _: report::MapKind) -> &fault_space::FaultMap { unreachable!() }
    fn bands(&self, _: report::MapKind, _: usize) -> Vec<report::Band> { unreachable!() }
    fn place(&self, _: report::MapKind, _: usize) -> String { unreachable!() }
    fn upsets(&self, _: report::MapKind) -> u64 { unreachable!() }
    fn describe(&self, _: report::MapKind, _: fault_space::Spot) -> String { unreachable!() }
    fn listed(&self, _: report::MapKind, _: fault_space::Spot) -> Option<String> { unreachable!() }
}

impl scenario::ScenarioScan for Own {
    fn program(_: &Scenario) -> Result<Self::Program, InputError> { unreachable!() }
}

impl scenario::Choice for Own {
    const OPTIONS: &'static [Self] = &[];
    fn word(self) -> &'static str { unreachable!() }
}

/// The other paths of the items that have more than one.
#[allow(unused_imports)]
mod other_paths {
    use upset_core::scenario::MachineKind as _;
    use upset_core::simulator::scan::FaultMap as _;
    use upset_core::simulator::scan::Spot as _;
    use upset_core::simulator::Counts as _;
    use upset_core::simulator::Outcome as _;
    use upset_core::scenario::InputError as _;
    use upset_core::scenario::Scenario as _;
    use upset_core::simulator::language::compile as _;
    use upset_core::simulator::language::Recovery as _;
    use upset_core::simulator::language::SourceError as _;
}

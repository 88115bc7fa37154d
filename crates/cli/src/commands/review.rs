//! What `processor scan` gives a reviewer besides its counts: advice, a report, every result, and a gate's verdict.

use std::path::PathBuf;

use upset_base::InputError;
use upset_base::fault_space::{MachineScan, Totals};
use upset_compiler::SOLE_FILE;
use upset_lab::Scenario;
use upset_lab::coach::{self, Hint};
use upset_lab::report::{self, HtmlReport};
use upset_processor::scan::{Part, Scan};

use super::Output;
use super::gate::Gate;
use super::scanning::NO_WHOLE_SCAN;
use crate::compiler::quoted;
use crate::output::Destination;
use crate::threads::Threads;

#[derive(clap::Args)]
pub struct Review {
    /// Say why the program fails, and what to change.
    #[arg(long, conflicts_with_all = NO_WHOLE_SCAN)]
    advice: bool,
    /// Write one HTML page for a reviewer. It has the counts under both rules of memory, so it takes two scans.
    #[arg(long, value_name = "FILE", conflicts_with_all = NO_WHOLE_SCAN)]
    report: Option<PathBuf>,
    /// Write every result as CSV, with a row for each group of faults that end alike.
    #[arg(long, value_name = "FILE", conflicts_with_all = NO_WHOLE_SCAN)]
    faults_csv: Option<PathBuf>,
    #[command(flatten)]
    gate: Gate,
}

/// A scan that keeps its parts, if they are wanted.
struct Keeping {
    scan: Scan,
    parts: Option<Vec<Part>>,
}

impl Totals for Keeping {
    type Part = Part;

    fn absorb(&mut self, part: &Part) {
        self.scan.absorb(part);
        self.parts.iter_mut().for_each(|parts| parts.push(part.clone()));
    }
}

impl Review {
    /// Makes the whole scan, and all that the flags ask for. `shown` presents the scan's counts, with the user's name for a lone file.
    pub fn run(
        &self,
        scenario: &Scenario,
        name: &str,
        threads: &Threads,
        shown: fn(&Scan, &Scenario, Option<&str>) -> Output,
    ) -> Result<Output, InputError> {
        // Files that cannot be read or written are refused before the long work.
        let baseline = self.gate.read_baseline(&*scenario.processor_program()?)?;
        let [report, csv] =
            [&self.report, &self.faults_csv].map(|path| path.as_deref().map(Destination::new));
        let (report, csv) = (report.transpose()?, csv.transpose()?);

        let program = scenario.processor_program()?;
        let mut whole =
            Keeping { scan: Scan::new(program.clone())?, parts: csv.as_ref().map(|_| Vec::new()) };
        let chunk = threads.chunk_of(&whole.scan, &(0..Scan::work(&program)));
        threads.scan_into(&program, chunk, &mut whole)?;
        let Keeping { scan, parts } = whole;
        // The lab's compiler renames a lone file, so that its code is the page's. Text for people gets the user's name back.
        let is_lone_file = program.executable.flags.is_some()
            && !program.own_source().names_files()
            && name.ends_with(".c");
        let mut output = shown(&scan, scenario, is_lone_file.then_some(name));
        let hints = if self.advice || report.is_some() { coach::hints(&scan) } else { Vec::new() };
        if self.advice {
            output.json["advice"] = report::advice(&program, &hints);
            output.text.extend(hints.iter().map(|hint| in_words(hint, &scan)));
        }
        output.failed_gate = self.gate.complaint(&output.json, baseline.as_ref());
        if let Some(complaint) = output.failed_gate.as_mut().filter(|_| is_lone_file) {
            *complaint = complaint.replace(&format!(" {SOLE_FILE}:"), &format!(" {name}:"));
        }
        if let Some((file, parts)) = csv.zip(parts) {
            file.save(report::faults_csv(&scan, &parts).as_bytes())?;
        }
        if let Some(file) = report {
            let other = HtmlReport::under_other_rules(scenario)
                .and_then(|other| threads.scan(&other.processor_program()?));
            let other = other.as_ref().map_err(ToString::to_string);
            let arguments = std::env::args_os().skip(1).map(|word| format!(" {}", quoted(&word)));
            let command = Some(&*format!("upset-lab{}", arguments.collect::<String>()));
            let failed_gate = output.failed_gate.as_deref();
            file.save(
                HtmlReport {
                    scenario,
                    name,
                    scan: &scan,
                    other,
                    hints: &hints,
                    command,
                    failed_gate,
                }
                .to_html()
                .as_bytes(),
            )?;
        }
        Ok(output)
    }
}

fn in_words(hint: &Hint, scan: &Scan) -> String {
    let share = hint.share_in_words(scan.all_counts().failures() as f64);
    let Hint { name, explanation, remedy, example, .. } = hint;
    format!(
        "{name}: {share} of the failures\n  {explanation}\n  {remedy}\n  To watch one, give `processor run` the same program and compiler, with --set 'processor_upsets={example}'\n\n"
    )
}

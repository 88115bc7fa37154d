//! The processor's scan as one HTML file that stands alone, for a reviewer. It has no script, and fetches nothing.

mod map;
mod markup;

use upset_base::fault_space::{MachineKind, Outcome};
use upset_base::number::{count, pretty};
use upset_processor::scan::Scan;
use upset_processor::{MemoryRules, Site};

use super::maps::MapKind;
use crate::Scenario;
use crate::bridge::harm_rate::HarmRate;
use crate::coach::Hint;
use crate::scenario::Subject;
use crate::scenario::keys::{MEMORY_RULES, SEU_RATE};
use markup::{escaped, paragraph, table};

const STYLE: &str = include_str!("report.css");
const CLAIMS: &str = include_str!("../../../../../docs/claims.md");
/// The longest link that is given as an argument, which is well within what every shell takes.
const MAX_ARGUMENT_BYTES: usize = 30_000;

/// All that a report is made from.
pub struct HtmlReport<'a> {
    /// The scenario that was scanned.
    pub scenario: &'a Scenario,
    /// What to call the program.
    pub name: &'a str,
    /// The scenario's finished scan.
    pub scan: &'a Scan,
    /// The finished scan of [`Self::under_other_rules`], or why there is none.
    pub other: Result<&'a Scan, String>,
    /// The coach's hints on the scan.
    pub hints: &'a [Hint],
    /// The command that made the report, if one did.
    pub command: Option<&'a str>,
    /// Why the scan fails a gate, if it does: a sentence, and then a line for each line of source that is to blame.
    pub failed_gate: Option<&'a str>,
}

impl HtmlReport<'_> {
    /// A scenario with the rules of memory that it does not have.
    ///
    /// # Errors
    ///
    /// If its program cannot be loaded under those.
    pub fn under_other_rules(scenario: &Scenario) -> Result<Scenario, upset_base::InputError> {
        let is_strict = scenario.value(&MEMORY_RULES) == MemoryRules::Strict;
        scenario.with_value(
            &MEMORY_RULES,
            if is_strict { MemoryRules::Lenient } else { MemoryRules::Strict },
        )
    }

    /// The whole file.
    pub fn to_html(&self) -> String {
        let claims = CLAIMS.split("\n\n").skip(1).map(paragraph).collect();
        let maps =
            [MapKind::Processor, MapKind::Memory].map(|kind| map::figure(self.scan, kind)).concat();
        let maps = paragraph(
            "Each point has the worst outcome among the upsets at that place and time. White is never read.",
        ) + &map::legend()
            + &maps;
        let sections = [
            (
                "The gate fails",
                self.failed_gate
                    .map(|why| format!("<pre>{}</pre>", escaped(why)))
                    .unwrap_or_default(),
            ),
            ("Settings", self.settings()),
            ("Counts", self.counts()),
            ("Why it fails", self.advice()),
            ("Fault maps", maps),
            ("Source", self.source()),
            ("What the counts can claim", claims),
            ("To repeat these counts", self.commands()),
        ];
        let section = |(heading, body): (&str, String)| match body.is_empty() {
            true => body,
            false => format!("<section><h2>{heading}</h2>{body}</section>\n"),
        };
        let title = format!("Upset Lab: fault injection in {}", escaped(self.name));
        format!(
            "<!doctype html>\n<html lang=en><meta charset=utf-8><meta name=viewport content=\"width=device-width\"><title>{title}</title>\n<style>{STYLE}</style>\n<main><h1>{title}</h1>{}{}</main></html>\n",
            self.summary(),
            sections.map(section).concat()
        )
    }

    fn summary(&self) -> String {
        let counts = self.scan.all_counts();
        let [failures, all, silent] =
            [counts.failures(), counts.total(), counts.of(Outcome::Wrong)].map(count);
        let seu_rate = self.scenario.value(&SEU_RATE);
        let rate = HarmRate::of(self.scan, seu_rate).map(|rate| {
            format!(
                " At {} upsets per bit and day, that is {} harms a day.",
                pretty(seu_rate, 3),
                pretty(rate.total(), 3)
            )
        });
        let notes = self
            .scan
            .program
            .lack_of_output()
            .map(String::from)
            .into_iter()
            .chain(self.scan.program.notes());
        let text = format!(
            "Of {all} single faults, {failures} make the program fail, and {silent} of those give a wrong result with no warning. The counts are exact."
        );
        paragraph(&(text + &rate.unwrap_or_default()))
            + &notes.map(|note| paragraph(&note)).collect::<String>()
    }

    fn settings(&self) -> String {
        let (program, scope) = (&self.scan.program, &self.scan.program.scope);
        let flags = program.executable.flags.map(|flags| {
            format!(
                "Clang 22 and the lab’s code generator, at -{}; hardening: {}",
                flags.optimise.key(),
                flags.harden.key()
            )
        });
        let sites = Vec::from_iter(scope.struck_sites().map(Site::key));
        let rows = [
            ("Setting", Some("Value".into())),
            ("Compiler", flags),
            ("Faults", Some(scope.model.name().into())),
            ("Sites", Some(sites.join(", "))),
            ("Only during", scope.function.clone()),
            ("Stray loads and stores", Some(program.image.memory_rules.name().into())),
            ("Steps of the clean run", Some(count(program.steps().into()))),
            ("Bytes of RAM", Some(count(program.ram_bytes() as u64))),
        ];
        let rows = rows.into_iter().filter_map(|(name, value)| Some(vec![name.into(), value?]));
        let stated = self.scenario.provenance(Subject::Scan(MachineKind::Processor), false).lines();
        format!("<div class=settings>{}</div>{}", table("", rows), paragraph(&stated.join(" ")))
    }

    fn counts(&self) -> String {
        let of_scan = |scan: &Scan| {
            let columns =
                || Site::ALL.map(|site| scan.counts(site)).into_iter().chain([scan.all_counts()]);
            let row = |name: &str, cells: Vec<u64>| {
                [name.into()].into_iter().chain(cells.into_iter().map(count)).collect()
            };
            let headings =
                ["Outcome", "Registers", "Program counter", "Instruction", "Memory", "All"]
                    .map(String::from)
                    .into();
            let outcomes = Outcome::ALL
                .map(|outcome| row(outcome.key(), columns().map(|it| it.of(outcome)).collect()));
            let failures = row("All failures", columns().map(|it| it.failures()).collect());
            table(
                &format!("Under {} rules of memory", scan.program.image.memory_rules.key()),
                [headings].into_iter().chain(outcomes).chain([failures]),
            )
        };
        let other = match &self.other {
            Ok(scan) => of_scan(scan),
            Err(why) => {
                paragraph(&format!("There are no counts under the other rules of memory. {why}"))
            }
        };
        of_scan(self.scan)
            + &paragraph(
                "A real chip may treat a stray load or store either way, so here are the same faults under the other rules.",
            )
            + &other
    }

    fn advice(&self) -> String {
        let all = self.scan.all_counts().failures() as f64;
        let entry = |hint: &Hint| {
            let heading = format!("<h3>{}: {}</h3>", hint.name, hint.share_in_words(all));
            heading
                + &paragraph(&format!(
                    "{} {} One such fault is `{}`.",
                    hint.explanation, hint.remedy, hint.example
                ))
        };
        self.hints.iter().map(entry).collect()
    }

    fn source(&self) -> String {
        let (source, failures) = (self.scan.program.own_source(), self.scan.by_calling_line());
        let most = failures.values().copied().max().unwrap_or(1);
        let mut html = String::new();
        for file in source.files().iter().filter(|file| !file.text.is_empty()) {
            let name = if source.names_files() { file.name } else { self.name };
            html += &format!(
                "<table class=source><caption>{}</caption><tr><th>Line<th>Failures<th>",
                escaped(name)
            );
            for (text, number) in file.text.lines().zip(1..) {
                let met = failures.get(&(file.lines_before + number));
                let met = met
                    .map(|met| format!(" style=\"--share:{}%\">{}", 100 * met / most, count(*met)));
                html += &format!(
                    "<tr><td>{number}<td{}<td>{}",
                    met.unwrap_or(">".into()),
                    escaped(text)
                );
            }
            html += "</table>";
        }
        if html.is_empty() {
            html
        } else {
            paragraph(
                "Beside each line are the failures of the faults that it is the first to use.",
            ) + &html
        }
    }

    fn commands(&self) -> String {
        let scanned = self.scenario.only_program(MachineKind::Processor);
        let link = scanned
            .with_value(&SEU_RATE, self.scenario.value(&SEU_RATE))
            .unwrap_or(scanned)
            .to_link();
        let repeat = match link.len() <= MAX_ARGUMENT_BYTES {
            true => format!("upset-lab processor scan '#{link}'"),
            false => format!("upset-lab processor scan - <<'END'\n#{link}\nEND"),
        };
        let block = |command: &str| format!("<pre tabindex=0>{}</pre>", escaped(command));
        let made = self
            .command
            .map(|command| paragraph("This command made the report:") + &block(command));
        made.unwrap_or_default()
            + &paragraph(
                "The next command holds the very code that was scanned, so it needs no other file and no compiler. Add `--set memory_rules=strict` or `--set memory_rules=lenient` to choose the table.",
            )
            + &block(&repeat)
    }
}

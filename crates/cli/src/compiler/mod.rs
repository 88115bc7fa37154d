//! Builds C: with the `lab`'s own compiler, which alone can harden, or with one that is `installed`.

mod installed;
mod lab;
mod sources;

use upset_base::InputError;
use upset_riscv::compiler_flags::{Flags, Hardening, Level};

pub use installed::quoted;
use installed::{Family, Installed};
pub use lab::LabCompiler;
pub use sources::{SourceFile, text_of};

#[derive(Clone, Default, clap::Args)]
pub struct Compiler {
    /// Build C with this compiler. By default it is the lab's own if `harden` is set, and otherwise the first that is found.
    #[arg(long, value_name = "NAME", value_parser = ["gcc", "clang", "zig", "lab"])]
    compiler: Option<String>,
    /// More flags for an installed compiler, as in `--cflags='-O0 -I "My Headers"'`. They are split as a shell would.
    #[arg(long, value_name = "FLAGS", allow_hyphen_values = true)]
    cflags: Option<String>,
    /// Print an installed compiler's command, and keep the files that it names.
    #[arg(long, short)]
    verbose: bool,
}

impl Compiler {
    /// These options, for a command that only the lab's own compiler can serve.
    pub fn only_the_labs(&self) -> Result<Self, InputError> {
        match self.compiler.as_deref() {
            Some(name) if name != "lab" => Err(InputError(format!(
                "Only the lab’s own compiler hardens C. Leave out `--compiler {name}`."
            ))),
            _ if self.cflags.is_some() => Err(InputError(
                "`--cflags` is for an installed compiler, and this needs the lab’s own. Choose its level with `--set optimise=O0`, and define macros in the text.".into(),
            )),
            _ => Ok(Self { compiler: Some("lab".into()), ..self.clone() }),
        }
    }

    /// The ELF file of a program, with its source text in it. `level` and `hardening` are those that the user has set.
    pub fn build(
        &self,
        files: &[SourceFile],
        level: Option<Level>,
        hardening: Option<Hardening>,
    ) -> Result<Vec<u8>, InputError> {
        let flags = Flags::from(level.unwrap_or_default()).hardened(hardening.unwrap_or_default());
        let with_labs = |mut compiler: LabCompiler| {
            let (elf, warnings) = compiler.build(&text_of(files)?, flags)?;
            warnings.iter().for_each(|warning| eprintln!("upset-lab: warning: {warning}"));
            Ok(elf)
        };
        if flags.harden != Hardening::None || self.compiler.as_deref() == Some("lab") {
            self.only_the_labs()?;
            return with_labs(LabCompiler::start()?);
        }
        let family = self.compiler.as_deref().and_then(Family::named);
        let cflags =
            level.map(|level| format!("-{}", level.key())).into_iter().chain(self.cflags.clone());
        let installed = Installed {
            family,
            cflags: cflags.collect::<Vec<_>>().join(" "),
            verbose: self.verbose,
        };
        // `harden=none` is set to compare with a hardened build, so both should be of one compiler.
        if family.is_none()
            && self.cflags.is_none()
            && (hardening.is_some() || installed.find().is_err())
        {
            match LabCompiler::start() {
                Ok(compiler) => return with_labs(compiler),
                Err(why) if hardening.is_some() => {
                    eprintln!(
                        "upset-lab: note: An installed compiler is used, so the counts will not be the page’s. {why}"
                    );
                }
                Err(_) => {}
            }
        }
        installed.build(files)
    }
}

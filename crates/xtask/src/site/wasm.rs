//! Compiles packages to wasm, and gives each its JavaScript bindings.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::SystemTime;

use anyhow::Result;
use base64::prelude::{BASE64_STANDARD, Engine};

use super::packing::replace_once;
use crate::setup::{self, TARGET};
use crate::shell::{Shell, cargo_target, read, read_text, run};
use crate::steps::{Kind, Step};

/// The package of the page.
pub const PAGE: &str = "upset-app";
/// The package of the ES module `upset-core.mjs`.
pub const MODULE: &str = "upset-module";
/// The package of the code generator.
pub const COMPILER: &str = "upset-compiler";

/// The command that shrinks wasm. Its flags suit the size after compression, which finds the most
/// repeats when similar functions are left alone and placed side by side.
const WASM_OPT: &str = "wasm-opt -Oz --skip-pass=inlining-optimizing \
    --skip-pass=merge-similar-functions --reorder-functions-by-name \
    --enable-simd --enable-bulk-memory --enable-nontrapping-float-to-int";

/// Builds `crates/bindgen`, the program that writes bindings.
pub static BINDGEN: Step = Step {
    name: "build-bindgen",
    needs: &[],
    kind: Kind::Urgent,
    work: || {
        let line = "cargo build --locked --profile tool --package xtask-bindgen --target-dir";
        run(Shell::inherited().parse(line).arg(bindgen_target()?))
    },
};

/// The target folder of [`BINDGEN`]. It is in the cache, so that every clone reuses its libraries.
fn bindgen_target() -> Result<PathBuf> {
    Ok(setup::cache()?.join("bindgen"))
}

fn bindgen_program() -> Result<PathBuf> {
    Ok(bindgen_target()?.join("tool/xtask-bindgen").with_extension(std::env::consts::EXE_EXTENSION))
}

/// How and where packages are compiled.
pub struct Build {
    /// The name of a Cargo profile.
    pub profile: String,
    /// Cargo's target folder.
    pub target: PathBuf,
}

/// A package's wasm, and the classic script that loads it and defines `wasm_bindgen`.
pub struct Bindings {
    /// The text of the script.
    pub script: String,
    /// The bytes of the wasm.
    pub wasm: Vec<u8>,
}

impl Build {
    /// A build in Cargo's usual target folder.
    pub fn new(profile: &str) -> Self {
        Self { profile: profile.into(), target: cargo_target() }
    }

    /// Compiles packages to wasm.
    pub fn compile(&self, packages: &[&str]) -> Result<()> {
        let mut cargo = setup::wasm_shell()?.parse(&format!("cargo build --target {TARGET}"));
        cargo.args(["--profile", &self.profile]).arg("--target-dir").arg(&self.target);
        run(cargo.args(packages.iter().flat_map(|package| ["--package", package])))
    }

    /// Gives the bindings of a package that has been compiled.
    pub fn bind(&self, package: &str) -> Result<Bindings> {
        self.bindings_made_by(package, "bound", |folder| self.bindgen(package, folder, &[]))
    }

    /// Gives the bindings of a package that has been compiled, with its wasm shrunk by wasm-opt.
    pub fn bind_and_shrink(&self, package: &str) -> Result<Bindings> {
        self.bindings_made_by(package, "shrunk", |folder| {
            // wasm-opt sorts the functions by name, and then drops the names.
            self.bindgen(package, folder, &["--keep-names"])?;
            let wasm = folder.join(format!("{package}_bg.wasm"));
            run(setup::node_shell()?.parse(WASM_OPT).arg(&wasm).arg("-o").arg(&wasm))
        })
    }

    /// Reads the bindings that `make` writes into a folder. Making them takes a while, so it is
    /// skipped if a stamp beside them shows that their inputs have not changed.
    fn bindings_made_by(
        &self,
        package: &str,
        subfolder: &str,
        make: impl FnOnce(&Path) -> Result<()>,
    ) -> Result<Bindings> {
        let folder = self.output_folder().join(subfolder);
        let stamp = folder.join(format!("{package}.stamp"));
        let inputs = format!(
            "{:?}",
            (modified(&self.compiled(package)), modified(&bindgen_program()?), WASM_OPT)
        );
        if read_text(&stamp).ok().as_ref() != Some(&inputs) {
            _ = fs::remove_file(&stamp);
            make(&folder)?;
            fs::write(stamp, inputs)?;
        }
        Ok(Bindings {
            script: read_text(folder.join(format!("{package}.js")))?,
            wasm: read(folder.join(format!("{package}_bg.wasm")))?,
        })
    }

    fn bindgen(&self, package: &str, folder: &Path, flags: &[&str]) -> Result<()> {
        let mut bindgen = Command::new(bindgen_program()?);
        run(bindgen.arg(self.compiled(package)).arg(folder).arg(package).args(flags))
    }

    fn output_folder(&self) -> PathBuf {
        let folder = if self.profile == "dev" { "debug" } else { &self.profile };
        self.target.join(TARGET).join(folder)
    }

    /// The wasm file that Cargo makes of a package.
    fn compiled(&self, package: &str) -> PathBuf {
        self.output_folder().join(format!("{}.wasm", package.replace('-', "_")))
    }
}

fn modified(path: &Path) -> Option<SystemTime> {
    fs::metadata(path).and_then(|file| file.modified()).ok()
}

impl Bindings {
    /// The script, changed so that it does not work out its own address. Doing so throws in a page
    /// that has no address, such as a frame's `srcdoc`.
    pub fn addressless_script(&self) -> Result<String> {
        let own_address = "new URL(document.currentScript.src, location.href).toString()";
        replace_once(&self.script, own_address, "undefined")
    }

    /// The start of an ES module: the wasm as the constant `WASM_BASE64`, and then the script. With
    /// no second file to find, Node, browsers and notebooks all load such a module the same way.
    pub fn inlined(&self) -> Result<String> {
        let wasm = BASE64_STANDARD.encode(&self.wasm);
        Ok(format!("const WASM_BASE64 = \"{wasm}\";\n{}\n", self.addressless_script()?))
    }
}

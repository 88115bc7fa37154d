//! Builds the site: the page, the single file, the ES module and the compiler.

pub mod compiler;
mod files;
mod index;
mod licences;
mod packing;
mod single_file;
pub mod wasm;

use std::fs;
use std::path::Path;

use anyhow::Result;

pub use self::files::Files;
use self::index::Index;
use self::wasm::{Bindings, Build, COMPILER, MODULE, PAGE};
use crate::setup::{self, NPM, WASM_TARGET};
use crate::shell::{read_text, root};
use crate::steps::{Kind, Step};

/// The Cargo profile of the site that is published.
const WEB_PROFILE: &str = "web";
/// The Cargo profile that compiles quickly and still scans at nearly full speed.
pub const SERVE_PROFILE: &str = "serve";
/// Where [`PREVIEW`] puts the page.
pub const PREVIEW_FOLDER: &str = "target/preview";

/// Compiles the three wasm packages in one call, so that the crates which they share are built once.
static COMPILE: Step = Step {
    name: "build-site-wasm",
    needs: &[&WASM_TARGET],
    kind: Kind::Urgent,
    work: || Build::new(WEB_PROFILE).compile(&[PAGE, MODULE, COMPILER]),
};

/// Writes the file of the page's licences, which `index.html` has copied into the site.
pub static LICENCES: Step = Step {
    name: "list-licences",
    needs: &[&WASM_TARGET, &NPM],
    kind: Kind::Urgent,
    work: || {
        fs::create_dir_all(root().join("target/site"))?;
        let text = licences::of_page(&setup::wasm_shell()?)?;
        Ok(fs::write(root().join("target/site/licences.txt"), text)?)
    },
};

/// Builds everything in `dist/`.
pub static BUILD: Step = Step {
    name: "build-site",
    needs: &[&COMPILE, &wasm::BINDGEN, &LICENCES, &compiler::PACK_CLANG],
    kind: Kind::Urgent,
    work: build,
};

/// Builds `dist/` and zips it.
pub static ZIP: Step = Step {
    name: "zip-site",
    needs: &[&BUILD],
    kind: Kind::Urgent,
    work: || {
        let path = root().join("target/upset-lab.zip");
        fs::write(&path, Files::read_folder(Path::new("dist"))?.within("upset-lab").zipped()?)?;
        eprintln!("Wrote {}", path.display());
        Ok(())
    },
};

/// Builds the page as `serve` does, without the compiler, into [`PREVIEW_FOLDER`].
pub static PREVIEW: Step = Step {
    name: "build-preview",
    needs: &[&wasm::BINDGEN, &LICENCES],
    kind: Kind::Soon,
    work: || preview(&Build::new(SERVE_PROFILE))?.write_folder(&root().join(PREVIEW_FOLDER)),
};

fn build() -> Result<()> {
    let (build, index) = (Build::new(WEB_PROFILE), Index::read()?);
    let bindings = build.bind_and_shrink(PAGE)?;
    let mut site = page(&index, &bindings)?;
    site.add("upset-lab.html", single_file::pack(&index, &bindings, &site)?);
    let module = build.bind(MODULE)?.inlined()? + &read_text("static/module/wrapper.js")?;
    site.add("upset-core.mjs", module);
    site.add_all(compiler::assemble(&build)?.within("compiler"));
    site.write_folder(&root().join("dist"))
}

/// Compiles the page and gives its files. It makes nothing smaller, and leaves out the compiler.
pub fn preview(build: &Build) -> Result<Files> {
    build.compile(&[PAGE])?;
    page(&Index::read()?, &build.bind(PAGE)?)
}

/// Gives the files that Trunk would make from `index.html`, except the compiler's.
fn page(index: &Index, bindings: &Bindings) -> Result<Files> {
    setup::node_shell()?.run("node static/editor/bundle.mjs")?;
    let mut files = index.copied_files(compiler::FOLDER)?;
    files.add("index.html", index.html(|path| read_text(path))?);
    files.add(&format!("{PAGE}.js"), bindings.script.clone());
    files.add(&format!("{PAGE}_bg.wasm"), bindings.wasm.clone());
    Ok(files)
}

//! The outside programs that native tests run: three C compilers, Csmith, QEMU, and GNU parallel.

use std::path::Path;

use anyhow::{Context, Result};

use super::python::pip_install;
use super::system::apt_install;
use crate::shell::Shell;

const ZIG_VERSION: &str = "0.17.1";
/// The header that Csmith's programs include. Debian packages it apart from Csmith.
const CSMITH_HEADER: &str = "/usr/include/csmith/safe_math.h";
/// Each program, and Debian's package for it.
const TOOLS: [(&str, &str); 6] = [
    ("csmith", "csmith"),
    ("riscv64-unknown-elf-gcc", "gcc-riscv64-unknown-elf"),
    ("clang", "clang"),
    ("ld.lld", "lld"),
    ("qemu-riscv32", "qemu-user"),
    ("parallel", "parallel"),
];

/// Installs the outside programs that are missing, and puts Zig on the PATH of `shell`.
pub fn ensure(shell: &mut Shell) -> Result<()> {
    shell.prefer(pip_install("ziglang", ZIG_VERSION)?);
    let missing = TOOLS.iter().filter(|(program, _)| shell.find(program).is_none());
    let headers = (!Path::new(CSMITH_HEADER).exists()).then_some((CSMITH_HEADER, "libcsmith-dev"));
    let (programs, packages): (Vec<&str>, Vec<&str>) = missing.copied().chain(headers).unzip();
    if programs.is_empty() {
        return Ok(());
    }
    apt_install(&packages).with_context(|| format!("install {}", programs.join(", ")))
}

//! Decides whether a program needs a `printf` and a `scanf` that convert floating point.
//!
//! Those cost steps and ROM, so other programs are linked without them.

use elf::ElfBytes;
use elf::abi::{SHF_ALLOC, SHF_EXECINSTR};
use elf::endian::LittleEndian;

use crate::file::read_elf;

/// Whether a program may convert floats: a string in its own `data` holds a conversion such as
/// `%5.2f`, or a routine for `double` is among the names that it has `linked` from the library.
///
/// ```
/// use upset_riscv::assembly::converts_floats;
/// assert!(converts_floats([&b"mean %5.2f\n\0"[..]], []));
/// assert!(!converts_floats([&b"100% free\0"[..]], ["__addsf3"]));
/// ```
pub fn converts_floats<'a>(
    data: impl IntoIterator<Item = &'a [u8]>,
    linked: impl IntoIterator<Item = &'a str>,
) -> bool {
    linked.into_iter().any(|name| name.starts_with("__") && name.contains("df"))
        || data.into_iter().flat_map(|bytes| bytes.split(|byte| *byte == 0)).any(has_conversion)
}

/// Whether the program in an ELF file, which was linked without the floating conversions,
/// [converts floats](converts_floats).
pub fn elf_converts_floats(bytes: &[u8]) -> bool {
    let (Ok(file), Ok(executable)) =
        (ElfBytes::<LittleEndian>::minimal_parse(bytes), read_elf(bytes))
    else {
        return false;
    };
    // Code is left out, since `lw a0, 4(a0)` spells `%E`.
    let data = (file.section_headers().into_iter().flatten())
        .filter(|header| header.sh_flags as u32 & (SHF_ALLOC | SHF_EXECINSTR) == SHF_ALLOC)
        .filter_map(|header| Some(file.section_data(&header).ok()?.0));
    converts_floats(data, executable.symbols.iter().map(|symbol| symbol.name.as_str()))
}

/// Whether some bytes end in text that holds a floating conversion. A table of numbers may spell
/// one by chance, but is seldom text from there to the next zero.
fn has_conversion(bytes: &[u8]) -> bool {
    let is_binary = |c: char| {
        c == char::REPLACEMENT_CHARACTER || c.is_control() && !matches!(c, '\x07'..='\r' | '\x1b')
    };
    let text = String::from_utf8_lossy(bytes);
    let text = text.rsplit(is_binary).next().unwrap_or_default();
    text.replace("%%", "").split('%').skip(1).any(starts_with_conversion)
}

/// Whether what follows a `%` is a floating conversion, and not prose such as that of `5% faster`.
fn starts_with_conversion(text: &str) -> bool {
    let rest = text.trim_start_matches(|c: char| c.is_ascii_digit() || "-+ #'*.".contains(c));
    let is_spaced = text[..text.len() - rest.len()].ends_with(' ');
    let kind = rest.strip_prefix(['l', 'L']).unwrap_or(rest);
    kind.strip_prefix(['f', 'F', 'e', 'E', 'g', 'G', 'a', 'A'])
        .is_some_and(|after| !(is_spaced && after.starts_with(char::is_alphabetic)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn conversions_are_told_from_prose_and_tables() {
        for text in ["%f", "%lf", "%-+8.3e°C\n", "%*.*G", "% f", "%d%%%a", "%.1fs", "\x01%g"] {
            assert!(converts_floats([text.as_bytes()], []), "{text}");
        }
        for text in ["%d f", "%%f", "5% faster", "%ld", "%", "%\0f", "%f\x01"] {
            assert!(!converts_floats([text.as_bytes()], []), "{text}");
        }
        assert!(converts_floats([], ["__extendsfdf2"]));
        assert!(!converts_floats([], ["__mulsf3", "pdf"]));
    }
}

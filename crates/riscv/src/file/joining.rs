//! The joined text of a C program of several files, as its ELF file gives it back.

use std::sync::Arc;

use super::executable::Executable;
use crate::headers::HEADERS;
use crate::sources::{is_joined, join, split};

impl Executable {
    /// Sets `joined_text`, if the sources that a file holds are those of a C program of several files.
    ///
    /// The lab's compiler stores a joined text whole, as its one source, since joining the files anew
    /// would lose any odd spacing in a heading. That source is replaced by its files.
    pub(super) fn with_joined_text(mut self) -> Self {
        if self.flags.is_none() {
            self.joined_text = self.own_sources_joined();
        } else if let [(name, text)] = &self.sources[..]
            && is_joined(text)
        {
            self.joined_text = Some(text.clone());
            let files = split(text, name);
            self.sources = files.iter().map(|file| (file.name.into(), file.text.into())).collect();
        }
        self
    }

    /// The sources other than the library's headers, joined, if there are several and one is C.
    fn own_sources_joined(&self) -> Option<Arc<str>> {
        let mut files: Vec<(&str, &str)> = Vec::new();
        for (name, text) in &self.sources {
            if !files.iter().chain(HEADERS).any(|(other, _)| *other == &**name) {
                files.push((name, text));
            }
        }
        let is_c = files.len() > 1 && files.iter().any(|(name, _)| name.ends_with(".c"));
        Some(join(&files).ok().filter(|_| is_c)?.into())
    }

    /// The sources as an ELF file stores them, which [`Self::with_joined_text`] reads back.
    pub(super) fn stored_sources(&self) -> Vec<(Arc<str>, Arc<str>)> {
        match (&self.joined_text, self.flags) {
            (Some(text), Some(_)) => vec![("program.c".into(), text.clone())],
            _ => self.sources.clone(),
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::assembly::assemble;
    use crate::compiler_flags::Flags;
    use crate::file::{Executable, with_sources};

    #[test]
    fn a_compiled_joined_text_comes_back_byte_for_byte() {
        let text = "//--- file: a.h \r\n//--- file: sub/b.c\nint b;";
        let elf =
            assemble("nop").unwrap().into_elf_of_c(("program.c", text), Flags::default(), vec![]);
        let read = Executable::from_elf(&elf.unwrap()).unwrap();
        assert_eq!(read.c_text().map(|text| &**text), Some(text));
        assert_eq!(read.sources, [("a.h".into(), "".into()), ("sub/b.c".into(), "int b;".into())]);
    }

    #[test]
    fn another_compilers_files_are_joined_without_the_librarys_headers() {
        let elf = assemble("nop").unwrap().to_elf_with(Vec::new());
        let text_of = |files: &[(&str, &str)]| {
            let read = Executable::from_elf(&with_sources(&elf, files).unwrap()).unwrap();
            read.c_text().map(|text| text.to_string())
        };
        assert_eq!(text_of(&[("a.c", "a"), ("lab.h", "")]).unwrap(), "a");
        let joined = "//--- file: a.c\na\n//--- file: b.h\nb";
        assert_eq!(text_of(&[("a.c", "a"), ("lab.h", ""), ("b.h", "b")]).unwrap(), joined);
        assert_eq!(text_of(&[("a.s", "a"), ("b.s", "b")]), None);
    }
}

//! Reads and writes the values that an executable's variables start from.

use super::error::VariableError;
use super::executable::{Executable, Maker};

impl Executable {
    /// The size in bytes of one value of a global variable, if it is known to be a number or an
    /// array of numbers.
    #[doc(hidden)]
    pub fn value_size(&self, name: &str) -> Option<usize> {
        let mut globals = self.variables.iter().filter(|variable| variable.scope.is_empty());
        globals.rfind(|variable| variable.name == name)?.kind.value_size()
    }

    /// Whether the debugging information says that a global variable's values are unsigned.
    #[doc(hidden)]
    pub fn is_unsigned(&self, name: &str) -> bool {
        let mut globals = self.variables.iter().filter(|variable| variable.scope.is_empty());
        globals
            .rfind(|variable| variable.name == name)
            .is_some_and(|variable| variable.kind.is_unsigned())
    }

    /// The bytes that a variable in RAM starts with. It fails if there is no such variable.
    #[doc(hidden)]
    pub fn variable_bytes(&mut self, name: &str) -> Result<&mut [u8], VariableError> {
        let is_assembly = self.maker == Maker::Assembler;
        let Some(symbol) = self.symbol(name).filter(|symbol| symbol.size > 0).cloned() else {
            let advice = if is_assembly {
                "Keep that label, after `.data`"
            } else {
                "Declare it globally, not `static`, and do not strip the file"
            };
            return Err(VariableError::Missing { name: name.into(), advice });
        };
        let mut segments = self.segments.iter_mut();
        let segment =
            segments.find(|segment| segment.is_writable && segment.contains(symbol.address));
        let bytes = segment.and_then(|segment| {
            segment.bytes[(symbol.address - segment.address) as usize..]
                .get_mut(..symbol.size as usize)
        });
        bytes.ok_or_else(|| VariableError::NotInRam { name: name.into() })
    }

    /// Sets the values that a variable starts with, each `width` bytes wide. A variable that is
    /// several times as large as the values gets adjacent copies of each.
    #[doc(hidden)]
    pub fn write_values(
        &mut self,
        name: &str,
        width: usize,
        values: &[i32],
    ) -> Result<(), VariableError> {
        let advice = match self.maker {
            Maker::Assembler => {
                "write each value several times in a row, as in `.word 7, 7, 7, 9, 9, 9`".into()
            }
            _ => format!("add a last subscript, as in `[{}][3]`", values.len()),
        };
        let bytes = self.variable_bytes(name)?;
        if !bytes.len().is_multiple_of(width * values.len()) {
            return Err(VariableError::WrongSize {
                name: name.into(),
                count: values.len(),
                width,
                advice,
            });
        }
        for (copies, value) in bytes.chunks_mut(bytes.len() / values.len()).zip(values) {
            for copy in copies.chunks_mut(width) {
                copy.copy_from_slice(&value.to_le_bytes()[..width]);
            }
        }
        let written = bytes.to_vec();
        // Hardened code keeps further copies, and one in ROM to start again from.
        for copy in ["copy1", "copy2", "initial"].iter().filter(|_| self.flags.is_some()) {
            let Some(address) = self.symbol(&format!("{name}.{copy}")).map(|symbol| symbol.address)
            else {
                continue;
            };
            let segment = self.segments.iter_mut().find(|segment| segment.contains(address));
            let bytes = segment
                .into_iter()
                .flat_map(|segment| &mut segment.bytes[(address - segment.address) as usize..]);
            bytes.zip(&written).for_each(|(byte, value)| *byte = *value);
        }
        Ok(())
    }
}

//! Reads and writes the values that an executable's variables start from.

use super::executable::Executable;
use crate::InputError;

impl Executable {
    /// The bytes of a variable in RAM.
    pub(crate) fn variable_bytes(&mut self, name: &str) -> Result<&mut [u8], InputError> {
        let Some(symbol) = self.symbol(name).filter(|symbol| symbol.size > 0).cloned() else {
            return Err(InputError(format!(
                "The file has no variable `{name}`, to which the inputs are written. Declare it globally, not `static`, and do not strip the file."
            )));
        };
        let mut segments = self.segments.iter_mut();
        let segment =
            segments.find(|segment| segment.is_writable && segment.contains(symbol.address));
        let bytes = segment.and_then(|segment| {
            segment.bytes[(symbol.address - segment.address) as usize..]
                .get_mut(..symbol.size as usize)
        });
        bytes.ok_or_else(|| {
            InputError(format!(
                "`{name}` must be in RAM, where upsets can strike it. Take `const` off it."
            ))
        })
    }

    /// Writes values of `width` bytes. A variable that is several times as large holds adjacent copies of each.
    pub(crate) fn write_values(
        &mut self,
        name: &str,
        width: usize,
        values: &[i32],
    ) -> Result<(), InputError> {
        let bytes = self.variable_bytes(name)?;
        if !bytes.len().is_multiple_of(width * values.len()) {
            return Err(InputError(format!(
                "`{name}` must hold {} values of {width} bytes. To keep copies of each, add a last subscript, as in `[{0}][3]`.",
                values.len()
            )));
        }
        for (copies, value) in bytes.chunks_mut(bytes.len() / values.len()).zip(values) {
            for copy in copies.chunks_mut(width) {
                copy.copy_from_slice(&value.to_le_bytes()[..width]);
            }
        }
        Ok(())
    }
}

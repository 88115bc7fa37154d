//! The types of variables, as far as showing their values needs them.

use std::ops::Range;
use std::sync::Arc;

/// How the bytes of one value are read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Encoding {
    /// An integer in two's complement.
    Signed,
    /// An integer with no sign.
    Unsigned,
    /// A `float` or a `double`, in IEEE 754's binary form.
    Float,
    /// An address, or bytes of which nothing is known.
    Hexadecimal,
}

impl Encoding {
    /// The text of the value that these little-endian bytes hold.
    pub fn write(self, bytes: &[u8]) -> String {
        let value =
            bytes.iter().take(16).rev().fold(0, |value, byte| value << 8 | u128::from(*byte));
        let spare = 128 - 8 * bytes.len().clamp(1, 16);
        match self {
            Self::Signed => ((value << spare) as i128 >> spare).to_string(),
            Self::Unsigned => value.to_string(),
            // The debugging form is the shortest that reads back, and has an exponent where it needs one.
            Self::Float if bytes.len() == 4 => {
                format!("{:?}", f32::from_bits(value as u32)).to_lowercase()
            }
            Self::Float if bytes.len() == 8 => {
                format!("{:?}", f64::from_bits(value as u64)).to_lowercase()
            }
            Self::Float | Self::Hexadecimal => format!("{value:#x}"),
        }
    }

    /// The name and the bits of each field of a value of `size` bytes, from the highest. Only a
    /// floating-point number has fields.
    pub fn fields(self, size: usize) -> Vec<(&'static str, Range<u32>)> {
        let (fraction, sign) = match (self, size) {
            (Self::Float, 4) => (23, 31),
            (Self::Float, 8) => (52, 63),
            _ => return Vec::new(),
        };
        vec![("sign", sign..sign + 1), ("exponent", fraction..sign), ("fraction", 0..fraction)]
    }
}

/// What a type is made of.
#[derive(Clone, Debug, PartialEq)]
pub enum Structure {
    /// One number or pointer.
    Scalar(Encoding),
    /// Elements of the given type, as many as fill the array's size.
    Array(Arc<Type>),
    /// The members of a structure, in order of offset. Each has its offset, what it adds to the
    /// variable's name, such as `.x`, and its type.
    Members(Vec<(u32, String, Arc<Type>)>),
}

/// The type of a variable, or of a part of one.
#[derive(Clone, Debug, PartialEq)]
pub struct Type {
    /// The type's name, such as `int[3]`.
    pub name: String,
    /// The size in bytes.
    pub size: u32,
    /// What the type is made of.
    pub structure: Structure,
}

/// One number within a variable.
#[derive(Clone, Debug, PartialEq)]
pub struct Element {
    /// What the element adds to the variable's name, such as `[2].x`.
    pub path: String,
    /// Where the element starts within the variable, in bytes.
    pub offset: u32,
    /// The element's size in bytes.
    pub size: u32,
    /// How the element's bytes are read.
    pub encoding: Encoding,
}

impl Type {
    /// The type of one number or pointer of `size` bytes.
    pub fn scalar(name: &str, size: u32, encoding: Encoding) -> Self {
        Self { name: name.into(), size, structure: Structure::Scalar(encoding) }
    }

    /// The number that holds the byte at an offset, unless that is padding.
    pub fn element_at(&self, offset: u32) -> Option<Element> {
        let (start, path, inner) = match &self.structure {
            _ if offset >= self.size => return None,
            Structure::Scalar(encoding) => {
                return Some(Element {
                    path: String::new(),
                    offset: 0,
                    size: self.size,
                    encoding: *encoding,
                });
            }
            Structure::Array(inner) => {
                let index = offset.checked_div(inner.size)?;
                (index * inner.size, format!("[{index}]"), inner)
            }
            Structure::Members(members) => {
                let (start, path, inner) =
                    members[..members.partition_point(|member| member.0 <= offset)].last()?;
                (*start, path.clone(), inner)
            }
        };
        let element = inner.element_at(offset - start)?;
        Some(Element { path: path + &element.path, offset: start + element.offset, ..element })
    }

    /// How a register that holds a value of this type is read, and how many of its bytes count.
    pub fn in_register(&self) -> Option<(Encoding, usize)> {
        let Element { encoding, size, .. } = self.element_at(0)?;
        // Half of a `double` is no number.
        let is_half = encoding == Encoding::Float && size != 4;
        Some((if is_half { Encoding::Hexadecimal } else { encoding }, size.min(4) as usize))
    }

    /// Whether the type is an unsigned number, or an array of those.
    pub(super) fn is_unsigned(&self) -> bool {
        match &self.structure {
            Structure::Array(inner) => inner.is_unsigned(),
            other => *other == Structure::Scalar(Encoding::Unsigned),
        }
    }

    /// The size in bytes of one value, if the type is an integer or an array of integers.
    pub fn value_size(&self) -> Option<usize> {
        match &self.structure {
            Structure::Scalar(Encoding::Hexadecimal | Encoding::Float) | Structure::Members(_) => {
                None
            }
            Structure::Scalar(_) => Some(self.size as usize),
            Structure::Array(inner) => inner.value_size(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::Encoding::Float;

    #[test]
    fn floating_point_numbers_are_written_as_briefly_as_reads_back() {
        let singles = [0x3dcc_cccd_u32, 0x8000_0000, 1, 0x7f7f_ffff, 0xff80_0000, 0x7fc0_0000];
        let texts = ["0.1", "-0.0", "1e-45", "3.4028235e38", "-inf", "nan"];
        assert_eq!(singles.map(|bits| Float.write(&bits.to_le_bytes())), texts);
        assert_eq!(Float.write(&0x3fd3_3333_3333_3334_u64.to_le_bytes()), "0.30000000000000004");
        assert_eq!(Float.write(&[1; 2]), "0x101");
    }
}

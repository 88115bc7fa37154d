//! The types of variables, as far as showing their values needs them.

use std::sync::Arc;

/// How the bytes of one value are read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Encoding {
    /// An integer in two's complement.
    Signed,
    /// An integer with no sign.
    Unsigned,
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
            Self::Hexadecimal => format!("{value:#x}"),
        }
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

    /// Whether the type is an unsigned number, or an array of those.
    pub(super) fn is_unsigned(&self) -> bool {
        match &self.structure {
            Structure::Array(inner) => inner.is_unsigned(),
            other => *other == Structure::Scalar(Encoding::Unsigned),
        }
    }

    /// The size in bytes of one value, if the type is a number or an array of numbers.
    pub fn value_size(&self) -> Option<usize> {
        match &self.structure {
            Structure::Scalar(Encoding::Hexadecimal) | Structure::Members(_) => None,
            Structure::Scalar(_) => Some(self.size as usize),
            Structure::Array(inner) => inner.value_size(),
        }
    }
}

//! The types of variables, as far as showing their values needs them.

use std::sync::Arc;

/// How the bytes of one value are read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Encoding {
    Signed,
    Unsigned,
    /// An address, or bytes of which nothing is known.
    Hexadecimal,
}

impl Encoding {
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

#[derive(Clone, Debug, PartialEq)]
pub enum Structure {
    Scalar(Encoding),
    Array(Arc<Type>),
    /// In order of offset, each with what it adds to the name, such as `.x`.
    Members(Vec<(u32, String, Arc<Type>)>),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Type {
    pub name: String,
    pub size: u32,
    pub structure: Structure,
}

/// One number within a variable.
#[derive(Clone, Debug, PartialEq)]
pub struct Element {
    /// What it adds to the variable's name, such as `[2].x`.
    pub path: String,
    pub offset: u32,
    pub size: u32,
    pub encoding: Encoding,
}

impl Type {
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

    /// The bytes of one value, if it is a number or an array of numbers.
    pub fn value_size(&self) -> Option<usize> {
        match &self.structure {
            Structure::Scalar(Encoding::Hexadecimal) | Structure::Members(_) => None,
            Structure::Scalar(_) => Some(self.size as usize),
            Structure::Array(inner) => inner.value_size(),
        }
    }
}

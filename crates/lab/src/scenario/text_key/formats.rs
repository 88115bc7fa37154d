//! The formats that a row of a text or list key can choose from.

use std::fmt::Display;
use std::marker::PhantomData;
use std::str::FromStr;
use std::sync::Arc;

use serde_json::Value as JsonValue;
use upset_base::InputError;
use upset_base::number::{exact, plural};
use upset_base::text::{digest, from_base64, plain_word, to_base64};
use upset_processor::Site;
use upset_processor::world::Channels;
use upset_riscv::assembly::built_in_assembly;
use upset_riscv::file::source::abridged;

use super::Format;
use crate::hint::Hint;
use crate::scenario::error::ScenarioError;
use crate::scenario::json_document::Json;
use crate::scenario::json_upset::read_upset;
use crate::scenario::open_program::{OpenProgram, OwnProgram};
use crate::scenario::packing::{pack, unpack, unpack_bytes};
use crate::scenario::{ListedUpset, NameList, Range, readings};

type Read<T> = Result<T, ScenarioError>;

/// A short name, such as a function's.
pub struct Name;

impl Format for Name {
    type Value = Option<String>;

    fn read_link(&self, _: &'static str, text: &str) -> Read<Self::Value> {
        Ok(Some(text.into()))
    }

    fn read_json(&self, key: &'static str, json: &Json) -> Read<Self::Value> {
        Ok(Some(json.text(key, "a name")?.into()))
    }

    fn items(&self, name: &Self::Value) -> Vec<String> {
        name.iter().cloned().collect()
    }

    fn to_link(&self, name: &Self::Value) -> Option<String> {
        name.as_deref().map(escaped)
    }

    fn to_json(&self, name: &Self::Value) -> Option<JsonValue> {
        name.as_deref().map(Into::into)
    }
}

/// Any text, which a link holds percent-encoded, so that a person can write it.
pub struct FreeText;

impl Format for FreeText {
    type Value = Option<String>;
    const IS_FREE_TEXT: bool = true;

    fn read_link(&self, _: &'static str, text: &str) -> Read<Self::Value> {
        Ok(Some(text.into()))
    }

    fn read_json(&self, key: &'static str, json: &Json) -> Read<Self::Value> {
        Ok(Some(json.text(key, "text")?.into()))
    }

    fn to_link(&self, text: &Self::Value) -> Option<String> {
        text.as_deref().map(escaped)
    }

    fn to_json(&self, text: &Self::Value) -> Option<JsonValue> {
        text.as_deref().map(Into::into)
    }
}

/// A program's input. It is written like [`FreeText`], and a reader is shown its start.
pub struct Input;

impl Format for Input {
    type Value = Option<String>;
    const IS_FREE_TEXT: bool = true;

    fn read_link(&self, key: &'static str, text: &str) -> Read<Self::Value> {
        FreeText.read_link(key, text)
    }

    fn read_json(&self, key: &'static str, json: &Json) -> Read<Self::Value> {
        FreeText.read_json(key, json)
    }

    fn items(&self, text: &Self::Value) -> Vec<String> {
        text.iter().map(|text| abridged(&text.trim_end().replace('\n', " ↵ "), 80)).collect()
    }

    fn to_link(&self, text: &Self::Value) -> Option<String> {
        FreeText.to_link(text)
    }

    fn to_json(&self, text: &Self::Value) -> Option<JsonValue> {
        FreeText.to_json(text)
    }
}

/// The table of a recorded world. It is written like [`FreeText`], as CSV.
pub struct Readings;

impl Format for Readings {
    type Value = Option<Arc<[Channels]>>;
    const IS_FREE_TEXT: bool = true;

    fn read_link(&self, _: &'static str, text: &str) -> Read<Self::Value> {
        Ok((!text.is_empty()).then(|| readings::parse(text)).transpose()?)
    }

    fn read_json(&self, key: &'static str, json: &Json) -> Read<Self::Value> {
        self.read_link(key, json.text(key, "a table as CSV, in one text")?)
    }

    fn items(&self, table: &Self::Value) -> Vec<String> {
        let summary = |rows: &Arc<[Channels]>| {
            format!(
                "{} with the hash {}",
                plural(rows.len() as u32, "row"),
                digest(&readings::to_csv(rows))
            )
        };
        table.iter().map(summary).collect()
    }

    fn to_link(&self, table: &Self::Value) -> Option<String> {
        table.as_deref().map(|rows| escaped(&readings::to_csv(rows)))
    }

    fn to_json(&self, table: &Self::Value) -> Option<JsonValue> {
        table.as_deref().map(|rows| readings::to_csv(rows).into())
    }
}

/// A long text, which a link holds compressed and a file holds as it is.
pub struct PackedText;

impl Format for PackedText {
    type Value = Option<String>;

    fn read_link(&self, _: &'static str, text: &str) -> Read<Self::Value> {
        Ok(Some(unpack(text, "")?))
    }

    fn read_json(&self, key: &'static str, json: &Json) -> Read<Self::Value> {
        FreeText.read_json(key, json)
    }

    fn to_link(&self, text: &Self::Value) -> Option<String> {
        text.as_deref().map(|text| pack(text, ""))
    }

    fn to_json(&self, text: &Self::Value) -> Option<JsonValue> {
        FreeText.to_json(text)
    }
}

/// The user's own program as an ELF file: compressed in a link, and Base64 in a file.
pub struct Elf;

impl Format for Elf {
    type Value = Option<OwnProgram>;

    fn read_link(&self, _: &'static str, text: &str) -> Read<Self::Value> {
        Ok(Some(OwnProgram::from_unread_elf(unpack_bytes(text, "")?)))
    }

    fn read_json(&self, key: &'static str, json: &Json) -> Read<Self::Value> {
        let bytes = from_base64(json.text(key, "an ELF file in Base64")?);
        Ok(Some(OwnProgram::from_unread_elf(bytes.ok_or(ScenarioError::ElfNotBase64)?)))
    }

    fn to_link(&self, program: &Self::Value) -> Option<String> {
        Some(pack(program.as_ref()?.elf()?, ""))
    }

    fn to_json(&self, program: &Self::Value) -> Option<JsonValue> {
        Some(to_base64(program.as_ref()?.elf()?).into())
    }
}

/// The user's own program as assembly. It is written like [`PackedText`], but the key of an example
/// may stand for that example's text.
pub struct Assembly;

impl Assembly {
    fn example_text(key: &str) -> Option<Arc<str>> {
        let example = built_in_assembly().find(|example| example.key == key)?;
        Some(example.source.into())
    }

    fn text_of(program: &Option<OwnProgram>) -> Option<&str> {
        program.as_ref()?.as_open().assembly()
    }
}

impl Format for Assembly {
    type Value = Option<OwnProgram>;

    fn read_link(&self, _: &'static str, text: &str) -> Read<Self::Value> {
        let text = Self::example_text(text).map_or_else(|| unpack(text, "").map(Into::into), Ok)?;
        Ok(Some(OwnProgram::Assembly(text)))
    }

    fn read_json(&self, key: &'static str, json: &Json) -> Read<Self::Value> {
        let text = json.text(key, "text")?;
        Ok(Some(OwnProgram::Assembly(Self::example_text(text).unwrap_or_else(|| text.into()))))
    }

    fn to_link(&self, program: &Self::Value) -> Option<String> {
        let OpenProgram::Assembly { text, example } = program.as_ref()?.as_open() else {
            return None;
        };
        Some(example.map_or_else(|| pack(text, ""), |example| example.key.into()))
    }

    fn to_json(&self, program: &Self::Value) -> Option<JsonValue> {
        Self::text_of(program).map(Into::into)
    }

    /// A change from one ELF file to another leaves this key as it was, although the field changes.
    fn differs(&self, one: &Self::Value, other: &Self::Value) -> bool {
        Self::text_of(one) != Self::text_of(other)
    }
}

/// A list of numbers, each within a range.
pub struct Numbers(pub Range);

impl Format for Numbers {
    type Value = Vec<f64>;

    fn read_link(&self, key: &'static str, text: &str) -> Read<Self::Value> {
        entries(text).map(|number| self.0.read(key, number)).collect()
    }

    fn read_json(&self, key: &'static str, json: &Json) -> Read<Self::Value> {
        let read = |number: &Json| self.0.read(key, number.text(key, "a list of numbers")?);
        json.list(key)?.iter().map(read).collect()
    }

    fn items(&self, numbers: &Self::Value) -> Vec<String> {
        numbers.iter().copied().map(exact).collect()
    }

    fn to_json(&self, numbers: &Self::Value) -> Option<JsonValue> {
        (!numbers.is_empty()).then(|| numbers.as_slice().into())
    }

    fn length(&self, numbers: &Self::Value) -> usize {
        numbers.len()
    }
}

/// A list of values that parse and print themselves. In a file each entry is a string.
pub struct List<T> {
    /// One entry, which the message shows when a file has something other than a string.
    example: &'static str,
    entry: PhantomData<fn() -> T>,
}

impl<T> List<T> {
    /// A list of entries such as `example`.
    pub const fn like(example: &'static str) -> Self {
        Self { example, entry: PhantomData }
    }
}

impl<T: Clone + PartialEq + Display + FromStr<Err = InputError>> Format for List<T> {
    type Value = Vec<T>;

    fn read_link(&self, _: &'static str, text: &str) -> Read<Self::Value> {
        parsed_entries(text)
    }

    fn read_json(&self, key: &'static str, json: &Json) -> Read<Self::Value> {
        let wanted = format!("a list of texts such as \"{}\"", self.example);
        json.list(key)?.iter().map(|entry| Ok(entry.text(key, &wanted)?.parse()?)).collect()
    }

    fn items(&self, list: &Self::Value) -> Vec<String> {
        list.iter().map(T::to_string).collect()
    }

    fn length(&self, list: &Self::Value) -> usize {
        list.len()
    }
}

/// The simulator's listed upsets. In a file each entry is an object.
pub struct Upsets;

impl Format for Upsets {
    type Value = Vec<ListedUpset>;

    fn read_link(&self, _: &'static str, text: &str) -> Read<Self::Value> {
        parsed_entries(text)
    }

    fn read_json(&self, key: &'static str, json: &Json) -> Read<Self::Value> {
        json.list(key)?.iter().map(read_upset).collect()
    }

    fn items(&self, upsets: &Self::Value) -> Vec<String> {
        upsets.iter().map(ListedUpset::to_string).collect()
    }

    fn to_json(&self, upsets: &Self::Value) -> Option<JsonValue> {
        (!upsets.is_empty()).then(|| upsets.iter().map(ListedUpset::to_json).collect())
    }

    fn length(&self, upsets: &Self::Value) -> usize {
        upsets.len()
    }
}

/// The parts of the processor that faults strike. A file may give a list, or one string of names.
pub struct Sites;

impl Format for Sites {
    type Value = Vec<Site>;

    fn read_link(&self, _: &'static str, text: &str) -> Read<Self::Value> {
        let site = |name: &str| {
            Site::ALL.into_iter().find(|site| site.key() == plain_word(name)).ok_or_else(|| {
                let hint = Hint::new(name, Site::ALL.map(Site::key));
                ScenarioError::UnknownSite { name: name.into(), hint }
            })
        };
        text.split([',', ';', ' ']).filter(|name| !name.trim().is_empty()).map(site).collect()
    }

    fn read_json(&self, key: &'static str, json: &Json) -> Read<Self::Value> {
        match json {
            Json::Text(names) => self.read_link(key, names),
            list => self.read_link(key, &joined_names(key, list)?),
        }
    }

    fn items(&self, sites: &Self::Value) -> Vec<String> {
        sites.iter().map(|site| site.key().into()).collect()
    }
}

/// Names of tabs, parts or parameters, from among those that the list allows.
impl Format for NameList {
    type Value = Vec<&'static str>;

    fn read_link(&self, _: &'static str, text: &str) -> Read<Self::Value> {
        self.read(text)
    }

    fn read_json(&self, key: &'static str, json: &Json) -> Read<Self::Value> {
        self.read(&joined_names(key, json)?)
    }

    fn items(&self, names: &Self::Value) -> Vec<String> {
        names.iter().map(ToString::to_string).collect()
    }
}

/// The entries of a list in a link, which are separated by semicolons. Blank ones are skipped.
fn entries(text: &str) -> impl Iterator<Item = &str> {
    text.split(';').filter(|entry| !entry.trim().is_empty())
}

fn parsed_entries<T: FromStr<Err = InputError>>(text: &str) -> Read<Vec<T>> {
    entries(text).map(|entry| Ok(entry.parse()?)).collect()
}

/// Joins a file's list of names into the text that a link would have.
fn joined_names(key: &str, list: &Json) -> Read<String> {
    let names: Read<Vec<_>> =
        list.list(key)?.iter().map(|name| name.text(key, "a list of names")).collect();
    Ok(names?.join(";"))
}

/// Percent-encodes a value for a link.
fn escaped(text: &str) -> String {
    form_urlencoded::byte_serialize(text.as_bytes()).collect()
}

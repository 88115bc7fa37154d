//! JSON as a scenario needs it: repeated keys are kept, so that they can be refused.

use serde::de::{Deserialize, Deserializer, MapAccess, SeqAccess, Visitor};
use upset_base::InputError;
use upset_base::number::exact;
use upset_base::spelling::excerpt;

use crate::scenario::json_repair::repair;
use crate::scenario::key_names;

pub enum Json {
    Null,
    /// A string, number or truth value. Numbers may be given as strings, so all become text.
    Text(String),
    List(Vec<Json>),
    Object(Vec<(String, Json)>),
}

impl Json {
    pub fn parse(text: &str) -> Result<Self, InputError> {
        serde_json::from_str(text).or_else(|_| {
            let repaired = repair(text);
            serde_json::from_str(&repaired).map_err(|error| {
                // The repair keeps lines but not columns, so the message quotes the line.
                let cause = error.to_string();
                let cause = cause.split(" at line ").next().unwrap_or_default();
                let number = error.line();
                let line =
                    excerpt(text.lines().nth(number.saturating_sub(1)).unwrap_or_default().trim());
                let hint = match cause {
                    _ if error.is_eof() => " A closing `}`, `]` or quote is missing.",
                    "expected `,` or `}`" | "expected `,` or `]`" => {
                        " A comma may be missing before it."
                    }
                    "expected `:`" => {
                        " Each key needs a colon; a number with a decimal comma needs quotes."
                    }
                    _ if cause.starts_with("control character") => {
                        " A quote may be missing; write a line break in text as \\n."
                    }
                    _ => "",
                };
                InputError(format!(
                    "The scenario is not valid JSON: {cause} at line {number}, “{line}”.{hint}"
                ))
            })
        })
    }

    fn mismatch(&self, key: &str, wanted: &str) -> InputError {
        let found = match self {
            Self::Null => "null".into(),
            Self::Text(text) => format!("“{}”", excerpt(text)),
            Self::List(_) => "a list".into(),
            Self::Object(_) => "an object".into(),
        };
        InputError(format!("`{key}` is {found}, but must be {wanted}."))
    }

    pub fn text(&self, key: &str, wanted: &str) -> Result<&str, InputError> {
        if let Self::Text(text) = self { Ok(text) } else { Err(self.mismatch(key, wanted)) }
    }

    pub fn list(&self, key: &str) -> Result<&[Json], InputError> {
        if let Self::List(items) = self {
            Ok(items)
        } else {
            Err(self.mismatch(key, "a list in [ ]"))
        }
    }

    /// The entries of an object, under their canonical keys.
    pub fn entries(&self, key: &str) -> Result<Vec<(String, &Json)>, InputError> {
        let Self::Object(pairs) = self else { return Err(self.mismatch(key, "an object in { }")) };
        let entries: Vec<_> =
            pairs.iter().map(|(key, value)| (key_names::canonical(key), value)).collect();
        let mut seen = std::collections::BTreeSet::new();
        match entries.iter().find(|(key, _)| !seen.insert(key.clone())) {
            Some((key, _)) => Err(key_names::repeated(key)),
            None => Ok(entries),
        }
    }
}

impl<'de> Deserialize<'de> for Json {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(JsonVisitor)
    }
}

struct JsonVisitor;

impl<'de> Visitor<'de> for JsonVisitor {
    type Value = Json;

    fn expecting(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        formatter.write_str("JSON")
    }

    fn visit_unit<E>(self) -> Result<Json, E> {
        Ok(Json::Null)
    }

    fn visit_bool<E>(self, value: bool) -> Result<Json, E> {
        Ok(Json::Text(value.to_string()))
    }

    fn visit_i64<E>(self, value: i64) -> Result<Json, E> {
        Ok(Json::Text(value.to_string()))
    }

    fn visit_u64<E>(self, value: u64) -> Result<Json, E> {
        Ok(Json::Text(value.to_string()))
    }

    fn visit_f64<E>(self, value: f64) -> Result<Json, E> {
        Ok(Json::Text(exact(value)))
    }

    fn visit_str<E>(self, value: &str) -> Result<Json, E> {
        Ok(Json::Text(value.into()))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<Json, A::Error> {
        std::iter::from_fn(|| items.next_element().transpose())
            .collect::<Result<_, _>>()
            .map(Json::List)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut entries: A) -> Result<Json, A::Error> {
        std::iter::from_fn(|| entries.next_entry().transpose())
            .collect::<Result<_, _>>()
            .map(Json::Object)
    }
}

//! A parsed JSON document. Unlike `serde_json::Value` it keeps repeated keys, so that they can be
//! refused.

use serde::de::{Deserialize, Deserializer, MapAccess, SeqAccess, Visitor};
use upset_base::number::exact;
use upset_base::spelling::excerpt;

use super::error::ScenarioError;
use super::json_syntax::{SyntaxError, repair};
use super::key_names;

/// One value of a JSON document.
pub enum Json {
    Null,
    /// A string, number or truth value. Numbers may be given as strings, so all become text.
    Text(String),
    List(Vec<Json>),
    Object(Vec<(String, Json)>),
}

impl Json {
    /// Parses a text as strict JSON or, failing that, after [`repair`].
    pub fn parse(text: &str) -> Result<Self, SyntaxError> {
        serde_json::from_str(text).or_else(|_| {
            let repaired = repair(text);
            serde_json::from_str(&repaired)
                .map_err(|error| SyntaxError::new(error, text, &repaired))
        })
    }

    /// The error for a key that has this value, and should have had what `wanted` describes.
    fn mismatch(&self, key: &str, wanted: &str) -> ScenarioError {
        let found = match self {
            Self::Null => "null".into(),
            Self::Text(text) => format!("“{}”", excerpt(text)),
            Self::List(_) => "a list".into(),
            Self::Object(_) => "an object".into(),
        };
        ScenarioError::WrongJsonType { key: key.into(), found, wanted: wanted.into() }
    }

    /// The text of a single value. For anything else, the error says that `key` must be `wanted`.
    pub fn text(&self, key: &str, wanted: &str) -> Result<&str, ScenarioError> {
        if let Self::Text(text) = self { Ok(text) } else { Err(self.mismatch(key, wanted)) }
    }

    /// The items of a list. For anything else, the error says that `key` must be one.
    pub fn list(&self, key: &str) -> Result<&[Json], ScenarioError> {
        if let Self::List(items) = self {
            Ok(items)
        } else {
            Err(self.mismatch(key, "a list in [ ]"))
        }
    }

    /// The entries of an object, under their canonical keys. A key that occurs twice is refused.
    pub fn entries(&self, key: &str) -> Result<Vec<(String, &Json)>, ScenarioError> {
        let Self::Object(pairs) = self else { return Err(self.mismatch(key, "an object in { }")) };
        let entries: Vec<_> =
            pairs.iter().map(|(key, value)| (key_names::canonical(key), value)).collect();
        let mut seen = std::collections::BTreeSet::new();
        match entries.iter().find(|(key, _)| !seen.insert(key.clone())) {
            Some((key, _)) => Err(ScenarioError::RepeatedKey(key.clone())),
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

//! Scenarios as JSON files.

mod document;

use serde_json::{Map, json};
use upset_base::InputError;
use upset_base::text::{from_base64, to_base64};

use self::document::Json;
use super::keys::{self, TIME};
use super::{Group, ListedUpset, NameList, Scenario, Target, VERSION, Value, key_names};

const UPSET_KEYS: [&str; 6] = ["step", "cell", "xor", "check_xor", "value", "jump"];

impl Scenario {
    /// Reads a scenario from JSON text.
    pub fn from_json(text: &str) -> Result<Self, InputError> {
        Self::read_json(text)?.checked()
    }

    pub(super) fn read_json(text: &str) -> Result<Self, InputError> {
        key_names::check_size("scenario", text.len())?;
        if text.trim().is_empty() {
            return Err(InputError("The scenario is empty; write {} for the defaults.".into()));
        }
        let document = Json::parse(text)?;
        // The version comes first, since a newer format may have keys that this one lacks.
        if let Some((key, version)) =
            document.entries("scenario")?.iter().find(|(k, _)| k == "version")
        {
            key_names::check_version(version.text(key, "a number")?)?;
        }
        let mut scenario = Self::default();
        scenario.read_group(Group::Page, &document)?;
        Ok(scenario)
    }

    fn read_group(&mut self, group: Group, object: &Json) -> Result<(), InputError> {
        self.random |= group == Group::Random;
        for (key, value) in object.entries(group.path().last().unwrap_or(&"scenario"))? {
            if let Some(list) = NameList::with_key(&key).filter(|_| group == Group::Page) {
                self.read_names(list, &names_in(&key, value)?)?;
                continue;
            }
            match (group, key.as_str()) {
                (Group::Lessons, "own_lesson") => {
                    self.own_lesson = Some(value.text(&key, "text")?.into());
                }
                (Group::Lessons, "own_assignment") => {
                    self.own_assignment = Some(value.text(&key, "text")?.into());
                }
                (Group::Page, "version") => {}
                (Group::Detection, "times") => {
                    let read = |time: &Json| TIME.read(&key, time.text(&key, "a list of numbers")?);
                    self.times = value.list(&key)?.iter().map(read).collect::<Result<_, _>>()?;
                }
                (Group::Simulator, "upsets") => {
                    self.upsets =
                        value.list(&key)?.iter().map(read_upset).collect::<Result<_, _>>()?;
                }
                (Group::Simulator, "elf") => {
                    let bytes = from_base64(value.text(&key, "an ELF file in Base64")?);
                    self.elf = Some(
                        bytes
                            .ok_or_else(|| {
                                InputError("`elf` must be an ELF file in Base64.".into())
                            })?
                            .into(),
                    );
                }
                (Group::Simulator, "processor_upsets") => {
                    let read = |upset: &Json| {
                        upset.text(&key, "a list of texts such as \"40:a5^8\"")?.parse()
                    };
                    self.processor_faults =
                        value.list(&key)?.iter().map(read).collect::<Result<_, _>>()?;
                }
                (Group::Simulator, "start") => {
                    let read = |values: &Json| {
                        values.text(&key, "a list of texts such as \"heat:700,1400\"")?.parse()
                    };
                    self.start = value.list(&key)?.iter().map(read).collect::<Result<_, _>>()?;
                }
                (Group::Simulator, "sites") => {
                    let names = value
                        .text(&key, "")
                        .map_or_else(|_| names_in(&key, value), |text| Ok(text.into()));
                    self.read_sites(&names?)?;
                }
                (Group::Simulator, "function") => {
                    self.function = Some(value.text(&key, "a name")?.into());
                }
                (Group::Simulator, "assembly") => {
                    let text = value.text(&key, "text")?;
                    self.assembly = Some(Self::named_assembly(text).unwrap_or(text.into()));
                }
                (Group::Simulator, "source") => {
                    self.source = Some(value.text(&key, "text")?.into());
                }
                _ => self.read_entry(group, &key, value)?,
            }
        }
        Ok(())
    }

    fn read_entry(&mut self, group: Group, key: &str, value: &Json) -> Result<(), InputError> {
        if let Some(parameter) =
            key_names::parameters_in(group).find(|parameter| parameter.key() == key)
        {
            return self.store_once(parameter, value.text(parameter.id, &parameter.allowed())?);
        }
        let children = Group::ALL.iter().filter_map(|child| {
            let (name, parent) = child.path().split_last()?;
            (parent == group.path()).then_some((*name, *child))
        });
        if let Some((_, child)) = children.clone().find(|(name, _)| *name == key) {
            return self.read_group(child, value);
        }
        if let Some(parameter) = keys::ALL.iter().find(|parameter| parameter.key() == key) {
            let wrong = describe(group);
            let right = describe(parameter.group);
            return Err(InputError(format!("`{key}` belongs {right}, not {wrong}.")));
        }
        let lists: &[&str] = match group {
            Group::Page => &["version", "panels", "hide", "sliders", "locked"],
            Group::Lessons => &["own_lesson", "own_assignment"],
            Group::Detection => &["times"],
            Group::Simulator => &[
                "upsets",
                "source",
                "assembly",
                "elf",
                "processor_upsets",
                "start",
                "sites",
                "function",
            ],
            _ => &[],
        };
        let known = key_names::parameters_in(group).map(|parameter| parameter.key());
        let known = known.chain(children.map(|(name, _)| name)).chain(lists.iter().copied());
        Err(key_names::unknown(key, &describe(group), known))
    }

    /// The scenario file, with only what differs from the defaults.
    pub fn to_json(&self) -> serde_json::Value {
        let mut document = json!({ "version": VERSION });
        let mut put = |group: Group, key: &str, value: serde_json::Value| {
            group.path().iter().fold(&mut document, |object, key| &mut object[key])[key] = value;
        };
        if self.random {
            put(Group::Simulator, "random", Map::new().into());
        }
        for parameter in keys::ALL.iter().filter(|parameter| self.is_set(parameter)) {
            let value = match self.get(parameter) {
                Value::Number(number) if number.fract() == 0.0 => json!(number as i64),
                Value::Number(number) => json!(number),
                Value::Choice(key) => json!(key),
                Value::Flag(on) => json!(on),
            };
            put(parameter.group, parameter.key(), value);
        }
        if !self.times.is_empty() {
            put(Group::Detection, "times", json!(self.times));
        }
        if !self.upsets.is_empty() {
            put(Group::Simulator, "upsets", self.upsets.iter().map(ListedUpset::to_json).collect());
        }
        if let Some(source) = &self.source {
            put(Group::Simulator, "source", json!(source));
        }
        if !self.start.is_empty() {
            put(Group::Simulator, "start", self.start.iter().map(ToString::to_string).collect());
        }
        if !self.sites.is_empty() {
            put(Group::Simulator, "sites", self.site_keys().into_iter().collect());
        }
        if let Some(name) = &self.function {
            put(Group::Simulator, "function", json!(name));
        }
        if let Some(text) = self.assembly() {
            put(Group::Simulator, "assembly", json!(text));
        }
        if let Some(elf) = &self.elf {
            put(Group::Simulator, "elf", json!(to_base64(elf)));
        }
        if !self.processor_faults.is_empty() {
            put(
                Group::Simulator,
                "processor_upsets",
                self.processor_faults.iter().map(ToString::to_string).collect(),
            );
        }
        if let Some(text) = &self.own_lesson {
            put(Group::Lessons, "own_lesson", json!(text));
        }
        if let Some(text) = &self.own_assignment {
            put(Group::Lessons, "own_assignment", json!(text));
        }
        for list in NameList::ALL.into_iter().filter(|list| !self.names(*list).is_empty()) {
            put(Group::Page, list.key(), json!(self.names(list)));
        }
        document
    }
}

impl ListedUpset {
    /// The entry as a scenario file has it.
    pub fn to_json(&self) -> serde_json::Value {
        let step = self.step;
        match &self.target {
            Target::Flip { cell, xor, check_xor: 0 } => {
                json!({"step": step, "cell": cell, "xor": xor})
            }
            Target::Flip { cell, xor, check_xor } => {
                json!({"step": step, "cell": cell, "xor": xor, "check_xor": check_xor})
            }
            Target::Set { cell, value } => json!({"step": step, "cell": cell, "value": value}),
            Target::Jump(to) => json!({"step": step, "jump": [to.block, to.line]}),
        }
    }
}

/// A list of names, as a link has it.
fn names_in(key: &str, list: &Json) -> Result<String, InputError> {
    let names: Result<Vec<_>, _> =
        list.list(key)?.iter().map(|name| name.text(key, "a list of names")).collect();
    Ok(names?.join(";"))
}

fn describe(group: Group) -> String {
    match group {
        Group::Page => "at the top level".into(),
        _ => format!("in `{}`", group.path().join(".")),
    }
}

fn read_upset(entry: &Json) -> Result<ListedUpset, InputError> {
    let entries = entry.entries("an entry of upsets")?;
    if let Some((key, _)) = entries.iter().find(|(key, _)| !UPSET_KEYS.contains(&key.as_str())) {
        return Err(key_names::unknown(key, "in an entry of `upsets`", UPSET_KEYS));
    }
    let find = |key: &str| entries.iter().find(|(name, _)| name == key).map(|(_, value)| *value);
    let text = |key: &str| find(key).map(|value| value.text(key, "a single value")).transpose();
    let malformed = || {
        let keys: Vec<String> = entries.iter().map(|(key, _)| format!("`{key}`")).collect();
        InputError(format!(
            "An entry of `upsets` has the keys [{}], but needs `step` and then `jump`, or `cell` \
             with `xor`, or `cell` with `value`.",
            keys.join(", ")
        ))
    };
    let target =
        match (find("jump"), text("cell")?, text("value")?, [text("xor")?, text("check_xor")?]) {
            (Some(jump), None, None, [None, None]) => match jump.list("jump")? {
                [block, line] => Target::jump(
                    block.text("jump", "[block, line]")?,
                    line.text("jump", "[block, line]")?,
                )?,
                other => {
                    return Err(InputError(format!(
                        "`jump` has {} entries, but must be [block, line].",
                        other.len()
                    )));
                }
            },
            (None, Some(cell), Some(value), [None, None]) => Target::set(cell, value)?,
            (None, Some(cell), None, [xor, check_xor]) if xor.or(check_xor).is_some() => {
                Target::flip(cell, xor.unwrap_or("0"), check_xor.unwrap_or("0"))?
            }
            _ => return Err(malformed()),
        };
    ListedUpset::at(text("step")?.ok_or_else(malformed)?, target)
}

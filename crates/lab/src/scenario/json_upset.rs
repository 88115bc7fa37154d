//! An entry of `upsets` in a scenario file, such as `{"step": 50, "cell": "temp[1]", "xor": 8}`.

use serde_json::json;

use super::error::{Place, ScenarioError};
use super::json_document::Json;
use super::{ListedUpset, Target, key_names};

const UPSET_KEYS: [&str; 6] = ["step", "cell", "xor", "check_xor", "value", "jump"];

impl ListedUpset {
    /// The upset as a scenario file has it.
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

/// Reads one entry. Which keys it has decides whether it is a jump, a flip or a set value.
pub(super) fn read_upset(entry: &Json) -> Result<ListedUpset, ScenarioError> {
    let entries = entry.entries("an entry of upsets")?;
    if let Some((key, _)) = entries.iter().find(|(key, _)| !UPSET_KEYS.contains(&key.as_str())) {
        return Err(key_names::unknown(key, Place::Upset, UPSET_KEYS));
    }
    let find = |key: &str| entries.iter().find(|(name, _)| name == key).map(|(_, value)| *value);
    let text = |key: &str| find(key).map(|value| value.text(key, "a single value")).transpose();
    let wrong_keys =
        || ScenarioError::WrongUpsetKeys(entries.iter().map(|(key, _)| key.clone()).collect());
    let target =
        match (find("jump"), text("cell")?, text("value")?, [text("xor")?, text("check_xor")?]) {
            (Some(jump), None, None, [None, None]) => match jump.list("jump")? {
                [block, line] => Target::jump(
                    block.text("jump", "[block, line]")?,
                    line.text("jump", "[block, line]")?,
                )?,
                other => return Err(ScenarioError::WrongJumpLength(other.len())),
            },
            (None, Some(cell), Some(value), [None, None]) => Target::set(cell, value)?,
            (None, Some(cell), None, [xor, check_xor]) if xor.or(check_xor).is_some() => {
                Target::flip(cell, xor.unwrap_or("0"), check_xor.unwrap_or("0"))?
            }
            _ => return Err(wrong_keys()),
        };
    ListedUpset::at(text("step")?.ok_or_else(wrong_keys)?, target)
}

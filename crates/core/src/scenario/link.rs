//! Scenarios in the fragment of a link.

use super::table::{self, TIME};
use super::{Group, InputError, Scenario, keys};
use crate::number::exact;

const OTHER_KEYS: [&str; 5] = ["version", "random", "times", "upsets", "source"];

impl Scenario {
    /// Reads a fragment such as `#view=detection&lambda=1e-7`.
    pub fn from_link(fragment: &str) -> Result<Self, InputError> {
        keys::check_size("link", fragment.len())?;
        let pairs = form_urlencoded::parse(fragment.trim_start_matches('#').as_bytes());
        let pairs: Vec<_> = pairs.map(|(key, text)| (keys::canonical(&key), text)).collect();
        if let Some((_, version)) = pairs.iter().find(|(key, _)| key == "version") {
            keys::check_version(version)?;
        }
        let mut scenario = Self::default();
        for (index, (key, text)) in pairs.iter().enumerate() {
            if pairs[..index].iter().any(|(earlier, _)| earlier == key) {
                return Err(keys::repeated(key));
            }
            scenario.read_pair(key, text)?;
        }
        scenario.checked()
    }

    fn read_pair(&mut self, key: &str, text: &str) -> Result<(), InputError> {
        let items = text.split(';').filter(|item| !item.trim().is_empty());
        match key {
            "version" => {}
            "random" => self.random |= super::Range::whole(0.0, 1.0).read(key, text)? == 1.0,
            "times" => {
                self.times = items.map(|time| TIME.read(key, time)).collect::<Result<_, _>>()?
            }
            "upsets" => self.upsets = items.map(str::parse).collect::<Result<_, _>>()?,
            "source" => self.source = Some(text.into()),
            _ => {
                let known = table::ALL.iter().map(|parameter| parameter.id).chain(OTHER_KEYS);
                let parameter =
                    table::look_up(key).map_err(|_| keys::unknown(key, "in links", known))?;
                self.store_once(parameter, text)?;
            }
        }
        Ok(())
    }

    /// The fragment, without `#`, that lists what differs from the defaults.
    pub fn to_link(&self) -> String {
        let set = table::ALL.iter().filter(|parameter| self.is_set(parameter));
        let mut pairs: Vec<String> = set.map(|p| format!("{}={}", p.id, self.get(p))).collect();
        if self.random && !keys::parameters_in(Group::Random).any(|p| self.is_set(p)) {
            pairs.push("random=1".into());
        }
        let times: Vec<String> = self.times.iter().copied().map(exact).collect();
        let upsets: Vec<String> = self.upsets.iter().map(ToString::to_string).collect();
        for (key, items) in [("times", times), ("upsets", upsets)] {
            if !items.is_empty() {
                pairs.push(format!("{key}={}", items.join(";")));
            }
        }
        if let Some(source) = &self.source {
            let encoded: String = form_urlencoded::byte_serialize(source.as_bytes()).collect();
            pairs.push(format!("source={encoded}"));
        }
        pairs.join("&")
    }
}

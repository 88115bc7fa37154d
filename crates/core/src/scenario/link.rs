//! Scenarios in the fragment of a link.

use super::packing::{pack, unpack};
use super::table::{self, TIME};
use super::{Group, InputError, NameList, Scenario, keys};
use crate::number::exact;

const OTHER_KEYS: [&str; 7] =
    ["version", "random", "times", "upsets", "source", "edit", "own_lesson"];

impl Scenario {
    /// Reads a fragment such as `#view=detection&lambda=1e-7`.
    pub fn from_link(fragment: &str) -> Result<Self, InputError> {
        Self::read_link(fragment)?.checked()
    }

    /// A copy with the keys of a fragment in place of its own.
    pub(crate) fn overlaid(&self, fragment: &str) -> Result<Self, InputError> {
        let key_of = |pair: &str| match keys::canonical(pair.split('=').next().unwrap_or_default())
            .as_str()
        {
            "xi" => "t_p".to_owned(),
            "edit" => "source".to_owned(),
            key => key.to_owned(),
        };
        let (own, new): (_, Vec<_>) =
            (self.link_with_plain_source(), fragment.split('&').map(key_of).collect());
        let kept = own.split('&').filter(|pair| !new.contains(&key_of(pair)));
        Self::within_lesson(&format!("#{}", kept.chain([fragment]).collect::<Vec<_>>().join("&")))
    }

    pub(super) fn read_link(fragment: &str) -> Result<Self, InputError> {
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
        // It unpacks against `program`, wherever in the link that comes.
        if let Some((_, packed)) = pairs.iter().find(|(key, _)| key == "edit") {
            let text = unpack(packed, scenario.built_in().source)?;
            scenario.source.replace(text).map_or(Ok(()), |_| Err(keys::repeated("source")))?;
        }
        Ok(scenario)
    }

    fn read_pair(&mut self, key: &str, text: &str) -> Result<(), InputError> {
        if let Some(list) = NameList::with_key(key) {
            return self.read_names(list, text);
        }
        let items = text.split(';').filter(|item| !item.trim().is_empty());
        match key {
            "version" | "edit" => {}
            "own_lesson" => self.own_lesson = Some(unpack(text, "")?),
            "random" => self.random |= super::Range::whole(0.0, 1.0).read(key, text)? == 1.0,
            "times" => {
                self.times = items.map(|time| TIME.read(key, time)).collect::<Result<_, _>>()?;
            }
            "upsets" => self.upsets = items.map(str::parse).collect::<Result<_, _>>()?,
            "source" => self.source = Some(text.into()),
            _ => {
                let known = table::ALL
                    .iter()
                    .map(|parameter| parameter.id)
                    .chain(OTHER_KEYS)
                    .chain(NameList::ALL.map(NameList::key));
                let parameter =
                    table::look_up(key).map_err(|_| keys::unknown(key, "in links", known))?;
                self.store_once(parameter, text)?;
            }
        }
        Ok(())
    }

    /// The fragment, without `#`, that lists what differs from the defaults.
    pub fn to_link(&self) -> String {
        self.link(|source| {
            let (plain, packed) =
                (plain_source(source), format!("edit={}", pack(source, self.built_in().source)));
            if plain.len() <= packed.len() { plain } else { packed }
        })
    }

    fn link_with_plain_source(&self) -> String {
        self.link(plain_source)
    }

    fn link(&self, write_source: impl Fn(&str) -> String) -> String {
        let set = table::ALL.iter().filter(|parameter| self.is_set(parameter));
        let mut pairs: Vec<String> = set.map(|p| format!("{}={}", p.id, self.get(p))).collect();
        if self.random && !keys::parameters_in(Group::Random).any(|p| self.is_set(p)) {
            pairs.push("random=1".into());
        }
        let times: Vec<String> = self.times.iter().copied().map(exact).collect();
        let upsets: Vec<String> = self.upsets.iter().map(ToString::to_string).collect();
        let names = NameList::ALL
            .map(|list| (list.key(), self.names(list).iter().map(ToString::to_string).collect()));
        for (key, items) in names.into_iter().chain([("times", times), ("upsets", upsets)]) {
            if !items.is_empty() {
                pairs.push(format!("{key}={}", items.join(";")));
            }
        }
        pairs.extend(self.source.as_deref().map(write_source));
        pairs.extend(
            self.own_lesson.as_deref().map(|text| format!("own_lesson={}", pack(text, ""))),
        );
        pairs.join("&")
    }
}

fn plain_source(source: &str) -> String {
    format!("source={}", form_urlencoded::byte_serialize(source.as_bytes()).collect::<String>())
}

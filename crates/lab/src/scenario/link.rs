//! Scenarios in the fragment of a link.

use upset_base::InputError;
use upset_base::number::exact;

use super::keys::{self, TIME};
use super::packing::{pack, unpack, unpack_bytes};
use super::{Group, NameList, Scenario, key_names};

const OTHER_KEYS: [&str; 14] = [
    "version",
    "random",
    "times",
    "upsets",
    "source",
    "edit",
    "own_lesson",
    "own_assignment",
    "elf",
    "assembly",
    "processor_upsets",
    "start",
    "sites",
    "function",
];

impl Scenario {
    /// Reads the pairs of a link over whatever this scenario holds.
    pub(super) fn read_pairs(&mut self, pairs: &[(String, String)]) -> Result<(), InputError> {
        if let Some((_, version)) = pairs.iter().find(|(key, _)| key == "version") {
            key_names::check_version(version)?;
        }
        for (key, _) in pairs {
            self.forget(key);
        }
        for (index, (key, text)) in pairs.iter().enumerate() {
            if pairs[..index].iter().any(|(earlier, _)| earlier == key) {
                return Err(key_names::repeated(key));
            }
            self.read_pair(key, text)?;
        }
        // It unpacks against `program`, wherever in the link that comes.
        if let Some((_, packed)) = pairs.iter().find(|(key, _)| key == "edit") {
            let text = unpack(packed, self.built_in().source)?;
            self.source.replace(text).map_or(Ok(()), |_| Err(key_names::repeated("source")))?;
        }
        Ok(())
    }

    /// Clears what a key is about to replace.
    fn forget(&mut self, key: &str) {
        match key {
            "t_p" | "xi" => self.values.retain(|id, _| !["t_p", "xi"].contains(id)),
            "edit" => self.source = None,
            "elf" | "assembly" => (self.elf, self.assembly) = (None, None),
            "random" => {
                self.random = key_names::parameters_in(Group::Random).any(|p| self.is_set(p));
            }
            _ => _ = self.values.remove(key),
        }
    }

    fn read_pair(&mut self, key: &str, text: &str) -> Result<(), InputError> {
        if let Some(list) = NameList::with_key(key) {
            return self.read_names(list, text);
        }
        let items = text.split(';').filter(|item| !item.trim().is_empty());
        match key {
            "version" | "edit" => {}
            "own_lesson" => self.own_lesson = Some(unpack(text, "")?),
            "own_assignment" => self.own_assignment = Some(unpack(text, "")?),
            "random" => self.random |= super::Range::whole(0.0, 1.0).read(key, text)? == 1.0,
            "times" => {
                self.times = items.map(|time| TIME.read(key, time)).collect::<Result<_, _>>()?;
            }
            "upsets" => self.upsets = items.map(str::parse).collect::<Result<_, _>>()?,
            "start" => self.start = items.map(str::parse).collect::<Result<_, _>>()?,
            "sites" => self.read_sites(text)?,
            "function" => self.function = Some(text.into()),
            "source" => self.source = Some(text.into()),
            "elf" => self.elf = Some(unpack_bytes(text, "")?.into()),
            "assembly" => {
                self.assembly = Some(
                    Self::named_assembly(text)
                        .map_or_else(|| unpack(text, "").map(Into::into), Ok)?,
                );
            }
            "processor_upsets" => {
                self.processor_faults = items.map(str::parse).collect::<Result<_, _>>()?;
            }
            _ => {
                let known = keys::ALL
                    .iter()
                    .map(|parameter| parameter.id)
                    .chain(OTHER_KEYS)
                    .chain(NameList::ALL.map(NameList::key));
                let parameter = key_names::look_up(key)
                    .map_err(|_| key_names::unknown(key, "in links", known))?;
                self.store_once(parameter, text)?;
            }
        }
        Ok(())
    }

    /// The fragment, without `#`, that lists what differs from the defaults.
    pub fn to_link(&self) -> String {
        let set = keys::ALL.iter().filter(|parameter| self.is_set(parameter));
        let mut pairs: Vec<String> = set.map(|p| format!("{}={}", p.id, self.get(p))).collect();
        if self.random && !key_names::parameters_in(Group::Random).any(|p| self.is_set(p)) {
            pairs.push("random=1".into());
        }
        let times: Vec<String> = self.times.iter().copied().map(exact).collect();
        let upsets: Vec<String> = self.upsets.iter().map(ToString::to_string).collect();
        let processor_upsets = self.processor_faults.iter().map(ToString::to_string).collect();
        let names = NameList::ALL
            .map(|list| (list.key(), self.names(list).iter().map(ToString::to_string).collect()));
        for (key, items) in names.into_iter().chain([
            ("sites", self.site_keys()),
            ("function", self.function.iter().map(|name| escaped(name)).collect()),
            ("times", times),
            ("start", self.start.iter().map(ToString::to_string).collect()),
            ("upsets", upsets),
            ("processor_upsets", processor_upsets),
        ]) {
            if !items.is_empty() {
                pairs.push(format!("{key}={}", items.join(";")));
            }
        }
        pairs.extend(self.source.as_deref().map(|source| self.source_pair(source)));
        for (key, text) in
            [("own_lesson", &self.own_lesson), ("own_assignment", &self.own_assignment)]
        {
            pairs.extend(text.as_deref().map(|text| format!("{key}={}", pack(text, ""))));
        }
        pairs.extend(self.elf.as_ref().map(|elf| format!("elf={}", pack(elf, ""))));
        let packed = |text| self.assembly_example().map_or_else(|| pack(text, ""), String::from);
        pairs.extend(self.assembly().map(|text| format!("assembly={}", packed(text))));
        pairs.join("&")
    }

    /// The program as plain or as packed text, whichever is shorter.
    fn source_pair(&self, source: &str) -> String {
        let plain = format!("source={}", escaped(source));
        let packed = format!("edit={}", pack(source, self.built_in().source));
        if plain.len() <= packed.len() { plain } else { packed }
    }
}

fn escaped(text: &str) -> String {
    form_urlencoded::byte_serialize(text.as_bytes()).collect()
}

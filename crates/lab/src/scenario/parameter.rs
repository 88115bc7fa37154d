//! What a parameter is, and which values it accepts.

use upset_base::text::plain_word;
use upset_base::{InputError, Scale, number};

use super::error::ScenarioError;

/// The object of a scenario file that holds a key.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Group {
    /// The top level.
    Page,
    /// `detection`.
    Detection,
    /// `simulator`.
    Simulator,
    /// `simulator.random`.
    Random,
    /// `scan`.
    Scan,
    /// `catastrophe`.
    Catastrophe,
    /// `exhibits`.
    Exhibits,
    /// `lessons`.
    Lessons,
}

impl Group {
    /// Every group, parents first.
    pub const ALL: &[Self] = &[
        Self::Page,
        Self::Detection,
        Self::Simulator,
        Self::Random,
        Self::Scan,
        Self::Catastrophe,
        Self::Exhibits,
        Self::Lessons,
    ];

    /// The keys that lead to it in a scenario file.
    pub fn path(self) -> &'static [&'static str] {
        match self {
            Self::Page => &[],
            Self::Detection => &["detection"],
            Self::Simulator => &["simulator"],
            Self::Random => &["simulator", "random"],
            Self::Exhibits => &["exhibits"],
            Self::Lessons => &["lessons"],
            Self::Scan => &["scan"],
            Self::Catastrophe => &["catastrophe"],
        }
    }
}

/// The value of one parameter.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Value {
    /// A finite number.
    Number(f64),
    /// The key of one of a list of options.
    Choice(&'static str),
    /// On or off.
    Flag(bool),
}

impl std::fmt::Display for Value {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        match *self {
            Self::Number(value) => formatter.write_str(&number::exact(value)),
            Self::Choice(key) => formatter.write_str(key),
            Self::Flag(on) => write!(formatter, "{}", u8::from(on)),
        }
    }
}

/// The numbers that a parameter accepts.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Range {
    /// The lower limit.
    pub least: f64,
    /// The upper limit.
    pub most: f64,
    /// A limit that may be approached but not reached.
    pub excluded: Option<f64>,
    /// Whether only whole numbers are allowed.
    pub whole: bool,
}

impl Range {
    pub(super) const fn real(least: f64, most: f64) -> Self {
        Self { least, most, excluded: None, whole: false }
    }

    pub(super) const fn whole(least: f64, most: f64) -> Self {
        Self { whole: true, ..Self::real(least, most) }
    }

    pub(super) const fn without(self, limit: f64) -> Self {
        Self { excluded: Some(limit), ..self }
    }

    /// Whether a number is allowed.
    pub fn contains(&self, value: f64) -> bool {
        (self.least..=self.most).contains(&value)
            && self.excluded != Some(value)
            && (!self.whole || value.fract() == 0.0)
    }

    /// Reads a number, or says what is wrong with it under the name `key`.
    pub(super) fn read(&self, key: &'static str, text: &str) -> Result<f64, ScenarioError> {
        let range = *self;
        match number::parse(text) {
            Ok(value) if self.contains(value) => Ok(value),
            Ok(_) => Err(ScenarioError::OutOfRange { key, text: text.trim().into(), range }),
            Err(cause) => {
                Err(ScenarioError::NotANumber { key, text: text.trim().into(), cause, range })
            }
        }
    }
}

impl std::fmt::Display for Range {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        let [least, most] = [self.least, self.most].map(number::exact);
        match self.excluded {
            Some(limit) if limit == self.least => {
                write!(formatter, "above {least} and at most {most}")
            }
            Some(_) => write!(formatter, "at least {least} and below {most}"),
            None if self.whole => write!(formatter, "a whole number from {least} to {most}"),
            None => write!(formatter, "from {least} to {most}"),
        }
    }
}

/// The values that a parameter takes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    /// A number.
    Number {
        /// Its default under each catastrophe preset; the two differ only in that group.
        defaults: [f64; 2],
        /// What is accepted.
        range: Range,
        /// What a slider covers.
        scale: Scale,
    },
    /// One of these pairs of key and label; the first is the default.
    Choice(&'static [(&'static str, &'static str)]),
    /// Off unless set.
    Flag,
}

/// One row of the table from which sliders, links, validation and the reference all come.
#[derive(Debug)]
pub struct Parameter {
    /// Where it lives in a scenario file.
    pub group: Group,
    /// Its name in links and on the page. Only those of [`Group::Random`] have a prefix.
    pub id: &'static str,
    /// Its symbol, if it has one; `_` starts a subscript.
    pub symbol: &'static str,
    /// Its name in plain words.
    pub name: &'static str,
    /// One sentence on what it does.
    pub meaning: &'static str,
    /// The values that it takes.
    pub kind: Kind,
}

impl PartialEq for Parameter {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
    }
}

impl Parameter {
    /// Not `Copy`, which would change how callers' closures capture a released type.
    pub(super) const fn duplicate(&self) -> Self {
        Self { ..*self }
    }
    /// The pairs of key and label of a choice; none for any other kind.
    pub fn options(&self) -> &'static [(&'static str, &'static str)] {
        if let Kind::Choice(options) = self.kind { options } else { &[] }
    }
    /// Its name within its group of a scenario file.
    pub fn key(&self) -> &'static str {
        self.id.rsplit('.').next().unwrap_or(self.id)
    }

    /// The range and scale of a number.
    pub fn numeric(&self) -> Option<(Range, Scale)> {
        match self.kind {
            Kind::Number { range, scale, .. } => Some((range, scale)),
            _ => None,
        }
    }

    /// Reads a value as someone typed it.
    pub fn read(&self, text: &str) -> Result<Value, InputError> {
        let word = plain_word(text);
        let word = word.trim_end_matches('.');
        let found = match self.kind {
            Kind::Number { range, .. } => Some(Value::Number(range.read(self.id, text)?)),
            Kind::Choice(options) => options
                .iter()
                .find(|(key, _)| key.eq_ignore_ascii_case(word))
                .map(|(key, _)| Value::Choice(key)),
            Kind::Flag => match word {
                "1" | "true" | "on" | "yes" => Some(Value::Flag(true)),
                "0" | "false" | "off" | "no" => Some(Value::Flag(false)),
                _ => None,
            },
        };
        found.ok_or_else(|| {
            ScenarioError::NotAnOption { key: self.id, text: text.into(), allowed: self.allowed() }
                .into()
        })
    }

    /// What it accepts, in words.
    pub fn allowed(&self) -> String {
        match self.kind {
            Kind::Number { range, .. } => range.to_string(),
            Kind::Choice(options) => {
                let keys: Vec<String> = options.iter().map(|(key, _)| format!("`{key}`")).collect();
                format!("one of {}", keys.join(", "))
            }
            Kind::Flag => "true or false (1 or 0 in a link)".into(),
        }
    }
}

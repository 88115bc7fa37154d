//! What a parameter is, and which values it accepts.

use upset_base::{Scale, number};

/// The object of a scenario file that holds a key.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Group {
    /// The top level.
    Page,
    /// The object `detection`.
    Detection,
    /// The object `simulator`, which holds the processor's keys too.
    Simulator,
    /// The object `random` within `simulator`.
    Random,
    /// The object `scan`.
    Scan,
    /// The object `catastrophe`.
    Catastrophe,
    /// The object `exhibits`.
    Exhibits,
    /// The object `lessons`, which holds the keys for assignments too.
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

    /// The keys that lead to this group's object in a scenario file.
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
    /// `least` or `most`, if that limit may be approached but not reached.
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
        /// The default under each catastrophe preset. The two differ only for the parameters of
        /// [`Group::Catastrophe`].
        defaults: [f64; 2],
        /// The numbers that are accepted.
        range: Range,
        /// The span of the parameter's slider, which may be narrower than `range`.
        scale: Scale,
    },
    /// One of these options, each a key and a label. The first is the default.
    Choice(&'static [(&'static str, &'static str)]),
    /// On or off, and off by default.
    Flag,
}

/// One row of the table from which sliders, links, validation and the reference all come.
#[derive(Debug)]
pub struct Parameter {
    /// The object of a scenario file that holds the parameter.
    pub group: Group,
    /// The parameter's key in links and on the page. Only the keys of [`Group::Random`] have a
    /// prefix.
    pub id: &'static str,
    /// The parameter's symbol in formulas, or nothing. `_` starts a subscript.
    pub symbol: &'static str,
    /// The parameter's name in plain words, as its control shows it.
    pub name: &'static str,
    /// One sentence on what the parameter does.
    pub meaning: &'static str,
    /// The values that the parameter takes.
    pub kind: Kind,
}

impl PartialEq for Parameter {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
    }
}

impl Parameter {
    /// Copies the row. The type is not `Copy`, because that would change how the closures of the
    /// library's users capture it.
    pub(super) const fn duplicate(&self) -> Self {
        Self { ..*self }
    }
    /// The key and label of each option, if the parameter is a choice. Any other kind has none.
    pub fn options(&self) -> &'static [(&'static str, &'static str)] {
        if let Kind::Choice(options) = self.kind { options } else { &[] }
    }
    /// The parameter's key within its object of a scenario file: the `id` less any prefix.
    pub fn key(&self) -> &'static str {
        self.id.rsplit('.').next().unwrap_or(self.id)
    }

    /// The parameter's range and its slider's scale, if it is a number.
    pub fn numeric(&self) -> Option<(Range, Scale)> {
        match self.kind {
            Kind::Number { range, scale, .. } => Some((range, scale)),
            _ => None,
        }
    }

    /// The values that the parameter accepts, in words.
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

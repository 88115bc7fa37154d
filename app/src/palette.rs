//! The colours that carry meaning, for canvases and style sheets alike.
//!
//! The hues are Okabe and Ito's, which stay apart under colour blindness; their lightness is
//! adjusted so that each stands out from its theme's background.

use upset_base::fault_space::Outcome;
use upset_models::detection::State;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Theme {
    #[default]
    Light,
    Dark,
}

pub type Rgb = (u8, u8, u8);

/// A named colour, with a value for each theme.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Ink {
    name: &'static str,
    light: u32,
    dark: u32,
}

macro_rules! inks {
    ($($constant:ident $name:literal $light:literal $dark:literal;)*) => {
        impl Ink {
            $(pub const $constant: Self = Self { name: $name, light: $light, dark: $dark };)*
            const ALL: &[Self] = &[$(Self::$constant),*];
        }
    };
}

inks! {
    PAPER "paper" 0xffffff 0x1b212b;
    TEXT "text" 0x1c2430 0xe7ebf1;
    MUTED "muted" 0x556070 0xa7b1c0;
    GRID "grid" 0xe4e8ee 0x303947;
    GREY "grey" 0x7b8594 0x8b96a6;
    ORANGE "orange" 0xc98400 0xf0b030;
    SKY "sky" 0x2f97d4 0x7cc8f5;
    RED "red" 0xc9450a 0xff7f45;
    PURPLE "purple" 0xb04f8d 0xe595c3;
    BLUE "blue" 0x0b5fa5 0x5f9df7;
    GREEN "green" 0x00805e 0x35c79a;
    // The four failures step evenly in lightness, so that a map can be read with no colour at all.
    HANG "hang" 0xe09b00 0xffd666;
    TRAP "trap" 0xc765a4 0xe59bc7;
    WRONG "wrong" 0xb23604 0xe85c1c;
    RESTART "restart" 0x073468 0x2a66bd;
}

impl Ink {
    pub fn of_state(state: State) -> Self {
        match state {
            State::NF => Self::GREY,
            State::F => Self::ORANGE,
            State::FB => Self::SKY,
            State::E => Self::RED,
            State::ENF => Self::PURPLE,
            State::D1 => Self::BLUE,
            State::D2 => Self::GREEN,
        }
    }

    pub fn of_outcome(outcome: Outcome) -> Self {
        match outcome {
            Outcome::Masked => Self::GREY,
            Outcome::Recovered => Self::GREEN,
            Outcome::Wrong => Self::WRONG,
            Outcome::Hang => Self::HANG,
            Outcome::Trap => Self::TRAP,
            Outcome::Restart => Self::RESTART,
        }
    }

    pub fn rgb(self, theme: Theme) -> Rgb {
        let colour = match theme {
            Theme::Light => self.light,
            Theme::Dark => self.dark,
        };
        let [_, red, green, blue] = colour.to_be_bytes();
        (red, green, blue)
    }

    /// The colour mixed about halfway with the background.
    pub fn pale(self, theme: Theme) -> Rgb {
        mix(self.rgb(theme), Self::PAPER.rgb(theme), 0.55)
    }

    /// An inline style that sets `--ink` for an element and its children.
    pub fn style(self) -> String {
        format!("--ink:var(--{})", self.name)
    }
}

pub fn mix(from: Rgb, to: Rgb, share: f64) -> Rgb {
    let channel =
        |from: u8, to: u8| (f64::from(from) * (1.0 - share) + f64::from(to) * share + 0.5) as u8;
    (channel(from.0, to.0), channel(from.1, to.1), channel(from.2, to.2))
}

/// The style sheet that gives each ink a variable.
pub fn style_sheet(theme: Theme) -> String {
    let variable = |ink: &Ink| format!("--{}:rgb{:?};", ink.name, ink.rgb(theme));
    format!(":root{{{}}}", Ink::ALL.iter().map(variable).collect::<String>())
}

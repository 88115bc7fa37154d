//! Parameters whose values have Rust types.

use std::marker::PhantomData;

use upset_base::number::exact;

use super::parameter::{Kind, Parameter, Value};

/// A parameter whose value is a `T`. It dereferences to its row of the table.
///
/// ```compile_fail
/// use upset_lab::{Scenario, scenario::keys::EMBED};
///
/// let flag_as_number: f64 = Scenario::default().value(&EMBED);
/// ```
#[derive(Debug, PartialEq)]
pub struct Key<T> {
    pub(super) parameter: Parameter,
    value: PhantomData<fn() -> T>,
}

impl<T: ParameterValue> Key<T> {
    /// Gives a row its type. A static whose kind does not fit `T` fails to compile.
    pub(super) const fn new(parameter: Parameter) -> Self {
        let fits = match (parameter.kind, T::SHAPE) {
            (Kind::Number { range, .. }, Shape::Whole { most }) => {
                range.whole && range.least >= 0.0 && range.most <= most
            }
            (Kind::Number { .. }, Shape::Real) | (Kind::Flag, Shape::Flag) => true,
            (Kind::Choice(options), Shape::Choice { count }) => options.len() == count,
            _ => false,
        };
        assert!(fits, "a parameter's kind must fit its type");
        Self { parameter, value: PhantomData }
    }
}

impl<T> std::ops::Deref for Key<T> {
    type Target = Parameter;

    fn deref(&self) -> &Parameter {
        &self.parameter
    }
}

/// Which kinds of parameter a type can hold.
#[derive(Clone, Copy)]
pub enum Shape {
    Real,
    Whole { most: f64 },
    Flag,
    Choice { count: usize },
}

/// A type that a [`Key`] can have.
pub trait ParameterValue: Copy + 'static {
    #[doc(hidden)]
    const SHAPE: Shape;

    /// Converts a parameter's untyped value to this type.
    fn from_value(value: Value) -> Self;

    /// The value as a link writes it.
    fn to_text(self) -> String;
}

/// One of a fixed list of options.
pub trait Choice: Copy + PartialEq + 'static {
    /// Every option.
    const OPTIONS: &'static [Self];

    /// The option's word in links and files.
    fn word(self) -> &'static str;
}

impl<T: Choice> ParameterValue for T {
    const SHAPE: Shape = Shape::Choice { count: T::OPTIONS.len() };

    fn from_value(value: Value) -> Self {
        let chosen = T::OPTIONS.iter().find(|option| value == Value::Choice(option.word()));
        *chosen.unwrap_or(&T::OPTIONS[0])
    }

    fn to_text(self) -> String {
        self.word().into()
    }
}

impl ParameterValue for bool {
    const SHAPE: Shape = Shape::Flag;

    fn from_value(value: Value) -> Self {
        value == Value::Flag(true)
    }

    fn to_text(self) -> String {
        self.to_string()
    }
}

macro_rules! numbers {
    ($($type:ty: $shape:expr;)*) => {$(
        impl ParameterValue for $type {
            const SHAPE: Shape = $shape;

            fn from_value(value: Value) -> Self {
                if let Value::Number(number) = value { number as Self } else { Self::default() }
            }

            fn to_text(self) -> String {
                exact(self as f64)
            }
        }
    )*};
}

numbers! {
    f64: Shape::Real;
    u32: Shape::Whole { most: u32::MAX as f64 };
    u64: Shape::Whole { most: u64::MAX as f64 };
    usize: Shape::Whole { most: u32::MAX as f64 };
}

/// Declares enums whose variants are words of a link, and implements [`Choice`] for each.
macro_rules! choices {
    ($($(#[$about:meta])* $name:ident { $($variant:ident $word:literal),* $(,)? })*) => {$(
        $(#[$about])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum $name {
            $(#[doc = concat!("`", $word, "`.")] $variant,)*
        }

        impl $name {
            /// The kind of a parameter of this type. The first variant is its default.
            #[allow(dead_code)]
            pub(super) const KIND: $crate::scenario::Kind = $crate::scenario::Kind::Choice(&[$(($word, $word)),*]);
        }

        impl $crate::scenario::Choice for $name {
            const OPTIONS: &'static [Self] = &[$(Self::$variant),*];

            fn word(self) -> &'static str {
                match self {
                    $(Self::$variant => $word,)*
                }
            }
        }
    )*};
}
pub(super) use choices;

//! [`Operation`] and what is known of each one, generated from the rows in `table.rs`.

use super::class::{Class, Format};

/// How a load or a store accesses memory.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Access {
    /// The number of bytes that it moves: 1, 2 or 4. The address must be a multiple of this.
    pub bytes: u32,
    /// Whether a load fills the rest of its register with the sign bit, and not with zeros.
    pub is_signed: bool,
    /// Whether it writes to memory.
    pub is_store: bool,
}

macro_rules! define_operations {
    ({} $(
        $name:ident $class:ident $(<$type:ty>)? [
            $mnemonic:literal $bits:literal
            $(, gives |$x:ident, $y:ident| $result:expr $(, also $immediate:ident)?)?
            $(, taken |$left:ident, $right:ident| $condition:expr)?
        ]
    )*) => {
        /// What an instruction does, without its operands.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub enum Operation {
            $(#[doc = concat!("`", $mnemonic, "`")] $name,)*
            /// Stands for a word that encodes no operation of RV32IM.
            Illegal,
            /// Stands for the instruction at an address from which nothing can be fetched.
            Unfetchable,
        }

        impl Operation {
            /// Every real operation, which leaves out [`Self::Illegal`] and [`Self::Unfetchable`].
            pub const ALL: &[Self] = &[$(Self::$name),*];

            /// The operation that a word encodes.
            #[inline]
            pub(super) fn of_word(word: u32) -> Self {
                $(if word & const { Class::$class.mask() } == $bits { return Self::$name; })*
                Self::Illegal
            }

            /// The bits that every word of this operation has, whatever its operands.
            pub(super) const fn bits(self) -> u32 {
                match self {
                    $(Self::$name => $bits,)*
                    Self::Illegal | Self::Unfetchable => 0,
                }
            }

            /// The operation's name in assembly, such as `addi`.
            pub const fn mnemonic(self) -> &'static str {
                match self {
                    $(Self::$name => $mnemonic,)*
                    Self::Illegal | Self::Unfetchable => "illegal",
                }
            }

            /// The kind of thing that the operation does.
            #[inline(always)]
            pub const fn class(self) -> Class {
                match self {
                    $(Self::$name => Class::$class,)*
                    Self::Illegal => Class::Illegal,
                    Self::Unfetchable => Class::Unfetchable,
                }
            }

            /// How the operation's operands are laid out.
            #[inline(always)]
            pub const fn format(self) -> Format {
                match self {
                    $(Self::$name => const { Class::$class.format() },)*
                    Self::Illegal | Self::Unfetchable => Format::Bare,
                }
            }

            /// How the operation accesses memory, if it is a load or a store.
            #[inline(always)]
            pub const fn access(self) -> Option<Access> {
                match self {
                    $($(Self::$name => Some(const {
                        Access {
                            bytes: <$type>::BITS / 8,
                            is_signed: <$type>::MIN != 0,
                            is_store: matches!(Class::$class, Class::Store),
                        }
                    }),)?)*
                    _ => None,
                }
            }

            /// The operation that computes the same with an immediate in place of `rs2`: `addi` for `add`.
            pub const fn with_immediate(self) -> Option<Self> {
                match self {
                    $($($(Self::$name => Some(Self::$immediate),)?)?)*
                    _ => None,
                }
            }

            /// The result of arithmetic on the value of `rs1`, and that of `rs2` or the immediate.
            ///
            /// # Panics
            ///
            /// Unless the class is [`Class::Register`], [`Class::Immediate`] or [`Class::Shift`].
            #[inline(always)]
            pub fn compute(self, first: u32, second: u32) -> u32 {
                match self {
                    $($(Self::$name $(| Self::$immediate)? => {
                        let ($x, $y) = (first, second);
                        $result
                    })?)*
                    _ => unreachable!("the operation is not arithmetic"),
                }
            }

            /// Whether a branch is taken, given the values of `rs1` and `rs2`.
            ///
            /// # Panics
            ///
            /// Unless the class is [`Class::Branch`].
            #[inline(always)]
            pub fn is_taken(self, first: u32, second: u32) -> bool {
                match self {
                    $($(Self::$name => {
                        let ($left, $right) = (first, second);
                        $condition
                    })?)*
                    _ => unreachable!("the operation is not a branch"),
                }
            }
        }
    };
}

crate::with_operation_table!(define_operations! {});

impl Operation {
    /// The branch that is taken exactly when the given one is not: `bne` for `beq`.
    ///
    /// # Panics
    ///
    /// If the operation is not a branch.
    pub fn opposite(self) -> Self {
        // Equal, less, greater, and an order that depends on the sign: no two branches agree on all four.
        let operands = [(0, 0), (0, 1), (1, 0), (u32::MAX, 0)];
        let is_opposite = |other: &Self| {
            other.class() == Class::Branch
                && operands.iter().all(|&(x, y)| other.is_taken(x, y) != self.is_taken(x, y))
        };
        Self::ALL.iter().copied().find(is_opposite).expect("every branch has an opposite")
    }

    /// The operation that has a mnemonic, which must be in lower case.
    pub fn from_mnemonic(mnemonic: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|operation| operation.mnemonic() == mnemonic)
    }

    /// Whether the operation reads the register in its `rs1` field.
    #[inline]
    pub const fn reads_rs1(self) -> bool {
        self.format().register_use().reads_rs1
    }

    /// Whether the operation reads the register in its `rs2` field.
    #[inline]
    pub const fn reads_rs2(self) -> bool {
        self.format().register_use().reads_rs2
    }

    /// Whether the operation writes the register in its `rd` field.
    #[inline]
    pub const fn writes_rd(self) -> bool {
        self.format().register_use().writes_rd
    }
}

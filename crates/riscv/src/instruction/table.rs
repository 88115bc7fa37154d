//! The one table of the operations of RV32I and M, from the RISC-V unprivileged specification.
//!
//! [`Operation`](super::Operation) and its methods are generated from the table, and so are the arms of
//! [`match_operation!`](crate::match_operation), with which the processor's inner loops are written.

/// Calls a macro with its own arguments in braces, followed by the rows of the table.
///
/// A row gives an operation's name and its [`Class`](crate::instruction::Class). The class decides the
/// operation's format and the registers that it reads and writes. In the brackets are the mnemonic, and
/// the bits that every word of the operation has. Some classes need one more fact:
///
/// | In the row | Meaning |
/// | --- | --- |
/// | `Load<i8>`, `Store<u8>` | The type of the number in memory, which gives the access its width and sign |
/// | `gives` | The result, from `rs1` and `rs2` |
/// | `also Addi` | `Addi` gives the same result, with its immediate in place of `rs2` |
/// | `taken` | The condition on `rs1` and `rs2` under which a branch is taken |
///
/// Decoding tries the rows in order, so the commonest operations come first.
#[doc(hidden)]
#[macro_export]
macro_rules! with_operation_table {
    ($($reader:ident)::+! $arguments:tt) => {
        $($reader)::+! {
            $arguments
            Addi   Immediate  ["addi"   0x0000_0013]
            Lw     Load<u32>  ["lw"     0x0000_2003]
            Sw     Store<u32> ["sw"     0x0000_2023]
            Lui    Lui        ["lui"    0x0000_0037]
            Auipc  Auipc      ["auipc"  0x0000_0017]
            Jal    Jal        ["jal"    0x0000_006f]
            Jalr   Jalr       ["jalr"   0x0000_0067]
            Beq    Branch     ["beq"    0x0000_0063, taken |x, y| x == y]
            Bne    Branch     ["bne"    0x0000_1063, taken |x, y| x != y]
            Blt    Branch     ["blt"    0x0000_4063, taken |x, y| (x as i32) < (y as i32)]
            Bge    Branch     ["bge"    0x0000_5063, taken |x, y| (x as i32) >= (y as i32)]
            Bltu   Branch     ["bltu"   0x0000_6063, taken |x, y| x < y]
            Bgeu   Branch     ["bgeu"   0x0000_7063, taken |x, y| x >= y]
            Lb     Load<i8>   ["lb"     0x0000_0003]
            Lh     Load<i16>  ["lh"     0x0000_1003]
            Lbu    Load<u8>   ["lbu"    0x0000_4003]
            Lhu    Load<u16>  ["lhu"    0x0000_5003]
            Sb     Store<u8>  ["sb"     0x0000_0023]
            Sh     Store<u16> ["sh"     0x0000_1023]
            Slti   Immediate  ["slti"   0x0000_2013]
            Sltiu  Immediate  ["sltiu"  0x0000_3013]
            Xori   Immediate  ["xori"   0x0000_4013]
            Ori    Immediate  ["ori"    0x0000_6013]
            Andi   Immediate  ["andi"   0x0000_7013]
            Slli   Shift      ["slli"   0x0000_1013]
            Srli   Shift      ["srli"   0x0000_5013]
            Srai   Shift      ["srai"   0x4000_5013]
            Add    Register   ["add"    0x0000_0033, gives |x, y| x.wrapping_add(y), also Addi]
            Sub    Register   ["sub"    0x4000_0033, gives |x, y| x.wrapping_sub(y)]
            Sll    Register   ["sll"    0x0000_1033, gives |x, y| x.wrapping_shl(y), also Slli]
            Slt    Register   ["slt"    0x0000_2033, gives |x, y| ((x as i32) < (y as i32)) as u32, also Slti]
            Sltu   Register   ["sltu"   0x0000_3033, gives |x, y| (x < y) as u32, also Sltiu]
            Xor    Register   ["xor"    0x0000_4033, gives |x, y| x ^ y, also Xori]
            Srl    Register   ["srl"    0x0000_5033, gives |x, y| x.wrapping_shr(y), also Srli]
            Sra    Register   ["sra"    0x4000_5033, gives |x, y| (x as i32).wrapping_shr(y) as u32, also Srai]
            Or     Register   ["or"     0x0000_6033, gives |x, y| x | y, also Ori]
            And    Register   ["and"    0x0000_7033, gives |x, y| x & y, also Andi]
            Mul    Register   ["mul"    0x0200_0033, gives |x, y| x.wrapping_mul(y)]
            Mulh   Register   ["mulh"   0x0200_1033, gives |x, y| ((x as i32 as i64 * y as i32 as i64) >> 32) as u32]
            Mulhsu Register   ["mulhsu" 0x0200_2033, gives |x, y| ((x as i32 as i64 * y as i64) >> 32) as u32]
            Mulhu  Register   ["mulhu"  0x0200_3033, gives |x, y| ((x as u64 * y as u64) >> 32) as u32]
            Div    Register   ["div"    0x0200_4033, gives |x, y| if y == 0 { u32::MAX } else { (x as i32).wrapping_div(y as i32) as u32 }]
            Divu   Register   ["divu"   0x0200_5033, gives |x, y| x.checked_div(y).unwrap_or(u32::MAX)]
            Rem    Register   ["rem"    0x0200_6033, gives |x, y| if y == 0 { x } else { (x as i32).wrapping_rem(y as i32) as u32 }]
            Remu   Register   ["remu"   0x0200_7033, gives |x, y| x.checked_rem(y).unwrap_or(x)]
            Fence  Fence      ["fence"  0x0000_000f]
            Ecall  Ecall      ["ecall"  0x0000_0073]
        }
    };
}

/// A `match` that is written with an arm for each [`Class`](crate::instruction::Class), and compiled with
/// an arm for each operation.
///
/// The caller chooses two names. Within an arm, the first is a constant that holds the arm's own
/// operation. Within an arm for loads or stores, the second is the type of the number in memory. So a
/// step costs one jump, and each arm holds only its own operation's arithmetic. Leaving a class out is a
/// compile error.
///
/// ```text
/// match_operation!(operation, const OPERATION, type Number, {
///     Register => OPERATION.compute(first, second),
///     Immediate | Shift => OPERATION.compute(first, immediate),
///     Load => Number::from_le_bytes(read(address)) as u32,
///     …
/// })
/// ```
#[macro_export]
macro_rules! match_operation {
    (
        {
            $operation:expr, const $constant:ident, type $number:ident,
            { $($($arm_class:ident)|+ => $arm:expr,)* }
        }
        $($name:ident $class:ident $(<$type:ty>)? [$($facts:tt)*])*
    ) => {{
        macro_rules! arm_for_class {
            $($(($arm_class) => { $arm };)+)*
        }
        match $operation {
            $($crate::instruction::Operation::$name => {
                #[allow(dead_code)]
                const $constant: $crate::instruction::Operation = $crate::instruction::Operation::$name;
                $(#[allow(dead_code)] type $number = $type;)?
                arm_for_class!($class)
            })*
            $crate::instruction::Operation::Illegal => arm_for_class!(Illegal),
            $crate::instruction::Operation::Unfetchable => arm_for_class!(Unfetchable),
        }
    }};
    // A call starts here, and comes back to the rule above with the table's rows.
    ($($arguments:tt)*) => {
        $crate::with_operation_table!($crate::match_operation! { $($arguments)* })
    };
}

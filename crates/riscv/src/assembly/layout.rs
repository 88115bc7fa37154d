//! Gives every item an address, lengthens the branches that need it, and encodes the result.

use upset_base::sorting::StableSort;

use super::error::{AssemblyError, AssemblyErrorKind};
use super::expression::{Expression, MAX_PARTS};
use super::object::{
    Content, Definition, Field, Item, Object, SectionKind, fits, instruction, low_part,
};
use crate::instruction::{Class, Format, Instruction, NOP, Operation};

/// The most bytes of ROM that a program may have, and likewise of RAM.
pub const MAX_MEMORY: u64 = 1 << 20;
/// The most rounds of lengthening only the branches that need it. Each lengthened branch can put
/// another out of reach, so after this many rounds all are lengthened, which keeps the time linear.
const MAX_ROUNDS: usize = 32;

/// The addresses of an object's items.
pub struct Layout<'a> {
    object: &'a Object,
    /// Where ROM and RAM start.
    origins: [u32; 2],
    /// The sections that are laid out, in order of address.
    pub order: Vec<usize>,
    /// For each section, the address of each item and then of its end.
    pub addresses: Vec<Vec<u32>>,
    /// For each section, whether each item is a branch that has been lengthened to two words.
    is_far: Vec<Vec<bool>>,
}

/// The memory that a kind of section lies in: 0 for ROM, and 1 for RAM.
fn memory_of(kind: SectionKind) -> usize {
    usize::from(kind >= SectionKind::Data)
}

impl<'a> Layout<'a> {
    /// Lays out the sections whose indices are in `order`, with ROM and RAM starting at `origins`.
    /// It fails if either would pass [`MAX_MEMORY`].
    pub fn new(
        object: &'a Object,
        mut order: Vec<usize>,
        origins: [u32; 2],
    ) -> Result<Self, AssemblyError> {
        order.stable_sort_by_key(|section| object.sections[*section].kind);
        let lengths = || object.sections.iter().map(|section| section.items.len());
        let mut layout = Self {
            object,
            origins,
            order,
            addresses: lengths().map(|length| vec![0; length + 1]).collect(),
            is_far: lengths().map(|length| vec![false; length]).collect(),
        };
        layout.place()?;
        for round in 1.. {
            if !layout.lengthen(round >= MAX_ROUNDS) {
                break;
            }
            layout.place()?;
        }
        Ok(layout)
    }

    /// The alignment that an item asks for, which is 1 unless it is padding that applies.
    fn multiple_of(&self, item: &Item) -> u32 {
        match item.content {
            Content::Padding { multiple, is_optional, .. }
                if !is_optional || self.object.aligns_values =>
            {
                multiple
            }
            _ => 1,
        }
    }

    /// Works out every address, given the branches that have been lengthened so far.
    fn place(&mut self) -> Result<(), AssemblyError> {
        let mut ends = self.origins.map(u64::from);
        for &index in &self.order {
            let section = &self.object.sections[index];
            let memory = memory_of(section.kind);
            let least = if section.kind == SectionKind::Code { 4 } else { 1 };
            let widest =
                section.items.iter().map(|item| self.multiple_of(item)).fold(least, u32::max);
            let mut at = ends[memory].next_multiple_of(widest.into());
            for (number, item) in section.items.iter().enumerate() {
                self.addresses[index][number] = at as u32;
                at = at.next_multiple_of(self.multiple_of(item).into())
                    + item.content.least_size()
                    + 4 * u64::from(self.is_far[index][number]);
                if at - u64::from(self.origins[memory]) > MAX_MEMORY {
                    return Err(item.place.error(AssemblyErrorKind::ProgramTooLarge));
                }
            }
            self.addresses[index][section.items.len()] = at as u32;
            ends[memory] = at;
        }
        Ok(())
    }

    /// Lengthens the branches that cannot reach their targets, or all branches if `is_every` is
    /// set. Gives whether any grew.
    fn lengthen(&mut self, is_every: bool) -> bool {
        let mut has_grown = false;
        for &section in &self.order {
            for (index, item) in self.object.sections[section].items.iter().enumerate() {
                let Content::Instruction(branch, Some((Field::Offset, target))) = &item.content
                else {
                    continue;
                };
                if branch.operation.class() != Class::Branch || self.is_far[section][index] {
                    continue;
                }
                let offset =
                    self.value(target).unwrap_or(0) - i64::from(self.addresses[section][index]);
                self.is_far[section][index] = is_every || !(-4096..4096).contains(&offset);
                has_grown |= self.is_far[section][index];
            }
        }
        has_grown
    }

    /// The value of an expression, with its labels at their addresses, or else a message.
    pub fn value(&self, expression: &Expression) -> Result<i64, &'static str> {
        self.value_within(expression, &mut (2 * MAX_PARTS))
    }

    /// Evaluates an expression. `parts` counts down with each part visited, which stops a symbol
    /// that is defined by itself.
    fn value_within(&self, expression: &Expression, parts: &mut u32) -> Result<i64, &'static str> {
        *parts = parts
            .checked_sub(1)
            .ok_or("this is defined by itself, or through too many other names.")?;
        match expression {
            Expression::Number(value) => Ok(*value),
            Expression::Binary(binary) => {
                let [left, right] = &binary.operands;
                binary
                    .operator
                    .apply(self.value_within(left, parts)?, self.value_within(right, parts)?)
            }
            Expression::Symbol(symbol) => match &self.object.definitions[*symbol] {
                Definition::Label { section, item } => Ok(self.addresses[*section][*item].into()),
                Definition::Equal(other) => self.value_within(other, parts),
                Definition::Missing => Ok(0),
            },
        }
    }

    /// Encodes every item, and gives the bytes of ROM and of RAM. It fails if a value does not fit
    /// where it is used.
    pub fn encode(&self) -> Result<[Vec<u8>; 2], AssemblyError> {
        let mut memories = [Vec::new(), Vec::new()];
        for &index in &self.order {
            let section = &self.object.sections[index];
            let memory = memory_of(section.kind);
            let bytes = &mut memories[memory];
            for (item, span) in section.items.iter().zip(self.addresses[index].windows(2)) {
                bytes.resize((span[0] - self.origins[memory]) as usize, 0);
                let is_code = section.kind == SectionKind::Code;
                self.write(&item.content, span[0], span[1] - span[0], is_code, bytes)
                    .map_err(|why| item.place.mistake(why))?;
            }
        }
        Ok(memories)
    }

    /// Appends the bytes of one item, to which the layout has given `size` bytes at `address`.
    fn write(
        &self,
        content: &Content,
        address: u32,
        size: u32,
        is_code: bool,
        bytes: &mut Vec<u8>,
    ) -> Result<(), String> {
        match content {
            Content::Bytes(text) => bytes.extend(text),
            Content::Padding { fill: None, .. } if is_code => {
                bytes.extend(
                    (0..size % 4).map(|_| 0).chain((0..size / 4).flat_map(|_| NOP.to_le_bytes())),
                );
            }
            Content::Padding { fill, .. } => bytes.extend((0..size).map(|_| fill.unwrap_or(0))),
            Content::Value { width, value, count } => {
                let (value, bits) = (self.value(value)?, 8 * u32::from(*width));
                if bits < 64 && !(-1 << bits..1 << bits).contains(&value) {
                    return Err(format!(
                        "{value} does not fit in {bits} bits. Use a wider directive, such as `.word` or `.dword`."
                    ));
                }
                (0..*count).for_each(|_| bytes.extend(&value.to_le_bytes()[..usize::from(*width)]));
            }
            Content::Instruction(..) if !address.is_multiple_of(4) => {
                return Err("this instruction follows data that leaves it misaligned. Put `.align 2` before it, or the data after `.data`.".into());
            }
            Content::Instruction(given, operand) => {
                let mut done = *given;
                if let Some((field, value)) = operand {
                    done.immediate = self.immediate(given.operation, *field, value, address)?;
                }
                if size == 8 {
                    bytes.extend(
                        Instruction { operation: done.operation.opposite(), immediate: 8, ..done }
                            .encode()
                            .to_le_bytes(),
                    );
                    done = instruction(Operation::Jal, [0; 3], done.immediate - 4);
                }
                bytes.extend(done.encode().to_le_bytes());
            }
        }
        Ok(())
    }

    /// The immediate of the instruction at `address`, or a message if the operation cannot hold it.
    fn immediate(
        &self,
        operation: Operation,
        field: Field,
        value: &Expression,
        address: u32,
    ) -> Result<i32, String> {
        let wide = self.value(value)?;
        let whole = narrowed(wide)?;
        let offset = whole.wrapping_sub(address as i32);
        let high_part = |value: i32| value.wrapping_sub(low_part(value));
        let (name, format) = (operation.mnemonic(), operation.format());
        Ok(match (field, format) {
            (Field::High | Field::HighOffset, Format::Upper) => high_part(if field == Field::High { whole } else { offset }),
            (Field::High | Field::HighOffset, _) => return Err(format!("`{name}` takes the low part of an address. Use `%lo`.")),
            (Field::Whole, Format::Upper) if (-0x8_0000..0x10_0000).contains(&whole) => whole << 12,
            (_, Format::Upper) => {
                return Err(format!("`{name}` takes the upper 20 bits, from 0 to 0xfffff, or `%hi(label)`. For a whole value, use `li` or `la`."));
            }
            (Field::Whole, Format::Shift) if (0..32).contains(&whole) => whole,
            (_, Format::Shift) => return Err(format!("a shift is by 0 to 31 places, not {wide}: the processor is 32-bit.")),
            (Field::Whole, _) if fits(whole) => whole,
            (Field::Whole, _) => {
                return Err(format!("{wide} does not fit `{name}`, which takes -2048 to 2047. Put it in a register first, with `li` or `la`."));
            }
            (Field::Low, _) => low_part(whole),
            (Field::LowOffset, _) => low_part(offset.wrapping_add(4)),
            (Field::LowOffsetOf, _) => low_part(self.offset_taken_at(value).ok_or("`%pcrel_lo` takes the label of an `auipc` that has `%pcrel_hi`.")?),
            (Field::Offset, _) if offset % 2 == 0 && offset.unsigned_abs() < (1 << 20) - 4 => offset,
            (Field::Offset, _) => return Err("control cannot go there. Give the label of an instruction; for a variable's address, use `la`.".into()),
        })
    }

    /// The distance from the `auipc` at a label to the target of its `%pcrel_hi`; `None` if no such
    /// instruction is there.
    fn offset_taken_at(&self, label: &Expression) -> Option<i32> {
        let Expression::Symbol(symbol) = label else { return None };
        let Definition::Label { section, item } = self.object.definitions[*symbol] else {
            return None;
        };
        let Content::Instruction(_, Some((Field::HighOffset, target))) =
            &self.object.sections[section].items.get(item)?.content
        else {
            return None;
        };
        Some((self.value(target).ok()? as i32).wrapping_sub(self.addresses[section][item] as i32))
    }
}

/// A value as 32 bits, whether it was written as signed or as unsigned, or a message if it does not
/// fit.
pub fn narrowed(value: i64) -> Result<i32, String> {
    match value {
        -0x1_0000_0000..=0xffff_ffff => Ok(value as i32),
        _ => Err(format!(
            "{value} does not fit in 32 bits. The processor is not 64-bit, so use two registers."
        )),
    }
}

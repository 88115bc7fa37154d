//! The types of the C text, as entries of DWARF.

use gimli::constants as dw;
use gimli::write::{AttributeValue, UnitEntryId};

use super::Describer;
use crate::ir::{Node, unescaped};

const TAGS: [gimli::DwTag; 8] = [
    dw::DW_TAG_array_type,
    dw::DW_TAG_const_type,
    dw::DW_TAG_enumeration_type,
    dw::DW_TAG_pointer_type,
    dw::DW_TAG_structure_type,
    dw::DW_TAG_typedef,
    dw::DW_TAG_union_type,
    dw::DW_TAG_volatile_type,
];
const ENCODINGS: [gimli::DwAte; 5] = [
    dw::DW_ATE_signed,
    dw::DW_ATE_signed_char,
    dw::DW_ATE_boolean,
    dw::DW_ATE_float,
    dw::DW_ATE_complex_float,
];

impl Describer<'_> {
    /// Gives an entry a node's name, and the type in one of its fields.
    pub(super) fn name_and_type(&mut self, entry: UnitEntryId, node: Node, field: &str) {
        if let Some(name) = self.metadata.field(node, "name") {
            self.set(entry, dw::DW_AT_name, AttributeValue::String(unescaped(name)));
        }
        if let Some(kind) = self.metadata.follow(node, field) {
            let kind = self.type_entry(kind);
            self.set(entry, dw::DW_AT_type, AttributeValue::UnitRef(kind));
        }
    }

    fn type_entry(&mut self, node: Node) -> UnitEntryId {
        if let Some(known) = self.types.get(&node) {
            return *known;
        }
        let metadata = self.metadata;
        let tag = match metadata.field(node, "tag") {
            // Any other tag, such as `restrict`, only leads on to a type, and so can stand as a typedef.
            Some(name) => TAGS
                .into_iter()
                .find(|tag| tag.static_string() == Some(name))
                .unwrap_or(dw::DW_TAG_typedef),
            None => dw::DW_TAG_base_type,
        };
        let root = self.dwarf.unit.root();
        let entry = self.dwarf.unit.add(root, tag);
        self.types.insert(node, entry);
        // The debugger shows a pointer as an address, whatever it points to.
        if tag != dw::DW_TAG_pointer_type {
            self.name_and_type(entry, node, "baseType");
        }
        if let Some(bits) = metadata.number(node, "size") {
            self.set(entry, dw::DW_AT_byte_size, AttributeValue::Udata(bits / 8));
        }
        if let Some(name) = metadata.field(node, "encoding") {
            let encoding =
                ENCODINGS.into_iter().find(|encoding| encoding.static_string() == Some(name));
            self.set(
                entry,
                dw::DW_AT_encoding,
                AttributeValue::Encoding(encoding.unwrap_or(dw::DW_ATE_unsigned)),
            );
        }
        let parts = metadata.follow(node, "elements").map(|list| metadata.elements(list));
        parts.into_iter().flatten().for_each(|part| self.part(entry, part));
        entry
    }

    /// Describes one dimension of an array, or one member of a structure or a union.
    fn part(&mut self, whole: UnitEntryId, node: Node) {
        let number = |name| self.metadata.number(node, name);
        let (count, offset, bits) =
            (number("count"), number("offset").unwrap_or(0), number("size").unwrap_or(0));
        if self.metadata.kind(node) == "DISubrange" {
            let entry = self.dwarf.unit.add(whole, dw::DW_TAG_subrange_type);
            count
                .into_iter()
                .for_each(|count| self.set(entry, dw::DW_AT_count, AttributeValue::Udata(count)));
        } else if self.metadata.field(node, "tag") == Some("DW_TAG_member") {
            let entry = self.dwarf.unit.add(whole, dw::DW_TAG_member);
            self.name_and_type(entry, node, "baseType");
            if self
                .metadata
                .field(node, "flags")
                .is_some_and(|flags| flags.contains("DIFlagBitField"))
            {
                self.set(entry, dw::DW_AT_bit_size, AttributeValue::Udata(bits));
                self.set(entry, dw::DW_AT_data_bit_offset, AttributeValue::Udata(offset));
            } else {
                self.set(entry, dw::DW_AT_data_member_location, AttributeValue::Udata(offset / 8));
            }
        }
    }
}

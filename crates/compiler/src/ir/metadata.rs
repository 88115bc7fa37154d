//! A module's metadata, which describes the C text: its lines, scopes, variables and types.

use std::collections::BTreeMap;
use std::iter::successors;
use std::ops::Range;

use super::strings::text_of;
use crate::files::{Files, line_within};

/// A node of the metadata, by its number, as in `!12`, plus a multiple of [`UNIT_NODES`] that tells its unit.
pub type Node = u32;

/// How many numbers are set aside for the nodes of each unit.
const UNIT_NODES: u32 = 1 << 24;

/// Where in the C text something comes from.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Origin {
    /// The line of the program's whole text, or 0 if that is not known. Code that is inlined from a header of the library has the line of its call.
    pub line: u32,
    /// The node that `!dbg` names, from which the scopes and inlined calls can be found.
    pub node: Option<Node>,
}

impl Origin {
    /// This origin if its line is known, or else the other.
    pub fn or(self, other: Self) -> Self {
        if self.line > 0 { self } else { other }
    }
}

#[derive(Debug, Default)]
pub struct Metadata {
    /// The text of each node, which is read only when a field is asked for.
    pub nodes: BTreeMap<Node, String>,
    pub files: Files,
    /// The lines of the text that each node of the kind `DIFile` stands for, if it is a file of the program.
    file_lines: BTreeMap<Node, Range<u32>>,
    units: u32,
}

/// The node that a token such as `!12` names, in the unit that has the node `sibling`.
pub fn node_named(token: &str, sibling: Node) -> Option<Node> {
    let number: u32 = token.trim().strip_prefix('!')?.parse().ok()?;
    (number < UNIT_NODES).then(|| sibling - sibling % UNIT_NODES + number)
}

impl Metadata {
    pub fn new(files: Files) -> Self {
        Self { files, ..Self::default() }
    }

    /// Adds the nodes in a unit's IR, and gives the first of them.
    pub fn add_unit(&mut self, ir: &str) -> Node {
        let first = self.units * UNIT_NODES;
        self.units += 1;
        for (name, text) in ir.lines().filter_map(|line| line.split_once(" = ")) {
            let Some(node) = node_named(name, first) else { continue };
            self.nodes.insert(node, text.into());
            let path = self.field(node, "filename").filter(|_| self.kind(node) == "DIFile");
            let lines = path.and_then(|path| self.files.lines_of(&text_of(path)));
            self.file_lines.extend(lines.map(|lines| (node, lines)));
        }
        first
    }

    fn text(&self, node: Node) -> &str {
        self.nodes.get(&node).map_or("", |text| text.trim_start_matches("distinct "))
    }

    /// What kind of node this is, such as `DIBasicType`.
    pub fn kind(&self, node: Node) -> &str {
        self.text(node).trim_start_matches('!').split('(').next().unwrap_or_default()
    }

    /// The text of a node's field, without any quotes. It ends at the first comma or closing bracket outside quotes.
    pub fn field(&self, node: Node, name: &str) -> Option<&str> {
        let text = self.text(node);
        let mut starts = text.match_indices(name).map(|(at, _)| at);
        let value = starts.find_map(|at| {
            text[at + name.len()..].strip_prefix(": ").filter(|_| text[..at].ends_with(['(', ' ']))
        })?;
        match value.strip_prefix('"') {
            Some(quoted) => quoted.split('"').next(),
            None => value.split([',', ')']).next(),
        }
    }

    pub fn number(&self, node: Node, name: &str) -> Option<u64> {
        self.field(node, name)?.parse().ok()
    }

    /// The node that a field of another node refers to.
    pub fn follow(&self, node: Node, name: &str) -> Option<Node> {
        node_named(self.field(node, name)?, node)
    }

    /// The members of a list such as `!{!4, !5}`.
    pub fn elements(&self, list: Node) -> Vec<Node> {
        self.text(list).split(['{', ',', '}']).filter_map(|token| node_named(token, list)).collect()
    }

    /// The origin of an instruction, a function or a global, from the `!dbg` in its text. `sibling` is any node of its unit.
    pub fn origin(&self, text: &str, sibling: Node) -> Origin {
        let node = text
            .rsplit_once("!dbg ")
            .and_then(|(_, rest)| node_named(rest.split([',', ' ']).next()?, sibling));
        let described = node.map(|node| self.follow(node, "var").unwrap_or(node));
        Origin { line: described.and_then(|node| self.lines(node).next()).unwrap_or(0), node }
    }

    /// The node of a place in the C text, and then that of each call through which it was inlined.
    fn calls(&self, node: Node) -> impl Iterator<Item = Node> {
        successors(Some(node), |node| self.follow(*node, "inlinedAt"))
    }

    /// The node of the file that a place, a function or a variable is in.
    fn file(&self, node: Node) -> Option<Node> {
        self.follow(node, "file").or_else(|| self.follow(self.follow(node, "scope")?, "file"))
    }

    /// The path by which Clang reached the file that a function is in.
    pub fn path(&self, node: Node) -> Option<&str> {
        self.field(self.file(node)?, "filename")
    }

    /// The lines of a place and of each call through which it was inlined, leaving out any that is not in a file of the program.
    pub fn lines(&self, node: Node) -> impl Iterator<Item = u32> {
        self.calls(node).filter_map(|node| {
            let lines = self.file_lines.get(&self.file(node)?)?;
            Some(line_within(lines, self.number(node, "line").unwrap_or(0) as u32).unwrap_or(0))
        })
    }

    /// Every scope that is open at a place.
    pub fn scopes(&self, node: Node) -> impl Iterator<Item = Node> {
        self.calls(node)
            .flat_map(|call| successors(Some(call), |inner| self.follow(*inner, "scope")))
    }
}

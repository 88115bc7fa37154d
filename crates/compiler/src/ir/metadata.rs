//! A module's metadata, which describes the C text: its lines, scopes, variables and types.

use std::collections::BTreeMap;
use std::iter::successors;

/// A node of the metadata, by its number, as in `!12`.
pub type Node = u32;

/// Where in the C text something comes from.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Origin {
    /// The line of the main file, or 0 if that is not known. Code that is inlined from a header has the line of its call.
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
    /// The name of the main file.
    pub file: String,
}

/// The node that a token such as `!12` names.
pub fn node_named(token: &str) -> Option<Node> {
    token.trim().strip_prefix('!')?.parse().ok()
}

impl Metadata {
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
        node_named(self.field(node, name)?)
    }

    /// The members of a list such as `!{!4, !5}`.
    pub fn elements(&self, list: Node) -> Vec<Node> {
        self.text(list).split(['{', ',', '}']).filter_map(node_named).collect()
    }

    /// The origin of an instruction, a function or a global, from the `!dbg` in its text.
    pub fn origin(&self, text: &str) -> Origin {
        let node = text
            .rsplit_once("!dbg ")
            .and_then(|(_, rest)| node_named(rest.split([',', ' ']).next()?));
        let described = node.map(|node| self.follow(node, "var").unwrap_or(node));
        Origin { line: described.and_then(|node| self.lines(node).next()).unwrap_or(0), node }
    }

    /// The node of a place in the C text, and then that of each call through which it was inlined.
    fn calls(&self, node: Node) -> impl Iterator<Item = Node> {
        successors(Some(node), |node| self.follow(*node, "inlinedAt"))
    }

    /// The lines of a place and of each call through which it was inlined, leaving out any that is not in the main file.
    pub fn lines(&self, node: Node) -> impl Iterator<Item = u32> {
        let is_in_main = |node: &Node| {
            let file = self
                .follow(*node, "file")
                .or_else(|| self.follow(self.follow(*node, "scope")?, "file"));
            file.and_then(|file| self.field(file, "filename")) == Some(&self.file)
        };
        self.calls(node)
            .filter(is_in_main)
            .map(|node| self.number(node, "line").unwrap_or(0) as u32)
    }

    /// Every scope that is open at a place.
    pub fn scopes(&self, node: Node) -> impl Iterator<Item = Node> {
        self.calls(node)
            .flat_map(|call| successors(Some(call), |inner| self.follow(*inner, "scope")))
    }
}

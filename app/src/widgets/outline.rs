//! Picks parts out of a Markdown text without drawing it.

use std::ops::Range;

use pulldown_cmark::{Event, HeadingLevel, Parser, Tag};

/// A heading, and the Markdown between it and the next heading of its level.
#[derive(Debug, PartialEq)]
pub struct Section<'a> {
    pub heading: String,
    pub body: &'a str,
}

/// The sections of a text whose headings have this level.
pub fn sections(text: &str, level: HeadingLevel) -> Vec<Section<'_>> {
    let mut headings: Vec<(String, Range<usize>)> = Vec::new();
    for (event, range) in Parser::new(text).into_offset_iter() {
        match (event, headings.last_mut()) {
            (Event::Start(Tag::Heading { level: found, .. }), _) if found == level => {
                headings.push((String::new(), range));
            }
            (Event::Text(words) | Event::Code(words), Some((heading, place)))
                if place.contains(&range.start) =>
            {
                heading.push_str(&words);
            }
            _ => {}
        }
    }
    let ends = headings.iter().skip(1).map(|(_, place)| place.start).chain([text.len()]);
    let section = |((heading, place), end): (&(String, Range<usize>), usize)| Section {
        heading: heading.clone(),
        body: text[place.end..end].trim(),
    };
    headings.iter().zip(ends).map(section).collect()
}

/// The Markdown of a text's first paragraph, list or other block.
pub fn first_block(text: &str) -> &str {
    Parser::new(text).into_offset_iter().next().map_or("", |(_, range)| &text[range])
}

/// The contents of each span of inline code.
pub fn code_spans(text: &str) -> Vec<String> {
    let code = |event| if let Event::Code(code) = event { Some(code.into_string()) } else { None };
    Parser::new(text).filter_map(code).collect()
}

#[cfg(test)]
mod tests {
    use wasm_bindgen_test::wasm_bindgen_test;

    use super::*;

    #[wasm_bindgen_test]
    fn a_section_runs_to_the_next_heading_of_its_level() {
        let text = "# Title\n\n## Flip `x`\nOne.\n### Detail\n```\n## Code\n```\n## Last\n\nTwo.\n";
        let expected = [
            Section { heading: "Flip x".into(), body: "One.\n### Detail\n```\n## Code\n```" },
            Section { heading: "Last".into(), body: "Two." },
        ];
        assert_eq!(sections(text, HeadingLevel::H2), expected);
    }

    #[wasm_bindgen_test]
    fn the_first_block_and_code_spans_are_found() {
        let text = "Watch `sum`\nand `n`.\n\nA lone ` is no code.";
        assert_eq!(first_block(text), "Watch `sum`\nand `n`.\n");
        assert_eq!(code_spans(text), ["sum", "n"]);
    }
}

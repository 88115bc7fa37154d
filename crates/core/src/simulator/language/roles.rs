//! Works out what variables and statements are for, so that failures can be classed.

use super::expression::{Expression, Form};
use super::flatten::Flat;
use super::parser::Deed;
use crate::simulator::outcome::Technique;
use crate::simulator::program::Roles;

pub fn roles(flat: &Flat) -> Roles {
    let variables = &flat.header.layout.variables;
    let mut is_control: Vec<bool> = variables.iter().map(|v| v.subscript_range.is_some()).collect();
    let mut is_code = vec![false; variables.len()];
    for (draft, links) in flat.drafts.iter().zip(&flat.links) {
        let Deed::Test(condition) = &draft.deed else { continue };
        let mut techniques = [links.next, links.otherwise]
            .into_iter()
            .flatten()
            .filter_map(|to| flat.links[to].technique);
        let guard = techniques.next();
        each_variable(condition, &mut |index| {
            let variable = &variables[index];
            let is_plain = variable.dimensions.is_empty() && variable.critical.is_none();
            is_code[index] |=
                guard == Some(Technique::Sequence) && variable.subscript_range.is_none();
            // What only a check of its value reads is data, however plain.
            is_control[index] |= is_code[index] || is_plain && guard.is_none();
        });
    }
    let sets_code =
        |deed: &Deed| matches!(deed, Deed::Assign { variable, .. } if is_code[*variable]);
    let noticed = flat.drafts.iter().flat_map(|draft| &draft.notices).map(|notice| notice.0);
    let mut techniques = noticed.chain(flat.links.iter().filter_map(|links| links.technique));
    Roles {
        sets_code: flat.drafts.iter().map(|draft| sets_code(&draft.deed)).collect(),
        is_call: flat.links.iter().map(|links| links.technique.is_some()).collect(),
        recomputes: techniques.any(|technique| technique == Technique::Recomputation),
        is_control,
        is_code,
    }
}

fn each_variable(expression: &Expression, visit: &mut impl FnMut(usize)) {
    if let Expression::Apply(form, parts) = expression {
        if let Form::Cell(variable) = form {
            visit(*variable);
        }
        parts.iter().for_each(|part| each_variable(part, visit));
    }
}

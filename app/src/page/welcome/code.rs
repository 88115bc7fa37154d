//! The first screen's program: its text, and the bits of the variable that can be struck.

use upset_base::number::count;
use yew::prelude::*;

use super::flight::VARIABLE;

#[derive(PartialEq, Properties)]
pub struct CodeProps {
    pub text: AttrValue,
    pub current: Option<usize>,
}

/// The program's lines of code, without its comments and blank lines.
#[component]
pub fn Code(CodeProps { text, current }: &CodeProps) -> Html {
    let is_code = |(line, _): &(&str, usize)| !line.is_empty() && !line.starts_with("//");
    html! {
        <ol class="lines" translate="no" aria-label="The program">
            for (line, number) in text.lines().zip(1..).filter(is_code) {
                <li aria-current={(*current == Some(number)).then_some("step")}>
                    <small>{ number }</small>
                    <code style={format!("--indent:{}ch", line.len() - line.trim_start().len())}>{ line.trim_start() }</code>
                </li>
            }
        </ol>
    }
}

#[derive(PartialEq, Properties)]
pub struct BitsProps {
    pub value: u32,
    pub flipped: Option<u32>,
    pub is_protected: bool,
    pub on_strike: Callback<u32>,
}

#[component]
pub fn Bits(&BitsProps { value, flipped, is_protected, ref on_strike }: &BitsProps) -> Html {
    let sign = if (value as i32) < 0 { "−" } else { "" };
    html! {
        <div class="variable-bits">
            <p class="row spaced">
                <span translate="no"><code>{ VARIABLE }</code>if is_protected { { ", copy 1 of 3" } }{ " = " }<b>{ sign }{ count((value as i32).unsigned_abs().into()) }</b></span>
                <small>{ "Click a bit to strike it instead." }</small>
            </p>
            <div translate="no">
                for bit in (0..32).rev() {
                    <button
                        class={classes!((flipped == Some(bit)).then_some("strike"))}
                        aria-label={format!("Strike bit {bit} of {VARIABLE}, now {}", value >> bit & 1)} onclick={on_strike.reform(move |_| bit)}
                    >{ value >> bit & 1 }</button>
                }
            </div>
        </div>
    }
}

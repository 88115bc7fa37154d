//! Links that work for someone else.

use upset_base::number::count;
use yew::prelude::*;

use super::copy::Copyable;
use crate::browser::{compiler, window};

/// The length from which a link gets a warning. Some mail programs and course systems cut it.
const LONG_LINK: usize = 2000;

/// This page's address, without its query or fragment.
pub fn own_address() -> String {
    let address = window().location().href().unwrap_or_default();
    address.split(['#', '?']).next().unwrap_or_default().into()
}

/// The address of a lab that others can open. It is this page's, unless this page is on disk or lacks
/// a compiler that is needed. Then it is that of the site which this page was saved from, if known.
pub fn site_address(needs_compiler: bool) -> Option<String> {
    let is_enough =
        |own: &String| own.starts_with("http") && (!needs_compiler || compiler::is_available());
    Some(own_address()).filter(is_enough).or_else(compiler::home)
}

/// A warning about an address, if it may not work for a class.
pub fn warning_about(address: &str) -> Html {
    let is_local = ["//localhost", "//127.0.0.1"].iter().any(|host| address.contains(host));
    html! {
        <>
            if address.len() >= LONG_LINK {
                <p class="caveat">{ format!(
                    "The address is {} characters long. Browsers open it, but some mail programs and course systems cut links at 2,000. Try it where you paste it, or use a file.",
                    count(address.len() as u64)
                ) }</p>
            }
            if is_local { <p class="hint">{ "This address works only on your own computer. For a class, put the lab on a web server and copy it there." }</p> }
        </>
    }
}

/// A link to copy, or the reason why there is none.
pub fn link_box(
    label: &'static str,
    button: &'static str,
    site: Option<&str>,
    fragment: &str,
) -> Html {
    match site.map(|site| format!("{site}#{fragment}")) {
        Some(link) => {
            html! { <><Copyable {label} {button} text={link.clone()} />{ warning_about(&link) }</> }
        }
        None => html! {
            <p class="caveat">{ "This page is a file on your computer, so a link to it would not work for anyone else. Use a file instead." }</p>
        },
    }
}

//! Upset Lab's page. Components draw what the core computes and hold no mathematics.

mod browser;
mod chart;
mod experiments;
mod page;
mod palette;
mod same;
mod share;
mod store;
mod views;
mod widgets;
mod work;

use wasm_bindgen::prelude::wasm_bindgen;

#[cfg(test)]
wasm_bindgen_test::wasm_bindgen_test_configure!(run_in_browser);

/// Mounts the page in the element `#lab`.
#[wasm_bindgen]
pub fn start() -> Result<(), js_sys::Error> {
    let root = browser::document().get_element_by_id("lab");
    let root = root.ok_or_else(|| js_sys::Error::new("the page has no element #lab"))?;
    yew::set_custom_panic_hook(Box::new(|info| browser::report_crash(&info.to_string())));
    yew::Renderer::<page::Page>::with_root(root).render();
    Ok(())
}

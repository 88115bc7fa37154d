//! `cargo xtask record`: makes the README's animation from the built site.

use anyhow::Result;

use crate::setup::{self, Browser};
use crate::{shell, site, steps};

pub fn run(_: &[String]) -> Result<()> {
    steps::prepare(&[&site::BUILD, &setup::CHROMIUM])?;
    let mut node = setup::node_shell()?.parse("node tests/page/record.js");
    shell::run(Browser::ensure()?.offer_to_node(&mut node))
}

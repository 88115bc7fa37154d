//! The names of the processor's sites, as the page shows them.

use upset_processor::Site;

pub fn site_name(site: Site) -> &'static str {
    match site {
        Site::Registers => "Registers",
        Site::Pc => "Program counter",
        Site::Instruction => "Fetched instruction",
        Site::Memory => "Memory",
    }
}

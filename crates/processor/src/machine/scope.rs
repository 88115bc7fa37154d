//! Which faults a scan tries.

use super::fault_model::FaultModel;
use super::upset::Site;

/// A fault model, and what narrows it. The default is every single flip.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Scope {
    /// The kind of fault that is tried.
    pub model: FaultModel,
    /// The sites that faults strike, in order. An empty list means all of them.
    pub sites: Vec<Site>,
    /// If a function is named, faults strike only from when control enters it until it returns.
    pub function: Option<String>,
}

impl Scope {
    /// Whether the scope's list of sites allows a site.
    pub fn includes(&self, site: Site) -> bool {
        self.sites.is_empty() || self.sites.contains(&site)
    }

    /// How many faults are tried in one register or byte of a site, at one step. It is 0 for a site
    /// that is left out.
    pub fn faults_in(&self, site: Site) -> u8 {
        if self.includes(site) { self.model.faults_in(site) } else { 0 }
    }

    /// The sites at which the scope has faults.
    pub fn struck_sites(&self) -> impl Iterator<Item = Site> {
        Site::ALL.into_iter().filter(|site| self.faults_in(*site) > 0)
    }

    /// A message that says why the scope holds no fault at all, if it holds none.
    pub fn emptiness(&self) -> Option<String> {
        self.struck_sites().next().is_none().then(|| {
            format!("The fault model `{}` strikes none of the chosen `sites`.", self.model.key())
        })
    }
}

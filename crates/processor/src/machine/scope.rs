//! Which faults a scan tries.

use super::fault_model::FaultModel;
use super::upset::Site;

/// A fault model, and what narrows it. The default is every single flip.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Scope {
    /// The model.
    pub model: FaultModel,
    /// The sites that are struck, in order; all of them if it is empty.
    pub sites: Vec<Site>,
    /// Faults strike only from when control enters this function until it returns.
    pub function: Option<String>,
}

impl Scope {
    /// Whether a site is not left out.
    pub fn includes(&self, site: Site) -> bool {
        self.sites.is_empty() || self.sites.contains(&site)
    }

    /// As [`FaultModel::faults_in`], or 0 for a site that is left out.
    pub fn faults_in(&self, site: Site) -> u8 {
        if self.includes(site) { self.model.faults_in(site) } else { 0 }
    }

    /// The sites at which it has faults.
    pub fn struck_sites(&self) -> impl Iterator<Item = Site> {
        Site::ALL.into_iter().filter(|site| self.faults_in(*site) > 0)
    }

    /// Why it holds no fault at all, if that is so.
    pub fn emptiness(&self) -> Option<String> {
        self.struck_sites().next().is_none().then(|| {
            format!("The fault model `{}` strikes none of the chosen `sites`.", self.model.key())
        })
    }
}

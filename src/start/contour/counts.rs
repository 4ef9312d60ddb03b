//! What a start reports of itself.

use super::block::Finding;
use crate::grid::Node;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};

/// What a start has found on this rank.
pub struct Found {
    pub contour: bool,
    /// The nodes beside it at which no polynomial was trusted.
    pub unresolved: u64,
}

/// `Found`, while the threads add to it.
#[derive(Default)]
pub struct Counts {
    contour: AtomicBool,
    unresolved: AtomicU64,
}

impl Counts {
    pub fn add(&self, findings: &[(Node, Finding)]) {
        let kinds = || findings.iter().map(|finding| &finding.1);
        if kinds().any(|kind| !matches!(kind, Finding::FirstOrder)) {
            self.contour.store(true, Relaxed);
        }
        let unresolved =
            kinds().filter(|kind| matches!(kind, Finding::Beside(foot) if !foot.resolved));
        self.unresolved.fetch_add(unresolved.count() as u64, Relaxed);
    }

    pub fn into_found(self) -> Found {
        Found { contour: self.contour.into_inner(), unresolved: self.unresolved.into_inner() }
    }
}

//! A cache that a run carries.

use std::any::Any;
use std::collections::HashMap;
use std::sync::{Arc, Mutex, PoisonError};

use crate::work;

/// Costly results that several formulas about one run are likely to share.
#[derive(Clone, Debug, Default)]
pub struct AnalysisCache(Arc<Mutex<HashMap<String, Arc<dyn Any + Send + Sync>>>>);

impl AnalysisCache {
    pub fn get_or_compute<T: Any + Send + Sync>(&self, key: String, compute: impl FnOnce() -> T) -> Arc<T> {
        let entries = || self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let known = entries().get(&key).cloned().and_then(|entry| entry.downcast().ok());
        known.unwrap_or_else(|| {
            let value = Arc::new(compute());
            // Past the limit of work, an analysis that does apply may have failed.
            if !work::is_over_limit() {
                entries().insert(key, value.clone());
            }
            value
        })
    }
}

//! Simulated display modules.

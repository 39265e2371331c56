//! The CPC's Gate Array.

//! Finds and recognises the CPC's ROMs.

//! The disc system.

mod catalogue;
mod cpm;
mod drive;
mod errors;
mod files;
mod start;
mod support;
mod versus;

//! The bounds that keep a mistaken source from exhausting time, memory or the stack.

/// Bytes in one source or binary file.
pub(crate) const FILE_SIZE: u64 = 8 << 20;
/// Bytes in all the included files together.
pub(crate) const TOTAL_SIZE: usize = 16 << 20;
/// Includes, macro calls, conditions and loops inside one another.
pub(crate) const NESTING: usize = 200;
/// Brackets and operators inside one another.
pub(crate) const EXPRESSION_NESTING: usize = 100;
/// Characters in a name or a number.
pub(crate) const NAME_LENGTH: usize = 255;
/// Tokens in one statement, with its macro arguments in place.
pub(crate) const STATEMENT_LENGTH: usize = 200_000;
/// Work in one pass, counted roughly in tokens. A source of 20,000 lines needs about 200,000.
pub(crate) const WORK_PER_PASS: usize = 10_000_000;
/// Work in all the passes together.
pub(crate) const WORK: usize = 5 * WORK_PER_PASS;
/// Passes. Each link in a chain of constants that refer forwards takes one.
pub(crate) const PASSES: usize = 100;
/// Errors in one report.
pub(crate) const ERRORS: usize = 1000;
/// Parameters of one macro.
pub(crate) const PARAMETERS: usize = 64;

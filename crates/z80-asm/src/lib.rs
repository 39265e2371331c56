//! A Z80 assembler in the syntax that CPC programmers use.

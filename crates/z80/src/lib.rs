//! The Zilog Z80 and its disassembler.

//! The floating-point jumpblock: each entry's contract, its accuracy, and how closely it follows the original.

mod against_original;
mod arithmetic;
mod conversions;
mod functions;
mod real;

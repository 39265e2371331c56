//! The bits of F, and the flags that depend on a result alone.

use crate::Z80;
use crate::cpu::After;

pub(crate) const CARRY: u8 = 0x01;
/// N: the last operation was a subtraction.
pub(crate) const SUBTRACT: u8 = 0x02;
/// P/V: even parity, or overflow.
pub(crate) const PV: u8 = 0x04;
pub(crate) const FLAG_3: u8 = 0x08;
/// H: the carry out of bit 3.
pub(crate) const HALF: u8 = 0x10;
pub(crate) const FLAG_5: u8 = 0x20;
pub(crate) const ZERO: u8 = 0x40;
pub(crate) const SIGN: u8 = 0x80;
/// The undocumented flags. Most instructions copy them from the result.
pub(crate) const FLAGS_53: u8 = FLAG_5 | FLAG_3;

/// `flags` if the condition holds, and none otherwise.
#[inline(always)]
pub(crate) const fn when(condition: bool, flags: u8) -> u8 {
    condition as u8 * flags
}

/// A table of the flags for each value of a byte.
macro_rules! table {
    (|$value:ident| $flags:expr) => {
        &const {
            let mut table = [0; 256];
            let mut index = 0;
            while index < table.len() {
                let $value = index as u8;
                table[index] = $flags;
                index += 1;
            }
            table
        }
    };
}

const SZ53: &[u8; 256] = table!(|result| result & (SIGN | FLAGS_53) | when(result == 0, ZERO));
const SZ53P: &[u8; 256] = table!(|result| SZ53[result as usize] | when(result.count_ones().is_multiple_of(2), PV));
const INCREMENTED: &[u8; 256] =
    table!(|result| SZ53[result as usize] | when(result & 0x0F == 0, HALF) | when(result == 0x80, PV));
const DECREMENTED: &[u8; 256] =
    table!(|result| SZ53[result as usize] | when(result & 0x0F == 0x0F, HALF) | when(result == 0x7F, PV) | SUBTRACT);

/// S, Z, 5 and 3 for a result.
#[inline(always)]
pub(crate) fn sz53(result: u8) -> u8 {
    SZ53[usize::from(result)]
}

/// S, Z, 5, 3 and parity for a result.
#[inline(always)]
pub(crate) fn sz53p(result: u8) -> u8 {
    SZ53P[usize::from(result)]
}

/// P/V if the number of ones is even.
#[inline(always)]
pub(crate) fn parity(value: u8) -> u8 {
    sz53p(value) & PV
}

/// All the flags but carry for a result of INC.
#[inline(always)]
pub(crate) fn incremented(result: u8) -> u8 {
    INCREMENTED[usize::from(result)]
}

/// All the flags but carry for a result of DEC.
#[inline(always)]
pub(crate) fn decremented(result: u8) -> u8 {
    DECREMENTED[usize::from(result)]
}

impl Z80 {
    /// Writes F as the ALU does. `POP AF` and `EX AF,AF'` go round the ALU, and do not come here.
    #[inline(always)]
    pub(crate) fn set_flags(&mut self, flags: u8) {
        self.f = flags;
        self.after = After::Flags;
    }

    /// The condition that the field `cc` names: NZ, Z, NC, C, PO, PE, P or M.
    #[inline(always)]
    pub(crate) fn condition(&self, cc: u8) -> bool {
        let flag = match cc >> 1 {
            0 => ZERO,
            1 => CARRY,
            2 => PV,
            _ => SIGN,
        };
        (self.f & flag != 0) == (cc & 1 != 0)
    }
}

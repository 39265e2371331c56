//! The bits of the status registers, with the data sheet's abbreviations.

/// The main status register. Bits 0 to 3 are the units that are seeking.
pub(crate) mod msr {
    /// RQM.
    pub(crate) const REQUEST: u8 = 0x80;
    /// DIO.
    pub(crate) const TO_CPU: u8 = 0x40;
    /// EXM.
    pub(crate) const EXECUTING: u8 = 0x20;
    /// CB.
    pub(crate) const BUSY: u8 = 0x10;
}

/// How a command ended. Bits 0 to 2 are the unit and the head.
pub(crate) mod st0 {
    pub(crate) const NORMAL: u8 = 0x00;
    pub(crate) const ABNORMAL: u8 = 0x40;
    pub(crate) const INVALID: u8 = 0x80;
    pub(crate) const READY_CHANGED: u8 = 0xC0;
    /// SE.
    pub(crate) const SEEK_END: u8 = 0x20;
    /// EC.
    pub(crate) const EQUIPMENT_CHECK: u8 = 0x10;
    /// NR.
    pub(crate) const NOT_READY: u8 = 0x08;
}

pub(crate) mod st1 {
    /// EN.
    pub(crate) const END_OF_CYLINDER: u8 = 0x80;
    /// DE.
    pub(crate) const DATA_ERROR: u8 = 0x20;
    /// OR.
    pub(crate) const OVERRUN: u8 = 0x10;
    /// ND.
    pub(crate) const NO_DATA: u8 = 0x04;
    /// NW.
    pub(crate) const NOT_WRITABLE: u8 = 0x02;
    /// MA.
    pub(crate) const MISSING_MARK: u8 = 0x01;
}

pub(crate) mod st2 {
    /// CM.
    pub(crate) const CONTROL_MARK: u8 = 0x40;
    /// DD.
    pub(crate) const ERROR_IN_DATA: u8 = 0x20;
    /// WC.
    pub(crate) const WRONG_CYLINDER: u8 = 0x10;
    /// SH.
    pub(crate) const SCAN_EQUAL: u8 = 0x08;
    /// SN.
    pub(crate) const SCAN_NOT_SATISFIED: u8 = 0x04;
    /// BC.
    pub(crate) const BAD_CYLINDER: u8 = 0x02;
    /// MD.
    pub(crate) const MISSING_DATA_MARK: u8 = 0x01;
}

/// A drive's lines. The two-side line is not connected in a CPC.
pub(crate) mod st3 {
    /// WP.
    pub(crate) const WRITE_PROTECTED: u8 = 0x40;
    /// RY.
    pub(crate) const READY: u8 = 0x20;
    /// T0.
    pub(crate) const TRACK_0: u8 = 0x10;
}

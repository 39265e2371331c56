//! One 16 KB ROM, and the forms in which files hold it.

use std::fmt;
use std::path::Path;
use std::sync::Arc;

use crate::Error;

pub(crate) const SIZE: usize = 0x4000;
pub(crate) const HEADER_SIZE: usize = 128;
/// What a byte of an EPROM reads as until it is programmed.
const BLANK: u8 = 0xFF;
/// Well above any ROM, so that a file of the wrong size is told what the right size is.
const READ_LIMIT: u64 = 1 << 20;

/// The content of a 16 KB ROM. A clone shares the bytes.
#[derive(Clone, PartialEq, Eq)]
pub struct Rom(Arc<[u8; SIZE]>);

impl Rom {
    /// Reads a ROM from a file, as [`Rom::from_bytes`] does.
    pub fn load(path: &Path) -> Result<Self, Error> {
        Self::from_bytes(&path.to_string_lossy(), &files::read(path, READ_LIMIT)?)
    }

    /// Takes any code of up to 16 KB as a ROM. An AMSDOS header is dropped, and a short ROM is padded with &FF.
    /// `name` is for messages.
    pub fn from_bytes(name: &str, bytes: &[u8]) -> Result<Self, Error> {
        let refuse = |cause: String| Err(Error::NotARom { name: name.to_owned(), cause });
        match without_header(bytes) {
            [] => refuse("the file is empty".into()),
            code if code.len() > SIZE => refuse(format!("it has {} bytes, and a ROM has at most {SIZE}", code.len())),
            code => Ok(Self::padded(code)),
        }
    }

    pub(crate) fn padded(code: &[u8]) -> Self {
        let mut bytes = [BLANK; SIZE];
        bytes[..code.len()].copy_from_slice(code);
        Self(Arc::new(bytes))
    }

    /// The ROM's bytes.
    #[inline]
    pub fn bytes(&self) -> &[u8; SIZE] {
        &self.0
    }
}

impl fmt::Debug for Rom {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Rom({})", crate::original::sha256(self.bytes()))
    }
}

/// Code can pass the header's checksum by chance, as a run of zeros does, so the length must be credible too.
fn without_header(bytes: &[u8]) -> &[u8] {
    let Some((header, rest)) = bytes.split_first_chunk::<HEADER_SIZE>() else { return bytes };
    let sum: u16 = header[..67].iter().map(|&byte| u16::from(byte)).sum();
    let length = u32::from_le_bytes([header[64], header[65], header[66], 0]) as usize;
    let is_header = sum == u16::from_le_bytes([header[67], header[68]]) && length > 0;
    rest.get(..length).filter(|_| is_header).unwrap_or(bytes)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn with_header(code: &[u8]) -> Vec<u8> {
        let mut file = vec![0; HEADER_SIZE];
        file[64..66].copy_from_slice(&(code.len() as u16).to_le_bytes());
        let sum = u16::from(file[64]) + u16::from(file[65]);
        file[67..69].copy_from_slice(&sum.to_le_bytes());
        [&file, code].concat()
    }

    #[test]
    fn a_short_rom_is_padded_like_a_blank_eprom() {
        let rom = Rom::from_bytes("a", &[1, 2]).unwrap();
        assert_eq!(rom.bytes()[..2], [1, 2]);
        assert!(rom.bytes()[2..].iter().all(|&byte| byte == 0xFF));
    }

    #[test]
    fn an_amsdos_header_is_dropped() {
        for code in [&[7; SIZE][..], &[1, 2, 3]] {
            assert_eq!(Rom::from_bytes("a", &with_header(code)).unwrap(), Rom::padded(code));
        }
    }

    #[test]
    fn leading_zeros_are_not_a_header() {
        let code = [&[0; 200][..], &[9]].concat();
        assert_eq!(Rom::from_bytes("a", &code).unwrap().bytes()[200], 9);
    }

    #[test]
    fn a_file_of_the_wrong_size_is_named() {
        assert_eq!(Rom::from_bytes("a\n", &[]).unwrap_err().to_string(), "a\\n: the file is empty");
        let error = Rom::from_bytes("b", &[1; SIZE + 1]).unwrap_err();
        assert_eq!(error.to_string(), "b: it has 16385 bytes, and a ROM has at most 16384");
    }
}

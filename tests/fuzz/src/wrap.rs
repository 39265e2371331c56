//! Gives an input the checksums and the wrapping that a fuzzer could not find, and without which no parser reads it.

use std::io::{Cursor, Write};

use flate2::{Compression, Crc};
use zip::write::SimpleFileOptions;

fn crc(bytes: &[u8]) -> [u8; 4] {
    let mut crc = Crc::new();
    crc.update(bytes);
    crc.sum().to_be_bytes()
}

/// Mends the CRC of each record of an IPF, as far as its lengths make sense.
pub(crate) fn ipf(bytes: &[u8]) -> Vec<u8> {
    fn mend(rest: &mut [u8]) -> Option<&mut [u8]> {
        let number = |bytes: &[u8], at: usize| Some(u32::from_be_bytes(*bytes.get(at..)?.first_chunk()?) as usize);
        let (record, mut rest) = rest.split_at_mut_checked(number(rest, 4)?.max(12))?;
        if record.starts_with(b"DATA") {
            let data;
            (data, rest) = rest.split_at_mut_checked(number(record, 12)?)?;
            record.get_mut(20..24)?.copy_from_slice(&crc(data));
        }
        record[8..12].fill(0);
        let sum = crc(record);
        record[8..12].copy_from_slice(&sum);
        Some(rest)
    }
    let mut file = bytes.to_vec();
    let mut rest = Some(&mut file[..]);
    while let Some(records) = rest {
        rest = mend(records);
    }
    file
}

/// A zip of a playlist and some files for it to name, so that it reaches nothing on the host.
pub(crate) fn playlist(bytes: &[u8]) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    let options = SimpleFileOptions::default().compression_method(zip::CompressionMethod::Stored);
    let tape = b"ZXTape!\x1A\x01\x14\x12\x00\x08\x10\x00";
    for (name, content) in [("set.m3u", bytes), ("a.cdt", tape), ("A.cdt", tape), ("sub/é.cdt", tape)] {
        zip.start_file(name, options).unwrap();
        zip.write_all(content).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

pub(crate) fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), Compression::none());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

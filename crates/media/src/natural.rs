//! The order in which people expect names: letter case is ignored, and numbers go by value.

#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Piece {
    /// Digits without leading zeros, which compare by their count and then as text, however many there are.
    Number(usize, Vec<u8>),
    Byte(u8),
}

/// A key to sort paths by. The extension counts last, so that `game.dsk` comes before `game (side b).dsk`.
pub(crate) fn key(path: &str) -> [Vec<Piece>; 2] {
    let lower = path.to_lowercase();
    let (stem, extension) = lower.rsplit_once('.').filter(|(_, end)| !end.contains('/')).unwrap_or((&lower, ""));
    [stem, extension]
        .map(|text| text.as_bytes().chunk_by(|a, b| a.is_ascii_digit() && b.is_ascii_digit()).map(piece).collect())
}

fn piece(run: &[u8]) -> Piece {
    match run {
        &[byte] if !byte.is_ascii_digit() => Piece::Byte(byte),
        digits => {
            let digits: Vec<u8> = digits.iter().copied().skip_while(|&digit| digit == b'0').collect();
            Piece::Number(digits.len(), digits)
        }
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn names_sort_as_people_expect() {
        let names = ["g.dsk", "G 1.DSK", "g 02.dsk", "g 10.dsk", "g 99999999999999999999999.dsk", "g a.dsk", "G B.dsk"];
        assert!(names.windows(2).all(|pair| super::key(pair[0]) < super::key(pair[1])));
    }
}

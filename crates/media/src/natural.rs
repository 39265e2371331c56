//! The order in which people expect names: letter case and accents are ignored, and numbers go by value.

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

/// In lower case, and without accents.
pub(crate) fn fold(name: &str) -> String {
    if name.is_ascii() {
        return name.to_ascii_lowercase();
    }
    name.nfd().filter(|&c| !is_combining_mark(c)).flat_map(char::to_lowercase).collect()
}

/// A key to sort paths by. The extension counts last, so that `game.dsk` comes before `game (side b).dsk`.
pub fn key(path: &str) -> [Vec<u8>; 2] {
    let lower = fold(path);
    let (stem, extension) = lower.rsplit_once('.').filter(|(_, end)| !end.contains('/')).unwrap_or((&lower, ""));
    [stem, extension].map(|text| {
        let mut key = Vec::with_capacity(text.len());
        for run in text.as_bytes().chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit()) {
            let zeros = run.iter().take_while(|&&digit| digit == b'0').count();
            // A number comes before any character, and compares by its count of digits and then as text.
            if run[0].is_ascii_digit() {
                key.extend([0, u8::try_from(run.len() - zeros).unwrap_or(u8::MAX)]);
            }
            key.extend(&run[zeros..]);
        }
        key
    })
}

#[cfg(test)]
mod tests {
    #[test]
    fn names_sort_as_people_expect() {
        let names = ["g.dsk", "G 1.DSK", "g 02.dsk", "g 10.dsk", "g 99999999999999999999999.dsk", "g a.dsk", "G B.dsk"];
        assert!(names.windows(2).all(|pair| super::key(pair[0]) < super::key(pair[1])));
    }
}

//! TOML as people and their editors save it, made into the TOML that the parser takes.

/// The text of a settings file or a suite, with each line where it was. It may be UTF-8 or UTF-16, with any line ends.
/// Outside strings and comments, letters become lower case and a no-break space a plain one. So a key that is given in
/// two letter cases is a duplicate, which the parser names. The error is the first line that is not Unicode.
pub fn tidy_toml(bytes: &[u8]) -> Result<String, usize> {
    let text = files::from_utf16(bytes)
        .map_or_else(|| String::from_utf8(bytes.to_vec()), Ok)
        .map_err(|error| 1 + bytes[..error.utf8_error().valid_up_to()].iter().filter(|&&byte| byte == b'\n').count())?;
    let text = text.trim_start_matches('\u{FEFF}').replace("\r\n", "\n").replace('\r', "\n");
    let (mut tidy, mut rest) = (String::new(), &text[..]);
    while !rest.is_empty() {
        let (bare, quoted) = rest.split_at(rest.find(['"', '\'', '#']).unwrap_or(rest.len()));
        let (kept, after) = quoted.split_at(quoted_length(quoted.as_bytes()));
        tidy.extend([&bare.to_ascii_lowercase().replace('\u{A0}', " "), kept]);
        rest = after;
    }
    Ok(tidy)
}

/// The length of the string or the comment that `text` starts with.
fn quoted_length(text: &[u8]) -> usize {
    let close: &[u8] = match text {
        [] => return 0,
        [b'#', ..] => b"\n",
        [b'"', b'"', b'"', ..] | [b'\'', b'\'', b'\'', ..] => &text[..3],
        _ => &text[..1],
    };
    let mut at = close.len();
    while at < text.len() && !text[at..].starts_with(close) {
        at += if text[at] == b'\\' && text[0] == b'"' { 2 } else { 1 };
    }
    // A long string may end in quotes of its own.
    let run = text.iter().skip(at).take_while(|&&byte| byte == close[0]).count();
    (at + if close.len() == 3 { run } else { 1 }).min(text.len())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Config;

    #[test]
    fn strings_and_comments_keep_their_case() {
        let text = "[A] # It's\rB\u{A0}= TRUE\r\nC = \"D\\\"É\"\nE = 'F\\'\nG = \"\"\"H\r\n\"I\"\"\"\"\nJ = \"\"";
        let tidy = "[a] # It's\nb = true\nc = \"D\\\"É\"\ne = 'F\\'\ng = \"\"\"H\n\"I\"\"\"\"\nj = \"\"";
        assert_eq!(tidy_toml(text.as_bytes()).unwrap(), tidy);
        let utf16: Vec<u8> = format!("\u{FEFF}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect();
        assert_eq!(tidy_toml(&utf16).unwrap(), tidy);
        assert_eq!(tidy_toml(b"a\n\xE9"), Err(2));
    }

    #[test]
    fn settings_are_the_same_in_any_letter_case_and_one_given_twice_is_named() {
        let text = "[machine]\nmodel = \"auto\"\nfirmware = \"free\"\n[picture]\nrenderer = \"software\"\n";
        let shouted = format!("\u{FEFF}\n{}", text.to_uppercase().replace('\n', "\r\n\r\n"));
        assert_eq!(Config::parse("a", &shouted).unwrap(), Config::parse("a", text).unwrap());
        let error = Config::parse("a", "[machine]\nram = 64\nRAM = 128").unwrap_err().to_string();
        assert!(error.starts_with("a:3: duplicate key"), "{error}");
    }

    #[test]
    fn any_text_keeps_its_letters_and_its_lines() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..2000 {
            let text: String = (0..12).filter_map(|_| random.choice(['"', '\'', '#', '\\', '\n', 'é', 'A'])).collect();
            assert!(tidy_toml(text.as_bytes()).unwrap().eq_ignore_ascii_case(&text));
        }
    }
}

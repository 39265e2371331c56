//! Random expressions. They are written from templates, in which a letter after `~` stands for a random piece.

use crate::Dice;

const EDGES: &str = "0|1|-1|255|256|32767|32768|-32767|-32768|-32769|65535|65536|32767.5|-32768.5|32767.49|65535.5|0.5|\
    -0.5|1.5|2.5|-2.5|0.49999999|&7FFF|&8000|&FFFF|&H10|&X101|&0|1E9|999999999|999999999.5|1E+10|4294967295|\
    4294967296|2147483648|1.7E38|-1.7E38|1E38|3E-39|1E-38|0.1|0.01|0.001|1E-7|.00000001|123456789|1234567890123|\
    0.333333333|9.9999999999|99.995|1.|007|1e2|181|182|-181|10|11";
const WORDS: &str =
    "||a|A|ab|abc|Hello|hello, world| |  x |12|-3.5|1e3|&ff|&x11|1 2|.|1e|+7z|-|&|1e99|&10000|Zz@[`{|a:b|it's";
const OPERATORS: &str = "+|+|+|-|-|-|*|*|*|/|/|^|\\| MOD | AND | OR | XOR |=|<|>|<=|>=|<>| + | - |=<|=>|> =";
const NUMERIC: &str = "ABS(~n)|SGN(~n)|INT(~n)|FIX(~n)|CINT(~n)|CREAL(~n)|UNT(~n)|ROUND(~n)|ROUND(~n,~d)|ROUND(~n,-~d)|\
    MIN(~n,~n)|MAX(~n,~n,~n)|MAX(~n)|SQR(~n)|SQR(ABS(~n))|EXP(~d)|EXP(~n)|LOG(~n)|LOG10(~n)|SIN(~n)|COS(~n)|TAN(~n)|\
    ATN(~n)|PI|RND|RND(~n)|LEN(~s)|LEN(~s)|ASC(~s)|VAL(~x)|VAL(~x)|VAL(STR$(~n))|INSTR(~s,~s)|INSTR(~p,~s,~s)|(~s~c~s)|\
    (~s~c~s)|POS(#0)|ERR|ERL|(~n)|(~n)|(~n)|(~n)|-~n|-~n|+~n|NOT ~n|(NOT ~n)|~e|~e|~e";
const TEXTUAL: &str = "~s+~s|~s+~s|~s+~s|~s+(~s+~s)|(~s)|LEFT$(~s,~b)|RIGHT$(~s,~b)|MID$(~s,~p)|MID$(~s,~p,~b)|UPPER$(~s)|\
    LOWER$(~s)|CHR$(65+~d)|CHR$(~b OR 32)|STR$(~n)|STR$(~n)|SPACE$(~b)|STRING$(~b,~s)|STRING$(~d,42)|HEX$(~n)|\
    HEX$(~n,~d)|BIN$(~n)|BIN$(~n,~b)|DEC$(~n,\"~f\")|DEC$(~k,\"~F\")|~E|~E";
const NUMERIC_CALLS: [&str; 4] = ["FNk", "FNa(~n)", "FNb%(~n,~s)", "FNdeep(~n,~n)"];
const TEXTUAL_CALLS: [&str; 4] = ["FNk$", "FNa$(~s)", "FNb$(~s,~n)", "FNdeep$(~s,~s)"];

impl Dice {
    /// Fills in a template, with expressions up to `depth` deep.
    pub(crate) fn fill(&mut self, template: &str, depth: usize) -> String {
        let mut parts = template.split('~');
        let mut text = parts.next().unwrap_or_default().to_owned();
        for part in parts {
            text += &self.piece(&part[..1], depth);
            text += &part[1..];
        }
        text
    }

    /// Fills in one of the templates.
    pub(crate) fn fill_any(&mut self, templates: &'static str, depth: usize) -> String {
        let template = self.pick(templates);
        self.fill(template, depth)
    }

    fn piece(&mut self, letter: &str, depth: usize) -> String {
        match letter {
            "n" | "d" | "b" | "p" if self.slips() && self.one_in(3) => self.string(0),
            "d" | "b" | "p" if self.slips() => self.number(depth.min(1)),
            "s" if self.slips() && self.one_in(3) => self.number(0),
            "n" => self.number(depth),
            "s" => self.string(depth),
            // A digit, a small byte, a position in a string and a subscript.
            "d" => self.below(10).to_string(),
            "b" => self.pick("0|1|1|2|2|3|4|5|8|16|17|2.5|i%|LEN(a$)").into(),
            "p" => self.pick("1|1|1|2|2|3|4|6|20|255|1.5").into(),
            "i" if self.slips() => self.fill_any("-1|10|11|10.5|32767|40000|~n|~s|1,1|", depth.min(1)),
            "i" => self.pick("0|1|2|3|1.5|i% AND 3|v(1)AND 1").into(),
            "c" => self.pick("=|<|>|<=|>=|<>").into(),
            "v" if self.one_in(4) => self.piece("e", depth),
            "v" => self.pick("a|a|b|x|a%|b%|i%|a!|n|N|k|total|Total.2|x1").into(),
            "V" if self.one_in(4) => self.piece("E", depth),
            "V" if self.has_plain_strings && self.one_in(3) => self.pick("s|s1").into(),
            "V" => self.pick("a$|a$|A$|b$|s$|name$").into(),
            "e" => self.fill_any("v(~i)|v(~i)|v%(~i)|m(~i,~i)|a[~i]|q%(~i,~i,~i)", depth),
            "E" => self.fill_any("a$(~i)|a$(~i)|w$(~i,~i)", depth),
            "x" => self.text_for_val(depth),
            "f" => self.number_format(),
            // Characters in any order, of the kinds that make up formats and numbers.
            "F" => self.list(8, "", |dice| dice.pick("#|#|##|.|,|+|-|*|**|$|$$|^|^^^^|_|!|&|\\| |a").into()),
            "N" => self.list(6, "", |dice| dice.pick("0|1|5|9|25|999|.|.|E|e|-|+| |&|H|X|f|,").into()),
            "w" if self.one_in(8) => self.piece("N", depth),
            "w" => self.pick(WORDS).into(),
            "k" => self.constant(),
            _ => panic!("no piece is called {letter}"),
        }
    }

    fn constant(&mut self) -> String {
        match self.below(10) {
            0..4 => self.below(12).to_string(),
            4 => self.below(1000).to_string(),
            5 => self.rng.i16(..).to_string(),
            6 => format!("{}.{}", self.below(100), self.below(1000)),
            7 => format!("{}.{}E{}", self.below(10), self.rng.u32(..), self.rng.i8(-12..=12)),
            _ => self.pick(EDGES).into(),
        }
    }

    fn number(&mut self, depth: usize) -> String {
        let choice = self.below(if depth == 0 { 2 } else { 10 });
        let depth = depth.saturating_sub(1);
        match choice {
            0 => self.constant(),
            1 => self.piece("v", depth),
            2 if self.functions > 0 => self.call(NUMERIC_CALLS, depth),
            2..6 => self.fill_any(NUMERIC, depth),
            _ => format!("{}{}{}", self.piece("n", depth), self.pick(OPERATORS), self.piece("n", depth)),
        }
    }

    fn string(&mut self, depth: usize) -> String {
        let choice = self.below(if depth == 0 { 2 } else { 8 });
        let depth = depth.saturating_sub(1);
        match choice {
            0 => self.fill("\"~w\"", 0),
            1 => self.piece("V", depth),
            2 if self.functions > 0 => self.call(TEXTUAL_CALLS, depth),
            _ => self.fill_any(TEXTUAL, depth),
        }
    }

    fn call(&mut self, calls: [&str; 4], depth: usize) -> String {
        let call = calls[self.below(self.functions)];
        self.fill(call, depth)
    }

    /// Locomotive's VAL ends its text with a zero for a while. A trapped overflow leaves that in place, in the program or
    /// in the next string, so where errors are trapped the text has no exponent of two digits,
    /// and at most four characters after an `&`.
    fn text_for_val(&mut self, depth: usize) -> String {
        if self.one_in(2) {
            return self.fill(if self.traps { "LEFT$(~s,3)" } else { "~s" }, depth);
        }
        let mut text = self.fill_any("~w|~N", 0);
        let exponent = text.find(['e', 'E']).filter(|_| self.traps);
        if let Some(digit) = exponent.and_then(|at| Some(at + text[at..].find(|c: char| c.is_ascii_digit())?)) {
            text.truncate(digit + 1);
        }
        if let Some(at) = text.find('&').filter(|_| self.traps) {
            text.truncate(at + "&FFFF".len());
        }
        format!("\"{text}\"")
    }

    /// A numeric field of PRINT USING.
    fn number_format(&mut self) -> String {
        let parts = [
            "||||||+|**|$$|**$|\u{A3}\u{A3}|+$$|+**",
            "#|##|###|####|######|#,###|###,###,###|##########|",
            "|||.|.#|.##|.##|.####|.#########",
            "|||||^^^^",
            "|||||-|+",
        ];
        parts.map(|choices| self.pick(choices)).concat()
    }
}

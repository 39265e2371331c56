//! Random statements that do not jump, from the templates of `expressions`.

use crate::Dice;

const ASSIGNMENTS: &str = "~v=~n|~v=~n|~v=~n|LET ~v=~n|~v = ~k|~V=~s|~V=~s|~V=~s|LET ~V=~s|~V=~V|MID$(~V,~p)=~s|\
    MID$(~V,~p,~b)=~s|a$=\"abcdef\":MID$(a$,~p,~b)=~s:PRINT a$";
const PRINTED: &str = "~n|~n|~n|~n|~s|~s|~s|~v|~V|TAB(~b)|SPC(~b)|TAB(~d*9)|SPC(~d*7-9)";
const FORMATTED: &str = "\"~f\";~n|\"~f\";~k|\"~f\";~k;~k|\"<~f> ~f\";~n,~k,~k|\"~f\";~k;|\"!\";~s|\"&-\";~s;~s|\
    \"\\  \\\";~s,~s|\"\\\\_#& ~f.\";~s;~s;~n|\"a_\";~n|~s;~n|\"~f\";~s|\"!~f\";~s;~k,|\
    \"~F\";~k|\"~F\";~k;~k|\"~F\";~s;~k";
const DATA: &str = "~k|~k|~k|~d|~w|\"~w\"| ~k | \"~w\" ";
const OTHERS: &str = "READ ~v|READ ~V|READ ~V,~V|READ ~v,~V|RESTORE|RESTORE →|DIM v(~d)|DIM m(3,~d),a$(~b)|DIM q%(3,3,3)|\
    DIM w$(~d,4),v%[~n AND 63]|ERASE v|ERASE a$,m|ERASE v%:DIM v%(20)|DEFINT a-k|DEFINT n,t-z|DEFREAL a-r|DEFINT x|\
    DEG|RAD|RANDOMIZE ~n|ZONE ~p|ZONE 7|WIDTH ~p|REM ~w|PRINT|PRINT ~n'~w|TRON|TROFF|ERROR ~d+~b|PRINT FRE(\"\")|\
    PRINT a;b;a%;b%;x;n;a$;b$;s$|PRINT v(0);v(1);v%(2);m(1,1);a$(0);a$(1)|~v=1:PRINT @a-@b|PRINT PEEK(@~V)|\
    DEF FNa(x)=x+~k|PRINT VPOS(#0)|PRINT ~N|WINDOW#1,3,3+~b,2,9:PRINT#1,~n,~s;TAB(~b)~n;POS(#1)";
const QUESTIONS: &str = "INPUT ~v|INPUT ~V|INPUT\"how\";~v,~V|INPUT;\"so\",~V,~V|LINE INPUT ~V|LINE INPUT\"say\";~V";
const CHURN: &str = "FOR c%=0 TO 9:a$(c% AND 3)=RIGHT$(a$(c%*3 AND 3)+~s+STR$(c%),30):NEXT|\
    FOR c%=1 TO 6:b$=a$:a$=LEFT$(STRING$(c%*4,64+c%)+b$+~s,40):NEXT|~V=STRING$(~d*28,\"x\")|\
    FOR c%=1 TO 5:name$=MID$(~s+SPACE$(30)+~s,c%,50):NEXT:PRINT name$;a$;b$;a$(1);a$(2)";
/// No function calls itself: Locomotive's BASIC lets its stack run over the disc system's variables, and later crashes.
const MISTAKES: &str = "NEXT|NEXT i%|WEND|RETURN|RESUME|RESUME NEXT|GOTO 7|GOSUB 7|RESTORE 7|ON 1 GOTO 7|FOR z=1 TO 2|WHILE 0|\
    ERROR ~n|STOP|END|CONT|CLEAR|a|a=|=1|PRINT ~n+|PRINT(~n|PRINT ~n)|a=1 2|THEN|ELSE PRINT 1|PRINT FNnone(1)|\
    PRINT FNa|PRINT FNa(1,2)|PRINT FNk(1)|DIM z|DIM z(20000)|DIM z(-1)|PRINT z(1,1,1,1)|ERASE none|DEFINT z-a|DEFSTR 1|\
    FOR a$=1 TO 2:NEXT|FOR v(1)=1 TO 2:NEXT|FOR i%=32766 TO 32767:NEXT|PRINT @none|a$=SPACE$(200)+SPACE$(56)|\
    ON ERROR GOTO 0|ON ~n GOSUB 7|PRINT \"open|PRINT#~n AND -9,1|a=1E99|a=&10000|SWAP a,b|MID$(\"a\",1)=\"b\"|PRINT LEN()";

impl Dice {
    pub(crate) fn statement(&mut self) -> String {
        if self.slips() {
            return self.fill_any(MISTAKES, 1);
        }
        let statement = self.sound_statement();
        if self.slips() { self.misspelt(statement) } else { statement }
    }

    fn sound_statement(&mut self) -> String {
        let depth = 1 + self.below(3);
        match self.below(24) {
            0..6 => self.fill_any(ASSIGNMENTS, depth),
            6..10 => self.fill_any("PRINT ~n|PRINT ~n;|? ~s|print ~n;~s", depth),
            10..13 => {
                let item = |dice: &mut Self| dice.fill_any(PRINTED, 1) + dice.pick(";|;|;|,|,| |;;|,,");
                format!("PRINT {}", self.list(4, "", item))
            }
            13..16 => format!("PRINT USING {}", self.fill_any(FORMATTED, 1)),
            16 => format!("WRITE {}", self.list(3, ",", |dice| dice.fill_any("~n|~s", 1))),
            17 => self.data(),
            18 if self.one_in(2) => self.fill_any(CHURN, 0),
            19 if self.one_in(4) => self.fill_any(QUESTIONS, 0) + ":PRINT a;b;x;a%;a$;b$;s$",
            _ => self.fill_any(OTHERS, 1),
        }
    }

    pub(crate) fn data(&mut self) -> String {
        format!("DATA {}", self.items(5))
    }

    /// Up to `most` items, for READ or INPUT.
    pub(crate) fn items(&mut self, most: usize) -> String {
        self.list(most, ",", |dice| dice.fill_any(DATA, 0))
    }

    /// Loses a character, gains one, or stops short.
    fn misspelt(&mut self, statement: String) -> String {
        let mut characters: Vec<char> = statement.chars().collect();
        let at = self.below(characters.len());
        match self.below(3) {
            0 => _ = characters.remove(at),
            1 => characters.truncate(at + 1),
            _ => _ = characters.splice(at..at, self.pick("(|)|,|;|\"|$|%|!|#|=|-|.| |:|&|e|@|]").chars()),
        }
        characters.into_iter().collect()
    }
}

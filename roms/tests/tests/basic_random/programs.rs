//! Random programs: a few settings, a main part that jumps forwards, two subroutines and an error handler, and then
//! the commands that run them. In a statement, `→` stands for a later line of the same part.

use fastrand::Rng;

use crate::{Dice, Line};

const MAIN: usize = 100;
const SUBROUTINES: [usize; 2] = [2000, 3000];
const HANDLER: usize = 9000;
/// A line is ended once it has this many characters, which leaves room for its last statement.
const FULL_LINE: usize = 90;

const DEFINITIONS: [&str; 4] = [
    "DEF FNk=~n:DEF FNk$=~s",
    "DEF FNa(x)=x*~n:DEF FNa$(a$)=a$+~s",
    "DEF FNb%(a%,b$)=a%+LEN(b$)-~n:DEF FNb$(s$,n)=~s+s$+STR$(n)",
    "DEF FNdeep(a,x)=FNa(a+1)-x+~n:DEF FNdeep$(b$,a$)=FNa$(b$+~s)+a$",
];
const RANGES: &str = "1 TO 2|1 TO 3|0 TO 1|2 TO 1|1 TO 1|3 TO 1 STEP -1|1 TO 2 STEP 0.5|1 TO 4 STEP 2|-1 TO -2 STEP -1|\
    0.6 TO 2.4|1 TO 3 STEP -1|1 TO(~n)AND 3|32765 TO 32766|1 TO SGN(~n)";
const RESUMPTIONS: &str = "RESUME NEXT|RESUME NEXT|RESUME NEXT|RESUME NEXT|RESUME NEXT|RESUME NEXT|RESUME NEXT|\
    IF errors% AND 1 THEN a=1:a$=\"z\":RESUME ELSE RESUME NEXT|IF errors%<3 THEN RESUME NEXT ELSE RESUME 1990|\
    IF errors%<3 THEN RESUME NEXT ELSE ON ERROR GOTO 0|IF errors%<4 THEN RESUME NEXT|\
    IF errors%=2 THEN RESUME 0 ELSE RESUME NEXT|PRINT ~n:RESUME NEXT";
const AFTERWARDS: &str = "PRINT ERR;ERL|CONT|PRINT a;a%;a$;b$;v(1);a$(1)|PRINT FNa(2)|PRINT FRE(\"\")|RETURN|NEXT|GOSUB 3000|\
    LIST|LIST 100-120|LIST 2000-|RENUM 5,,3:LIST -20|RESUME NEXT";

/// A part of a program, as it is being written.
struct Part<'a> {
    dice: &'a mut Dice,
    lines: Vec<Vec<String>>,
    is_line_open: bool,
    /// The subroutines that it may call without calling itself.
    callable: &'a [usize],
}

impl Part<'_> {
    fn add(&mut self, statement: String) {
        // These make the rest of their line a comment or a condition, which is wanted only now and then.
        let takes_line = ["IF ", "REM", "'"].iter().any(|word| statement.contains(word)) && !self.dice.slips();
        match self.lines.last_mut() {
            Some(line) if self.is_line_open && line.concat().len() + statement.len() < FULL_LINE => {
                line.push(statement)
            }
            _ => self.lines.push(vec![statement]),
        }
        self.is_line_open = !takes_line && !self.dice.one_in(3);
    }

    fn block(&mut self, length: usize, depth: usize) {
        for _ in 0..length {
            match self.dice.below(16) {
                0 | 1 if depth < 2 => self.for_loop(depth),
                2 if depth < 2 => self.while_loop(depth),
                3 | 4 => {
                    let statement = self.condition(0);
                    self.add(statement);
                }
                _ => {
                    let statement = self.action();
                    self.add(statement);
                }
            }
        }
    }

    fn body(&mut self, depth: usize) {
        let length = self.dice.below(3);
        self.block(length, depth + 1);
    }

    /// Each loop has a counter of its own, so that few are endless.
    fn counter(&mut self, depth: usize) -> String {
        format!("{}{depth}{}{}", self.dice.pick("j|u"), self.callable.len(), self.dice.pick("|%|!"))
    }

    fn for_loop(&mut self, depth: usize) {
        let (counter, range) = (self.counter(depth), self.dice.fill_any(RANGES, 1));
        self.add(format!("FOR {counter}={range}"));
        let ending = match self.dice.below(6) {
            0 => {
                self.add(format!("FOR h{counter}=1 TO 2"));
                format!("NEXT h{counter},{counter}")
            }
            1 | 2 => format!("NEXT {counter}"),
            _ => "NEXT".into(),
        };
        self.body(depth);
        self.add(ending);
        self.add(format!("PRINT {counter};"));
    }

    fn while_loop(&mut self, depth: usize) {
        let (counter, turns) = (self.counter(depth), self.dice.below(3));
        self.add(format!("{counter}={turns}:WHILE {counter}>0:{counter}={counter}-1"));
        self.body(depth);
        self.add("WEND".into());
    }

    fn condition(&mut self, depth: usize) -> String {
        let test = self.dice.fill_any("~n|~n~c~n|~s~c~s|~v~c~d|RND<0.5", 1);
        let branch = |part: &mut Self| match part.dice.below(6) {
            0 => "→".into(),
            1 if depth == 0 => part.condition(1),
            _ => part.action(),
        };
        match self.dice.below(6) {
            0 => format!("IF {test} GOTO →"),
            1 | 2 => format!("IF {test} THEN {}", branch(self)),
            _ => format!("IF {test} THEN {} ELSE {}", branch(self), branch(self)),
        }
    }

    fn action(&mut self) -> String {
        match (self.dice.below(24), self.callable) {
            (0, _) => self.dice.fill_any("GOTO →|ON ~b GOTO →,→|ON ~n GOTO →,→,→", 1),
            (1, [first, ..]) => format!("GOSUB {first}"),
            (2, [first, .., last]) => self.dice.fill(&format!("ON ~b GOSUB {last},{first}"), 1),
            _ => self.dice.statement(),
        }
    }
}

/// `length` random statements from line `first` on, and `ending` as line `last`.
fn part(dice: &mut Dice, length: usize, callable: &[usize], first: usize, last: usize, ending: &str) -> Vec<Line> {
    let mut part = Part { dice, lines: Vec::new(), is_line_open: false, callable };
    part.block(length, 0);
    let mut texts = part.lines;
    let numbers: Vec<usize> = (first..).step_by(10).take(texts.len()).chain([last]).collect();
    texts.push(vec![ending.into()]);
    for (index, statements) in texts.iter_mut().enumerate() {
        for statement in statements {
            while statement.contains('→') {
                let target = numbers.get(index + 1 + dice.below(3)).unwrap_or(&last);
                *statement = statement.replacen('→', &target.to_string(), 1);
            }
        }
    }
    numbers.into_iter().zip(texts).map(|(number, statements)| Line { number: Some(number), statements }).collect()
}

fn settings(dice: &mut Dice) -> Vec<String> {
    let mut lines = Vec::new();
    if dice.one_in(4) {
        lines.push(format!("MEMORY HIMEM-FRE(0)+{}", dice.pick("300|500|700|1000")));
    }
    if dice.traps {
        lines.push(format!("ON ERROR GOTO {HANDLER}"));
    }
    if dice.one_in(4) {
        dice.has_plain_strings = true;
        lines.push(format!("DEFSTR s:DEFINT {}", dice.pick("a-b|i-n|j,u-x")));
    }
    lines.push(dice.fill("a=~k:b=~k:x=~d:a%=~d:i%=2:a$=\"~w\":b$=\"~w\"+\"b\":s$=\"text\"", 0));
    for definition in &DEFINITIONS[..dice.below(8).saturating_sub(3)] {
        lines.push(dice.fill(definition, 1));
        dice.functions += 1;
    }
    if dice.one_in(2) {
        lines.push(dice.data());
    }
    lines
}

/// What is entered for one seed.
pub(crate) fn program(seed: u64) -> Vec<Line> {
    let traps = !(seed / 2).is_multiple_of(4);
    let dice = &mut Dice { rng: Rng::with_seed(seed), malice: 0, traps, has_plain_strings: false, functions: 0 };
    let line = |number, statement: String| Line { number, statements: vec![statement] };
    let mut lines: Vec<Line> = (1..).zip(settings(dice)).map(|(n, text)| line(Some(n * 10), text)).collect();
    dice.malice = if traps { [5, 30, 90, 300][dice.below(4)] } else { 10 };
    lines.extend(part(dice, 8, &SUBROUTINES, MAIN, 1990, "PRINT\"done\":END"));
    for (index, first) in SUBROUTINES.into_iter().enumerate() {
        lines.extend(part(dice, 1, &SUBROUTINES[index + 1..], first, first + 990, "RETURN"));
    }
    if traps {
        let report = "PRINT\"[\";ERR;ERL\"]\";:errors%=errors%+1:IF errors%>20 THEN END";
        lines.push(line(Some(HANDLER), report.into()));
        lines.push(line(Some(HANDLER + 10), dice.fill_any(RESUMPTIONS, 1)));
    }
    // From the top of the screen, few programs wait for it to scroll.
    lines.push(line(None, "LOCATE 1,1".into()));
    let asks = lines.iter().flat_map(|line| &line.statements).any(|statement| statement.contains("INPUT"));
    for command in ["RUN".into(), dice.statement().replace('→', "100"), dice.pick(AFTERWARDS).into()] {
        let answers = if asks && command == "RUN" || command.contains("INPUT") { 3 } else { 0 };
        lines.push(line(None, command));
        lines.extend((0..answers).map(|_| line(None, dice.items(2))));
        // A syntax error offers its line for editing, which ESC declines.
        lines.push(line(None, "<ESC>".into()));
    }
    lines
}

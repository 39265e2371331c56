//! BASIC games are paced by the interpreter, so ours must take about as long as Locomotive's: no more than a quarter
//! more or less of emulated time, each on its own firmware.

use rom_tests::{Basic, Firmware};

/// Each is the body of a loop, at line 100 of a program that has the variables and the subroutine that it needs.
const WORKLOADS: [(&str, &str); 16] = [
    ("empty loop", "REM"),
    ("integer loop", "FOR j%=1 TO 10:NEXT"),
    ("WHILE", "j=0:WHILE j<5:j=j+1:WEND"),
    ("real arithmetic", "a=i*1.5+b/3-2:b=a-INT(a)"),
    ("integer arithmetic", "x%=(x%+7)MOD 20:y%=x%*3-1 AND 15"),
    ("IF", "IF i>50 AND b<2 THEN a=1 ELSE a=2"),
    ("jumps", "GOSUB 900:ON 2 GOSUB 900,900:GOTO 110"),
    ("arrays", "m(i MOD 10,3)=v(4)+1:v(i MOD 10)=i"),
    ("strings", "a$=LEFT$(s$,5)+MID$(s$,7,3):a=LEN(a$)+ASC(a$):IF a$=s$ THEN STOP"),
    ("conversions", "a$=STR$(i):a=VAL(a$)"),
    ("functions", "a=SIN(i)+SQR(i)+ABS(-i)+RND"),
    ("DEF FN", "a=FNf(i)"),
    ("READ", "RESTORE:READ a,b,a$"),
    ("PEEK, POKE and keys", "POKE &8000,PEEK(&8001):a=INKEY(47)+JOY(0):a$=INKEY$"),
    ("text", "LOCATE 5,5:PEN 2:PRINT \"score\";i;"),
    ("graphics", "PLOT i,i,1:DRAW i+20,i+8:a=TEST(i,i)"),
];

#[test]
#[ignore = "needs the corpus"]
fn corpus_typical_statements_take_within_a_quarter_of_the_originals_time() {
    let ratio = |&(name, body): &(&str, &str)| {
        let [free, original] = [Firmware::Free, Firmware::Original].map(|firmware| {
            let mut basic = Basic::new(firmware);
            basic.enter("10 DIM m(10,5),v(10):s$=\"the quick brown fox\":DEF FNf(x)=x*x+1\n90 FOR i=1 TO 200");
            basic.enter(&format!("100 {body}\n110 NEXT:PRINT \"done\":END\n900 RETURN\n910 DATA 12,3.5,word"));
            basic.bench.micros_in_calls = 0;
            assert!(basic.enter("RUN").ends_with("done\n"), "{name}");
            basic.bench.micros_in_calls as f64
        });
        println!("{name}: {:.0}%", 100.0 * free / original);
        free / original
    };
    let ratios: Vec<f64> = WORKLOADS.iter().map(ratio).collect();
    assert!(ratios.iter().all(|ratio| (0.8..=1.25).contains(ratio)), "{ratios:.2?}");
}

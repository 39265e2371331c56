//! The words that the assembler knows: mnemonics, directives and registers, with the spellings of each.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Keyword {
    Mnemonic(Mnemonic),
    Directive(Directive),
    Block(Block),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Mnemonic {
    /// An instruction that has no operands.
    Fixed(&'static [u8]),
    /// ADD to CP, by the value of the opcode's operation field.
    Arithmetic(u8),
    /// RLC to SRL, by the value of the opcode's operation field.
    Shift(u8),
    /// BIT, RES or SET, by the top two bits of the opcode.
    Bit(u8),
    Nop,
    Ld,
    Push,
    Pop,
    Ex,
    Inc,
    Dec,
    Jp,
    Jr,
    Djnz,
    Call,
    Ret,
    Rst,
    In,
    Out,
    Im,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Directive {
    Equ,
    Defl,
    Let,
    Org,
    Phase,
    Dephase,
    Bytes,
    Words,
    Str,
    Space,
    Align,
    Limit,
    Run,
    Assert,
    Error,
    Include,
    Incbin,
    Code(bool),
    Listing,
    End,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Block {
    If(Test),
    ElseIf,
    Else,
    EndIf,
    /// RASM's `repeat` counts from 1, and sjasmplus's `rept` and `dup` from 0.
    Repeat {
        first: i64,
    },
    EndRepeat,
    While,
    EndWhile,
    Macro,
    EndMacro,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Test {
    Value(bool),
    Defined(bool),
}

impl Keyword {
    /// `word` is in lower case.
    pub(crate) fn find(word: &str) -> Option<Self> {
        let word = word.as_bytes();
        (mnemonic(word).map(Self::Mnemonic))
            .or_else(|| directive(word).map(Self::Directive))
            .or_else(|| block(word).map(Self::Block))
    }

    /// Whether the word is a whole statement. Before a colon, any other keyword can only be a label.
    pub(crate) fn stands_alone(self) -> bool {
        matches!(
            self,
            Self::Mnemonic(Mnemonic::Fixed(_) | Mnemonic::Nop | Mnemonic::Ret)
                | Self::Directive(Directive::Dephase | Directive::Code(_))
                | Self::Block(Block::Else | Block::EndIf | Block::EndRepeat | Block::EndWhile | Block::EndMacro)
        )
    }
}

fn mnemonic(word: &[u8]) -> Option<Mnemonic> {
    use Mnemonic::*;
    Some(match word {
        b"ld" => Ld,
        b"push" => Push,
        b"pop" => Pop,
        b"ex" => Ex,
        b"inc" => Inc,
        b"dec" => Dec,
        b"jp" => Jp,
        b"jr" => Jr,
        b"djnz" => Djnz,
        b"call" => Call,
        b"ret" => Ret,
        b"rst" => Rst,
        b"in" => In,
        b"out" => Out,
        b"im" => Im,
        b"nop" => Nop,
        b"add" => Arithmetic(0),
        b"adc" => Arithmetic(1),
        b"sub" => Arithmetic(2),
        b"sbc" => Arithmetic(3),
        b"and" => Arithmetic(4),
        b"xor" => Arithmetic(5),
        b"or" => Arithmetic(6),
        b"cp" => Arithmetic(7),
        b"rlc" => Shift(0),
        b"rrc" => Shift(1),
        b"rl" => Shift(2),
        b"rr" => Shift(3),
        b"sla" => Shift(4),
        b"sra" => Shift(5),
        b"sll" | b"sl1" | b"sli" => Shift(6),
        b"srl" => Shift(7),
        b"bit" => Bit(0x40),
        b"res" => Bit(0x80),
        b"set" => Bit(0xC0),
        _ => Fixed(fixed(word)?),
    })
}

fn fixed(word: &[u8]) -> Option<&'static [u8]> {
    Some(match word {
        b"rlca" => &[0x07],
        b"rrca" => &[0x0F],
        b"rla" => &[0x17],
        b"rra" => &[0x1F],
        b"daa" => &[0x27],
        b"cpl" => &[0x2F],
        b"scf" => &[0x37],
        b"ccf" => &[0x3F],
        b"halt" => &[0x76],
        b"exx" => &[0xD9],
        b"exa" => &[0x08],
        b"di" => &[0xF3],
        b"ei" => &[0xFB],
        b"neg" => &[0xED, 0x44],
        b"retn" => &[0xED, 0x45],
        b"reti" => &[0xED, 0x4D],
        b"rrd" => &[0xED, 0x67],
        b"rld" => &[0xED, 0x6F],
        b"ldi" => &[0xED, 0xA0],
        b"cpi" => &[0xED, 0xA1],
        b"ini" => &[0xED, 0xA2],
        b"outi" => &[0xED, 0xA3],
        b"ldd" => &[0xED, 0xA8],
        b"cpd" => &[0xED, 0xA9],
        b"ind" => &[0xED, 0xAA],
        b"outd" => &[0xED, 0xAB],
        b"ldir" => &[0xED, 0xB0],
        b"cpir" => &[0xED, 0xB1],
        b"inir" => &[0xED, 0xB2],
        b"otir" => &[0xED, 0xB3],
        b"lddr" => &[0xED, 0xB8],
        b"cpdr" => &[0xED, 0xB9],
        b"indr" => &[0xED, 0xBA],
        b"otdr" => &[0xED, 0xBB],
        // Does nothing on a Z80. CPC debuggers stop at it.
        b"brk" => &[0xED, 0xFF],
        _ => return None,
    })
}

fn directive(word: &[u8]) -> Option<Directive> {
    use Directive::*;
    Some(match word {
        b"equ" => Equ,
        b"defl" => Defl,
        b"let" => Let,
        b"org" => Org,
        b"phase" => Phase,
        b"dephase" => Dephase,
        b"db" | b"defb" | b"dm" | b"defm" | b"byte" | b"text" => Bytes,
        b"dw" | b"defw" | b"word" => Words,
        b"str" => Str,
        b"ds" | b"defs" | b"rmem" => Space,
        b"align" => Align,
        b"limit" => Limit,
        b"run" | b"ent" => Run,
        b"assert" => Assert,
        b"error" | b"fail" => Error,
        b"include" | b"read" => Include,
        b"incbin" => Incbin,
        b"code" => Code(true),
        b"nocode" => Code(false),
        b"list" | b"nolist" => Listing,
        b"end" => End,
        _ => return None,
    })
}

fn block(word: &[u8]) -> Option<Block> {
    use Block::*;
    Some(match word {
        b"if" => If(Test::Value(true)),
        b"ifnot" => If(Test::Value(false)),
        b"ifdef" => If(Test::Defined(true)),
        b"ifndef" => If(Test::Defined(false)),
        b"elseif" => ElseIf,
        b"else" => Else,
        b"endif" => EndIf,
        b"repeat" => Repeat { first: 1 },
        b"rept" | b"dup" => Repeat { first: 0 },
        b"rend" | b"endr" | b"edup" | b"endrepeat" => EndRepeat,
        b"while" => While,
        b"wend" | b"endw" => EndWhile,
        b"macro" => Macro,
        b"mend" | b"endm" | b"endmacro" => EndMacro,
        _ => return None,
    })
}

/// The prefix that puts IX or IY in the place of HL.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Index {
    Ix = 0xDD,
    Iy = 0xFD,
}

/// A register. Those of B to A, and of BC to SP, carry the number that opcodes give them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Register {
    Byte(u8, Option<Index>),
    Pair(u8, Option<Index>),
    Af,
    AfAlt,
    I,
    R,
}

impl Register {
    pub(crate) const A: Self = Self::Byte(7, None);
    pub(crate) const C: Self = Self::Byte(1, None);
    pub(crate) const DE: Self = Self::Pair(1, None);
    pub(crate) const HL: Self = Self::Pair(2, None);
    pub(crate) const SP: Self = Self::Pair(3, None);

    /// `word` is in lower case.
    pub(crate) fn find(word: &str) -> Option<Self> {
        use Register::*;
        Some(match word.as_bytes() {
            b"b" => Byte(0, None),
            b"c" => Self::C,
            b"d" => Byte(2, None),
            b"e" => Byte(3, None),
            b"h" => Byte(4, None),
            b"l" => Byte(5, None),
            b"a" => Self::A,
            b"ixh" | b"hx" | b"xh" => Byte(4, Some(Index::Ix)),
            b"ixl" | b"lx" | b"xl" => Byte(5, Some(Index::Ix)),
            b"iyh" | b"hy" | b"yh" => Byte(4, Some(Index::Iy)),
            b"iyl" | b"ly" | b"yl" => Byte(5, Some(Index::Iy)),
            b"bc" => Pair(0, None),
            b"de" => Self::DE,
            b"hl" => Self::HL,
            b"sp" => Self::SP,
            b"ix" => Pair(2, Some(Index::Ix)),
            b"iy" => Pair(2, Some(Index::Iy)),
            b"af" => Af,
            b"af'" => AfAlt,
            b"i" => I,
            b"r" => R,
            _ => return None,
        })
    }
}

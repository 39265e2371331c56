; The keywords, grouped by their first letter, which is left out. Each is the rest of its spelling, with bit 7 set in
; the last character, and then its token; one below &80 is a function's. A zero ends a group. The first that matches
; is taken, so a keyword stands before any that it starts with. A space matches any number of blanks, even none, and
; so does `~`, which is not listed.

UNLISTED_GAP            equ '~'

macro keyword spelling,token
        str spelling : db token
mend

keyword_groups:
        dw .a_words,.b_words,.c_words,.d_words,.e_words,.f_words,.g_words,.h_words,.i_words
        dw .j_words,.k_words,.l_words,.m_words,.n_words,.o_words,.p_words,.none,.r_words
        dw .s_words,.t_words,.u_words,.v_words,.w_words,.x_words,.y_words,.z_words
.a_words:
        keyword "BS",F_ABS : keyword "FTER",T_AFTER : keyword "ND",T_AND : keyword "SC",F_ASC : keyword "TN",F_ATN
        keyword "UTO",T_AUTO : db 0
.b_words:
        keyword "IN$",F_BIN : keyword "ORDER",T_BORDER : db 0
.c_words:
        keyword "ALL",T_CALL : keyword "AT",T_CAT : keyword "HAIN",T_CHAIN : keyword "HR$",F_CHR : keyword "INT",F_CINT
        keyword "LEAR",T_CLEAR : keyword "LG",T_CLG : keyword "LOSEIN",T_CLOSEIN : keyword "LOSEOUT",T_CLOSEOUT
        keyword "LS",T_CLS : keyword "ONT",T_CONT : keyword "OPYCHR$",F_COPYCHR : keyword "OS",F_COS
        keyword "REAL",F_CREAL : keyword "URSOR",T_CURSOR : db 0
.d_words:
        keyword "ATA",T_DATA : keyword "EC$",F_DEC : keyword "EFINT",T_DEFINT : keyword "EFREAL",T_DEFREAL
        keyword "EFSTR",T_DEFSTR : keyword "EF",T_DEF : keyword "EG",T_DEG : keyword "ELETE",T_DELETE
        keyword "ERR",F_DERR : keyword "IM",T_DIM : keyword "I",T_DI : keyword "RAWR",T_DRAWR : keyword "RAW",T_DRAW
        db 0
.e_words:
        keyword "DIT",T_EDIT : keyword "I",T_EI : keyword "LSE",T_ELSE : keyword "ND",T_END : keyword "NT",T_ENT
        keyword "NV",T_ENV : keyword "OF",F_EOF : keyword "RASE",T_ERASE : keyword "RL",T_ERL : keyword "RROR",T_ERROR
        keyword "RR",F_ERR : keyword "VERY",T_EVERY : keyword "XP",F_EXP : db 0
.f_words:
        keyword "ILL",T_FILL : keyword "IX",F_FIX : keyword "N",T_FN : keyword "OR",T_FOR : keyword "RAME",T_FRAME
        keyword "RE",F_FRE : db 0
.g_words:
        keyword "O~SUB",T_GOSUB : keyword "O~TO",T_GOTO : keyword "RAPHICS",T_GRAPHICS : db 0
.h_words:
        keyword "EX$",F_HEX : keyword "IMEM",F_HIMEM : db 0
.i_words:
        keyword "F",T_IF : keyword "NKEY$",F_INKEY_STRING : keyword "NKEY",F_INKEY : keyword "NK",T_INK
        keyword "NPUT",T_INPUT : keyword "NP",F_INP : keyword "NSTR",F_INSTR : keyword "NT",F_INT : db 0
.j_words:
        keyword "OY",F_JOY : db 0
.k_words:
        keyword "EY",T_KEY : db 0
.l_words:
        keyword "EFT$",F_LEFT : keyword "EN",F_LEN : keyword "ET",T_LET : keyword "INE",T_LINE : keyword "IST",T_LIST
        keyword "OAD",T_LOAD : keyword "OCATE",T_LOCATE : keyword "OG10",F_LOG10 : keyword "OG",F_LOG
        keyword "OWER$",F_LOWER : db 0
.m_words:
        keyword "ASK",T_MASK : keyword "AX",F_MAX : keyword "EMORY",T_MEMORY : keyword "ERGE",T_MERGE
        keyword "ID$",T_MID : keyword "IN",F_MIN : keyword "ODE",T_MODE : keyword "OD",T_MOD : keyword "OVER",T_MOVER
        keyword "OVE",T_MOVE : db 0
.n_words:
        keyword "EW",T_NEW : keyword "EXT",T_NEXT : keyword "OT",T_NOT : db 0
.o_words:
        keyword "N BREAK",T_ON_BREAK : keyword "N ERROR GO~TO 0",T_ON_ERROR_GOTO_0 : keyword "N SQ",T_ON_SQ
        keyword "N",T_ON : keyword "PENIN",T_OPENIN : keyword "PENOUT",T_OPENOUT : keyword "RIGIN",T_ORIGIN
        keyword "R",T_OR : keyword "UT",T_OUT : db 0
.p_words:
        keyword "APER",T_PAPER : keyword "EEK",F_PEEK : keyword "EN",T_PEN : keyword "I",F_PI : keyword "LOTR",T_PLOTR
        keyword "LOT",T_PLOT : keyword "OKE",T_POKE : keyword "OS",F_POS : keyword "RINT",T_PRINT : db 0
.none:
        db 0
.r_words:
        keyword "AD",T_RAD : keyword "ANDOMIZE",T_RANDOMIZE : keyword "EAD",T_READ : keyword "ELEASE",T_RELEASE
        keyword "EMAIN",F_REMAIN : keyword "EM",T_REM : keyword "ENUM",T_RENUM : keyword "ESTORE",T_RESTORE
        keyword "ESUME",T_RESUME : keyword "ETURN",T_RETURN : keyword "IGHT$",F_RIGHT : keyword "ND",F_RND
        keyword "OUND",F_ROUND : keyword "UN",T_RUN : db 0
.s_words:
        keyword "AVE",T_SAVE : keyword "GN",F_SGN : keyword "IN",F_SIN : keyword "OUND",T_SOUND
        keyword "PACE$",F_SPACE : keyword "PC",T_SPC : keyword "PEED",T_SPEED : keyword "QR",F_SQR : keyword "Q",F_SQ
        keyword "TEP",T_STEP : keyword "TOP",T_STOP : keyword "TR$",F_STR : keyword "TRING$",F_STRING
        keyword "WAP",T_SWAP : keyword "YMBOL",T_SYMBOL : db 0
.t_words:
        keyword "AB",T_TAB : keyword "AGOFF",T_TAGOFF : keyword "AG",T_TAG : keyword "AN",F_TAN
        keyword "ESTR",F_TESTR : keyword "EST",F_TEST : keyword "HEN",T_THEN : keyword "IME",F_TIME : keyword "O",T_TO
        keyword "ROFF",T_TROFF : keyword "RON",T_TRON : db 0
.u_words:
        keyword "NT",F_UNT : keyword "PPER$",F_UPPER : keyword "SING",T_USING : db 0
.v_words:
        keyword "AL",F_VAL : keyword "POS",F_VPOS : db 0
.w_words:
        keyword "AIT",T_WAIT : keyword "END",T_WEND : keyword "HILE",T_WHILE : keyword "IDTH",T_WIDTH
        keyword "INDOW",T_WINDOW : keyword "RITE",T_WRITE : db 0
.x_words:
        keyword "OR",T_XOR : keyword "POS",F_XPOS : db 0
.y_words:
        keyword "POS",F_YPOS : db 0
.z_words:
        keyword "ONE",T_ZONE : db 0

; The signs are spelt in full. They follow Z, where the lister goes on looking.
sign_keywords:
        keyword ">~=",T_GREATER_EQUAL : keyword "=~>",T_GREATER_EQUAL : keyword "<~>",T_NOT_EQUAL
        keyword "<~=",T_LESS_EQUAL : keyword "=~<",T_LESS_EQUAL : keyword "=",T_EQUAL : keyword "+",T_PLUS
        keyword "-",T_MINUS : keyword "*",T_TIMES : keyword "/",T_DIVIDE : keyword ">",T_GREATER : keyword "<",T_LESS
        keyword "^",T_POWER : keyword "\\",T_INTEGER_DIVIDE : keyword "'",T_APOSTROPHE : keyword "?",T_PRINT : db 0

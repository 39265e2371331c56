; The 6128's floating-point jumpblock, as the original is seen to behave.
;
; A real is five bytes: a mantissa of four, lowest first, then an exponent byte e. Its value is
; mantissa / 2^32 * 2^(e - 128). The mantissa's top bit is always 1, so the sign is kept there, set for negative.
; If e is 0 the real is zero, and the other bytes, sign included, may hold anything.
;
; Below, x is the real at HL and y the real at DE. The lower ROM is on, so both must lie at or above &4000.
; Unless an entry says otherwise, the result replaces x, HL and y are kept, and AF, BC, DE, IX and IY are corrupt.
; "Status" means these flags:
;   carry                       done; a result too small to hold is zero
;   no carry, zero              division by zero; x is the largest real, with the sign that x had
;   no carry, not zero, minus   overflow; x is the largest real, with the result's sign
;   no carry, not zero, plus    improper argument; x is spoilt
; Rounding is to the nearest, and a half goes away from zero. The functions use &B104 to &B112 as working space.

; x = y. Sets carry. Keeps A and all the other registers.
REAL_MOVE               equ &BD61

; The real at DE = the unsigned HL, negative if bit 7 of A is set. Returns HL = its address. Corrupts AF and DE only.
REAL_FROM_INTEGER       equ &BD64

; x = the unsigned four bytes at HL, negative if bit 7 of A is set. Sets carry. Corrupts AF and IX only.
REAL_FROM_BINARY        equ &BD67

; HL = the magnitude of x, rounded, with carry. Bit 7 of A and the sign flag are set if x is negative and HL is not 0.
; No carry, and HL corrupt, if that passes 65,535. Keeps x. Corrupts AF and IX only.
REAL_TO_INTEGER         equ &BD6A

; These three put a whole number's magnitude in the first four bytes of x, and set carry. B = &80 if x was negative,
; even if the result is 0, and otherwise 0. C = the length without leading zero bytes, 1 to 4. The exponent byte
; stays. From 2^32 up they return no carry, and keep x and BC. They corrupt AF and IX only.
REAL_TO_BINARY          equ &BD6D       ; rounded
REAL_FIX                equ &BD70       ; towards zero
REAL_INT                equ &BD73       ; towards minus infinity

; Prepares x for printing: its first four bytes become a whole number n from 100,000,000 to 999,999,999, such that the
; magnitude of x is n * 10^E, with E signed. B = D = 1, or &FF if x was negative. C = 4, the length of n, and HL = the
; address of its top byte (x + 3). For zero: B = 0, C = 1, E = 0, HL is kept, the byte there is 0, and D is corrupt.
; Corrupts AF, IX and IY.
REAL_TO_DECIMAL         equ &BD76

; x = x * 10^A, for A from -127 to 127. Status. It multiplies or divides by 10^13 as often as it can, then by the rest.
; Locomotive's BASIC reads a number by giving its digits to REAL_FROM_LONG_BINARY and its exponent to this.
; Its ROUND(x,n) is this with n, REAL_TO_BINARY, REAL_FROM_BINARY with A = B, and this with -n.
REAL_SCALE_BY_TEN       equ &BD79

; x = x + y. Status.
REAL_ADD                equ &BD7C

; x = the next random number, from 0 up to but not including 1. Sets carry. Keeps IY. It is BASIC's RND.
REAL_RANDOM             equ &BD7F

; x = y - x. Status. There is no entry for x - y.
REAL_REVERSE_SUBTRACT   equ &BD82

; x = x * y. Status. It is quicker if y is the one with few significant bytes. DE may equal HL.
REAL_MULTIPLY           equ &BD85

; x = x / y. Status. 0 / 0 is a division by zero.
REAL_DIVIDE             equ &BD88

; x = the last random number again. Sets carry. Keeps IY. It is BASIC's RND(0).
REAL_LAST_RANDOM        equ &BD8B

; x < y: A = &FF, carry, not zero. x = y: A = 0, no carry, zero. x > y: A = 1, no carry, not zero.
; Keeps x. Corrupts IX and IY only.
REAL_COMPARE            equ &BD8E

; x = -x: flips the sign bit, even of zero. A = the byte that holds it. Clears carry. Corrupts F and IX only.
REAL_NEGATE             equ &BD91

; As REAL_COMPARE with y = 0. Corrupts IX only.
REAL_SIGN               equ &BD94

; Angles are in radians if A = 0, and otherwise in degrees. Keeps all the registers.
; Locomotive's BASIC passes &FF for DEG, and 0 for RAD, for CLEAR and when it starts.
REAL_SET_ANGLE_MODE     equ &BD97

; x = pi. Sets carry. Corrupts F and DE only.
REAL_PI                 equ &BD9A

; x = x ^ 0.5, as REAL_POWER gives it: the root of a square can be out in its last bits. Status.
REAL_SQR                equ &BD9D

; x = x ^ y. Status. x ^ 0 is 1, even for 0; 0 to a negative power is a division by zero. A whole y from -38 to 38 is
; done by multiplying, and the rest as EXP(y * LOG(x)). A negative x is improper unless y is whole and below 2^32 in
; size. After an overflow, the sign of x is not to be relied on.
REAL_POWER              equ &BDA0

; x = its logarithm. Status: zero or less gives the flags of an overflow, not of an improper argument, and x is kept.
REAL_LOG                equ &BDA3
REAL_LOG10              equ &BDA6

; x = e ^ x. Status.
REAL_EXP                equ &BDA9

; x = its sine, cosine or tangent. Status: an angle of about 65,535 half turns or more is improper, and the tangent of a
; right angle is a division by zero. Very near one of its zeros, a sine or cosine is exactly 0.
REAL_SIN                equ &BDAC
REAL_COS                equ &BDAF
REAL_TAN                equ &BDB2

; x = its arctangent. Sets carry.
REAL_ATN                equ &BDB5

; x = an unsigned number of five bytes, rounded: C is the lowest, and the other four are at HL. It is negative if bit 7
; of A is set. Sets carry. Corrupts AF, BC and IX only.
REAL_FROM_LONG_BINARY   equ &BDB8

; Restarts the random numbers. Corrupts HL only. The OS does not do it: Locomotive's BASIC calls it when it starts.
REAL_RESET_RANDOM       equ &BDBB

; Restarts them, and unless x is zero XORs its first four bytes into the seed. Keeps x, C and IY, and corrupts HL.
; It is BASIC's RANDOMIZE x. RND(x) for a negative x is this and then REAL_RANDOM.
REAL_SEED_RANDOM        equ &BDBE

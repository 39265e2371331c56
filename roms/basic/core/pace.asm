; Games are paced by the interpreter, and ours is quicker than Locomotive's. So each step that programs repeat waits for
; the difference, as measured on loops of single statements.

; Waits for about this many microseconds. Keeps every register and flag.
        macro pace micros
        push bc : ld b,(micros-8)/4 : djnz $ : pop bc
        mend

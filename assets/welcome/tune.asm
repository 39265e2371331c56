; The tune, a cumbia in A minor. Each line is two bars of eight steps, and `__` lets the last note ring.

__              equ HOLD
TUNE_STEPS      equ 128

lead_part:
        db A4,__,C5,E5,__,E5,D5,C5, E5,__,__,A4,__,__,C5,D5
        db B4,__,D5,G5,__,G5,F5,E5, D5,__,__,B4,__,__,G4,B4
        db A4,__,C5,F5,__,F5,E5,D5, C5,__,A4,C5,__,D5,C5,A4
        db B4,__,GS4,B4,__,E5,D5,B4, A4,__,__,E4,A4,__,__,__
        db G5,__,E5,G5,__,A5,G5,E5, C5,__,E5,G5,__,__,E5,G5
        db F5,__,D5,F5,__,G5,F5,D5, B4,__,D5,G5,__,__,F5,E5
        db F5,F5,__,A5,__,F5,E5,D5, E5,E5,__,A5,__,E5,D5,C5
        db B4,__,E5,GS5,__,E5,D5,B4, A4,__,C5,E5,A5,__,__,__
        assert $-lead_part == TUNE_STEPS

; A bar of the bass: the root, and then the third and the fifth.
macro bar root,third
        db root,__,__,root+12,root+third,__,root+7,__
mend
MINOR           equ 3
MAJOR           equ 4

bass_part:
        bar A2,MINOR : bar A2,MINOR
        bar G2,MAJOR : bar G2,MAJOR
        bar F2,MAJOR : bar F2,MAJOR
        bar E2,MAJOR : bar A2,MINOR
        bar C3,MAJOR : bar C3,MAJOR
        bar G2,MAJOR : bar G2,MAJOR
        bar D3,MINOR : bar A2,MINOR
        bar E2,MAJOR : bar A2,MINOR
        assert $-bass_part == TUNE_STEPS

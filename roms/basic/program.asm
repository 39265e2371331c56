; The program as text: starting up, the prompt, tokenising and listing, and the commands that change lines.

strips_spaces           equ &AC00       ; programs poke it, to have the tokeniser drop the spaces between tokens
auto_is_on              equ &AC01
auto_number             equ &AC02       ; the next line to offer
auto_step               equ &AC04
has_pointers            equ &AE21       ; some line numbers in the program have become addresses
protected               equ &AE2C
has_places              equ &B0D8       ; some token remembers where its variable is
token_limit             equ &B0D9       ; the address that the tokeniser must not reach

        include "program/keywords.asm"
        include "program/tokeniser.asm"
        include "program/lister.asm"
        include "program/lines.asm"
        include "program/renumber.asm"
        include "program/prompt.asm"

; The sound manager's variables and formats.

; A set of channels has bit 0 for A, bit 1 for B and bit 2 for C.
SND_ALL_CHANNELS        equ %111
snd_var_suspended       equ &B1ED       ; the channels that SOUND HOLD has stopped
snd_var_playing         equ &B1EE       ; the channels that the ticks advance
snd_var_divider         equ &B1EF       ; interrupts until the next tick
snd_var_in_tick         equ &B1F0       ; non-zero while snd_tick advances the channels
snd_var_changed         equ &B1F1       ; the channels whose sound has started or ended since snd_settle
snd_var_blocks          equ &B1F8       ; one for each channel
snd_var_mixer           equ &B2B5       ; a copy of the chip's register
snd_var_volume_envelopes equ &B2B6
snd_var_tone_envelopes  equ &B3A6

SND_INTERRUPTS_PER_TICK equ 3
SND_ENVELOPES           equ 15
SND_ENVELOPE_SIZE       equ 16
SND_BLOCK_SIZE          equ &3F

; A channel's pointer is this far into its block, so that the three pointers differ in their low bytes alone.
SND_BIAS                equ 10
snd_channel_a           equ snd_var_blocks+SND_BIAS
snd_channel_b           equ snd_channel_a+SND_BLOCK_SIZE
snd_channel_c           equ snd_channel_b+SND_BLOCK_SIZE

; The fields of a block. The timers count ticks, and 0 stands for 256.
SND_NUMBER              equ &00-SND_BIAS        ; 0 to 2
SND_BIT                 equ &01-SND_BIAS        ; the set of this channel alone
SND_PARTNER_BIT         equ &02-SND_BIAS        ; the same, moved up to where a status and the mixer's noise have it
SND_STATUS              equ &03-SND_BIAS        ; bits 3 to 7 of what SOUND CHECK returns
SND_ENVELOPE_PAIR       equ &04-SND_BIAS        ; as in the queue
SND_REPEATS             equ &05-SND_BIAS        ; word: runs of the volume envelope after this one
SND_DURATION_LAPS       equ &07-SND_BIAS        ; runs left of the duration timer, or 0 if the envelope decides
SND_TONE_TIMER          equ &08-SND_BIAS
SND_DURATION_TIMER      equ &09-SND_BIAS
SND_VOLUME_TIMER        equ &0A-SND_BIAS
SND_VOLUME_POINTER      equ &0B-SND_BIAS        ; word: the current section
SND_VOLUME_SECTIONS     equ &0D-SND_BIAS        ; those left, this one included
SND_VOLUME_STEPS        equ &0E-SND_BIAS        ; likewise
SND_VOLUME              equ &0F-SND_BIAS
SND_TONE_POINTER        equ &10-SND_BIAS        ; word
SND_TONE_SECTIONS       equ &12-SND_BIAS
SND_TONE_STEPS          equ &13-SND_BIAS
SND_PERIOD              equ &16-SND_BIAS        ; word
SND_HEAD                equ &19-SND_BIAS        ; the slot of the next sound to play, modulo 4
SND_QUEUED              equ &1A-SND_BIAS        ; 0 to 4
SND_EVENT               equ &1D-SND_BIAS        ; word: the armed event, whose high byte is 0 if there is none
SND_SLOTS               equ &1F-SND_BIAS

; A slot holds: the partners to wait for and SND_SLOT_HOLD_BIT; the volume envelope times 16 plus the tone envelope;
; the tone period (word); the noise period; the volume; the duration (word).
SND_SLOT_COUNT          equ 4
SND_FULL_BIT            equ 2           ; of SND_QUEUED
SND_SLOT_HOLD_BIT       equ 3

SND_FLUSH_BIT           equ 7           ; of the first byte that SOUND QUEUE is given
SND_HELD_BIT            equ 6           ; of that byte, and of a status
SND_PLAYING_BIT         equ 7           ; of a status

// The start and the end of a function in assembly.

.macro ROUTINE name
    .section .text.\name,"ax",%progbits
    .globl \name
    .hidden \name
    .type \name,%function
    .p2align 4
\name:
    .cfi_startproc
.endm

.macro END name
    .cfi_endproc
    .size \name, .-\name
.endm

// A label that C++ names.
.macro SHARED name
    .globl \name
    .hidden \name
\name:
.endm

    .section .note.GNU-stack,"",%progbits

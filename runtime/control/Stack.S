// The routines that move the stack pointer, for x86-64. Continuation.cpp explains their use.

.macro ROUTINE name
    .section .text.\name,"ax",@progbits
    .globl \name
    .hidden \name
    .type \name,@function
    .p2align 4
\name:
    .cfi_startproc
.endm

.macro END name
    .cfi_endproc
    .size \name, .-\name
.endm

.macro SAVE register
    pushq \register
    .cfi_adjust_cfa_offset 8
    .cfi_rel_offset \register, 0
.endm

.macro RESTORE register
    popq \register
    .cfi_adjust_cfa_offset -8
    .cfi_restore \register
.endm

// Calls the receiver in %rdx with the continuation in %rax as its one argument.
.macro CALL_RECEIVER instruction, receiver
    movq \receiver, %rdi
    movq %rax, %rdx
    movl $1, %esi
    \instruction *-3(%rdi)
.endm

// The entries of %call/cc and %call/ec, which differ in the flag in %esi.
ROUTINE lispc_callWithContinuation
    movl $1, %esi
    jmp lispc_capture
END lispc_callWithContinuation

ROUTINE lispc_callWithEscape
    xorl %esi, %esi
    jmp lispc_capture
END lispc_callWithEscape

ROUTINE lispc_capture
    leaq .Lreceiver_returned(%rip), %rax
    cmpq %rax, (%rsp)
    jne .Lnew_mark
    // A tail call from another capture's receiver has that capture's continuation.
    pushq %rdx
    .cfi_adjust_cfa_offset 8
    movl %esi, %edi
    call lispc_reuse_mark
    popq %rcx
    .cfi_adjust_cfa_offset -8
    CALL_RECEIVER jmp, %rcx
.Lnew_mark:
    SAVE %rbp
    SAVE %rbx
    SAVE %r12
    SAVE %r13
    SAVE %r14
    SAVE %r15
    pushq $0
    .cfi_adjust_cfa_offset 8
    movq %rdx, %rbx
    movq %rsp, %rdi
    call lispc_push_mark
    CALL_RECEIVER call, %rbx
.Lreceiver_returned:
    movq %rax, %rdi
    call lispc_pop_mark
    .globl lispc_return_from_capture
    .hidden lispc_return_from_capture
lispc_return_from_capture:
    addq $8, %rsp
    .cfi_adjust_cfa_offset -8
    RESTORE %r15
    RESTORE %r14
    RESTORE %r13
    RESTORE %r12
    RESTORE %rbx
    RESTORE %rbp
    ret
END lispc_capture

// (continuation, value, stack pointer): the frames to restore all lie above that pointer, so the
// code that restores them can run just below it.
ROUTINE lispc_switch_to
    .cfi_undefined %rip
    movq %rdx, %rsp
    call lispc_reinstate
    jmp lispc_return_from_capture
END lispc_switch_to

// (argument, function, top of stack)
ROUTINE lispc_call_on_stack
    SAVE %rbp
    movq %rsp, %rbp
    .cfi_def_cfa_register %rbp
    movq %rdx, %rsp
    call *%rsi
    movq %rbp, %rsp
    .cfi_def_cfa_register %rsp
    RESTORE %rbp
    ret
END lispc_call_on_stack

    .section .note.GNU-stack,"",@progbits

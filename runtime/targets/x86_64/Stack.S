// The routines that move the stack pointer, for x86-64. runtime/control/Continuation.cpp explains
// their use.
#include "runtime/targets/common/Routines.inc"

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

// Pushes a CaptureFrame.
.macro PUSH_CAPTURE
    pushq $0
    .cfi_adjust_cfa_offset 8
    .irp register, %rbp, %rbx, %r12, %r13, %r14, %r15
    SAVE \register
    .endr
    subq $48, %rsp
    .cfi_adjust_cfa_offset 48
    movq lispc_own_mutator@gottpoff(%rip), %rax
    movq %fs:(%rax), %rax
    // As wide as the loads that read them back, which would otherwise have to wait.
    .irp offset, 0, 16, 32
    movups \offset(%rax), %xmm0
    movups %xmm0, \offset(%rsp)
    .endr
.endm

#define CAPTURE_BYTES 104

.macro POP_CAPTURE
    addq $48, %rsp
    .cfi_adjust_cfa_offset -48
    .irp register, %r15, %r14, %r13, %r12, %rbx, %rbp
    RESTORE \register
    .endr
    popq %rcx
    .cfi_adjust_cfa_offset -8
.endm

// Calls the receiver in %rdi with the continuation in %rdx as its one argument.
.macro CALL_RECEIVER instruction
    movl $1, %esi
    \instruction *-3(%rdi)
.endm

// The entry of %call/cc. It fills in the new continuation's registers, which the call preserves.
ROUTINE lispc_callWithContinuation
    movq %rsp, %rdi
    pushq %rdx
    .cfi_adjust_cfa_offset 8
    call lispc_make_continuation
    // Past the header and the other fields, less the tag.
    .set offset, 8 + 64 - 4
    .irp register, %r15, %r14, %r13, %r12, %rbx, %rbp
    movq \register, offset(%rax)
    .set offset, offset + 8
    .endr
    movq %rax, %rdx
    popq %rdi
    .cfi_adjust_cfa_offset -8
    CALL_RECEIVER jmp
END lispc_callWithContinuation

// The entry of %call/ec.
ROUTINE lispc_callWithEscape
    movq %rdx, %rdi
    leaq lispc_return_to_saved_frames(%rip), %rax
    cmpq %rax, (%rsp)
    je .Lfind_return_address
.Lhas_return_address:
    leaq lispc_escape_return(%rip), %rax
    cmpq %rax, (%rsp)
    je .Lin_tail_of_receiver
    PUSH_CAPTURE
    // The registers are saved here. Copies in the receiver's frame would keep dead values alive.
    .irp register, %ebp, %ebx, %r12d, %r13d, %r14d, %r15d
    xorl \register, \register
    .endr
    movq %rsp, %rdx
    CALL_RECEIVER call
SHARED lispc_escape_return
    POP_CAPTURE
    ret
.Lin_tail_of_receiver:
    // The continuation is that of the capture whose receiver has made this tail call.
    leaq 8(%rsp), %rdx
    CALL_RECEIVER jmp
.Lfind_return_address:
    pushq %rdi
    .cfi_adjust_cfa_offset 8
    call lispc_restore_some_frames
    popq %rdi
    .cfi_adjust_cfa_offset -8
    jmp .Lhas_return_address
END lispc_callWithEscape

    .section .rodata
    .p2align 3
SHARED lispc_escape_frame_bytes
    .quad CAPTURE_BYTES

// (registers, return slot, result, target)
ROUTINE lispc_jump_out
    .cfi_undefined %rip
    .set offset, 0
    .irp register, %r15, %r14, %r13, %r12, %rbx, %rbp
    movq offset(%rdi), \register
    .set offset, offset + 8
    .endr
    leaq 8(%rsi), %rsp
    movq %rdx, %rax
    jmp *%rcx
END lispc_jump_out

// Is returned to, with a result in %rax or %xmm0. To an unwinder it has an empty frame, whose
// return address is in the slot that led here. The personality routine puts the true one there.
ROUTINE lispc_saved_frames
    .cfi_personality 0x1B, lispc_restore_for_unwinding
    .cfi_def_cfa_offset 0
    // An unwinder looks at the byte before a return address.
    nop
SHARED lispc_return_to_saved_frames
    subq $32, %rsp
    .cfi_adjust_cfa_offset 32
    movq %rax, (%rsp)
    movups %xmm0, 8(%rsp)
    call lispc_restore_some_frames
    movq (%rsp), %rax
    movups 8(%rsp), %xmm0
    movq 24(%rsp), %rcx
    addq $32, %rsp
    .cfi_adjust_cfa_offset -32
    jmp *%rcx
END lispc_saved_frames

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

// Calls the function in %rdi, from code whose stack pointer may have any alignment.
ROUTINE lispc_call_from_signal
    SAVE %rbp
    movq %rsp, %rbp
    .cfi_def_cfa_register %rbp
    andq $-16, %rsp
    call *%rdi
    ud2
END lispc_call_from_signal

// Is returned to, and calls what lispc_diversion names. A collection may walk the stack before
// that, and learns here that the stack ends.
ROUTINE lispc_diverted_call
    .cfi_undefined %rip
    nop
SHARED lispc_diverted_return
    movq lispc_diversion@gottpoff(%rip), %rax
    pushq %fs:(%rax)
    movq %fs:8(%rax), %rdi
    jmp lispc_call_from_signal
END lispc_diverted_call

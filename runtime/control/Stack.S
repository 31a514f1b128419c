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
    // The header's size, less the tag.
    .set offset, 8 - 4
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
    .globl lispc_escape_return
    .hidden lispc_escape_return
lispc_escape_return:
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
    .globl lispc_escape_frame_bytes
    .hidden lispc_escape_frame_bytes
    .p2align 3
lispc_escape_frame_bytes:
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
    .globl lispc_return_to_saved_frames
    .hidden lispc_return_to_saved_frames
lispc_return_to_saved_frames:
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

    .section .note.GNU-stack,"",@progbits

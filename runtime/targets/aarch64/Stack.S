// The routines that move the stack pointer, for AArch64. runtime/control/Continuation.cpp explains
// their use, and Frames.h the packing of a frame record.
#include "runtime/targets/common/Routines.inc"

#define STUB lispc_return_to_saved_frames
#define STATE_BYTES 48
#define RECORD_OFFSET (STATE_BYTES + 144)
#define CAPTURE_BYTES (RECORD_OFFSET + 16)

.macro ADDRESS register, symbol
    adrp \register, \symbol
    add \register, \register, :lo12:\symbol
.endm

.macro THREAD_LOCAL register, symbol
    adrp \register, :gottprel:\symbol
    ldr \register, [\register, :gottprel_lo12:\symbol]
    mrs x16, tpidr_el0
    add \register, \register, x16
.endm

// Pushes a frame with a record at its bottom.
.macro ENTER bytes
    stp x29, x30, [sp, -\bytes]!
    .cfi_def_cfa_offset \bytes
    .cfi_offset x29, -\bytes
    .cfi_offset x30, 8 - \bytes
    mov x29, sp
.endm

.macro LEAVE bytes
    ldp x29, x30, [sp], \bytes
    .cfi_def_cfa_offset 0
    .cfi_restore x29
    .cfi_restore x30
.endm

// Stores or loads Registers.
.macro MOVE_REGISTERS instruction, base, offset
    \instruction x19, x20, [\base, \offset]
    \instruction x21, x22, [\base, \offset + 16]
    \instruction x23, x24, [\base, \offset + 32]
    \instruction x25, x26, [\base, \offset + 48]
    \instruction x27, x28, [\base, \offset + 64]
    \instruction d8, d9, [\base, \offset + 80]
    \instruction d10, d11, [\base, \offset + 96]
    \instruction d12, d13, [\base, \offset + 112]
    \instruction d14, d15, [\base, \offset + 128]
    \instruction x29, x30, [\base, \offset + 144]
.endm

// Makes the next return go to the stub, unless it does already.
.macro PACK_RECORD
    ADDRESS x16, STUB
    subs x17, x30, x16
    b.eq 1f
    bfi x29, x17, 32, 32
    mov x30, x16
1:
.endm

// Calls the receiver in x0 with the continuation in x2 as its one argument.
.macro CALL_RECEIVER instruction
    mov w1, 1
    ldur x16, [x0, -3]
    \instruction x16
.endm

// The entry of %call/cc. It fills in the new continuation's registers, which the call preserves.
ROUTINE lispc_callWithContinuation
    mov x0, sp
    ENTER 32
    str x2, [sp, 16]
    bl lispc_make_continuation
    mov x2, x0
    ldr x0, [sp, 16]
    LEAVE 32
    PACK_RECORD
    // Past the header and the other fields, less the tag.
    add x3, x2, 8 + 64 - 4
    MOVE_REGISTERS stp, x3, 0
    CALL_RECEIVER br
END lispc_callWithContinuation

// The entry of %call/ec.
ROUTINE lispc_callWithEscape
    mov x0, x2
    ADDRESS x16, STUB
    add x17, x16, x29, asr 32
    cmp x30, x16
    csel x17, x17, x30, eq
    adr x16, lispc_escape_return
    cmp x17, x16
    b.eq .Lin_tail_of_receiver
    // This pushes a CaptureFrame.
    sub sp, sp, CAPTURE_BYTES
    .cfi_def_cfa_offset CAPTURE_BYTES
    MOVE_REGISTERS stp, sp, STATE_BYTES
    .set offset, STATE_BYTES - CAPTURE_BYTES
    .irp register, x19, x20, x21, x22, x23, x24, x25, x26, x27, x28, \
                   d8, d9, d10, d11, d12, d13, d14, d15, x29, x30
    .cfi_offset \register, offset
    .set offset, offset + 8
    .endr
    add x29, sp, RECORD_OFFSET
    THREAD_LOCAL x3, lispc_own_mutator
    ldr x3, [x3]
    ldp q0, q1, [x3]
    ldr q2, [x3, 32]
    stp q0, q1, [sp]
    str q2, [sp, 32]
    // The registers are saved here. Copies in the receiver's frame would keep dead values alive.
    .irp register, x19, x20, x21, x22, x23, x24, x25, x26, x27, x28
    mov \register, xzr
    .endr
    mov x2, sp
    CALL_RECEIVER blr
SHARED lispc_escape_return
    MOVE_REGISTERS ldp, sp, STATE_BYTES
    add sp, sp, CAPTURE_BYTES
    .cfi_def_cfa_offset 0
    .irp register, x19, x20, x21, x22, x23, x24, x25, x26, x27, x28, \
                   d8, d9, d10, d11, d12, d13, d14, d15, x29, x30
    .cfi_restore \register
    .endr
    ret
.Lin_tail_of_receiver:
    // The continuation is that of the capture whose receiver has made this tail call.
    mov x2, sp
    CALL_RECEIVER br
END lispc_callWithEscape

    .section .rodata
    .p2align 3
SHARED lispc_escape_frame_bytes
    .quad CAPTURE_BYTES

// (registers, return slot, result)
ROUTINE lispc_return_from
    .cfi_undefined x30
    MOVE_REGISTERS ldp, x0, 0
    mov sp, x1
    mov x0, x2
    br x30
END lispc_return_from

// The same.
ROUTINE lispc_return_to_stub
    .cfi_undefined x30
    MOVE_REGISTERS ldp, x0, 0
    PACK_RECORD
    mov sp, x1
    mov x0, x2
    b STUB
END lispc_return_to_stub

// Is returned to, with a result in x0 or q0. To an unwinder it has an empty frame, whose return
// address is in the record that led here. The personality routine puts the true one there.
ROUTINE lispc_saved_frames
    .cfi_personality 0x1B, lispc_restore_for_unwinding
    // An unwinder looks at the byte before a return address.
    nop
SHARED STUB
    mov x1, sp
    sub w2, w29, w1
    add x2, x1, w2, uxtw
    add x3, x30, x29, asr 32
    mov x29, x2
    mov x30, x3
    ENTER 48
    str x0, [sp, 16]
    str q0, [sp, 32]
    mov x0, x1
    mov x1, x2
    mov x2, x3
    bl lispc_restore_if_saved
    ldr x0, [sp, 16]
    ldr q0, [sp, 32]
    LEAVE 48
    br x30
END lispc_saved_frames

// (argument, function, top of stack)
ROUTINE lispc_call_on_stack
    ENTER 16
    .cfi_def_cfa_register x29
    mov sp, x2
    blr x1
    mov sp, x29
    .cfi_def_cfa_register sp
    LEAVE 16
    ret
END lispc_call_on_stack

// Calls the function in x0, as if from the address in x17. The code there may not yet have saved
// its own return address, so an unwinder must find x30 as it was.
ROUTINE lispc_call_from_signal
    .cfi_return_column x17
    stp x17, x30, [sp, -16]!
    .cfi_def_cfa_offset 16
    .cfi_offset x17, -16
    .cfi_offset x30, -8
    blr x0
    udf 0
END lispc_call_from_signal

// Is returned to, and calls what lispc_diversion names. A collection may walk the stack before
// that, and learns here that the stack ends.
ROUTINE lispc_diverted_call
    .cfi_undefined x30
    nop
SHARED lispc_diverted_return
    THREAD_LOCAL x0, lispc_diversion
    ldp x30, x16, [x0]
    br x16
END lispc_diverted_call

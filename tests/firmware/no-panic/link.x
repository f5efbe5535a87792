/* Only the panic of a finished `async fn` may refer to the code that panics. */
SECTIONS {
    .resumed : { *(.text.*panic_const_async_fn_resumed*) }
    .panic : { *(.text.*panic_fmt* .text.*rust_begin_unwind* .text.*a_panic_is_reachable*) }
    .text : { *(.text .text.*) }
    .rodata : { *(.rodata .rodata.*) }
}
NOCROSSREFS_TO(.panic .text .rodata)

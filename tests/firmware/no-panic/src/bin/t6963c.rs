//! The T6963C and RA6963, and their console.
#![no_std]
#![no_main]

use core::fmt::Write;

use dotglass_t6963c::{panels::*, *};
use no_panic::{any, calls, each, hal, modes, program, requests};

type Glass = fs_high::Nhd24064wg;
type Lcd = T6963c<Glass, hal::I8080, Unbuffered<Glass>>;

fn write(console: &mut Console<Glass>) {
    each!(
        console.write_str(any()),
        console.write_code(any()),
        console.move_to(any()),
        console.position(),
        console.set_attribute(any()),
        console.set_charset(any()),
        console.clear(),
        console.clear_rest_of_line(),
        console.invalidate(),
    );
}

program!(
    modes::frames::<fs_low::Nhd24064wg, hal::I8080, Dirty<_>>(),
    modes::frames::<fs_high::Lcd160x80, Timed<hal::WriteOnly8080, hal::Hal>, &mut Shadow<_>>(),
    modes::bands::<fs_low::Lcd240x128, hal::I8080>(),
    calls::init::<Glass, hal::I8080, Unbuffered<_>>(),
    write(any()),
    requests!(set(Lcd): Inverted, Layers, Blend, Font, Pages, Cursor, CursorHeight, TextPosition),
    requests!(set(Lcd): &mut Console<Glass>, Glyphs, WriteRam, WriteBit),
    requests!(set(Lcd): BlinkTime, CursorAutoMove, RomFont, StartLine, TextStartLine),
    requests!(perform(Lcd): Sleep, Wake, PowerOff),
    requests!(send_raw(Lcd): u8),
    requests!(read(Lcd): Status, ScreenPeek, ScreenCopy),
    requests!(read_into(Lcd): Ram),
    MemoryMap::of(any::<&Lcd>()),
    any::<MemoryMap>().pages(),
    any::<MemoryMap>().range(any()),
);

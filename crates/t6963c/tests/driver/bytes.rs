//! Every command, against bytes and status checks typed from the datasheet.

use core::fmt::Write as _;

use dotglass_rig::script::{Event, Script};
use dotglass_t6963c::*;

use crate::{
    rig::{NHD, Nhd, paint},
    script::*,
};

#[test]
fn a_flush_writes_one_byte_singly_and_runs_in_auto_mode() {
    Bench::run(Variant::T6963c, |bench| {
        bench.dots(&[(9, 1)]);
        bench.expect(&[pointer(0x01FF), commands(&[&[0x40, 0xC0]])], Lcd::flush);
        bench.dots(&[(0, 10), (15, 10)]);
        bench.expect(&[pointer(0x030C), auto_write(&[0x80, 0x01])], Lcd::flush);
        paint(&mut bench.display, |_, _| true);
        bench.expect(&[pointer(0x01E0), auto_write(&[0xFF; 1920])], Lcd::flush);
        bench.expect(&[], Lcd::flush);
    });
}

#[test]
fn a_pointer_that_stands_right_is_not_sent() {
    Bench::run(Variant::T6963c, |bench| {
        bench.dots(&[(239, 0)]);
        bench.expect(&[pointer(0x01FD), commands(&[&[0x01, 0xC0]])], Lcd::flush);
        bench.dots(&[(0, 1)]);
        bench.expect(&[commands(&[&[0x80, 0xC0]])], Lcd::flush);
    });
}

#[test]
fn a_byte_waits_for_both_ready_bits() {
    Bench::run(Variant::T6963c, |bench| {
        let events = vec![status(0x00), status(0x01), status(0x02), READY, opcode(0x94)];
        bench.expect(&[events], |display| display.set(Layers::Text));
    });
}

#[test]
fn modes_layers_and_pages() {
    Bench::run(Variant::T6963c, |bench| {
        bench.sets(Layers::None, &[&[0x90]]);
        bench.sets(Layers::Graphics, &[&[0x98]]);
        bench.sets(Layers::Both, &[&[0x9C]]);
        bench.sets(Layers::Text, &[&[0x94]]);
        bench.sets(Blend::Attributes, &[&[0x84], &[0xF0, 0x00, 0x42], &[0x9C]]);
        for (blend, mode) in [(Blend::Or, 0x80), (Blend::Xor, 0x81), (Blend::And, 0x83)] {
            bench.sets(blend, &[&[mode], &[0xE0, 0x01, 0x42], &[0x94]]);
        }
        bench.sets(Font::Ram, &[&[0x8B]]);
        bench.sets(Font::Rom, &[&[0x83]]);
        bench.sets(Pages { drawn: 0, shown: 1 }, &[&[0x60, 0x09, 0x42]]);
        bench.sets(StartLine(1), &[&[0x7E, 0x09, 0x42]]);
        bench.sets(Inverted(true), &[]);
    });
}

#[test]
fn the_cursor() {
    Bench::run(Variant::T6963c, |bench| {
        bench.sets(TextPosition::new(29, 7), &[&[29, 7, 0x21]]);
        for (cursor, mode) in
            [(Cursor::Steady, 0x9E), (Cursor::Blinking, 0x9F), (Cursor::Hidden, 0x9C)]
        {
            bench.sets(cursor, &[&[29, 7, 0x21], &[mode]]);
        }
        for (lines, pattern) in (1..=8).zip(0xA0..=0xA7) {
            bench.sets(CursorHeight(lines), &[&[pattern]]);
        }
    });
}

#[test]
fn power_and_raw_commands() {
    Bench::run(Variant::T6963c, |bench| {
        let mut delay = bench.script.clone();
        bench.expect(&[commands(&[&[0x90]])], |display| display.sleep(&mut delay));
        bench.sets(Layers::Text, &[&[0x90]]);
        bench.expect(&[commands(&[&[0, 0, 0x21], &[0x94]])], |display| display.wake(&mut delay));
        bench.expect(&[commands(&[&[1, 2, 0x21]])], |display| display.send_raw(0x21, &[1, 2]));
        bench.expect(&[commands(&[&[0x90]])], |display| display.perform(PowerOff, &mut delay));
    });
}

#[test]
fn single_writes_reads_and_bits() {
    Bench::run(Variant::T6963c, |bench| {
        let place = Ram::new(Region::Text, 5);
        for (access, write, read) in [
            (Access::Increment, 0xC0, 0xC1),
            (Access::Decrement, 0xC2, 0xC3),
            (Access::Stay, 0xC4, 0xC5),
        ] {
            let to = place.access(access);
            bench.sets(WriteRam { to, bytes: &[7, 8] }, &[&[5, 0, 0x24], &[7, write], &[8, write]]);

            let one = |byte| vec![READY, opcode(read), READY, reply(byte)];
            let mut bytes = [0; 2];
            bench
                .expect(&[pointer(5), one(7), one(8)], |display| display.read_into(to, &mut bytes));
            assert_eq!(bytes, [7, 8]);
        }
        for bit in 0..8 {
            for (on, base) in [(false, 0xF0), (true, 0xF8)] {
                bench.sets(WriteBit { to: place, bit, on }, &[&[5, 0, 0x24], &[base + bit]]);
            }
        }
        bench.sets(WriteRam { to: place, bytes: &[] }, &[]);
    });
}

#[test]
fn auto_read_status_peek_and_copy() {
    Bench::run(Variant::T6963c, |bench| {
        let mut bytes = [0; 2];
        let run = [reply(1), reply(2), opcode(0xB2)].map(|event| [AUTO_READ_READY, event]).concat();
        bench.expect(&[pointer(0x0961), commands(&[&[0xB1]]), run], |display| {
            display.read_into(Ram::new(Region::Page(1), 1), &mut bytes)
        });
        assert_eq!(bytes, [1, 2]);

        for (bits, flags) in [
            (0x23, [true, false, false]),
            (0x43, [false, true, false]),
            (0x83, [false, false, true]),
        ] {
            let read = bench.expect(&[vec![READY, status(bits)]], |display| display.read(Status));
            assert_eq!([read.operating, read.screen_error, read.blink_shown], flags);
        }
    });
}

#[test]
fn glyphs_lie_at_eight_times_their_code() {
    Bench::run(Variant::T6963c, |bench| {
        let shape = [1, 2, 3, 4, 5, 6, 7, 8];
        for (first, address) in [(0x00, 0x1800), (0x80, 0x1C00), (0xFF, 0x1FF8)] {
            bench.expect(&[pointer(address), auto_write(&shape)], |display| {
                display.set(Glyphs { first, shapes: &[shape] })
            });
        }
    });
}

#[test]
fn a_console_sends_all_at_first_and_then_what_changed() {
    Bench::run(Variant::T6963c, |bench| {
        let mut console = Console::<Nhd>::new();
        let plane = |home| [pointer(home), auto_write(&[0; 30]).repeat(8)].concat();
        bench.expect(&[plane(0x0000), plane(0x00F0)], |display| display.set(&mut console));

        // A gap of five cells is sent, and one of six is skipped.
        write!(console, "\nA     B      C").unwrap();
        let runs = [
            pointer(30),
            auto_write(&[0x21, 0, 0, 0, 0, 0, 0x22]),
            commands(&[&[43, 0, 0x24], &[0x23, 0xC0]]),
        ];
        bench.expect(&runs, |display| display.set(&mut console));

        write!(console, "\rA").unwrap();
        bench.sets(&mut console, &[]);
    });
}

#[test]
fn the_extras_of_the_ra6963() {
    use Attribute::*;
    use BlinkTime::*;

    Bench::run(Variant::Ra6963, |bench| {
        for (time, value) in
            [Ms66, Ms250, Ms500, Ms750, Ms1000, Ms1250, Ms1500, Ms2000].into_iter().zip(0..)
        {
            bench.sets(time, &[&[value, value, 0x50]]);
        }
        bench.sets(CursorAutoMove(true), &[&[1, 1, 0x60]]);
        bench.sets(RomFont::Font02, &[&[3, 3, 0x70]]);
        bench.sets(Inverted(true), &[&[1, 1, 0xD0]]);
        bench.expect(&[], Lcd::flush);

        let mut console = Console::<Nhd>::new();
        for attribute in
            [Normal, Reverse, Hidden, Blink, BlinkReverse, BlinkHidden, Bold, BlinkBold]
        {
            console.set_attribute(attribute);
            console.write_code(0);
        }
        let mut first = [0; 30];
        first[..8].copy_from_slice(&[0x00, 0x05, 0x03, 0x08, 0x0D, 0x0B, 0x07, 0x0F]);
        let blank = |rows| auto_write(&[0; 30]).repeat(rows);
        bench.expect(
            &[pointer(0), blank(8), pointer(0x00F0), auto_write(&first), blank(7)],
            |display| display.set(&mut console),
        );
    });
}

#[test]
fn under_the_error_flag_a_peek_polls_on_and_a_copy_is_tried_again() {
    // With rows of 40 bytes the first page lies at 0280, and a resume is a refresh.
    let script = Script::default();
    let builder =
        T6963c::builder(script.clone(), NHD).configure(|it| (it.pitch, it.polls) = (Some(40), 1));
    let registers = [
        vec![READY, opcode(0xB2)],
        commands(&[&[0xB2], &[0x80], &[0, 0, 0x40], &[40, 0, 0x41], &[0x80, 0x02, 0x42]]),
        commands(&[&[40, 0, 0x43], &[3, 0, 0x22], &[0xA0], &[0, 0, 0x21], &[0x9C]]),
    ];
    let mut display = script.expect(&registers, || builder.resume(&mut script.clone())).unwrap();

    let asked = |code, bits| vec![READY, opcode(code), READY, status(bits)];
    let polled = vec![status(0x63), status(0x63), status(0x23), READY, reply(0x5A)];
    let events = [pointer(0x02AA), asked(0xE0, 0x63), polled];
    let peek = || display.read(ScreenPeek { column: 2, row: 1 });
    assert_eq!(script.expect(&events, peek), Ok(0x5A));
    let events = [pointer(0x02A8), asked(0xE8, 0x63), pointer(0x02A8), asked(0xE8, 0x23)];
    script.expect(&events, || display.read(ScreenCopy { row: 1 })).unwrap();
}

#[test]
fn a_timed_bus_leaves_16_clocks_of_the_slowest_preset_for_each_byte_of_a_run() {
    let script = Script::default();
    let builder = T6963c::builder(Timed::new(script.clone(), script.clone()), NHD);
    let mut display = builder.init(&mut script.clone()).unwrap();
    let sent = [
        (data(0), 60),
        (data(0), 60),
        (opcode(0x24), 60),
        (opcode(0xB0), 120),
        (data(1), 10),
        (data(2), 10),
        (opcode(0xB2), 120),
    ];
    let events = sent.map(|(byte, micros)| vec![byte, Event::WaitUs(micros)]);
    let write = WriteRam { to: Ram::new(Region::Text, 0), bytes: &[1, 2] };
    script.expect(&events, || display.set(write)).unwrap();
}

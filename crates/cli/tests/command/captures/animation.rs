//! Every frame, with its time.

use std::io::Cursor;

use dotglass_sim::Interface::Spi4;

use super::scene::{INIT, REPLAY, WHOLE_WINDOW};
use super::wave::{COMMAND, DATA, Wave};
use crate::support::Folder;

/// For each frame of the animation, its lit dots and its milliseconds.
fn frames(file: impl AsRef<[u8]>) -> Vec<(usize, u32)> {
    let folder = Folder::new();
    folder.write("capture", file);
    folder.run(&format!("{REPLAY} --animation frames.png"));
    let mut reader = png::Decoder::new(Cursor::new(folder.read("frames.png"))).read_info().unwrap();
    let count = reader.info().animation_control.unwrap().num_frames;
    let mut pixels = vec![0; 128 * 64 * 3];
    let frame = |_| {
        reader.next_frame(&mut pixels).unwrap();
        let control = reader.info().frame_control.unwrap();
        let millis = 1000 * u32::from(control.delay_num) / u32::from(control.delay_den);
        (pixels.iter().filter(|&&level| level == 255).count() / 3, millis)
    };
    (0..count).map(frame).collect()
}

#[test]
fn each_frame_lasts_as_long_as_it_did_whether_or_not_a_pause_follows_it() {
    let mut wave = Wave::new(Spi4);
    wave.send(DATA, &[0; 1024]);
    wave.send(COMMAND, &INIT);
    // A frame takes 33 ms to send.
    for (byte, pause_in_millis) in [(0x01, 0), (0x03, 200), (0x07, 0), (0x07, 700)] {
        wave.send(COMMAND, &WHOLE_WINDOW);
        wave.send(DATA, &[byte; 1024]);
        wave.rest(pause_in_millis * 2000);
    }
    assert_eq!(frames(wave.sr()), [(0, 66), (1024, 33), (2048, 233), (3072, 733)]);
}

#[test]
fn a_scroll_moves_while_the_bus_rests() {
    let lit = format!("C 20 00\nD ff{}\nC 8d 14 af", " 00".repeat(1023));
    let frames = frames(format!("{lit} 26 00 00 00 07 00 ff 2f\nW 1000000"));
    // A step takes 5 of some 107 frames a second.
    assert!((20..=24).contains(&frames.len()), "{frames:?}");
    assert!(frames[1..].iter().all(|&(dots, _)| dots == 8));
}

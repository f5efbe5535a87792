//! The address bytes of a page-addressed chip, with the ST7565R's opcodes and 132 columns.

use dotglass_core::{
    bus::Dc,
    driver::{Handshake, Paging, Span, Steps, Window},
};

struct Commands(Vec<u8>);

impl Steps for Commands {
    fn send(&mut self, dc: Dc, bytes: &[u8]) {
        assert_eq!(dc, Dc::Command);
        self.0.extend(bytes);
    }

    fn zeros(&mut self, _: usize) {
        panic!("an address has no data");
    }

    fn handshake(&mut self, _: Handshake) {}
}

fn written(start: u16, end: u16, page: u16) -> Option<Window> {
    Some(Window::new(Span::new(start, end), Span::one(page)))
}

fn address(previous: Option<Window>, column: u16, page: u16) -> Vec<u8> {
    let mut out = Commands(vec![]);
    let cell = Window::new(Span::one(column), Span::one(page));
    Paging::new(0xB0, 0x10, 0x00, 132).open(previous, cell, &mut out);
    out.0
}

#[test]
fn a_page_or_high_nibble_that_still_holds_is_left_out() {
    let previous = written(0x21, 0x24, 3);
    assert_eq!(address(None, 0x2A, 3), [0xB3, 0x12, 0x0A]);
    assert_eq!(address(previous, 0x2A, 3), [0x0A]);
    assert_eq!(address(previous, 0x2A, 4), [0xB4, 0x0A]);
    assert_eq!(address(previous, 0x5A, 3), [0x15, 0x0A]);
    assert_eq!(address(previous, 0x5A, 4), [0xB4, 0x15, 0x0A]);
}

#[test]
fn a_high_nibble_that_has_counted_on_is_sent_again() {
    assert_eq!(address(written(0x2E, 0x30, 3), 0x21, 3), [0x12, 0x01]);
    assert_eq!(address(written(0x2E, 0x30, 3), 0x35, 3), [0x13, 0x05]);
}

#[test]
fn after_the_last_column_or_several_pages_the_whole_address_is_sent() {
    assert_eq!(address(written(130, 131, 3), 128, 3), [0x00]);
    assert_eq!(address(written(130, 132, 3), 128, 3), [0xB3, 0x18, 0x00]);
    let pages = Window::new(Span::new(1, 4), Span::new(3, 5));
    assert_eq!(address(Some(pages), 8, 3), [0xB3, 0x10, 0x08]);
}

//! What a chip tells of itself, and the sequences that follow from it.

use embedded_hal::digital::PinState;

use super::{
    color::{ColorOrder, Depth},
    command::send,
    modes::{Modes, Rows},
    opcode,
};
use crate::{
    Direction, Refusal,
    driver::{Chip, Effect, Layout, Power, Steps, Waits, bit},
};

/// The pulse needs 10 µs.
const RESET_LOW_US: u32 = 20;

/// The time that the supplies take to follow a reset, a sleep or a wake.
const SETTLE_US: u32 = 120_000;

/// How RAM reaches the glass.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Mapping {
    access: u8,
    inverts: bool,
}

impl Mapping {
    /// With these orders of the columns (MX), the rows (MY) and the colours, on a chip that
    /// `inverts` or does not.
    #[inline]
    pub fn new(columns: Direction, rows: Direction, colors: ColorOrder, inverts: bool) -> Self {
        let access = bit(opcode::COLUMNS_REVERSED, columns == Direction::Reversed)
            | bit(opcode::ROWS_REVERSED, rows == Direction::Reversed)
            | bit(opcode::BGR, colors == ColorOrder::Bgr);
        Self { access, inverts }
    }

    pub(super) fn reverses_rows(self) -> bool {
        self.access & opcode::ROWS_REVERSED != 0
    }
}

/// A chip that has the common commands.
pub trait Dcs: Chip {
    /// Whether the normal, the partial and the scrolling mode end each other, and the partial one
    /// bars a change of depth, the idle mode and the single IDs. Otherwise a scroll lasts until its
    /// start is set back.
    const EXCLUSIVE_MODES: bool;

    /// Whether TEON is ignored while the signal is on.
    const TEARING_LOCKS: bool = false;

    /// The high bits of COLMOD, which give the depth of an RGB port.
    const RGB_PORT_DEPTH: u8 = 0;

    /// The state of the common settings.
    fn modes(&self) -> &Modes;

    /// The same, to store one.
    fn modes_mut(&mut self) -> &mut Modes;

    /// How RAM reaches the glass.
    fn mapping(&self) -> Mapping;

    /// The height of RAM.
    fn ram_lines(&self) -> u16;

    /// What the areas of a scroll add up to, if the chip scrolls.
    fn scroll_lines(&self) -> Result<u16, Refusal> {
        Ok(self.ram_lines())
    }

    /// The clocks before the first bit of RAM on a serial bus.
    fn ram_dummy_clocks(&self) -> u8;

    /// Sends whether the chip inverts.
    fn send_inverted(&self, out: &mut impl Steps) {
        send(opcode::INVERT | u8::from(self.mapping().inverts), &[], out);
    }
}

/// Begins an init: resets the chip, with or without a pin, and wakes it unless it is to sleep.
pub fn wake_from_reset(chip: &impl Dcs, out: &mut impl Waits) {
    out.reset(RESET_LOW_US, SETTLE_US);
    switch(opcode::SOFTWARE_RESET, out);
    if !chip.modes().asleep {
        switch(opcode::SLEEP_OUT, out);
    }
}

/// All of [`Chip::resume`]. Waking does nothing to the picture of a chip that is awake, but may
/// load its registers anew, so they follow it.
pub fn resume(chip: &impl Dcs, layout: &Layout, out: &mut impl Waits) {
    out.reset_pin(PinState::High);
    switch(if chip.modes().asleep { opcode::SLEEP_IN } else { opcode::SLEEP_OUT }, out);
    chip.refresh(layout, out);
}

/// Begins a recovery or a refresh. After a write that was cut short the first byte may arrive
/// garbled, so nothing must depend on it.
pub fn resync(out: &mut impl Steps) {
    send(opcode::NOP, &[], out);
}

/// Sets every common register but the display's switch, whatever mode the chip is in.
pub fn send_common<C: Dcs>(chip: &C, layout: &Layout, out: &mut impl Steps) {
    let modes = chip.modes();
    end_scroll(chip, out);
    // The modes in force come back within a few bytes.
    if C::EXCLUSIVE_MODES || !matches!(modes.rows, Rows::Partial(_)) {
        send(opcode::NORMAL_MODE, &[], out);
    }
    send_depth::<C>(layout, out);
    modes.idle.send(out);
    enter_rows(chip, out);
    chip.send_inverted(out);
    send(opcode::MEMORY_ACCESS, &[chip.mapping().access], out);
    modes.tearing.send(C::TEARING_LOCKS, out);
    modes.curve.send(out);
}

/// Enters the scroll or the partial mode in force.
pub(super) fn enter_rows(chip: &impl Dcs, out: &mut impl Steps) {
    chip.modes().rows.enter(chip.scroll_lines().unwrap_or_default(), out);
}

/// Sets back a scroll that is not in force, where no change of mode does.
pub(super) fn end_scroll<C: Dcs>(chip: &C, out: &mut impl Steps) {
    if !C::EXCLUSIVE_MODES && !matches!(chip.modes().rows, Rows::Scrolled { .. }) {
        let moving = chip.ram_lines();
        Rows::Scrolled { top: 0, moving, start: 0 }.enter(moving, out);
    }
}

/// Describes `steps` that the partial mode may bar, and leaves that mode meanwhile if so.
pub(super) fn outside_partial<C: Dcs, S: Steps>(chip: &C, out: &mut S, steps: impl FnOnce(&mut S)) {
    let barred = C::EXCLUSIVE_MODES && matches!(chip.modes().rows, Rows::Partial(_));
    if barred {
        send(opcode::NORMAL_MODE, &[], out);
    }
    steps(out);
    if barred {
        send(opcode::PARTIAL_MODE, &[], out);
    }
}

pub(super) fn send_depth<C: Dcs>(layout: &Layout, out: &mut impl Steps) {
    send(opcode::DEPTH, &[C::RGB_PORT_DEPTH | Depth::of(layout) as u8], out);
}

/// Sends a command that switches the supplies, and waits for them.
fn switch(opcode: u8, out: &mut impl Waits) {
    send(opcode, &[], out);
    out.wait_us(SETTLE_US);
}

#[diagnostic::do_not_recommend]
impl<C: Dcs> Power for C {
    fn store_asleep(&mut self, asleep: bool) -> Effect {
        self.modes_mut().asleep = asleep;
        Effect::None
    }

    fn sleep(&self, _: &Layout, out: &mut impl Waits) {
        switch(opcode::SLEEP_IN, out);
    }

    fn wake(&self, _: &Layout, out: &mut impl Waits) {
        switch(opcode::SLEEP_OUT, out);
    }

    fn power_off(&self, _: &Layout, out: &mut impl Waits) {
        switch(opcode::SLEEP_IN, out);
    }
}

//! What the core needs to know about a controller.

use dotglass_bus::{Interface, Timing};
use embedded_hal::digital::PinState;

use super::{Addressing, Layout, Protocol, Steps, Waits, Window};
use crate::{Refusal, format::Format};

/// A controller. The value is its settings, which the display keeps so that it can send them again.
pub trait Chip: Copy + 'static {
    /// Whether bytes simply go out, or each waits for a status.
    type Protocol: Protocol;

    /// The buses that it has.
    const INTERFACES: &'static [Interface];

    /// The times to keep on a bus made of GPIO.
    const TIMING: Timing = Timing::SLOW;

    /// Whether it answers on a serial bus.
    const SERIAL_READS: bool = false;

    /// Checks the ranges of all settings, and that the glass fits.
    /// Settings that fail here reach no other method.
    fn check(&self, layout: &Layout) -> Result<(), Refusal>;

    /// From any state, with or without a reset pin: resets the chip, sends every setting and
    /// [clears](Chip::clear) its RAM, with the glass left dark.
    fn init(&self, layout: &Layout, out: &mut impl Waits);

    /// Ends an init, once the frame is in RAM: lights the glass unless the display was asleep.
    fn start(&self, layout: &Layout, out: &mut impl Waits);

    /// After a transfer of a flush, a refresh, a [`Setting`](super::Setting) or a
    /// [`Query`](super::Query) was cut short at any byte: brings the chip's parser back in step,
    /// then sends every register that the cut can have spoilt.
    fn recover(&self, layout: &Layout, out: &mut impl Steps);

    /// From any state that noise can leave a running chip in: sends every register, the display's
    /// switch too, and never blanks the glass.
    fn refresh(&self, layout: &Layout, out: &mut impl Steps) {
        self.recover(layout, out);
    }

    /// Takes over a chip that other firmware has set up, awake or asleep, and keeps its RAM.
    fn resume(&self, layout: &Layout, out: &mut impl Waits) {
        out.reset_pin(PinState::High);
        self.refresh(layout, out);
    }

    /// Frames an opcode and its parameters: by default both in the command state.
    fn command(&self, opcode: u8, parameters: &[u8], out: &mut impl Steps) {
        out.command(&[opcode]);
        out.command(parameters);
    }

    /// The shapes that [`open`](Chip::open) takes, and their prices.
    fn addressing(&self, layout: &Layout) -> Addressing;

    /// Gets the chip ready for the cells of `window`, row by row. `previous` is the window that was
    /// filled just before, if nothing came since: what still holds of its address can be left out.
    fn open(&self, layout: &Layout, previous: Option<Window>, window: Window, out: &mut impl Steps);

    /// Follows the last cell of `window`.
    #[inline]
    fn close(&self, _layout: &Layout, _window: Window, _out: &mut impl Steps) {}

    /// Whether RAM may be written now.
    #[inline]
    fn writable(&self) -> Result<(), Refusal> {
        Ok(())
    }

    /// Refuses a request that the chip would ignore now. Those made by
    /// [`field_settings!`](crate::field_settings) and [`Power`](super::Power) ask it.
    #[inline]
    fn unlocked(&self) -> Result<(), Refusal> {
        Ok(())
    }

    /// Drops what an init does not bring back. Called before each.
    #[inline]
    fn forget(&mut self) {}

    /// Fills `window` of RAM with zeros.
    #[inline]
    fn clear(&self, layout: &Layout, mut window: Window, out: &mut impl Steps) {
        while !window.is_empty() {
            let piece = self.addressing(layout).piece(window, layout.cells.columns.len());
            self.open(layout, None, piece, out);
            out.zeros(piece.area().wrapping_mul(layout.cell_bytes));
            self.close(layout, piece, out);
            window.rows.start = piece.rows.end;
        }
    }
}

/// Says that a chip's RAM can be in the format `F`.
#[diagnostic::on_unimplemented(
    message = "the chip of `{Self}` has no pixel format `{F}`",
    note = "take the format of the nearest preset in the driver's `panels` module"
)]
pub trait Shows<F: Format>: Chip {}

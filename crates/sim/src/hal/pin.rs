//! Single GPIO pins.

use dotglass_bus::FlexPin;
use embedded_hal::digital::{ErrorType, InputPin, OutputPin};

use crate::wires::{Board, Lines};
use crate::{Error, Line, Sim, Wire};

/// A GPIO pin on one [`Line`], which takes no time at all. It starts as an output.
#[derive(Clone, Debug)]
pub struct Pin {
    sim: Sim,
    line: Line,
}

impl Sim {
    /// An `OutputPin`, `InputPin` and [`FlexPin`] on `line`.
    ///
    /// A line that the module's bus does not use leads nowhere; so I2C cannot be bit-banged.
    pub fn pin(&self, line: Line) -> Pin {
        if line == Line::Cs {
            self.with_device(|device| device.untie_cs());
        }
        Pin { sim: self.clone(), line }
    }

    /// The pins D0 to D7.
    pub fn data_pins(&self) -> [Pin; 8] {
        Line::DATA.map(|line| self.pin(line))
    }
}

impl Pin {
    fn operate<T>(&self, act: impl FnOnce(&mut Board, usize) -> T) -> Result<T, Error> {
        self.sim.gpio(Wire::Pin(self.line), |board, slot| {
            board.traffic(slot).pin_operations += 1;
            act(board, slot)
        })
    }

    fn turn(&self, turn: fn(&mut Lines, u16)) -> Result<(), Error> {
        let mask = self.line.mask();
        self.operate(|board, slot| board.change(slot, mask, |lines| turn(lines, mask)))
    }
}

impl ErrorType for Pin {
    type Error = Error;
}

impl OutputPin for Pin {
    fn set_low(&mut self) -> Result<(), Error> {
        self.operate(|board, slot| board.set_line(slot, self.line, false))
    }

    fn set_high(&mut self) -> Result<(), Error> {
        self.operate(|board, slot| board.set_line(slot, self.line, true))
    }
}

impl InputPin for Pin {
    fn is_high(&mut self) -> Result<bool, Error> {
        self.operate(|board, slot| board.sample(slot, self.line.mask()) != 0)
    }

    fn is_low(&mut self) -> Result<bool, Error> {
        self.is_high().map(|high| !high)
    }
}

impl FlexPin for Pin {
    fn set_as_input(&mut self) -> Result<(), Error> {
        self.turn(Lines::release)
    }

    fn set_as_output(&mut self) -> Result<(), Error> {
        self.turn(Lines::make_outputs)
    }
}

//! Eight GPIOs as one data port.

use core::convert::Infallible;

use dotglass_t6963c::bus::{Port, ReadPort};
use rp2040_hal::{
    Sio,
    gpio::{DynPinId, FunctionSioInput, Pin, PullDown},
    pac,
};

type DataPin = Pin<DynPinId, FunctionSioInput, PullDown>;

const MASK: u32 = 0xff;

/// GP0 to GP7 as D0 to D7. One store sets all eight, and one turns them around.
///
/// The HAL turns pins around only one by one, so this goes to the registers.
pub struct LowByte {
    _pins: [DataPin; 8],
}

impl LowByte {
    /// Takes the pins, so that nothing else can drive them.
    ///
    /// # Panics
    ///
    /// Unless they are GP0 to GP7, in that order.
    pub fn new(pins: [DataPin; 8]) -> Self {
        assert!(pins.iter().map(|pin| pin.id().num).eq(0..8));
        Self { _pins: pins }
    }
}

impl Port for LowByte {
    type Error = Infallible;

    #[inline]
    fn write(&mut self, byte: u8) -> Result<(), Infallible> {
        // SAFETY: these registers change only the pins whose bits are set, which the port owns.
        unsafe {
            let sio = pac::SIO::steal();
            let flips = (sio.gpio_out().read().bits() ^ u32::from(byte)) & MASK;
            sio.gpio_out_xor().write(|w| w.bits(flips));
            sio.gpio_oe_set().write(|w| w.bits(MASK));
        }
        Ok(())
    }
}

impl ReadPort for LowByte {
    #[inline]
    fn release(&mut self) -> Result<(), Infallible> {
        // SAFETY: as in `write`.
        unsafe { pac::SIO::steal().gpio_oe_clr().write(|w| w.bits(MASK)) };
        Ok(())
    }

    #[inline]
    fn read(&mut self) -> Result<u8, Infallible> {
        Ok(Sio::read_bank0() as u8)
    }
}

//! I2C in transactions of two writes.

use embedded_hal::i2c::{ErrorType, I2c as HalI2c, Operation};
use embedded_hal_async::i2c::I2c as AsyncHalI2c;

use super::target::{Target, control};
use crate::{AsyncBus, Bus, Dc, Error, Interface, Wiring};

/// I2C with no buffer, made by [`I2c::zero_copy`](crate::I2c::zero_copy).
///
/// A write is one transaction of two operations, the control byte and the caller's slice. The HAL
/// must run the two together, as embedded-hal asks: those for the RP2040, the STM32F4 and the ESP32
/// do, and so does embassy-stm32. **On a Raspberry Pi or an nRF the glass stays blank with no
/// error**, and stm32f1xx-hal and atsamd-hal can panic.
#[derive(Debug)]
pub struct ZeroCopyI2c<I2C>(pub(super) Target<I2C>);

impl<I2C> ZeroCopyI2c<I2C> {
    /// Gives back the peripheral.
    pub fn release(self) -> I2C {
        self.0.i2c
    }
}

impl<I2C: ErrorType> Wiring for ZeroCopyI2c<I2C> {
    type Error = Error<I2C::Error>;
    const INTERFACE: Option<Interface> = Some(Interface::I2c);
    const WRITE_COST: u8 = super::WRITE_COST;
}

impl<I2C: HalI2c> Bus for ZeroCopyI2c<I2C> {
    fn write(&mut self, dc: Dc, bytes: &[u8]) -> Result<(), Self::Error> {
        if bytes.is_empty() {
            return Ok(());
        }
        let (target, control) = (&mut self.0, [control(dc)]);
        target.prepare()?;
        let mut operations = [Operation::Write(&control), Operation::Write(bytes)];
        target.i2c.transaction(target.address, &mut operations).map_err(Error::Transfer)
    }
}

impl<I2C: AsyncHalI2c> AsyncBus for ZeroCopyI2c<I2C> {
    async fn write(&mut self, dc: Dc, bytes: &[u8]) -> Result<(), Self::Error> {
        if bytes.is_empty() {
            return Ok(());
        }
        let (target, control) = (&mut self.0, [control(dc)]);
        target.prepare_async().await?;
        let mut operations = [Operation::Write(&control), Operation::Write(bytes)];
        target.dropped = true;
        let outcome = target.i2c.transaction(target.address, &mut operations).await;
        target.dropped = false;
        outcome.map_err(Error::Transfer)
    }
}

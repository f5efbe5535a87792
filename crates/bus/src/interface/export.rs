//! Our buses, as interfaces for other people's drivers.

use display_interface::{
    AsyncWriteOnlyDataCommand, DataFormat, DisplayError, WriteOnlyDataCommand,
};
use embedded_hal::digital::ErrorType;

use super::format::Pieces;
use crate::{AsyncBus, Bus, Dc, Error, Line};
use crate::{BitBang, I2c, Limited, LimitedI2c, Parallel, Spi3, Spi3Native, Spi4, ZeroCopyI2c};

/// Drops the HAL's error, for which `DisplayError` has no room.
impl<T, P> From<Error<T, P>> for DisplayError {
    fn from(error: Error<T, P>) -> Self {
        match error {
            Error::Pin(Line::Dc, _) => Self::DCError,
            Error::Pin(Line::Cs, _) => Self::CSError,
            _ => Self::BusWriteError,
        }
    }
}

fn send<B>(bus: &mut B, dc: Dc, format: DataFormat<'_>) -> Result<(), DisplayError>
where
    B: Bus<Error: Into<DisplayError>>,
{
    let mut pieces = Pieces::new(format);
    while let Some(piece) = pieces.next()? {
        bus.write(dc, piece).map_err(Into::into)?;
    }
    Ok(())
}

async fn send_async<B>(bus: &mut B, dc: Dc, format: DataFormat<'_>) -> Result<(), DisplayError>
where
    B: AsyncBus<Error: Into<DisplayError>>,
{
    let mut pieces = Pieces::new(format);
    while let Some(piece) = pieces.next()? {
        bus.write(dc, piece).await.map_err(Into::into)?;
    }
    Ok(())
}

/// The orphan rule forbids one impl for every `Bus`, so each wiring gets its own.
macro_rules! export {
    ($([$($generics:tt)*] $bus:ty;)*) => {$(
        impl<$($generics)*> WriteOnlyDataCommand for $bus
        where
            Self: Bus<Error: Into<DisplayError>>,
        {
            fn send_commands(&mut self, commands: DataFormat<'_>) -> Result<(), DisplayError> {
                send(self, Dc::Command, commands)
            }

            fn send_data(&mut self, data: DataFormat<'_>) -> Result<(), DisplayError> {
                send(self, Dc::Data, data)
            }
        }

        impl<$($generics)*> AsyncWriteOnlyDataCommand for $bus
        where
            Self: AsyncBus<Error: Into<DisplayError>>,
        {
            async fn send_commands(&mut self, commands: DataFormat<'_>) -> Result<(), DisplayError> {
                send_async(self, Dc::Command, commands).await
            }

            async fn send_data(&mut self, data: DataFormat<'_>) -> Result<(), DisplayError> {
                send_async(self, Dc::Data, data).await
            }
        }
    )*};
}

export! {
    [SPI, DC] Spi4<SPI, DC>;
    [SPI] Spi3<SPI>;
    [SPI] Spi3Native<SPI>;
    [B] Limited<B>;
    [I2C] I2c<I2C>;
    [I2C, const BYTES: usize] LimitedI2c<I2C, BYTES>;
    [I2C] ZeroCopyI2c<I2C>;
    [SCK, SDA: ErrorType, CS, D, DC] BitBang<SCK, SDA, CS, D, DC>;
    [KIND, PORT, DC, STROBE, D, CS, READ] Parallel<KIND, PORT, DC, STROBE, D, CS, READ>;
}

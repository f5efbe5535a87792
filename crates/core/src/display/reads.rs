//! Reading the chip's registers and RAM.

use dotglass_bus::{AsyncReadBus, ReadBus, Wiring};
use embedded_hal::digital::OutputPin;

use super::handle::Display;
use crate::{
    device::{AsyncLink, Link},
    driver::{Query, Register},
    error::Outcome,
    panel::{Panel, ProtocolOf},
};

impl<P: Panel, B: Wiring, M, R: OutputPin> Display<P, B, M, R> {
    /// Reads a register, such as the status. The driver crate's docs list them.
    pub fn read<Q: Register<P::Chip>>(&mut self, register: Q) -> Outcome<B, R, Q::Value>
    where
        B: Link<ProtocolOf<P>> + ReadBus,
    {
        let mut reply = Q::blank_reply();
        self.device.query(&register, reply.as_mut())?;
        Ok(register.decode_for(self.config(), reply.as_mut())?)
    }

    /// Fills `bytes` from the chip, such as from its RAM. What is drawn gets there at the next flush.
    pub fn read_into(&mut self, query: impl Query<P::Chip>, bytes: &mut [u8]) -> Outcome<B, R>
    where
        B: Link<ProtocolOf<P>> + ReadBus,
    {
        self.device.query(&query, bytes)
    }
}

impl<P: Panel, B: Wiring, M, R: OutputPin> Display<P, B, M, R> {
    /// The async [`read`](Self::read).
    pub async fn read_async<Q: Register<P::Chip>>(&mut self, register: Q) -> Outcome<B, R, Q::Value>
    where
        B: AsyncLink<ProtocolOf<P>> + AsyncReadBus,
    {
        let mut reply = Q::blank_reply();
        self.device.query_async(&register, reply.as_mut()).await?;
        Ok(register.decode_for(self.config(), reply.as_mut())?)
    }

    /// The async [`read_into`](Self::read_into).
    pub async fn read_into_async(
        &mut self,
        query: impl Query<P::Chip>,
        bytes: &mut [u8],
    ) -> Outcome<B, R>
    where
        B: AsyncLink<ProtocolOf<P>> + AsyncReadBus,
    {
        self.device.query_async(&query, bytes).await
    }
}

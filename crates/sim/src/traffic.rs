//! Counters of what a driver costs on the bus.

use std::time::Duration;

/// What went over a module's wires. The default is no traffic at all.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Traffic {
    /// Bytes written in the command state.
    pub command_bytes: u64,
    /// Bytes written in the data state.
    pub data_bytes: u64,
    /// Bytes read, status polls and dummy reads included.
    pub reads: u64,
    /// Falling edges of CS, and I2C starts.
    pub transactions: u64,
    /// The most words in one `SpiDevice` transaction or `SpiBus` call, or the most bytes after the
    /// address in one I2C transaction.
    pub largest_transfer: usize,
    /// SPI and I2C transfers, or writes within one, that carried nothing.
    pub empty_writes: u64,
    /// Calls on single pins, whether or not they changed anything.
    pub pin_operations: u64,
    /// Writes to the whole data port.
    pub port_writes: u64,
    /// Read and write strobes, SPI words written, or I2C bytes with address and control bytes.
    pub bus_cycles: u64,
    /// The time that SPI and I2C clocks and delays took. [`Sim::advance`](crate::Sim::advance) does
    /// not count.
    pub bus_time: Duration,
}

impl Traffic {
    /// Bytes written, in either state.
    pub const fn bytes(&self) -> u64 {
        self.command_bytes + self.data_bytes
    }

    pub(crate) fn spend(&mut self, time: Duration) {
        self.bus_time = self.bus_time.saturating_add(time);
    }

    /// Counts a transfer whose parts have these lengths.
    pub(crate) fn count_transfer(&mut self, lengths: impl IntoIterator<Item = usize>) {
        let mut total = 0;
        for length in lengths {
            total += length;
            self.empty_writes += u64::from(length == 0);
        }
        self.largest_transfer = self.largest_transfer.max(total);
    }
}

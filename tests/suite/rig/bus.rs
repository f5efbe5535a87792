//! Any wiring behind one type, so that each driver is compiled once, and a log of what it is given.

use std::cell::RefCell;
use std::ops::Range;
use std::pin::Pin;
use std::rc::Rc;

use dotglass_bus::{AsyncBus, AsyncReadBus, Bus, Dc, Read, ReadBus, Timing, Wiring};
use dotglass_sim::{Chip, Sim};

use super::blame::Blame;

pub(crate) type Boxed<'a, T> = Pin<Box<dyn Future<Output = T> + 'a>>;
type Sent = Result<(), Blame>;

/// The bus traits as one object.
pub(crate) trait Erased {
    fn adopt(&mut self, timing: Timing);
    fn write(&mut self, dc: Dc, bytes: &[u8]) -> Sent;
    fn write_async<'a>(&'a mut self, dc: Dc, bytes: &'a [u8]) -> Boxed<'a, Sent>;
    fn reader(&mut self) -> Option<&mut dyn Reader>;
}

pub(crate) trait Reader {
    fn read(&mut self, how: Read, bytes: &mut [u8]) -> Sent;
    fn read_async<'a>(&'a mut self, how: Read, bytes: &'a mut [u8]) -> Boxed<'a, Sent>;
}

/// A wiring, and the way to its reading side.
struct Held<B>(B, fn(&mut B) -> Option<&mut dyn Reader>);

pub(crate) trait Writer: Bus<Error: Into<Blame>> + AsyncBus + 'static {}

impl<B: Bus<Error: Into<Blame>> + AsyncBus + 'static> Writer for B {}

pub(crate) fn write_only(bus: impl Writer) -> Box<dyn Erased> {
    Box::new(Held(bus, |_| None))
}

pub(crate) fn readable(bus: impl Writer + ReadBus + AsyncReadBus) -> Box<dyn Erased> {
    Box::new(Held(bus, |bus| Some(bus)))
}

impl<B: Writer> Erased for Held<B> {
    fn adopt(&mut self, timing: Timing) {
        self.0.adopt(timing);
    }

    fn write(&mut self, dc: Dc, bytes: &[u8]) -> Sent {
        Bus::write(&mut self.0, dc, bytes).map_err(Into::into)
    }

    fn write_async<'a>(&'a mut self, dc: Dc, bytes: &'a [u8]) -> Boxed<'a, Sent> {
        let write = AsyncBus::write(&mut self.0, dc, bytes);
        Box::pin(async { write.await.map_err(Into::into) })
    }

    fn reader(&mut self) -> Option<&mut dyn Reader> {
        self.1(&mut self.0)
    }
}

impl<B: Writer + ReadBus + AsyncReadBus> Reader for B {
    fn read(&mut self, how: Read, bytes: &mut [u8]) -> Sent {
        ReadBus::read(self, how, bytes).map_err(Into::into)
    }

    fn read_async<'a>(&'a mut self, how: Read, bytes: &'a mut [u8]) -> Boxed<'a, Sent> {
        let read = AsyncReadBus::read(self, how, bytes);
        Box::pin(async { read.await.map_err(Into::into) })
    }
}

/// A write that a driver asked for.
pub(crate) struct Write {
    /// The numbers of its operations on pins and peripherals.
    pub(crate) operations: Range<u64>,
    pub(crate) len: usize,
    pub(crate) address: usize,
    /// Its bytes if they are commands, and none if they are data.
    pub(crate) commands: Vec<u8>,
    /// Whether it ran to its end without an error.
    pub(crate) finished: bool,
}

pub(crate) type Log = Rc<RefCell<Vec<Write>>>;

pub(crate) struct AnyBus {
    bus: Box<dyn Erased>,
    sim: Sim,
    command: Dc,
    pub(crate) log: Log,
}

impl AnyBus {
    pub(crate) fn new(bus: Box<dyn Erased>, sim: &Sim) -> Self {
        let reversed = sim.module().chip().family() == Chip::T6963c;
        Self {
            bus,
            sim: sim.clone(),
            command: if reversed { Dc::Data } else { Dc::Command },
            log: Log::default(),
        }
    }

    pub(crate) fn reads(&mut self) -> bool {
        self.bus.reader().is_some()
    }

    fn reader(&mut self) -> &mut dyn Reader {
        self.bus.reader().expect("a read on a write-only wiring")
    }

    fn begin(&self, dc: Dc, bytes: &[u8]) {
        let commands = if dc == self.command { bytes } else { &[] };
        let next = self.sim.operations();
        self.log.borrow_mut().push(Write {
            operations: next..next,
            len: bytes.len(),
            address: bytes.as_ptr().addr(),
            commands: commands.to_vec(),
            finished: false,
        });
    }

    fn end(&self, sent: Sent) -> Sent {
        let mut log = self.log.borrow_mut();
        let write = log.last_mut().unwrap();
        (write.operations.end, write.finished) = (self.sim.operations(), sent.is_ok());
        sent
    }
}

impl Wiring for AnyBus {
    type Error = Blame;
    // One cost for both styles, so that their bytes can be compared.
    const WRITE_COST: u8 = 1;

    fn adopt(&mut self, timing: Timing) {
        self.bus.adopt(timing);
    }
}

impl Bus for AnyBus {
    fn write(&mut self, dc: Dc, bytes: &[u8]) -> Sent {
        self.begin(dc, bytes);
        let sent = self.bus.write(dc, bytes);
        self.end(sent)
    }
}

impl AsyncBus for AnyBus {
    async fn write(&mut self, dc: Dc, bytes: &[u8]) -> Sent {
        self.begin(dc, bytes);
        let sent = self.bus.write_async(dc, bytes).await;
        self.end(sent)
    }
}

impl ReadBus for AnyBus {
    fn read(&mut self, how: Read, bytes: &mut [u8]) -> Sent {
        self.reader().read(how, bytes)
    }
}

impl AsyncReadBus for AnyBus {
    async fn read(&mut self, how: Read, bytes: &mut [u8]) -> Sent {
        self.reader().read_async(how, bytes).await
    }
}

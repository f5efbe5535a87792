use std::pin::{Pin, pin};
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::task::{Context, Wake, Waker};
use std::time::Duration;

use dotglass_sim::Interface::{I2c, Spi4};
use dotglass_sim::{ErrorKind, Line, Module, block_on};
use embedded_hal::digital::InputPin;
use embedded_hal_async::delay::DelayNs;
use embedded_hal_async::i2c::I2c as _;
use embedded_hal_async::spi::{SpiBus, SpiDevice};

use crate::support::*;

#[derive(Default)]
struct Wakes(AtomicUsize);

impl Wake for Wakes {
    fn wake(self: Arc<Self>) {
        self.0.fetch_add(1, Ordering::Relaxed);
    }
}

/// Polls `polls` times, each of which must be pending and wake the task.
#[track_caller]
fn poll_pending(mut future: Pin<&mut impl Future>, polls: usize) {
    let wakes = Arc::new(Wakes::default());
    let waker = Waker::from(Arc::clone(&wakes));
    for _ in 0..polls {
        assert!(future.as_mut().poll(&mut Context::from_waker(&waker)).is_pending());
    }
    assert_eq!(wakes.0.load(Ordering::Relaxed), polls);
}

const PAGES: [u8; 4] = [0xb1, 0xb2, 0xb3, 0xb4];
/// The polls before a future is dropped, and what arrives of `PAGES` before a later B7.
const DROPS: [(usize, &str); 2] = [(1, "Cb7"), (2, "Cb1 Cb2 Cb7")];

#[test]
fn a_dropped_spi_transaction_has_sent_nothing_or_half_and_releases_cs() {
    for (polls, expected) in DROPS {
        let sim = settled(OLED, Spi4);
        let mut spi = sim.spi_device();
        poll_pending(pin!(spi.write(&PAGES)), polls);
        assert_eq!(sim.pin(Line::Cs).is_high(), Ok(true));
        block_on(spi.write(&[0xb7])).unwrap();
        assert_received(&sim, expected);
    }
}

#[test]
fn a_dropped_flush_loses_the_bytes_still_held() {
    for (polls, expected) in DROPS {
        let sim = settled(OLED, Spi4);
        let mut bus = sim.spi_bus();
        block_on(bus.write(&PAGES)).unwrap();
        poll_pending(pin!(bus.flush()), polls);
        block_on(bus.write(&[0xb7])).unwrap();
        block_on(bus.flush()).unwrap();
        assert_received(&sim, expected);
    }
}

#[test]
fn a_dropped_i2c_transaction_ends_with_a_stop() {
    let sim = settled(OLED, I2c);
    let mut i2c = sim.i2c();
    poll_pending(pin!(i2c.write(0x3c, &[0x40, 1, 2, 3])), 2);
    block_on(i2c.write(0x3c, &[0x00, 0xb7])).unwrap();
    assert_received(&sim, "D01 Cb7");
}

#[test]
fn a_delay_yields_before_the_time_passes() {
    let sim = settled(OLED, Spi4);
    let mut delay = sim.delay();
    poll_pending(pin!(delay.delay_ms(7)), 1);
    block_on(delay.delay_ms(5));
    assert_eq!(sim.now(), Duration::from_millis(1005));
}

#[test]
fn a_second_device_waits_for_the_bus_or_is_refused_if_it_blocks() {
    let first = settled(LCD, Spi4);
    let second = first.neighbour(Module::named(LCD).unwrap(), Spi4).unwrap();
    second.advance(Duration::from_secs(1));
    let (mut to_first, mut to_second) = (first.spi_device(), second.spi_device());
    let (mut ours, mut theirs) = (pin!(to_first.write(&PAGES)), pin!(to_second.write(&[0xb7])));
    poll_pending(ours.as_mut(), 2);
    poll_pending(theirs.as_mut(), 5);
    let blocked = embedded_hal::spi::SpiDevice::write(&mut second.spi_device(), &[NOP]);
    assert_eq!(blocked.unwrap_err().kind, ErrorKind::BusInUse);

    block_on(ours).and(block_on(theirs)).unwrap();
    assert_received(&first, "Cb1 Cb2 Cb3 Cb4");
    assert_received(&second, "Cb7");
}

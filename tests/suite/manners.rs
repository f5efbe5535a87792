//! The first call that a newcomer writes works on HALs that do not keep embedded-hal's contracts.

use std::pin::pin;
use std::task::{Context, Waker};
use std::time::Duration;

use dotglass_bus::{AsyncBus, Dc, Spi3, Spi4};
use dotglass_core::{Display, Timed};
use dotglass_sim::hal::{Delay, Manner};
use dotglass_sim::{Interface, Line, Sim, Step, block_on};
use dotglass_st7565r::panels::Htg12864;
use dotglass_st7735::{St7735, panels::Htm0144a01};
use dotglass_t6963c::panels::fs_low::Lcd128x64;
use embedded_graphics::pixelcolor::{Rgb565, raw::RawU16};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use embedded_hal::delay::DelayNs;
use embedded_hal_async::spi::SpiDevice;
use embedded_hal_bus::spi::ExclusiveDevice;

use crate::rig::subject::{Mode, Subject, chips, only, preset, small};
use crate::rig::wiring::{self, COARSE, I2C, I2C_ZERO_COPY, I8080_BARE, SPI4, Wiring};
use crate::rig::{Rig, STYLES, Style};

/// Every chip draws a frame of noise on each of `wirings` that it has, blocking and async.
fn draws(subjects: Vec<Subject>, wirings: &[Wiring], manners: &'static [Manner]) {
    let mut runs = 0;
    for subject in only(&[Mode::Dirty], subjects) {
        for wiring in wirings.iter().filter(|it| it.suits(&subject.module)) {
            for style in STYLES {
                Rig::new(&subject, wiring.under(manners), style).painted();
                runs += 1;
            }
        }
    }
    assert!(runs > 0);
}

fn on_i2c(manners: &'static [Manner]) {
    let mut wirings = wiring::on_peripherals();
    wirings.retain(|it| it.interface == Interface::I2c && it.name != I2C_ZERO_COPY.name);
    draws(chips(), &wirings, manners);
}

fn on_spi(manners: &'static [Manner]) {
    let mut wirings = wiring::on_peripherals();
    wirings.retain(|it| it.interface != Interface::I2c);
    draws(chips(), &wirings, manners);
}

#[test]
fn i2c_may_start_afresh_at_each_operation() {
    on_i2c(&[Manner::I2cRestarts]);
}

#[test]
fn i2c_may_lack_transaction() {
    on_i2c(&[Manner::I2cLacksTransaction]);
}

#[test]
fn i2c_may_stop_at_255_bytes() {
    on_i2c(&[Manner::I2cLimit(255)]);
}

#[test]
fn plain_i2c_writes_add_under_2_percent_to_the_time_of_a_frame() {
    for subject in only(&[Mode::Dirty], chips()).iter().filter(|it| I2C.suits(&it.module)) {
        let [plain, zero_copy] = [I2C, I2C_ZERO_COPY].map(|wiring| {
            let mut rig = Rig::new(subject, wiring, Style::Blocking);
            rig.screen.invalidate();
            let traffic = rig.show();
            // The simulator gives a start, a stop and the gap after it no time. They take 2 clocks.
            9 * traffic.bus_cycles + 2 * traffic.transactions
        });
        assert!(plain * 100 <= zero_copy * 102, "{plain} clocks against {zero_copy}");
    }
}

#[test]
fn spi_may_have_the_limit_of_its_platform() {
    on_spi(const { &[Manner::SpiLimit(if cfg!(target_os = "linux") { 4096 } else { 65_535 })] });
}

#[test]
fn spi_may_run_ahead_of_the_wire() {
    on_spi(&[Manner::SpiQueue(8)]);
}

#[test]
fn a_delay_may_round_down_to_microseconds() {
    draws(small(), &COARSE, const { &[Manner::DelayRoundsDown(Duration::from_micros(1))] });
}

#[test]
fn a_delay_may_round_up_to_the_tick_of_a_watch_crystal() {
    draws(small(), &COARSE, const { &[Manner::DelayRoundsUp(Duration::from_nanos(30_518))] });
}

/// nrf-hal's `Timer`, on which a wait of nothing lasts until the counter wraps.
struct NrfTimer(Delay);

impl DelayNs for NrfTimer {
    fn delay_ns(&mut self, nanos: u32) {
        assert!(nanos >= 1000, "a wait of {nanos} ns would hang");
        self.0.delay_ns(nanos);
    }
}

impl embedded_hal_async::delay::DelayNs for NrfTimer {
    async fn delay_ns(&mut self, nanos: u32) {
        DelayNs::delay_ns(self, nanos);
    }
}

#[test]
fn a_wait_of_nothing_is_never_asked_of_the_delay() {
    for style in STYLES {
        let (sim, bus) = SPI4.connect(&preset("htg12864"));
        let lcd = Display::builder(bus, Htg12864).configure(|config| config.power_step_ms = 0);
        let (timed_sim, bus) = I8080_BARE.connect(&preset("lcd-128x64"));
        let timed = Display::builder(Timed::new(bus, NrfTimer(timed_sim.delay())), Lcd128x64)
            .configure(|config| (config.reset_low_ms, config.timed_waits.auto_byte_us) = (0, 0));
        let (delay, timed_delay) = (&mut NrfTimer(sim.delay()), &mut NrfTimer(timed_sim.delay()));
        assert!(match style {
            Style::Blocking => lcd.init(delay).is_ok() && timed.init(timed_delay).is_ok(),
            Style::Async => {
                block_on(lcd.init_async(delay)).is_ok()
                    && block_on(timed.init_async(timed_delay)).is_ok()
            }
        });
    }
}

/// Polls `future` at most `polls` times and drops it. Says whether it finished.
fn finishes(future: impl Future, polls: usize) -> bool {
    let mut future = pin!(future);
    (0..polls).any(|_| future.as_mut().poll(&mut Context::from_waker(Waker::noop())).is_ready())
}

/// The module on embassy-rp's SPI, which it has to itself.
fn on_embassy_rp(name: &str, interface: Interface) -> (Sim, impl SpiDevice) {
    let sim = Sim::named(name, interface).unwrap();
    sim.set_manners(&[Manner::SpiQueue(8)]);
    let device = ExclusiveDevice::new(sim.spi_bus(), sim.pin(Line::Cs), sim.delay()).unwrap();
    (sim, device)
}

#[test]
fn packed_pixels_that_a_timeout_leaves_queued_do_not_run_as_commands() {
    const DISPON: u8 = 0x29;
    for (length, polls) in (1..=70).flat_map(|length| (1..=3).map(move |polls| (length, polls))) {
        let (sim, device) = on_embassy_rp("htm0144a01", Interface::Spi3);
        let mut bus = Spi3::new(device);
        finishes(bus.write(Dc::Data, &vec![0x10; length]), polls);
        block_on(bus.write(Dc::Command, &[DISPON])).unwrap();

        let mut commands = Vec::new();
        for (_, step) in sim.trace().steps() {
            if let Step::Command(bytes) = step {
                commands.extend_from_slice(bytes);
            }
        }
        // The padding may become a 00.
        assert!(
            matches!(commands[..], [DISPON] | [0, DISPON]),
            "{length}, {polls}: {commands:02x?}"
        );
    }
}

#[test]
fn pixels_that_spell_sleep_in_do_not_run_as_commands_after_a_timeout() {
    const SLPIN_TWICE: u16 = 0x1010;
    for polls in 1.. {
        let (sim, device) = on_embassy_rp("htm0144a01", Interface::Spi4);
        let builder = St7735::builder(Spi4::new(device, sim.pin(Line::Dc)), Htm0144a01);
        let mut display = block_on(builder.init_async(&mut sim.delay())).unwrap();
        let area = Rectangle::new(Point::zero(), Size::new(128, 4));
        display.fill_solid(&area, Rgb565::from(RawU16::new(SLPIN_TWICE))).unwrap();

        let finished = finishes(display.flush_async(), polls);
        block_on(display.flush_async()).unwrap();
        assert_eq!(sim.blank(), None, "dropped after {polls} polls");
        if finished {
            return;
        }
    }
}

//! An offset chosen at run time, and taking over or refreshing a chip that is lit.

use dotglass_core::{Direct, Dirty, Display, Error, Refusal, Shadow};
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use embedded_hal_mock::eh1::delay::NoopDelay;

use crate::{
    chip::{Memory, NOISE, RAM, Sent, Toy},
    reference::*,
    tasks::{attempt, finish},
};

/// The window that an init clears at this offset, and the one that holds the glass's first pixel.
fn windows_at<P: Specimen>(left: u16, top: u16) -> Result<Vec<Sent>, Error<&'static str>> {
    let bus = Memory::<1>::new();
    let built = Display::builder(bus.clone(), P::default()).offset(left, top).init(&mut NoopDelay);
    let mut display = built.inspect_err(|_| assert_eq!(bus.take_windows(), []))?;
    let Ok(()) = Pixel(Point::zero(), P::color(1).0).draw(&mut display);
    display.flush()?;
    Ok(bus.take_windows())
}

#[test]
fn an_offset_moves_the_clear_and_every_flush() {
    let sent = |columns, rows| Sent { columns, rows };
    assert_eq!(windows_at::<Pages>(5, 16), Ok(vec![sent((5, 36), (2, 4)), sent((5, 5), (2, 2))]));
    assert_eq!(windows_at::<Rows8>(19, 0), Ok(vec![sent((2, 9), (0, 17)), sent((2, 2), (0, 0))]));
    assert_eq!(
        windows_at::<Places<2>>(7, 1),
        Ok(vec![sent((7, 37), (1, 26)), sent((7, 10), (1, 1))])
    );
}

#[test]
fn an_offset_beyond_the_ram_or_within_a_cell_is_refused_before_anything_is_sent() {
    assert!(windows_at::<Places<2>>(RAM - 31, RAM - 26).is_ok());
    for (left, top) in [(RAM - 30, 0), (0, RAM - 25), (u16::MAX, u16::MAX)] {
        assert_eq!(windows_at::<Places<2>>(left, top), Err(Refusal::Geometry.into()));
    }
    assert_eq!(windows_at::<Pages>(0, 65528), Err(Refusal::Geometry.into()));
    assert_eq!(windows_at::<Pages>(0, 4), Err(Refusal::Alignment.into()));
    assert_eq!(windows_at::<Rows8>(8, 0), Err(Refusal::Alignment.into()));

    let builder = Display::builder(Memory::<1>::new(), Pages).offset(0, 4);
    assert_eq!(builder.resume(&mut NoopDelay).unwrap_err().error, Refusal::Alignment.into());
}

#[test]
fn a_refresh_mends_the_ram_even_after_one_that_was_dropped() {
    let bus = Memory::<1>::new();
    let mut display = bus.display(Toy::ROWS, Shadow::<Pages>::new());
    let lit = Picture::blank::<Pages>().map(|_| 1);
    let spoil = || bus.0.borrow_mut().ram.iter_mut().for_each(|row| row.fill(NOISE));
    let Ok(()) = display.clear(BinaryColor::On);
    display.flush().unwrap();
    spoil();
    display.refresh().unwrap();
    assert_eq!(
        (Picture::shown::<Pages>(&bus.0.borrow()), bus.0.borrow().refreshes),
        (lit.clone(), 1)
    );

    // The registers, three windows with their pixels, and the end.
    for polls in 1..=8 {
        spoil();
        assert_eq!(attempt(polls, display.refresh_async()).is_some(), polls == 8);
        display.flush().unwrap();
        assert_eq!(Picture::shown::<Pages>(&bus.0.borrow()), lit, "after {polls} polls");
    }
}

#[test]
fn without_a_frame_a_refresh_sends_only_the_registers() {
    let bus = Memory::<1>::new();
    bus.display(Toy::WINDOWS, Direct::<Colors16>::new()).refresh().unwrap();
    assert_eq!(bus.take_windows(), []);
    assert_eq!(bus.0.borrow().refreshes, 1);
}

#[test]
fn a_resumed_chip_keeps_its_picture_until_the_first_flush_replaces_all_of_it() {
    for blocking in [true, false] {
        let bus = Memory::<1>::new();
        let mut before = bus.display(Toy::WINDOWS, Dirty::<Pages>::new());
        let Ok(()) = before.clear(BinaryColor::On);
        before.flush().unwrap();
        bus.take_windows();

        let builder = Display::builder(bus.clone(), Pages).buffer(Shadow::new());
        let resumed = if blocking {
            builder.resume(&mut NoopDelay)
        } else {
            finish(builder.resume_async(&mut NoopDelay))
        };
        assert_eq!(bus.take_windows(), []);
        assert_eq!(bus.0.borrow().refreshes, 1);
        resumed.unwrap().flush().unwrap();
        assert_eq!(Picture::shown::<Pages>(&bus.0.borrow()), Picture::blank::<Pages>());
    }
}

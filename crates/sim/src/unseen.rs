//! What breaks no rule, and what the picture does not show.

use std::time::Duration;

use crate::Sim;

impl Sim {
    /// Whether a TFT is lit although `E0` and `E1` have not both loaded their gamma tables since
    /// its last reset. It is false on every other chip.
    ///
    /// The datasheets allow that, and the [`picture`](Sim::picture) is exact either way. Real glass
    /// may look washed out.
    ///
    /// ```
    /// use dotglass_sim::{Interface, Line, Sim};
    /// use embedded_hal::{delay::DelayNs, digital::OutputPin, spi::SpiDevice};
    ///
    /// let sim = Sim::named("tft-240x240", Interface::Spi4)?;
    /// sim.pin(Line::Dc).set_low()?;
    /// sim.spi_device().write(&[0x11])?;
    /// sim.delay().delay_ms(5);
    /// sim.spi_device().write(&[0x29])?;
    /// assert!(sim.is_lit_without_gamma());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn is_lit_without_gamma(&self) -> bool {
        self.with_device(|device| {
            let model = &device.chip.model;
            model.blank().is_none() && model.lacks_gamma()
        })
    }

    /// How long an OLED that has been switched on still needs to light. It is zero on other chips.
    ///
    /// The [`picture`](Sim::picture) shows at once, as the chips take any byte meanwhile. Ask this
    /// after an init or a wake, to see whether a driver waits for the glass.
    pub fn time_until_lit(&self) -> Duration {
        self.with_device(|device| device.chip.model.lit_from().saturating_sub(device.chip.now))
    }
}

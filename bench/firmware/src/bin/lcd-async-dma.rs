#![no_std]
#![no_main]

use core::pin::pin;

use bench_firmware::{clocks, dma, program};
use embedded_graphics::pixelcolor::Rgb565;
use embedded_hal_async::spi::{ErrorType, Operation, SpiDevice};
use lcd_async::options::Rotation::{Deg0, Deg90, Deg180, Deg270};
use lcd_async::options::{ColorOrder, Orientation};
use lcd_async::{Builder, interface::SpiInterface, models::ST7735s, raw_framebuf::RawFrameBuf};
use static_cell::ConstStaticCell;

const SIDE: u16 = 128;
const FRAME_BYTES: usize = 2 * SIDE as usize * SIDE as usize;

static FRAME: ConstStaticCell<[u8; FRAME_BYTES]> = ConstStaticCell::new([0; FRAME_BYTES]);

#[embassy_executor::main]
async fn main(_spawner: embassy_executor::Spawner) {
    let (spi, dc, reset, mut delay) = dma::spi(clocks::ST7735);
    let work = pin!(async move {
        // The module is upright half a turn from where the chip starts.
        let rotation = [Deg180, Deg270, Deg0, Deg90][program::quarter_turns()];
        let builder = Builder::new(ST7735s, SpiInterface::new(NeverEmpty(spi), dc))
            .display_size(SIDE, SIDE)
            .display_offset(2, 1)
            .color_order(ColorOrder::Bgr)
            .orientation(Orientation::new().rotate(rotation))
            .reset_pin(reset);
        let mut display = builder.init(&mut delay).await.ok().unwrap();
        let bytes = FRAME.take().as_mut_slice();
        let frame = &mut RawFrameBuf::<Rgb565, _>::new(bytes, SIDE.into(), SIDE.into());
        program::play_on_async(frame, async |frame| {
            display.show_raw_data(0, 0, SIDE, SIDE, frame.as_bytes()).await.ok().unwrap()
        })
        .await
    });
    program::start_async(work, FRAME_BYTES, FRAME_BYTES).await
}

/// Leaves out the writes of no bytes that lcd-async asks for, whose DMA the emulator never ends.
struct NeverEmpty<S>(S);

impl<S: ErrorType> ErrorType for NeverEmpty<S> {
    type Error = S::Error;
}

impl<S: SpiDevice> SpiDevice for NeverEmpty<S> {
    async fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), S::Error> {
        match operations {
            [Operation::Write([])] => Ok(()),
            _ => self.0.transaction(operations).await,
        }
    }
}

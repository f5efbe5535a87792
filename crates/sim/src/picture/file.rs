//! Pictures as PNG files.

use std::path::Path;
use std::{fs, io};

use png::{ColorType, Decoder, Encoder, Transformations};

use super::Picture;

/// The most pixels of a file that is read: 4096x4096, far beyond any glass.
const MAX_PIXELS: u64 = 1 << 24;

impl Picture {
    /// Reads a PNG file of any depth and colour type, up to 2²⁴ pixels. Alpha is ignored.
    pub fn load(path: impl AsRef<Path>) -> io::Result<Self> {
        let mut decoder = Decoder::new(io::BufReader::new(fs::File::open(path)?));
        decoder.set_transformations(Transformations::normalize_to_color8());
        let mut reader = decoder.read_info()?;
        let (width, height) = reader.info().size();
        if u64::from(width) * u64::from(height) > MAX_PIXELS {
            let message = format!("{width}x{height} is more than {MAX_PIXELS} pixels");
            return Err(io::Error::new(io::ErrorKind::InvalidData, message));
        }
        let samples = reader.output_color_type().0.samples();
        let mut bytes = vec![0; width as usize * height as usize * samples];
        reader.next_frame(&mut bytes)?;
        let pixels = bytes.chunks_exact(samples).map(|pixel| match *pixel {
            [red, green, blue, ..] => [red, green, blue],
            _ => [pixel[0]; 3],
        });
        Ok(Self { width, height, pixels: pixels.collect() })
    }

    /// Writes an 8-bit RGB PNG file.
    pub fn save(&self, path: impl AsRef<Path>) -> io::Result<()> {
        fs::write(path, self.to_png()?)
    }

    /// The bytes of an 8-bit RGB PNG file. Fails for a picture without pixels.
    pub fn to_png(&self) -> io::Result<Vec<u8>> {
        let mut file = Vec::new();
        let mut encoder = Encoder::new(&mut file, self.width, self.height);
        encoder.set_color(ColorType::Rgb);
        let mut writer = encoder.write_header()?;
        writer.write_image_data(self.pixels.as_flattened())?;
        writer.finish()?;
        Ok(file)
    }
}

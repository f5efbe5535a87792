//! The emulator's event log, whose format `src/log.js` describes.

use std::io::{self, BufRead};
use std::time::Duration;

/// A line of the log.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Record {
    /// The emulated time since boot.
    pub at: Duration,
    /// What happened.
    pub event: Event,
}

/// Something that the firmware did. A set of pins is a mask with GPIO 0 as its lowest bit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event {
    /// A GPIO changed its level or its direction.
    Pins {
        /// The outputs.
        driven: u32,
        /// The outputs that are high.
        high: u32,
    },
    /// An SPI word was sent, or part of an I2C write.
    Serial(Route, dotglass_sim::Event),
    /// When profiling, the cost of one instruction between the last mark and the next.
    Cycles {
        /// Where the instruction is.
        address: u32,
        /// The cycles of all its executions.
        count: u32,
    },
    /// The firmware wrote to watchdog scratch register 0.
    Mark(Mark),
    /// The run is over.
    End(Outcome),
}

/// The pins and the rate of a serial peripheral.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Route {
    /// The pins that carry SCK or SCL.
    pub clock: u32,
    /// The pins that carry MOSI or SDA.
    pub data: u32,
    /// The clock rate.
    pub hertz: u32,
}

/// A point that the firmware marked.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Mark {
    /// What it wrote.
    pub value: u32,
    /// The bytes of stack in use.
    pub stack: u32,
    /// The most bytes of stack in use since the mark before.
    pub peak_stack: u32,
}

/// How a run went.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Outcome {
    /// Why it ended.
    pub ending: Ending,
    /// The most bytes of stack ever in use.
    pub peak_stack: u32,
}

/// Why a run ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ending {
    /// The firmware set the mark that was waited for.
    Mark,
    /// The pins and buses went quiet. A panic that halts ends this way too.
    Idle,
    /// The time ran out.
    TimeLimit,
    /// The firmware did something that the chip cannot. Standard error says what.
    Fault,
}

/// The records of a log, read one at a time. A log that stops before its end gives an error.
#[derive(Debug)]
pub struct Log<R> {
    reader: R,
    line: String,
    decoder: Decoder,
    finished: bool,
}

impl<R: BufRead> Log<R> {
    /// Reads the log in `reader`.
    pub fn new(reader: R) -> Self {
        Self { reader, line: String::new(), decoder: Decoder::default(), finished: false }
    }

    fn read(&mut self) -> io::Result<Record> {
        loop {
            self.line.clear();
            if self.reader.read_line(&mut self.line)? == 0 {
                let message = "the emulator's log stops before the end of the run";
                return Err(io::Error::new(io::ErrorKind::UnexpectedEof, message));
            }
            let event = self.decoder.decode(&self.line).map_err(|Malformed| {
                let message = format!("bad line in the emulator's log: {:?}", self.line);
                io::Error::new(io::ErrorKind::InvalidData, message)
            })?;
            if let Some(event) = event {
                let at = self.decoder.now;
                return Ok(Record { at, event });
            }
        }
    }
}

impl<R: BufRead> Iterator for Log<R> {
    type Item = io::Result<Record>;

    fn next(&mut self) -> Option<Self::Item> {
        if self.finished {
            return None;
        }
        let record = self.read();
        let event = record.as_ref().map(|record| record.event);
        self.finished = matches!(event, Err(_) | Ok(Event::End(_)));
        Some(record)
    }
}

/// What earlier lines have set for later ones.
#[derive(Debug, Default)]
struct Decoder {
    now: Duration,
    route: Route,
    word_bits: u8,
}

impl Decoder {
    /// The event on `line`, unless the line only sets a route.
    fn decode(&mut self, line: &str) -> Result<Option<Event>, Malformed> {
        use dotglass_sim::Event::{I2cByte, I2cStart, I2cStop, Spi};

        let mut fields = Fields(line.split_ascii_whitespace());
        self.now += Duration::from_nanos(fields.number()?);
        Ok(Some(match fields.word()? {
            kind @ ("spi" | "i2c") => {
                self.route = Route {
                    clock: fields.number()?,
                    data: fields.number()?,
                    hertz: fields.number()?,
                };
                if kind == "spi" {
                    self.word_bits = fields.number()?;
                }
                return Ok(None);
            }
            "w" => {
                let (word, bits) = (fields.number()?, self.word_bits);
                Event::Serial(self.route, Spi { word, bits })
            }
            "start" => Event::Serial(self.route, I2cStart(fields.number()?)),
            "b" => Event::Serial(self.route, I2cByte(fields.number()?)),
            "stop" => Event::Serial(self.route, I2cStop),
            "pins" => Event::Pins { driven: fields.number()?, high: fields.number()? },
            "cycles" => Event::Cycles { address: fields.number()?, count: fields.number()? },
            "mark" => Event::Mark(Mark {
                value: fields.number()?,
                stack: fields.number()?,
                peak_stack: fields.number()?,
            }),
            "end" => Event::End(Outcome { ending: fields.ending()?, peak_stack: fields.number()? }),
            _ => return Err(Malformed),
        }))
    }
}

struct Malformed;

struct Fields<'a>(std::str::SplitAsciiWhitespace<'a>);

impl<'a> Fields<'a> {
    fn word(&mut self) -> Result<&'a str, Malformed> {
        self.0.next().ok_or(Malformed)
    }

    fn number<T: TryFrom<u64>>(&mut self) -> Result<T, Malformed> {
        let number = u64::from_str_radix(self.word()?, 16).map_err(|_| Malformed)?;
        number.try_into().map_err(|_| Malformed)
    }

    fn ending(&mut self) -> Result<Ending, Malformed> {
        match self.word()? {
            "mark" => Ok(Ending::Mark),
            "idle" => Ok(Ending::Idle),
            "time" => Ok(Ending::TimeLimit),
            "fault" => Ok(Ending::Fault),
            _ => Err(Malformed),
        }
    }
}

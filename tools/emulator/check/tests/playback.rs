//! Logs, written out here, reach the modules whose wires they are on.

use std::io::ErrorKind;
use std::time::Duration;

use dotglass_emulator::{Attached, Ending, Event, Log, Mark, Outcome};
use dotglass_sim::{Interface, Line, Module, Rule};

/// SPI0 on GP2 and GP3 at 10 MHz, a second after boot.
const SPI: &str = "3b9aca00 spi 4 8 989680 8\n";

fn oled(interface: Interface, wires: &[(u8, Line)]) -> Attached {
    Attached::new(Module::named("htm-oled096").unwrap(), interface, wires).unwrap()
}

/// On `SPI`, with D/C on GP0.
fn spi_oled(cs: u8) -> Attached {
    let wires = [(0, Line::Dc), (2, Line::Sck), (3, Line::Sda), (cs, Line::Cs)];
    oled(Interface::Spi4, &wires)
}

/// Plays `log`, and gives the command and data bytes that `module` got.
fn play(log: &str, module: &mut Attached) -> (u64, u64) {
    for record in Log::new(format!("{log}0 end idle 0\n").as_bytes()) {
        module.feed(record.unwrap());
    }
    let traffic = module.sim().traffic();
    (traffic.command_bytes, traffic.data_bytes)
}

#[test]
fn modules_on_one_bus_take_words_only_while_selected() {
    let log = format!("{SPI}0 pins 31 20\n400 w e3\n400 pins 31 11\n400 w 1\n400 w 2\n");
    assert_eq!(play(&log, &mut spi_oled(4)), (1, 0));
    assert_eq!(play(&log, &mut spi_oled(5)), (0, 2));
}

#[test]
fn words_on_other_pins_do_not_arrive() {
    let mut module = oled(Interface::Spi4, &[(6, Line::Sck), (3, Line::Sda)]);
    assert_eq!(play(&format!("{SPI}400 w e3\n"), &mut module), (0, 0));
}

#[test]
fn the_chip_model_judges_the_clock_rate() {
    let mut module = spi_oled(4);
    play("3b9aca00 spi 4 8 3b9aca0 8\n400 w e3\n", &mut module);
    assert_eq!(module.sim().violations()[0].rule, Rule::Timing);
}

#[test]
fn nine_bit_words_carry_their_own_state() {
    let mut module = oled(Interface::Spi3, &[(2, Line::Sck), (3, Line::Sda)]);
    let log = "3b9aca00 spi 4 8 989680 9\n400 w e3\n400 w 1e3\n400 w 100\n";
    assert_eq!(play(log, &mut module), (1, 2));
}

#[test]
fn i2c_writes_reach_the_addressed_module() {
    let mut module = oled(Interface::I2c, &[(4, Line::Sda), (5, Line::Sck)]);
    let write = |address| format!("6000 start {address}\n6000 b 40\n6000 b ff\n1000 stop\n");
    let log = format!("3b9aca00 i2c 20 10 61a80\n{}{}", write("3c"), write("3d"));
    assert_eq!(play(&log, &mut module), (0, 1));
}

#[test]
fn delays_add_up_and_the_end_finishes_the_log() {
    let log = Log::new(&b"10 mark 7 20 30\n100 end time 40\nnot read"[..]);
    let records = log.map(Result::unwrap).map(|line| (line.at, line.event));
    let mark = Mark { value: 7, stack: 32, peak_stack: 48 };
    let outcome = Outcome { ending: Ending::TimeLimit, peak_stack: 64 };
    let expected = [
        (Duration::from_nanos(16), Event::Mark(mark)),
        (Duration::from_nanos(272), Event::End(outcome)),
    ];
    assert_eq!(records.collect::<Vec<_>>(), expected);
}

#[test]
fn a_cut_or_garbled_log_is_an_error() {
    let error = |log: &str| Log::new(log.as_bytes()).find_map(Result::err).unwrap();
    assert_eq!(error("0 stop\n").kind(), ErrorKind::UnexpectedEof);
    for line in ["0 b 100", "0 pins 1", "0 jump", "x stop", "0 end never 0"] {
        assert_eq!(error(line).kind(), ErrorKind::InvalidData, "{line}");
    }
}

//! I2C, framed as in the SSD1315's datasheet.

use dotglass_bus::{Address, Dc, Error, I2c};
use embedded_hal::i2c::ErrorKind;
use embedded_hal_mock::eh1::i2c::{Mock, Transaction};

use crate::{MODES, lengths, pattern};

const CONTROL_BYTES: [(Dc, u8); 2] = [(Dc::Command, 0x00), (Dc::Data, 0x40)];

fn expecting(transactions: &[Transaction], send: impl FnOnce(Mock)) {
    let mut mock = Mock::new(transactions);
    send(mock.clone());
    mock.done();
}

#[test]
fn a_zero_copy_write_is_one_transaction_at_either_address() {
    let frame = pattern(1024);
    for (address, number) in [(Address::Primary, 0x3C), (Address::Secondary, 0x3D)] {
        for (dc, control) in CONTROL_BYTES {
            let transaction = [
                Transaction::transaction_start(number),
                Transaction::write(number, vec![control]),
                Transaction::write(number, frame.clone()),
                Transaction::transaction_end(number),
            ];
            for mode in MODES {
                expecting(&transaction, |i2c| {
                    mode.write(I2c::new(i2c, address).zero_copy(), dc, &frame).unwrap()
                });
            }
        }
    }
}

#[test]
fn by_default_a_frame_goes_in_plain_writes_of_129_bytes_to_any_address() {
    let frame = pattern(1000);
    for (mode, address) in MODES.into_iter().flat_map(|mode| [0, 0x3F, 0x7F].map(|it| (mode, it))) {
        let framed = |piece: &[u8]| Transaction::write(address, [&[0x40][..], piece].concat());
        expecting(&frame.chunks(128).map(framed).collect::<Vec<_>>(), |i2c| {
            mode.write(I2c::with_address(i2c, address), Dc::Data, &frame).unwrap();
        });
    }
}

#[test]
fn an_address_of_eight_bits_reaches_nobody() {
    for mode in MODES {
        expecting(&[], |i2c| {
            let (mut bus, refused) = (I2c::with_address(i2c, 0x80), Err(Error::AddressOutOfRange));
            assert_eq!(mode.write(&mut bus, Dc::Data, &[0]), refused);
            assert_eq!(mode.write(bus.zero_copy(), Dc::Data, &[0]), refused);
        });
    }
}

#[test]
fn an_empty_write_sends_nothing() {
    for mode in MODES {
        expecting(&[], |i2c| {
            mode.write(I2c::new(i2c, Address::Primary).zero_copy(), Dc::Data, &[]).unwrap();
        });
        expecting(&[], |i2c| mode.write(I2c::new(i2c, Address::Primary), Dc::Data, &[]).unwrap());
    }
}

#[test]
fn a_limit_counts_the_control_byte_that_starts_each_plain_write() {
    fn check<const N: usize>(bytes: &[u8]) {
        for (dc, control) in CONTROL_BYTES {
            let framed = |piece: &[u8]| Transaction::write(0x3D, [&[control][..], piece].concat());
            let writes: Vec<_> = bytes.chunks(N - 1).map(framed).collect();
            for mode in MODES {
                expecting(&writes, |i2c| {
                    mode.write(I2c::new(i2c, Address::Secondary).limit::<N>(), dc, bytes).unwrap();
                });
            }
        }
    }
    for length in lengths() {
        for check in [check::<2>, check::<3>, check::<17>, check::<32>] {
            check(&pattern(length));
        }
    }
}

#[test]
fn a_failed_piece_ends_the_write_with_the_hals_error() {
    let writes = [
        Transaction::write(0x3C, vec![0x40, 1]),
        Transaction::write(0x3C, vec![0x40, 2]).with_error(ErrorKind::ArbitrationLoss),
        Transaction::write(0x3C, vec![0x00, 0xAF]),
    ];
    for mode in MODES {
        expecting(&writes, |i2c| {
            let mut bus = I2c::new(i2c, Address::Primary).limit::<2>();
            let outcome = mode.write(&mut bus, Dc::Data, &[1, 2, 3]);
            assert_eq!(outcome, Err(Error::Transfer(ErrorKind::ArbitrationLoss)));
            mode.write(&mut bus, Dc::Command, &[0xAF]).unwrap();
        });
    }
}

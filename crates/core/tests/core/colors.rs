//! The 12-bit colour.

use dotglass_core::format::Rgb444;
use embedded_graphics::pixelcolor::{raw::RawU16, *};

#[test]
fn twelve_bit_colours_convert_to_the_nearest_and_back() {
    assert_eq!(Rgb444::from(Rgb888::new(8, 9, 255)), Rgb444::new(0, 1, 15));
    assert_eq!(Rgb888::from(Rgb444::new(1, 10, 15)), Rgb888::new(0x11, 0xAA, 0xFF));
    assert_eq!(Rgb444::from(RawU16::new(0xF123)), Rgb444::new(0x11, 0x12, 0x13));
}

#[test]
fn twelve_bit_colours_keep_each_channel_apart() {
    for bits in 0..0x1000 {
        let [r, g, b] = [bits / 256, bits / 16 % 16, bits % 16].map(|level| level as u8);
        let color = Rgb444::new(r, g, b);
        assert_eq!((color.r(), color.g(), color.b()), (r, g, b));
        assert_eq!(RawU16::from(color), RawU16::new(bits));
        assert_eq!(Rgb888::from(color), Rgb888::new(17 * r, 17 * g, 17 * b));
    }
}

#[test]
fn twelve_bit_colours_survive_a_trip_through_every_deeper_colour() {
    fn trip<C: RgbColor + From<Rgb444> + Into<Rgb444>>() {
        for bits in 0..0x1000 {
            let color = Rgb444::from(RawU16::new(bits));
            let deep = C::from(color);
            let levels = [(color.r(), C::MAX_R), (color.g(), C::MAX_G), (color.b(), C::MAX_B)];
            for ((level, max), found) in levels.into_iter().zip([deep.r(), deep.g(), deep.b()]) {
                let exact = f64::from(level) / 15.0 * f64::from(max);
                assert!((f64::from(found) - exact).abs() < 0.6, "{color:?} gave {found} of {max}");
            }
            assert_eq!(deep.into(), color);
        }
    }
    trip::<Rgb555>();
    trip::<Bgr555>();
    trip::<Rgb565>();
    trip::<Bgr565>();
    trip::<Rgb666>();
    trip::<Bgr666>();
    trip::<Bgr888>();
}

#[test]
fn twelve_bit_grays_are_those_of_the_gray_types() {
    for level in 0..16 {
        let gray = Rgb444::new(level, level, level);
        assert_eq!((Gray4::new(level).into(), gray.into()), (gray, Gray4::new(level)));
        assert_eq!((Gray8::new(17 * level).into(), gray.into()), (gray, Gray8::new(17 * level)));
        assert_eq!(BinaryColor::from(gray).is_on(), level >= 8);
    }
    assert_eq!(Rgb444::from(Gray2::new(1)), Rgb444::new(5, 5, 5));
    assert_eq!(Gray2::from(Rgb444::new(10, 10, 10)), Gray2::new(2));
    assert_eq!(Rgb444::from(BinaryColor::On), Rgb444::WHITE);
}

//! Settings that are no more than a field of the chip.

/// Makes each listed type a [`Setting`](crate::driver::Setting) that is stored in one field of a
/// chip and sent by one of its methods.
///
/// `Contrast => contrast, send_contrast;` stores into `chip.contrast` and calls
/// `chip.send_contrast(out)`, which the chip's init calls too. A field may be nested, as in
/// `extras.gpio`. The list follows `Config:`, or for a generic chip `impl[V: Variant] Config<V>:`.
#[macro_export]
macro_rules! field_settings {
    (@one [$($generics:tt)*] $chip:ty, $setting:ty, $($field:ident).+, $send:ident) => {
        impl<$($generics)*> $crate::driver::Setting<$chip> for $setting {
            #[inline]
            fn store(
                &self,
                chip: &mut $chip,
                _: &$crate::driver::Layout,
            ) -> ::core::result::Result<$crate::driver::Effect, $crate::Refusal> {
                $crate::driver::Chip::unlocked(chip)?;
                chip.$($field).+ = *self;
                Ok($crate::driver::Effect::None)
            }

            fn steps(&self, chip: &$chip, _: &$crate::driver::Layout, out: &mut impl $crate::driver::Steps) {
                chip.$send(out);
            }
        }
    };
    (impl $generics:tt $chip:ty: $($setting:ty => $($field:ident).+, $send:ident;)+) => {
        $($crate::field_settings!(@one $generics $chip, $setting, $($field).+, $send);)+
    };
    ($chip:ty: $($settings:tt)+) => {
        $crate::field_settings!(impl[] $chip: $($settings)+);
    };
}

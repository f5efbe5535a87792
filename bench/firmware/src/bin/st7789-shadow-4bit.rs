#![no_std]
#![no_main]

bench_firmware::image!(st7789, shadow_4bit);

#![no_std]
#![no_main]

bench_firmware::dma_image!(st7789, dirty_4bit);

#![no_std]
#![no_main]

bench_firmware::dma_image!(ssd1315, overlap);

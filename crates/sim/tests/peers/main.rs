//! Drivers that others wrote draw the right picture on the simulator.

mod lcd;
mod oled;
mod support;
mod tft;

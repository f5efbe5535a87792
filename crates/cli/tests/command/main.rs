//! Runs the `dotglass` command as a user would.

mod captures;
mod convert;
mod demo;
mod images;
mod manual;
#[cfg(unix)]
mod outputs;
mod panels;
mod replay;
mod screen;
mod show;
mod support;

//! Holding each request to its bytes, or to its refusal.

use dotglass_core::{
    Dirty, Display, Error, Refusal,
    driver::{Action, Setting},
};

use crate::{
    mono::Mono,
    script::{Event, Script, command},
};

type Scripted<P> = Display<P, Script, Dirty<P>, Script>;

/// A display on a [`Script`].
pub struct Probe<P: Mono> {
    script: Script,
    display: Scripted<P>,
}

impl<P: Mono> Probe<P> {
    /// `panel`, initialised as it is.
    pub fn new(panel: P) -> Self {
        Self::init(&Script::default(), panel, |_| ()).unwrap()
    }

    /// `panel`, initialised on `script` after a `change` of its settings.
    pub fn init(
        script: &Script,
        panel: P,
        change: impl FnOnce(&mut P::Chip),
    ) -> Result<Self, Error<()>> {
        let builder = Display::builder(script.clone(), panel).reset_pin(script.clone());
        let display = builder.configure(change).init(&mut script.clone())?;
        Ok(Self { script: script.clone(), display })
    }

    /// Asserts that an init is refused, before it touches the chip.
    #[track_caller]
    pub fn refuses_init(panel: P, why: Refusal, change: impl FnOnce(&mut P::Chip)) {
        let script = Script::default();
        let outcome = script.expect(&[], || Self::init(&script, panel, change));
        assert_eq!(outcome.err(), Some(Error::Refused(why)));
    }

    /// Asserts that `act`, given the display and a delay, causes these events and no others.
    pub fn expect<T>(
        &mut self,
        events: &[Vec<Event>],
        act: impl FnOnce(&mut Scripted<P>, &mut Script) -> T,
    ) -> T {
        self.script.expect(events, || act(&mut self.display, &mut self.script.clone()))
    }

    /// Asserts that `setting` sends these command `bytes`.
    #[track_caller]
    pub fn sets(&mut self, setting: impl Setting<P::Chip>, bytes: &[u8]) {
        self.expect(&[command(bytes)], |display, _| display.set(setting)).unwrap();
    }

    /// Asserts that `action` causes these `events`.
    #[track_caller]
    pub fn performs(&mut self, action: impl Action<P::Chip>, events: &[Vec<Event>]) {
        self.expect(events, |display, delay| display.perform(action, delay)).unwrap();
    }

    /// Makes `setting` fail before its first byte.
    #[track_caller]
    pub fn loses(&mut self, setting: impl Setting<P::Chip>) {
        let outcome = self.expect(&[vec![Event::Fault]], |display, _| display.set(setting));
        assert_eq!(outcome, Err(Error::Bus(())));
    }

    /// Asserts that `setting` is not refused.
    #[track_caller]
    pub fn takes(&mut self, setting: impl Setting<P::Chip>) {
        self.display.set(setting).unwrap();
    }

    /// Asserts that `setting` is refused, as [`refuses_to`](Self::refuses_to) does.
    #[track_caller]
    pub fn refuses(&mut self, why: Refusal, setting: impl Setting<P::Chip>) {
        self.refuses_to(why, |display, _| display.set(setting));
    }

    /// Asserts that `act` is refused, sends nothing, and leaves nothing changed or due.
    #[track_caller]
    pub fn refuses_to(
        &mut self,
        why: Refusal,
        act: impl FnOnce(&mut Scripted<P>, &mut Script) -> Result<(), Error<()>>,
    ) {
        let before = *self.display.config();
        assert_eq!(self.expect(&[], act), Err(Error::Refused(why)));
        assert_eq!(*self.display.config(), before);
        assert_eq!(self.expect(&[], |display, _| display.flush()), Ok(()));
    }
}

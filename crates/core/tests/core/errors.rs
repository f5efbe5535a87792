//! What an error says when it is printed.

use dotglass_core::{Error, Refusal};

#[test]
fn a_message_names_the_cause_and_carries_the_hals_error() {
    let cases: [(Error<&str, u8>, &str); 5] = [
        (Error::Bus("overrun"), "overrun"),
        (Error::Reset(17), "17"),
        (Error::Timeout, "ready"),
        (Error::Refused(Refusal::Scrolling), "scrolling"),
        (Error::NeedsReinit, "`reinit`"),
    ];
    for (error, cause) in cases {
        assert!(error.to_string().contains(cause), "{error:?} reads \"{error}\"");
    }
}

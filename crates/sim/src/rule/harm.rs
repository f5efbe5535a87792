//! What breaking a rule does to the picture.

use super::kind::Rule;

/// What breaking a rule does to the picture, the mildest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Harm {
    /// It departs from the datasheet, and the picture comes out as it was meant.
    Harmless,
    /// The picture may suffer: that depends on the chip's margins, or on what was meant.
    Risky,
    /// Bytes are lost, or land in the wrong place.
    Spoils,
}

/// A way to break a rule. A bare [`Rule`] stands for the usual one.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Breach {
    pub(super) rule: Rule,
    pub(super) harm: Harm,
    /// What tells it from the rule's other causes, if not its message.
    pub(super) cause: Option<&'static str>,
}

impl From<Rule> for Breach {
    fn from(rule: Rule) -> Self {
        rule.doing(match rule {
            Rule::WriteWhileBusy | Rule::WriteWhileScrolling | Rule::BusContention => Harm::Spoils,
            Rule::UnknownOpcode => Harm::Harmless,
            _ => Harm::Risky,
        })
    }
}

impl Rule {
    /// A breach whose `harm` is known.
    pub(crate) const fn doing(self, harm: Harm) -> Breach {
        Breach { rule: self, harm, cause: None }
    }

    /// A breach that may come with every edge, and must be counted without formatting a message.
    pub(crate) fn by(self, cause: &'static str) -> Breach {
        Breach { cause: Some(cause), ..self.into() }
    }
}

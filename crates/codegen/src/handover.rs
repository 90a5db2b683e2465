//! The string in which a system hands its definitions to one that extends it.
//!
//! The first line holds the system's identity, then those of the systems that it extends. The rest is its
//! definitions, as they print.

use crate::model::{Identity, Model, SystemId};
use crate::syntax;

pub struct Handover {
    pub identity: Identity,
    pub extends: Vec<Identity>,
    definitions: String,
}

impl Handover {
    pub fn write(model: &Model, system: SystemId, syntax: &syntax::System) -> String {
        let extended = model[system].extends.iter().map(|extended| extended.system);
        let identities: Vec<_> =
            [system].into_iter().chain(extended).map(|id| model[id].identity.to_string()).collect();
        format!("{}\n{syntax}", identities.join(" "))
    }

    pub fn read(text: &str) -> Option<Self> {
        let (header, definitions) = text.split_once('\n')?;
        let mut identities = header.split(' ').map(Identity::read);
        Some(Self { identity: identities.next()?, extends: identities.collect(), definitions: definitions.to_owned() })
    }

    /// The definitions. Their mistakes have been reported where they were written.
    pub fn syntax(&self) -> syntax::System {
        crate::parse(self.definitions.parse().unwrap_or_default()).0
    }
}

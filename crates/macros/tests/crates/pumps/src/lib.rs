//! A system that extends one of another crate, through a private one.
#![deny(warnings)]

mod internal {
    quantkind::quantity_system! {
        extends test_plumbing;
        pump_head: head;
    }
}

/// The published system.
pub mod system {
    quantkind::quantity_system! {
        extends crate::internal;
        suction_head: pump_head;
    }
}

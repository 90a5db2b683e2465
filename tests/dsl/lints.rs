//! The output allows no lint that a strict crate forbids, and raises none though nothing in it is used.
#![forbid(unused, dead_code, unused_imports, non_upper_case_globals, unreachable_pub, unsafe_code)]

mod idle {
    quantkind::quantity_system! {
        /// A doc comment may head the whole system.
        extends quantkind::si;

        fluid_head: height, is_kind;
        head = fluid_head;
        #[unit(prefixes(myria))]
        smoot = "smoot" 1.702 * metre;
        prefix myria = "my" 10^4;
        origin sea_level: altitude;
    }
}

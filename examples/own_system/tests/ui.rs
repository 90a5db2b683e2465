//! Calls that must not compile, and what the compiler says of them. `TRYBUILD=overwrite` rewrites the snapshots.

#[rustversion::attr(not(stable(1.95)), ignore = "the snapshots hold the wording of Rust 1.95")]
#[test]
fn each_mistake_is_refused_with_its_message() {
    trybuild::TestCases::new().compile_fail("tests/ui/*.rs");
}

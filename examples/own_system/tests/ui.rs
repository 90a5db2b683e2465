//! Calls that must not compile, and what the compiler says of them. `TRYBUILD=overwrite` rewrites the snapshots.

#[test]
fn each_mistake_is_refused_with_its_message() {
    trybuild::TestCases::new().compile_fail("tests/ui/*.rs");
}

//! What must not compile, and what the compiler says of it.
//!
//! `UI_TOPIC=kinds` runs one folder of `tests/ui`, and `TRYBUILD=overwrite` rewrites the snapshots.

#[rustversion::attr(not(stable(1.95)), ignore = "the snapshots hold the wording of Rust 1.95")]
#[test]
fn each_mistake_is_refused_with_its_message() {
    let topic = std::env::var("UI_TOPIC").unwrap_or_else(|_| "*".to_owned());
    trybuild::TestCases::new().compile_fail(format!("tests/ui/{topic}/*.rs"));
}

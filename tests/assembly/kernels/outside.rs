//! What the kernels call. It is a crate apart, so that a call to it is made as one into the library is.

#[cold]
#[inline(never)]
#[track_caller]
pub fn overflow() -> ! {
    panic!("overflow")
}

/// Integers to its caller, and floats within.
#[inline(never)]
pub fn root(number: u32) -> u32 {
    f64::from(number).sqrt() as u32
}

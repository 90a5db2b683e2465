//! What a process and its children cost.

use std::io::read_to_string;
use std::process::{Command, Stdio};
use std::thread;

use wait4::Wait4;

use crate::Result;

/// The cost of one run, and what it printed.
#[derive(Clone)]
pub struct Usage {
    /// User and system time together.
    pub seconds: f64,
    /// The peak resident memory of the largest process.
    pub mebibytes: f64,
    pub output: String,
}

impl Usage {
    /// Runs a command, which must succeed. What it writes to `stderr` shows only if it fails.
    pub fn of(command: &mut Command) -> Result<Self> {
        let spawned = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn();
        let mut child = spawned.map_err(|error| format!("{command:?}: {error}"))?;
        let (stdout, stderr) = (child.stdout.take(), child.stderr.take());
        let errors = thread::spawn(|| stderr.map(read_to_string));
        let output = stdout.map(read_to_string).transpose()?.unwrap_or_default();
        let ended = child.wait4()?;
        if !ended.status.success() {
            let errors = errors.join().unwrap_or_default().transpose()?.unwrap_or_default();
            return Err(format!("{errors}{command:?} failed ({})", ended.status).into());
        }
        Ok(Self {
            seconds: (ended.rusage.utime + ended.rusage.stime).as_secs_f64(),
            mebibytes: f64::from(u32::try_from(ended.rusage.maxrss / 1024)?) / 1024.0,
            output,
        })
    }

    /// The quickest of some runs. Other work on the machine only ever adds time.
    pub fn best_of(runs: u32, mut run: impl FnMut() -> Result<Self>) -> Result<Self> {
        (1..runs).try_fold(run()?, |best, _| run().map(|next| if next.seconds < best.seconds { next } else { best }))
    }
}

//! The thread that reads and writes states and lists, since waiting for the disk would leave a gap in the sound.

use std::sync::mpsc::{self, Sender};
use std::thread::{self, JoinHandle};

use crate::event::Outbox;
use crate::kept::Failure;

type Job = Box<dyn FnOnce() + Send>;

/// It does its jobs in order, and all of them before it is dropped.
#[derive(Default)]
pub(super) struct Archivist(Option<(Sender<Job>, JoinHandle<()>)>);

impl Archivist {
    /// If `job` fails, the player is told `complaint` and the cause.
    pub(super) fn ask(
        &mut self,
        complaint: &'static str,
        outbox: &Outbox,
        job: impl FnOnce(&Outbox) -> Result<(), Failure> + Send + 'static,
    ) {
        let (jobs, _) = self.0.get_or_insert_with(|| {
            let (jobs, queue) = mpsc::channel::<Job>();
            (jobs, thread::spawn(move || queue.into_iter().for_each(|job| job())))
        });
        let told = outbox.clone();
        let job = move || job(&told).unwrap_or_else(|cause| told.problem(format!("{complaint}: {cause}")));
        if jobs.send(Box::new(job)).is_err() {
            outbox.problem(complaint);
        }
    }

    /// Waits for all that has been asked.
    pub(super) fn finish(&mut self) {
        if let Some((jobs, thread)) = self.0.take() {
            drop(jobs);
            // A panic has been printed, and the next job gets a new thread.
            let _ = thread.join();
        }
    }
}

impl Drop for Archivist {
    fn drop(&mut self) {
        self.finish();
    }
}

//! The thread that writes changed settings to their file, once they have stopped changing.

use std::path::{Path, PathBuf};
use std::sync::mpsc::{self, Receiver, Sender};
use std::thread::{self, JoinHandle};
use std::time::Duration;

use config::Config;

use crate::event::{Event, Outbox};

/// Longer than the time between the steps of a slider that is being dragged.
const QUIET: Duration = Duration::from_millis(400);

/// Dropping it waits until the last change is written.
pub(crate) struct Saver(Option<(Sender<Config>, JoinHandle<()>)>);

impl Saver {
    /// `loaded` is what came out of `file`. With no file, nothing is saved.
    pub(crate) fn spawn(file: Option<PathBuf>, loaded: Config, outbox: Outbox) -> Self {
        let (sender, changes) = mpsc::channel();
        Self(file.map(|file| (sender, thread::spawn(move || run(&file, loaded, &changes, &outbox)))))
    }

    pub(crate) fn save(&self, config: &Config) {
        self.0.iter().for_each(|(sender, _)| _ = sender.send(config.clone()));
    }
}

impl Drop for Saver {
    fn drop(&mut self) {
        if let Some((sender, thread)) = self.0.take() {
            drop(sender);
            // It has told the player how it went.
            let _ = thread.join();
        }
    }
}

fn run(file: &Path, mut saved: Config, changes: &Receiver<Config>, outbox: &Outbox) {
    let mut told = None;
    while let Ok(mut config) = changes.recv() {
        while let Ok(later) = changes.recv_timeout(QUIET) {
            config = later;
        }
        if config == saved {
            continue;
        }
        let problem = config.save_changes(&saved, file).err().map(|error| error.to_string());
        match &problem {
            None => saved = config,
            // The change stays unsaved, so it is tried again with the next.
            Some(cause) if problem != told => outbox.problem(format!("The settings are not saved: {cause}")),
            Some(_) => {}
        }
        told.clone_from(&problem);
        outbox.send(Event::SettingsSaved { problem });
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_dragged_slider_is_written_once_and_before_the_app_ends() {
        let folder = tempfile::tempdir().unwrap();
        let (file, (news, events), (sender, changes)) = (folder.path().join("c"), mpsc::channel(), mpsc::channel());
        let mut config = Config::default();
        for volume in 0..50 {
            config.sound.volume = volume;
            sender.send(config.clone()).unwrap();
        }
        drop(sender);
        run(&file, Config::default(), &changes, &Outbox::new(move |event| news.send(event).is_ok()));
        assert_eq!(Vec::from_iter(events), [Event::SettingsSaved { problem: None }]);

        let saver = Saver::spawn(Some(file.clone()), config.clone(), Outbox::new(|_| true));
        config.time.run_ahead = 2;
        saver.save(&config);
        drop(saver);
        assert_eq!(Config::load(&file).unwrap(), config);
    }
}

//! From a file, a playlist, an archive or a folder to an ordered set of media.

use std::path::Path;

use disc::Disc;
use tape::Tape;

use crate::archive::{self, Zip, is_gzip, is_zip};
use crate::budget::Budget;
use crate::kind::{self, Kind};
use crate::playlist::{self, Entry};
use crate::tree::{self, Folder, Member, Tree};
use crate::{Error, Item, MAX_FILE_SIZE, Medium, loose, recording, set};

/// Opens a file, a playlist or a folder as an ordered set. There is at least one item, and the first is the one to
/// start.
pub fn open_path(path: &Path) -> Result<Vec<Item>, Error> {
    let mut opener = Opener::default();
    let name = path.to_string_lossy();
    if path.is_dir() {
        let mut folder = Folder::list(path, &mut opener.budget)?;
        return opener.tree(&name, "folder", &mut folder, 0);
    }
    if is_recording(path)? {
        return opener.recording(&name, path);
    }
    let bytes = files::read(path, MAX_FILE_SIZE)?;
    if playlist::is_playlist(&name, &bytes) {
        opener.host_playlist(&name, &bytes, path)
    } else {
        opener.file(&name, &bytes, Some(path), 0)
    }
}

fn is_recording(path: &Path) -> Result<bool, Error> {
    Ok(tape::is_wav(&files::read_start(path, tree::HEAD_SIZE)?))
}

/// Opens the content of the file `name`, as [`open_path`] would. It reads no other file, so a playlist opens only from
/// within a zip.
pub fn open(name: &str, bytes: &[u8]) -> Result<Vec<Item>, Error> {
    if bytes.len() as u64 > MAX_FILE_SIZE {
        return Err(Error::new(name, format!("it is larger than the limit of {} MB", MAX_FILE_SIZE >> 20)));
    }
    Opener::default().file(name, bytes, None, 0)
}

#[derive(Default)]
struct Opener {
    budget: Budget,
}

impl Opener {
    /// `depth` counts the archives that it is in.
    fn file(&mut self, name: &str, bytes: &[u8], home: Option<&Path>, depth: usize) -> Result<Vec<Item>, Error> {
        if is_zip(bytes) {
            self.budget.nest(name, depth)?;
            let mut zip = Zip::list(name, bytes, &mut self.budget)?;
            return self.tree(name, "zip", &mut zip, depth + 1);
        }
        if is_gzip(bytes) {
            self.budget.nest(name, depth)?;
            let content = archive::gunzip(name, bytes, &mut self.budget)?;
            return self.file(name, &content, None, depth + 1);
        }
        self.budget.admit(name)?;
        let item = match kind::image_format(bytes) {
            Some(format) => Item::new(name, self.parse(name, bytes)?, format, bytes),
            None => loose::program(name, bytes)?,
        };
        Ok(vec![item.at(home.filter(|_| kind::is_dsk(bytes)).map(Path::to_owned))])
    }

    fn parse(&mut self, name: &str, bytes: &[u8]) -> Result<Medium, Error> {
        let budget = &mut self.budget;
        let medium = match Kind::of(bytes) {
            Kind::Disc => {
                Disc::parse_and_weigh(bytes).map_err(|error| Error::new(name, error)).map(|(disc, weight)| {
                    budget.weigh(weight);
                    Medium::Disc(disc)
                })
            }
            Kind::Tape => Tape::parse(bytes).map_err(|error| Error::new(name, error)).map(|tape| {
                budget.weigh_tape(&tape);
                Medium::Tape(tape)
            }),
            Kind::Snapshot | Kind::Other => {
                budget.weigh(bytes.len() as u64);
                let medium = if bytes.starts_with(crate::STATE_SIGNATURE) { Medium::State } else { Medium::Snapshot };
                Ok(medium(bytes.to_vec()))
            }
        };
        if medium.is_err() && !kind::is_dsk(bytes) {
            budget.weigh_failure();
        }
        medium
    }

    fn member(&mut self, tree: &mut dyn Tree, member: &Member, depth: usize) -> Result<Vec<Item>, Error> {
        match tree.host_path(member) {
            Some(path) => self.host_file(&member.name, path),
            None => {
                let bytes = tree.read(member, &mut self.budget)?;
                self.file(&member.name, &bytes, None, depth)
            }
        }
    }

    fn host_file(&mut self, name: &str, path: &Path) -> Result<Vec<Item>, Error> {
        let items = if is_recording(path)? {
            self.recording(name, path)?
        } else {
            let bytes = tree::read_file(path, &mut self.budget)?;
            self.file(name, &bytes, Some(path), 0)?
        };
        Ok(items.into_iter().map(|item| item.read_from([path])).collect())
    }

    fn recording(&mut self, name: &str, path: &Path) -> Result<Vec<Item>, Error> {
        self.budget.admit(name)?;
        let item = recording::open(name, path)?;
        if let Medium::Tape(tape) = item.medium() {
            self.budget.weigh_tape(tape);
        }
        Ok(vec![item])
    }

    /// A playlist has the first say, then images, and only without them are loose files put on a disc: beside an image,
    /// they are most likely its sources.
    fn tree(&mut self, name: &str, what: &str, tree: &mut dyn Tree, depth: usize) -> Result<Vec<Item>, Error> {
        let members = tree.members().to_vec();
        let listed = self.playlists(tree, &members, depth)?;
        if !listed.is_empty() {
            return Ok(listed);
        }
        let (mut found, mut recordings, mut others, mut near_miss) = (Vec::new(), Vec::new(), Vec::new(), None);
        for member in &members {
            match tree.head(member) {
                Ok(head) if tape::is_wav(&head) => recordings.push(member),
                Ok(_) if archive::is_document(&member.path) => {}
                Ok(head) if Kind::of(&head) != Kind::Other || is_zip(&head) || is_gzip(&head) => {
                    found.push(self.candidate(tree, member, Kind::of(&head), depth)?);
                }
                Ok(head) => match set::claimed_kind(&member.path, &head) {
                    Kind::Other => others.push((member, head)),
                    kind => {
                        let cause = kind::refusal(&member.path, &tree.read(member, &mut self.budget)?);
                        found.push(set::Candidate {
                            path: &member.path,
                            kind,
                            items: Err(Error::new(&member.name, cause)),
                        });
                    }
                },
                Err(error) => match kind::promised(&member.path) {
                    Kind::Other => near_miss = near_miss.or(Some(error)),
                    kind => found.push(set::Candidate { path: &member.path, kind, items: Err(error) }),
                },
            }
        }
        // Beside anything else that plays, a recording is the soundtrack, or the same tape again.
        if found.iter().all(|found| found.items.is_err()) && !loose::has_header(&others) {
            for member in recordings {
                found.push(self.candidate(tree, member, Kind::Tape, depth)?);
            }
        }
        let packed = match set::arrange(found) {
            Ok(items) if items.iter().any(|item| !loose::is_loose(item)) => return Ok(items),
            Err(set::Failure::Image(error)) => return Err(error),
            Err(set::Failure::Archive(error)) => Err(error),
            Ok(items) => Ok(items),
        };
        if !loose::has_header(&others)
            && let Some((member, _)) = others.iter().find(|(member, head)| kind::is_other_software(&member.path, head))
        {
            return Err(Error::new(&member.name, kind::refusal(&member.path, &tree.read(member, &mut self.budget)?)));
        }
        if loose::has_program(&others) {
            if let Some(error) = near_miss {
                return Err(error);
            }
            self.budget.admit(name)?;
            let item = loose::gather(name, tree, &others, &mut self.budget)?;
            return Ok(vec![item.read_from(others.iter().filter_map(|(member, _)| tree.host_path(member)))]);
        }
        match packed? {
            items if items.is_empty() => Err(near_miss.unwrap_or_else(|| nothing_to_play(name, what, &others))),
            items => Ok(items),
        }
    }

    fn candidate<'a>(
        &mut self,
        tree: &mut dyn Tree,
        member: &'a Member,
        kind: Kind,
        depth: usize,
    ) -> Result<set::Candidate<'a>, Error> {
        match self.member(tree, member, depth) {
            Err(error) if self.budget.is_spent() => Err(error),
            items => Ok(set::Candidate { path: &member.path, kind, items }),
        }
    }

    /// What the playlists of a tree name. One that names no image is of the soundtrack.
    fn playlists(&mut self, tree: &mut dyn Tree, members: &[Member], depth: usize) -> Result<Vec<Item>, Error> {
        let mut items = Vec::new();
        let names = playlist::Names::new(members.iter().map(|member| &member.path));
        for list in members.iter().filter(|member| playlist::is_named(&member.path)).take(playlist::MAX_ENTRIES) {
            let bytes = tree.read(list, &mut self.budget)?;
            let entries = playlist::entries(&list.name, &bytes).unwrap_or_default();
            if !entries.iter().any(Entry::names_an_image) {
                continue;
            }
            if let Some(path) = tree.host_path(list) {
                items.extend(self.host_playlist(&list.name, &bytes, path)?);
                continue;
            }
            for entry in &entries {
                let member =
                    entry.find_among(list, members, &names).map_err(|cause| entry.error(&list.name, &cause))?;
                items.extend(self.member(tree, member, depth)?);
            }
        }
        Ok(items)
    }

    fn host_playlist(&mut self, name: &str, bytes: &[u8], path: &Path) -> Result<Vec<Item>, Error> {
        let mut items = Vec::new();
        for entry in playlist::entries(name, bytes)? {
            let file = entry.find_on_host(path).map_err(|cause| entry.error(name, &cause))?;
            items.extend(self.host_file(&file.to_string_lossy(), &file)?);
        }
        Ok(items)
    }
}

fn nothing_to_play(name: &str, what: &str, files: &[(&Member, Vec<u8>)]) -> Error {
    let archive = files.iter().find(|(_, head)| kind::is_other_archive(head));
    let refused = archive.map(|(member, head)| Error::new(&member.name, kind::refusal(&member.path, head)));
    refused
        .or_else(|| files.iter().find_map(|(member, _)| member.check_size().err()))
        .unwrap_or_else(|| Error::new(name, format!("the {what} holds no disc, tape, snapshot or CPC program")))
}

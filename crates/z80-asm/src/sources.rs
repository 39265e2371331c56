//! The files of one assembly. Each is read and parsed once, however many passes use it.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use crate::error::{Checked, Error, Place};
use crate::limits;
use crate::tree::{self, Node};

type Loader<'a> = &'a mut dyn FnMut(&Path) -> Checked<Vec<u8>>;

/// A file's number and its bytes.
type Content = (u32, Rc<[u8]>);

pub(crate) struct Sources<'a> {
    load: Loader<'a>,
    /// The main file first. A `Place` holds an index into this.
    pub(crate) paths: Vec<PathBuf>,
    pub(crate) main: Rc<[Node]>,
    contents: HashMap<PathBuf, Checked<Content>>,
    trees: HashMap<u32, Rc<[Node]>>,
    total_size: usize,
}

/// A source's text: UTF-16 if it is marked so, UTF-8 if it is valid as that, else Latin-1.
pub(crate) fn decode(path: &Path, bytes: &[u8]) -> Checked<String> {
    if let Some(text) = files::from_utf16(bytes) {
        return Ok(text);
    }
    let bytes = bytes.split(|&byte| byte == 0x1A).next().unwrap_or_default();
    if bytes.contains(&0) {
        return Err(format!("{}: it is not text in UTF-8 or Latin-1", path.display()));
    }
    Ok(str::from_utf8(bytes).map_or_else(|_| bytes.iter().copied().map(char::from).collect(), str::to_owned))
}

impl<'a> Sources<'a> {
    pub(crate) fn new(path: &Path, source: &str, load: Loader<'a>) -> Self {
        let (paths, main) = (vec![path.to_owned()], tree::parse(0, source).into());
        Self { load, paths, main, contents: HashMap::new(), trees: HashMap::new(), total_size: 0 }
    }

    /// The file that the line `from` calls `name`.
    pub(crate) fn binary(&mut self, from: Place, name: &str) -> Checked<Content> {
        let path = self.paths[from.file as usize].parent().unwrap_or(Path::new("")).join(name.replace('\\', "/"));
        if let Some(known) = self.contents.get(&path) {
            return known.clone();
        }
        let content = self.read(&path);
        self.contents.insert(path, content.clone());
        content
    }

    fn read(&mut self, path: &Path) -> Checked<Content> {
        let too_large = || format!("the included files are larger than the limit of {} bytes", limits::TOTAL_SIZE);
        if self.total_size > limits::TOTAL_SIZE {
            return Err(too_large());
        }
        let bytes = (self.load)(path)?;
        self.total_size += bytes.len();
        if self.total_size > limits::TOTAL_SIZE {
            return Err(too_large());
        }
        self.paths.push(path.to_owned());
        Ok((self.paths.len() as u32 - 1, bytes.into()))
    }

    pub(crate) fn source(&mut self, from: Place, name: &str) -> Checked<Rc<[Node]>> {
        let (file, bytes) = self.binary(from, name)?;
        if let Some(tree) = self.trees.get(&file) {
            return Ok(tree.clone());
        }
        let tree: Rc<[Node]> = match decode(&self.paths[file as usize], &bytes) {
            Ok(text) => tree::parse(file, &text).into(),
            Err(cause) => [Node::Fault(from, cause)].into(),
        };
        self.trees.insert(file, tree.clone());
        Ok(tree)
    }

    pub(crate) fn describe(&self, place: Place) -> String {
        format!("{}:{}", self.paths[place.file as usize].display(), place.line)
    }

    pub(crate) fn error(&self, place: Place, cause: String) -> Error {
        Error::new(self.paths[place.file as usize].display().to_string(), place.line, cause)
    }
}

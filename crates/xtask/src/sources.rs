//! Finds the definitions of the shipped systems: `systems/<crate>/definitions/<system>/*.qk`.

use std::fs;
use std::path::{Path, PathBuf};

use crate::Result;

/// The files of one system, joined in the order of their names.
pub struct Source {
    /// The folder of its crate, under `systems/`.
    pub package: String,
    pub name: String,
    pub text: String,
    /// Each file, from the workspace's root, with the number of lines before it in `text`.
    files: Vec<(PathBuf, usize)>,
}

impl Source {
    /// Every system, by crate and then by name.
    pub fn discover(root: &Path) -> Result<Vec<Self>> {
        let mut sources = Vec::new();
        for package in entries(&root.join("systems"))? {
            for folder in entries(&package.join("definitions"))?.into_iter().filter(|path| path.is_dir()) {
                let (mut text, mut files) = (String::new(), Vec::new());
                for file in entries(&folder)?.into_iter().filter(|file| file.extension().is_some_and(|it| it == "qk")) {
                    files.push((file.strip_prefix(root)?.to_owned(), text.lines().count()));
                    let contents = fs::read_to_string(&file).map_err(|error| format!("{}: {error}", file.display()))?;
                    text.extend(contents.lines().flat_map(|line| [line, "\n"]));
                }
                sources.push(Self { package: last_name(&package), name: last_name(&folder), text, files });
            }
        }
        Ok(sources)
    }

    /// Where its files are, from the workspace's root.
    pub fn folder(&self) -> String {
        format!("systems/{}/definitions/{}", self.package, self.name)
    }

    /// An error as `file:line:column: message`.
    pub fn locate(&self, error: &syn::Error) -> String {
        let start = error.span().start();
        match self.files.iter().rfind(|(_, before)| *before < start.line) {
            Some((file, before)) => format!("{}:{}:{}: {error}", file.display(), start.line - before, start.column + 1),
            None => format!("{}: {error}", self.name),
        }
    }
}

/// What a folder holds, in order; nothing if there is no such folder.
pub fn entries(folder: &Path) -> Result<Vec<PathBuf>> {
    if !folder.is_dir() {
        return Ok(Vec::new());
    }
    let mut paths = fs::read_dir(folder)?.map(|entry| Ok(entry?.path())).collect::<Result<Vec<_>>>()?;
    paths.sort();
    Ok(paths)
}

fn last_name(path: &Path) -> String {
    path.file_name().unwrap_or_default().to_string_lossy().into_owned()
}

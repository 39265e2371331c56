//! `caiman manuals DIR`: the man pages and the shell completions, made from the command line's own definition.

use std::path::{Path, PathBuf};

use clap::{Command, CommandFactory};
use clap_complete::Shell;
use clap_mangen::Man;

use crate::{Cli, Outcome};

/// Where each shell looks, under a `share` folder.
const COMPLETIONS: [(Shell, &str); 3] = [
    (Shell::Bash, "bash-completion/completions/caiman"),
    (Shell::Zsh, "zsh/site-functions/_caiman"),
    (Shell::Fish, "fish/vendor_completions.d/caiman.fish"),
];

/// The end of the main page, in roff.
const APPENDIX: &str = r".SH EXIT STATUS
0 is success, 1 an expectation that was not met, and 2 a wrong call or a bad file.
.SH ENVIRONMENT
.TP
.B CAIMAN_ROMS
Further folders to search for the original ROMs.
.SH FILES
.TP
.I ~/.config/caiman/config.toml
The settings.
.TP
.I ~/.local/share/caiman
ROMs, saves, save states, screenshots and recordings.
";

#[derive(clap::Args)]
pub(crate) struct Args {
    /// A "share" folder, such as ~/.local/share
    #[arg(value_name = "DIR")]
    folder: PathBuf,
}

pub(crate) fn run(Args { folder }: Args) -> Outcome {
    for (shell, place) in COMPLETIONS {
        let mut script = Vec::new();
        clap_complete::generate(shell, &mut Cli::command(), "caiman", &mut script);
        files::write(&folder.join(place), &script)?;
    }
    let mut command = Cli::command().disable_help_subcommand(true);
    command.build();
    write_pages(&command, APPENDIX, &folder.join("man/man1"))
}

fn write_pages(command: &Command, appendix: &str, folder: &Path) -> Outcome {
    let (man, mut page) = (Man::new(command.clone()).source(concat!("Caiman ", env!("CARGO_PKG_VERSION"))), Vec::new());
    man.render(&mut page)?;
    page.extend(appendix.bytes());
    files::write(&folder.join(man.get_filename()), &page)?;
    command.get_subcommands().try_for_each(|command| write_pages(command, ".SH SEE ALSO\n.BR caiman (1)\n", folder))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_command_has_a_page_and_every_shell_knows_the_options() {
        let folder = tempfile::tempdir().unwrap();
        assert!(run(Args { folder: folder.path().into() }).is_ok());
        let read = |place: &str| std::fs::read_to_string(folder.path().join(place)).unwrap();
        for name in Cli::command().get_subcommands().map(Command::get_name) {
            assert!(read(&format!("man/man1/caiman-{name}.1")).contains(".SH SYNOPSIS"));
            assert!(read("man/man1/caiman.1").contains(&format!("caiman\\-{name}(1)")));
        }
        assert!(COMPLETIONS.iter().all(|(_, place)| read(place).contains("no-autostart")));
    }
}

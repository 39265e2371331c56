//! `caiman roms`, run in a home folder of its own. Every download is from a server on the loopback interface.

use std::io::{BufRead, BufReader, Write};
use std::net::TcpListener;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs, thread};

use tempfile::TempDir;

struct Home(TempDir);

impl Home {
    fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    fn put(&self, name: &str, bytes: &[u8]) {
        files::write(&self.0.path().join(name), bytes).unwrap();
    }

    fn command(&self, arguments: &[&str]) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_caiman"));
        command.arg("roms").args(arguments).current_dir(&self.0).env_remove("CAIMAN_ROMS");
        command.envs(["HOME", "XDG_DATA_HOME", "XDG_CONFIG_HOME", "APPDATA"].map(|name| (name, self.0.path())));
        command
    }

    fn succeeds(&self, arguments: &[&str]) -> String {
        let output = self.command(arguments).output().unwrap();
        assert!(output.status.success(), "{output:?}");
        String::from_utf8(output.stdout).unwrap()
    }

    fn fails(&self, arguments: &[&str]) -> String {
        let output = self.command(arguments).output().unwrap();
        let error = String::from_utf8(output.stderr).unwrap();
        assert_eq!((output.status.code(), error.lines().count()), (Some(2), 1), "{error}");
        error
    }

    fn missing(&self) -> usize {
        self.succeeds(&["list"]).lines().filter(|line| line.ends_with("missing")).count()
    }
}

fn serve(folder: &Path) -> String {
    let (listener, folder) = (TcpListener::bind("127.0.0.1:0").unwrap(), folder.to_owned());
    let source = format!("http://{}", listener.local_addr().unwrap());
    thread::spawn(move || {
        for mut stream in listener.incoming().flatten() {
            let lines = BufReader::new(&stream).lines().map_while(Result::ok);
            let request: Vec<_> = lines.take_while(|line| !line.is_empty()).collect();
            let name = request[0].split([' ', '/']).nth(2).unwrap();
            let (status, body) = fs::read(folder.join(name)).map_or((404, Vec::new()), |body| (200, body));
            write!(stream, "HTTP/1.1 {status} X\r\nContent-Length: {}\r\nConnection: close\r\n\r\n", body.len())
                .unwrap();
            stream.write_all(&body).unwrap();
        }
    });
    source
}

fn corpus() -> PathBuf {
    env::var_os("CAIMAN_CORPUS").map_or_else(|| env::home_dir().unwrap().join(".cache/caiman-corpus"), PathBuf::from)
}

#[test]
fn an_empty_list_says_how_to_get_the_roms() {
    let home = Home::new();
    assert_eq!(home.missing(), 7);
    assert!(home.succeeds(&["list"]).contains("run `caiman roms download`"));
    assert!(home.fails(&["list", "--roms", "nowhere"]).contains("nowhere: no such folder"));
}

#[test]
fn importing_the_wrong_thing_names_it() {
    let home = Home::new();
    home.put("mine/cpc6128.rom", &[0; 0x8000]);
    home.put("cut.zip", b"PK\x03\x04");
    assert!(home.fails(&["import", "mine/cpc6128.rom"]).contains("mine/cpc6128.rom: it holds no original CPC ROM"));
    assert!(home.fails(&["import", "mine"]).contains("mine: it holds no original CPC ROM"));
    assert!(home.fails(&["import", "cut.zip"]).contains("cut.zip: the zip is cut short"));
    assert!(home.fails(&["import", "nowhere"]).contains("nowhere: "));
}

#[test]
fn a_mirror_with_the_wrong_files_installs_nothing() {
    let (home, mirror) = (Home::new(), Home::new());
    let source = serve(mirror.0.path());
    assert!(home.fails(&["download", "--from", &source]).contains("/cpc6128.rom: the server has no such file"));
    mirror.put("cpc6128.rom", &[0; 0x8000]);
    assert!(home.fails(&["download", "--from", &source]).contains("its SHA-256 sum is wrong"));
    assert_eq!(fs::read_dir(&home.0).unwrap().count(), 0);
}

#[test]
#[ignore = "needs the corpus"]
fn the_corpus_roms_download_from_a_mirror() {
    let (home, source) = (Home::new(), serve(&corpus().join("roms")));
    assert!(home.succeeds(&["download", "--from", &source]).contains("Added 7 ROMs"));
    assert_eq!(home.missing(), 0);
    assert!(home.succeeds(&["download", "--from", &source]).starts_with("These ROMs are already in"));
}

#[test]
#[ignore = "needs the corpus"]
fn the_corpus_roms_import_from_files_zips_and_folders() {
    let (home, roms) = (Home::new(), corpus().join("roms"));
    let listed = home.command(&["list"]).env("CAIMAN_ROMS", &roms).output().unwrap().stdout;
    assert_eq!(String::from_utf8(listed).unwrap().matches("English").count(), 7);

    home.put("any name", &fs::read(roms.join("amsdos.rom")).unwrap());
    home.put("other.rom", b"x");
    assert!(home.succeeds(&["import", "any name", "other.rom"]).contains("Added 1 ROM to"));

    let mut zip = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    zip.start_file("a/b", zip::write::SimpleFileOptions::default()).unwrap();
    zip.write_all(&fs::read(roms.join("cpc464.rom")).unwrap()).unwrap();
    home.put("downloads/ROMS.ZIP", zip.finish().unwrap().get_ref());
    assert!(home.succeeds(&["import", "downloads"]).contains("Added 2 ROMs"));
    assert_eq!(home.missing(), 4);

    let other = corpus().join("other-roms");
    assert!(home.succeeds(&["import", roms.to_str().unwrap(), other.to_str().unwrap()]).contains("Added 14 ROMs"));
    assert_eq!(home.succeeds(&["list"]).matches("(not used)").count(), 10);
}

#[test]
fn export_writes_each_free_rom_whole() {
    let folder = tempfile::tempdir().unwrap();
    let mut command = std::process::Command::new(env!("CARGO_BIN_EXE_caiman"));
    assert!(command.args(["roms", "export"]).arg(folder.path().join("new")).output().unwrap().status.success());
    let read = |name: &str| std::fs::read(folder.path().join("new").join(name)).unwrap();
    assert_eq!(["os.rom", "basic.rom", "dos.rom"].map(|name| read(name).len()), [0x4000; 3]);
    // A background ROM.
    assert_eq!(read("dos.rom")[0], 1);
}

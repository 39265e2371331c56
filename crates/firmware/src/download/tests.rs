//! Downloads from a server on the loopback interface.

use std::fs;
use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpListener;
use std::thread;

use super::*;
use crate::library::tests::{BASIC, DOS, OS, library};

fn response(status: u16, claimed_length: usize, body: &[u8]) -> Vec<u8> {
    [format!("HTTP/1.1 {status} X\r\nContent-Length: {claimed_length}\r\nConnection: close\r\n\r\n").as_bytes(), body]
        .concat()
}

fn found(body: &[u8]) -> Vec<u8> {
    response(200, body.len(), body)
}

/// Serves the good `pair.rom`, and answers for `dos.rom` as it is told: with `None`, never.
fn serve(dos: Option<Vec<u8>>) -> String {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let source = format!("http://{}/roms/", listener.local_addr().unwrap());
    thread::spawn(move || {
        for mut stream in listener.incoming().flatten() {
            let lines = BufReader::new(&stream).lines().map_while(Result::ok);
            let request: Vec<_> = lines.take_while(|line| !line.is_empty()).collect();
            // The client may hang up first.
            let _ = match (request[0].as_str(), &dos) {
                ("GET /roms/pair.rom HTTP/1.1", _) => stream.write_all(&found(&[OS, BASIC].concat())),
                ("GET /roms/dos.rom HTTP/1.1", Some(answer)) => stream.write_all(answer),
                _ => stream.read(&mut [0]).map(drop),
            };
        }
    });
    source
}

fn download(source: &str, folder: &Path, timeout: Duration) -> Result<Vec<Part>, Error> {
    let files = [
        File { name: "pair.rom", sha256: sha256(&[OS, BASIC].concat()).leak(), parts: &[Os(Cpc6128), Basic(Cpc6128)] },
        File { name: "dos.rom", sha256: sha256(DOS).leak(), parts: &[Dos] },
    ];
    let mut parts = Vec::new();
    fetch_files(&files, library(), &Client::new(source, timeout)?, folder, |identity| parts.push(identity.part))?;
    Ok(parts)
}

#[test]
fn good_files_are_installed_and_not_fetched_again() {
    let home = tempfile::tempdir().unwrap();
    let folder = home.path().join("new");
    assert_eq!(download(&serve(Some(found(DOS))), &folder, TIMEOUT).unwrap(), [Os(Cpc6128), Basic(Cpc6128), Dos]);
    assert_eq!(fs::read(folder.join("cpc-6128-basic-english.rom")).unwrap(), BASIC);
    assert_eq!(download(&serve(Some(response(500, 0, b""))), &folder, TIMEOUT).unwrap(), []);
}

#[test]
fn a_bad_file_is_named_and_not_kept() {
    let cases = [
        (found(OS), "it is not the expected file: its SHA-256 sum is wrong"),
        (response(404, 0, b""), "the server has no such file (HTTP 404)"),
        (response(200, DOS.len(), &DOS[..100]), "the download was cut short"),
        (found(&vec![0; 2 << 20]), "it is far larger than a ROM"),
    ];
    for (answer, cause) in cases {
        let (folder, source) = (tempfile::tempdir().unwrap(), serve(Some(answer)));
        assert_eq!(
            download(&source, folder.path(), TIMEOUT).unwrap_err().to_string(),
            format!("{source}dos.rom: {cause}")
        );
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 2, "only the file before it is kept");
    }
}

#[test]
fn a_silent_server_is_given_up() {
    let error = download(&serve(None), tempfile::tempdir().unwrap().path(), Duration::from_millis(200)).unwrap_err();
    assert!(error.to_string().ends_with(".rom: the server took too long"), "{error}");
}

#[test]
fn https_to_a_server_that_does_not_speak_it_is_an_error() {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let source = format!("https://{}", listener.local_addr().unwrap());
    thread::spawn(move || listener.accept().unwrap().0.write_all(&found(b"")));
    let error = download(&source, tempfile::tempdir().unwrap().path(), TIMEOUT).unwrap_err();
    assert!(error.to_string().starts_with(&source), "{error}");
}

#[test]
fn a_source_must_be_a_web_address() {
    let error = Client::new("my roms", TIMEOUT).err().unwrap();
    assert_eq!(error.to_string(), "my roms: it is not an http:// or https:// address");
}

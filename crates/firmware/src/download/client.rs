//! HTTP and HTTPS, with limits on time and size.

use std::io::ErrorKind;
use std::net::IpAddr;
use std::time::Duration;

use ureq::Agent;
use ureq::http::Uri;
use ureq::tls::TlsConfig;

use crate::Error;

/// The largest file that is wanted has 32 KB.
const MAX_SIZE: u64 = 1 << 20;

pub(super) struct Client {
    agent: Agent,
    source: String,
}

impl Client {
    pub(super) fn new(source: &str, timeout: Duration) -> Result<Self, Error> {
        let refuse = |cause: &str| Error::Download { url: source.to_owned(), cause: cause.to_owned() };
        let uri = source.parse::<Uri>().ok().filter(|uri| matches!(uri.scheme_str(), Some("http" | "https")));
        let uri = uri.ok_or_else(|| refuse("it is not an http:// or https:// address"))?;

        let mut config = Agent::config_builder()
            .timeout_global(Some(timeout))
            .user_agent(concat!("caiman/", env!("CARGO_PKG_VERSION")));
        config = match tls() {
            Some(tls) => config.tls_config(tls),
            // A redirect or a proxy could lead to HTTPS.
            None if uri.scheme_str() == Some("http") => config.max_redirects(0).proxy(None),
            None => {
                return Err(refuse(
                    "HTTPS is not supported on this processor: fetch the ROMs some other way, then import them",
                ));
            }
        };
        if uri.host().is_some_and(is_this_computer) {
            config = config.proxy(None);
        }
        Ok(Self { agent: config.build().into(), source: source.trim_end_matches('/').to_owned() })
    }

    pub(super) fn get(&self, name: &str) -> Result<Vec<u8>, Error> {
        let response = self.agent.get(self.url(name)).call();
        let body = response.and_then(|response| response.into_body().into_with_config().limit(MAX_SIZE).read_to_vec());
        body.map_err(|error| self.error(name, &cause(&error)))
    }

    pub(super) fn error(&self, name: &str, cause: &str) -> Error {
        Error::Download { url: self.url(name), cause: cause.to_owned() }
    }

    fn url(&self, name: &str) -> String {
        format!("{}/{name}", self.source)
    }
}

fn is_this_computer(host: &str) -> bool {
    host == "localhost" || host.trim_matches(['[', ']']).parse().is_ok_and(|address: IpAddr| address.is_loopback())
}

fn cause(error: &ureq::Error) -> String {
    match error {
        ureq::Error::StatusCode(404) => "the server has no such file (HTTP 404)".into(),
        ureq::Error::StatusCode(status) => format!("the server refused (HTTP {status})"),
        ureq::Error::Timeout(_) => "the server took too long".into(),
        ureq::Error::BodyExceedsLimit(_) => "it is far larger than a ROM".into(),
        ureq::Error::Io(error) if error.kind() == ErrorKind::UnexpectedEof => "the download was cut short".into(),
        ureq::Error::Io(error) => format!("the connection failed: {error}"),
        error => format!("the download failed: {error}"),
    }
}

/// Graviola panics on a processor that lacks any of these features.
#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
fn tls() -> Option<TlsConfig> {
    #[cfg(target_arch = "x86_64")]
    let is_supported = {
        use std::arch::is_x86_feature_detected as has;
        has!("aes") && has!("pclmulqdq") && has!("bmi1") && has!("bmi2") && has!("adx") && has!("avx") && has!("avx2")
    };
    #[cfg(target_arch = "aarch64")]
    let is_supported = {
        use std::arch::is_aarch64_feature_detected as has;
        has!("neon") && has!("aes") && has!("pmull") && has!("sha2")
    };
    let provider = is_supported.then(rustls_graviola::default_provider)?;
    Some(TlsConfig::builder().unversioned_rustls_crypto_provider(provider.into()).build())
}

#[cfg(not(any(target_arch = "x86_64", target_arch = "aarch64")))]
fn tls() -> Option<TlsConfig> {
    None
}

//! The flags of `trunk serve` that xtask's own server understands.

use std::net::{IpAddr, Ipv4Addr, SocketAddr};

use crate::site::SERVE_PROFILE;

/// What the command line asks of the server.
#[derive(Debug, PartialEq)]
pub struct Flags {
    /// The addresses to listen on. There is at least one.
    addresses: Vec<IpAddr>,
    port: u16,
    /// Whether to open the page in a browser once it is served.
    pub opens_browser: bool,
    /// The Cargo profile to build with.
    pub profile: String,
}

impl Flags {
    /// Reads the flags, or gives `None` if any word is one that Trunk must deal with.
    pub fn parse(words: &[String]) -> Option<Self> {
        let mut flags = Self {
            addresses: Vec::new(),
            port: 8080,
            opens_browser: false,
            profile: SERVE_PROFILE.into(),
        };
        let mut words = words.iter().flat_map(|word| word.splitn(2, '='));
        while let Some(word) = words.next() {
            match word {
                "--address" | "-a" => flags.addresses.push(words.next()?.parse().ok()?),
                "--port" | "-p" => flags.port = words.next()?.parse().ok()?,
                "--open" => flags.opens_browser = true,
                "--cargo-profile" => flags.profile = words.next()?.into(),
                _ => return None,
            }
        }
        if flags.addresses.is_empty() {
            flags.addresses.push(Ipv4Addr::LOCALHOST.into());
        }
        Some(flags)
    }

    /// The sockets to listen on.
    pub fn sockets(&self) -> Vec<SocketAddr> {
        self.addresses.iter().map(|address| SocketAddr::new(*address, self.port)).collect()
    }

    /// The page's address, for a browser on this machine.
    pub fn url(&self) -> String {
        match self.sockets()[0] {
            socket if socket.ip().is_unspecified() => format!("http://localhost:{}/", self.port),
            socket => format!("http://{socket}/"),
        }
    }
}

#[test]
fn common_flags_are_read_and_all_others_are_left_to_trunk() {
    let parse = |line: &str| Flags::parse(&shlex::split(line).unwrap());
    assert_eq!(parse("").unwrap().url(), "http://127.0.0.1:8080/");
    let flags = parse("--port=9000 -a ::1 --address 127.0.0.1 --open").unwrap();
    assert_eq!((flags.url().as_str(), flags.sockets().len()), ("http://[::1]:9000/", 2));
    assert!(flags.opens_browser);
    assert_eq!(parse("-p 81 -a 0.0.0.0").unwrap().url(), "http://localhost:81/");
    for line in ["--no-autoreload", "--port", "--port many", "--open=false", "--help"] {
        assert_eq!(parse(line), None, "{line}");
    }
}

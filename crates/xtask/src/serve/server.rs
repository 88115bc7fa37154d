//! The web server of `cargo xtask serve`. It answers from memory, with the newest files that built.

use std::net::{SocketAddr, TcpListener};
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};

use anyhow::{Context, Result};
use oxhttp::model::header::{CACHE_CONTROL, CONTENT_TYPE};
use oxhttp::model::{Body, Response, StatusCode};
use serde_json::json;

use crate::site::Files;

/// The script that reloads a served page, and shows the server's notices in it.
const RELOAD_SCRIPT: &str = include_str!("../../../../static/reload.js");
/// The path at which that script asks for the state of the build.
const STATUS_PATH: &str = "build-status";
/// The page that is served until a build has succeeded.
const EMPTY_PAGE: &str = "<!doctype html><title>Upset Lab</title><body></body>";
const COMPILER_NOTICE: &str = "The C compiler is still being built, which takes a few minutes the \
                               first time. Your program will be compiled as soon as it is ready.";

/// What is served. The threads that build and the threads that answer requests share it.
#[derive(Default)]
pub struct Site {
    state: Mutex<State>,
    /// Wakes the requests that wait for the compiler.
    compiler_built: Condvar,
}

#[derive(Default)]
struct State {
    /// How many times the page has been built, counting builds that failed.
    version: u64,
    page: Part,
    compiler: Part,
    /// The version of the page that the compiler was last built for.
    compiler_version: u64,
    /// The number of requests that wait for the compiler.
    waiting: usize,
}

/// The page or the compiler, which are built apart.
#[derive(Default)]
struct Part {
    /// The files of the last build that succeeded.
    files: Files,
    /// A text that changes with each build that succeeds, also across runs of the server.
    stamp: String,
    /// The output of the last build, if it failed.
    failure: Option<String>,
}

impl Part {
    fn update(&mut self, built: Result<Files>) {
        match built {
            Ok(files) => {
                let stamp =
                    std::time::UNIX_EPOCH.elapsed().unwrap_or_default().as_nanos().to_string();
                *self = Self { files, stamp, failure: None };
            }
            Err(error) => self.failure = Some(format!("The build failed.\n\n{error:#}")),
        }
    }
}

impl Site {
    /// Takes the result of building the page, and gives the number of this version. Requests for the
    /// compiler wait from here until [`Self::publish_compiler`] is called with that number.
    pub fn publish_page(&self, built: Result<Files>) -> u64 {
        let mut state = self.lock();
        state.page.update(built);
        state.version += 1;
        state.version
    }

    /// Takes the result of building the compiler for a version of the page.
    pub fn publish_compiler(&self, version: u64, built: Result<Files>) {
        let mut state = self.lock();
        state.compiler.update(built);
        state.compiler_version = version;
        self.compiler_built.notify_all();
    }

    fn lock(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// The body for a path, which has no leading slash, or `None` if there is no such file.
    fn body(&self, path: &str) -> Option<Vec<u8>> {
        let mut state = self.lock();
        if let Some(name) = path.strip_prefix("compiler/") {
            state.waiting += 1;
            let is_stale = |state: &mut State| state.compiler_version < state.version;
            state = self
                .compiler_built
                .wait_while(state, is_stale)
                .unwrap_or_else(PoisonError::into_inner);
            state.waiting -= 1;
            return state.compiler.files.get(name).map(Vec::from);
        }
        let State { page, compiler, waiting, .. } = &*state;
        match path {
            STATUS_PATH => {
                let failure = page.failure.as_deref().or(compiler.failure.as_deref());
                let notice = failure.or((*waiting > 0).then_some(COMPILER_NOTICE));
                Some(json!({ "stamp": page.stamp, "notice": notice }).to_string().into())
            }
            "index.html" => {
                let html = page.files.get(path).map_or(EMPTY_PAGE.into(), String::from_utf8_lossy);
                // `boot.js` copies the page for saving before the parser gets this far, so saved
                // pages do not have the script.
                let script =
                    format!("<script data-stamp=\"{}\">{RELOAD_SCRIPT}</script>", page.stamp);
                let (before, after) = html.rsplit_once("</body>").unwrap_or((&html, ""));
                Some(format!("{before}{script}</body>{after}").into())
            }
            _ => page.files.get(path).map(Vec::from),
        }
    }

    fn respond(&self, path: &str) -> Response<Body> {
        let path = if path == "/" { "index.html" } else { path.trim_start_matches('/') };
        let response = Response::builder().header(CACHE_CONTROL, "no-store");
        let response = match self.body(path) {
            Some(body) => response.header(CONTENT_TYPE, media_type(path)).body(body.into()),
            None => response.status(StatusCode::NOT_FOUND).body("Not found".into()),
        };
        response.expect("the headers are valid")
    }
}

fn media_type(path: &str) -> &'static str {
    match path.rsplit('.').next() {
        Some("html") => "text/html; charset=utf-8",
        Some("js" | "mjs") => "text/javascript; charset=utf-8",
        Some("wasm") => "application/wasm",
        Some("elf" | "xz") => "application/octet-stream",
        _ => "text/plain; charset=utf-8",
    }
}

/// Fails if a socket is taken, so that the user hears of it before the first build and not after.
pub fn check_free(sockets: &[SocketAddr]) -> Result<()> {
    sockets.iter().try_for_each(|socket| {
        let advice =
            || format!("cannot listen on {socket}; choose another with --port or --address");
        TcpListener::bind(socket).map(drop).with_context(advice)
    })
}

/// Starts the threads that answer requests.
pub fn listen(site: &Arc<Site>, sockets: &[SocketAddr]) -> Result<()> {
    let site = site.clone();
    let server = oxhttp::Server::new(move |request| site.respond(request.uri().path()));
    sockets.iter().fold(server, |server, socket| server.bind(*socket)).spawn()?;
    Ok(())
}

#[cfg(test)]
mod tests {
    use anyhow::anyhow;
    use serde_json::Value;

    use super::*;

    fn one_file(path: &str, text: &str) -> Result<Files> {
        let mut files = Files::default();
        files.add(path, text);
        Ok(files)
    }

    fn status(site: &Site) -> Value {
        serde_json::from_slice(&site.body(STATUS_PATH).unwrap()).unwrap()
    }

    #[test]
    fn a_failed_build_is_shown_over_the_last_page_that_built() {
        let site = Site::default();
        site.publish_page(one_file("a.js", "first"));
        let stamp = status(&site)["stamp"].clone();
        site.publish_page(Err(anyhow!("a missing semicolon")));
        assert_eq!(site.body("a.js").unwrap(), b"first");
        assert_eq!(status(&site)["stamp"], stamp);
        assert!(status(&site)["notice"].as_str().unwrap().contains("a missing semicolon"));
        site.publish_page(one_file("a.js", "second"));
        assert_eq!(site.body("a.js").unwrap(), b"second");
        assert_eq!(status(&site)["notice"], Value::Null);
        assert_eq!(site.respond("/../Cargo.toml").status(), StatusCode::NOT_FOUND);
    }

    #[test]
    fn a_request_for_the_compiler_waits_for_the_newest_and_the_page_is_told() {
        let site = Site::default();
        let first = site.publish_page(one_file("a.js", "first"));
        let second = site.publish_page(one_file("a.js", "second"));
        site.publish_compiler(first, one_file("files.txt", "old"));
        std::thread::scope(|scope| {
            let request = scope.spawn(|| site.body("compiler/files.txt"));
            while status(&site)["notice"] != COMPILER_NOTICE {
                assert!(!request.is_finished());
                std::thread::yield_now();
            }
            site.publish_compiler(second, one_file("files.txt", "new"));
            assert_eq!(request.join().unwrap().unwrap(), b"new");
        });
        assert_eq!(status(&site)["notice"], Value::Null);
    }
}

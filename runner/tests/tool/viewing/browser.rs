//! Headless Chromium, driven through its DevTools pipe.

use std::io::{BufRead, BufReader, Write};
use std::process::{Child, ChildStdout, Command, Stdio};

use serde_json::{Value, json};

use crate::binary::Folder;

pub struct Browser {
    process: Child,
    replies: BufReader<ChildStdout>,
    session: Option<String>,
    folder: Folder,
    /// Every message that was no reply.
    events: Vec<Value>,
}

impl Browser {
    pub fn showing(page: &str) -> Browser {
        Browser::showing_at(page, "")
    }

    /// `fragment` is added to the page's address.
    pub fn showing_at(page: &str, fragment: &str) -> Browser {
        let folder = Folder::with(&[("page.html", page)]);
        // The pipe is file descriptors 3 and 4, and Chromium has no sandbox for root.
        let script = "[ \"$(id -u)\" = 0 ] && set -- --no-sandbox
            exec chromium \"$@\" --headless --disable-gpu --disable-quic --no-first-run \
            --disable-background-networking --disable-component-update --disable-sync \
            --user-data-dir=profile --remote-debugging-pipe 3<&0 4>&1 </dev/null >log 2>&1";
        let mut command = Command::new("sh");
        command.args(["-c", script]).current_dir(folder.path());
        let mut process = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
        let replies = BufReader::new(process.stdout.take().unwrap());
        let mut browser = Browser { process, replies, session: None, folder, events: Vec::new() };

        let target = browser.call("Target.createTarget", json!({"url": "about:blank"}));
        let attached = browser.call(
            "Target.attachToTarget",
            json!({"targetId": target["targetId"], "flatten": true}),
        );
        browser.session = attached["sessionId"].as_str().map(String::from);
        for domain in ["Runtime", "Network", "Log"] {
            browser.call(&format!("{domain}.enable"), json!({}));
        }
        browser.resize(1200);
        let url = format!("file://{}/page.html{fragment}", browser.folder.path().display());
        browser.call("Page.navigate", json!({"url": url}));
        browser.evaluate("new Promise(done => document.readyState == 'complete' ? done() : onpageshow = () => done())");
        browser
    }

    pub fn evaluate(&mut self, expression: &str) -> Value {
        let parameters =
            json!({"expression": expression, "returnByValue": true, "awaitPromise": true});
        let reply = self.call("Runtime.evaluate", parameters);
        assert!(reply["exceptionDetails"].is_null(), "{expression}: {reply}");
        reply["result"]["value"].clone()
    }

    /// The first value of the expression that is true in JavaScript. A page that is being replaced has none.
    pub fn wait_for(&mut self, expression: &str) -> Value {
        // The bound is only there so that a broken page fails the test instead of hanging it.
        for _ in 0..6_000 {
            let guarded = format!(
                "(() => {{ try {{ return ({expression}) || null }} catch {{ return null }} }})()"
            );
            let request = json!({"expression": guarded, "returnByValue": true});
            match &self.send("Runtime.evaluate", request)["result"]["result"]["value"] {
                Value::Null => std::thread::sleep(std::time::Duration::from_millis(50)),
                value => return value.clone(),
            }
        }
        panic!("never true: {expression}");
    }

    pub fn click(&mut self, selector: &str) {
        self.evaluate(&format!("document.querySelector({}).click()", json!(selector)));
    }

    /// Presses a key by its name, such as `Home` or `Shift+ArrowRight`.
    pub fn press_key(&mut self, name: &str) {
        let (key, modifiers) = name.strip_prefix("Shift+").map_or((name, 0), |key| (key, 8));
        for kind in ["rawKeyDown", "keyUp"] {
            self.call(
                "Input.dispatchKeyEvent",
                json!({"type": kind, "key": key, "modifiers": modifiers}),
            );
        }
    }

    /// What the page has complained of or fetched, apart from itself and what it holds.
    pub fn trouble(&self) -> Vec<&Value> {
        let is_trouble = |event: &&Value| match event["method"].as_str() {
            Some("Network.requestWillBeSent") => {
                let address = event["params"]["request"]["url"].as_str().unwrap();
                !["blob:", "data:"].iter().any(|own| address.starts_with(own))
                    && !address.ends_with("/page.html")
            }
            method => matches!(method, Some("Runtime.exceptionThrown" | "Log.entryAdded")),
        };
        self.events.iter().filter(is_trouble).collect()
    }

    /// The text of each element that matches and can be seen.
    pub fn visible(&mut self, selector: &str) -> Vec<String> {
        let all = format!("[...document.querySelectorAll({})]", json!(selector));
        let texts = self.evaluate(&format!(
            "{all}.filter(e => e.checkVisibility()).map(e => e.textContent.trim())"
        ));
        serde_json::from_value(texts).unwrap()
    }

    /// Presses a key for each character. A tab and a carriage return are Tab and Enter.
    pub fn press(&mut self, keys: &str) {
        for character in keys.chars() {
            let text = character.to_string();
            let (key, code) = match character {
                '\t' => ("Tab", 9),
                '\r' => ("Enter", 13),
                _ => (text.as_str(), 0),
            };
            for kind in ["keyDown", "keyUp"] {
                self.call(
                    "Input.dispatchKeyEvent",
                    json!({"type": kind, "key": key, "text": text, "windowsVirtualKeyCode": code}),
                );
            }
        }
    }

    pub fn resize(&mut self, width: u32) {
        self.call(
            "Emulation.setDeviceMetricsOverride",
            json!({"width": width, "height": 800, "deviceScaleFactor": 1, "mobile": false}),
        );
    }

    pub fn prefer(&mut self, scheme: &str) {
        self.call(
            "Emulation.setEmulatedMedia",
            json!({"features": [{"name": "prefers-color-scheme", "value": scheme}]}),
        );
    }

    fn call(&mut self, method: &str, parameters: Value) -> Value {
        let message = self.send(method, parameters);
        assert!(message["error"].is_null(), "{method}: {message}");
        message["result"].clone()
    }

    fn send(&mut self, method: &str, parameters: Value) -> Value {
        let mut request = json!({"id": 1, "method": method, "params": parameters});
        if let Some(session) = &self.session {
            request["sessionId"] = json!(session);
        }
        // If Chromium is gone, its log says why.
        let _ = self.process.stdin.as_mut().unwrap().write_all(format!("{request}\0").as_bytes());
        loop {
            let mut bytes = Vec::new();
            self.replies.read_until(0, &mut bytes).unwrap();
            assert_eq!(bytes.pop(), Some(0), "chromium has ended: {}", self.folder.read("log"));
            let message: Value = serde_json::from_slice(&bytes).unwrap();
            if message["id"] == 1 {
                return message;
            }
            self.events.push(message);
        }
    }
}

impl Drop for Browser {
    /// Chromium leaves when its pipe is closed.
    fn drop(&mut self) {
        drop(self.process.stdin.take());
        let _ = self.process.wait();
    }
}

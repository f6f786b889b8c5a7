//! The core as a WebAssembly module. `page/worker.js` writes a request into a buffer as JSON, calls
//! [`respond`], and reads the reply from the same buffer. Each instance serves one request.

#![allow(
    unsafe_code,
    reason = "`no_mangle` is sound, since nothing else in the module has these names"
)]

mod files;
mod request;

use std::cell::RefCell;

use serde_json::json;

use request::Request;

thread_local! {
    static BUFFER: RefCell<Vec<u8>> = const { RefCell::new(Vec::new()) };
}

/// Gives the buffer this length, and says where it starts.
#[unsafe(no_mangle)]
pub extern "C" fn buffer(length: usize) -> *mut u8 {
    BUFFER.with_borrow_mut(|buffer| {
        buffer.resize(length, 0);
        buffer.as_mut_ptr()
    })
}

/// Replaces the request with `{"reply": …}` or `{"problem": "…"}`, and gives the length of that.
#[unsafe(no_mangle)]
pub extern "C" fn respond() -> usize {
    let request = serde_json::from_slice(&BUFFER.take()).map_err(|cause| cause.to_string().into());
    let reply = match request.and_then(Request::reply) {
        Ok(reply) => json!({"reply": reply}),
        Err(problem) => json!({"problem": problem.to_string()}),
    };
    BUFFER.set(reply.to_string().into_bytes());
    BUFFER.with_borrow(Vec::len)
}

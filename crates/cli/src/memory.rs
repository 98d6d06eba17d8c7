//! The end of a job that outgrows memory: status 3, where the system would abort or kill the process.
//!
//! An allocation fails only at a resource limit. At the end of the machine's memory, or of a control group's, it
//! succeeds and the kernel kills the process later, so the resident size is looked at now and then.

#![expect(unsafe_code, reason = "an allocator is unsafe to implement")]

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::fs::File;
use std::io::{self, Read, Write};
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

/// How many bytes a thread allocates between two looks. A look takes microseconds.
const STRIDE: usize = 8 << 20;

/// The part of the usable memory that may be resident. The rest is for what is allocated between two looks.
const SHARE: f64 = 0.9;

static ALLOWED: AtomicU64 = AtomicU64::new(u64::MAX);

thread_local! {
    static SINCE_LOOK: Cell<usize> = const { Cell::new(0) };
}

#[global_allocator]
static ALLOCATOR: Watched = Watched;

struct Watched;

/// Starts to hold the process to the memory that it may use.
pub(crate) fn watch() {
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    reuse_freed_blocks();
    ALLOWED.store((SHARE * girard::ring::usable_memory()) as u64, Relaxed);
}

/// By default glibc maps each long list afresh, and the page faults take a quarter of a short job. These are the
/// thresholds that it would itself reach after freeing a block of 32 MB.
#[cfg(all(target_os = "linux", target_env = "gnu"))]
fn reuse_freed_blocks() {
    // SAFETY: `mallopt` takes any value, and there is no other thread yet.
    unsafe {
        libc::mallopt(libc::M_MMAP_THRESHOLD, 32 << 20);
        libc::mallopt(libc::M_TRIM_THRESHOLD, 64 << 20);
    }
}

// SAFETY: every call goes to the system's allocator unchanged, and nothing here unwinds.
unsafe impl GlobalAlloc for Watched {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        // SAFETY: the caller's promises are those that `System` needs.
        granted(layout.size(), || unsafe { System.alloc(layout) })
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        // SAFETY: as in `alloc`.
        granted(layout.size(), || unsafe { System.alloc_zeroed(layout) })
    }

    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        // SAFETY: as in `alloc`; the block came from `System`.
        granted(size.saturating_sub(layout.size()), || unsafe { System.realloc(block, layout, size) })
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        // SAFETY: as in `realloc`.
        unsafe { System.dealloc(block, layout) }
    }
}

#[inline]
fn granted(bytes: usize, allocate: impl FnOnce() -> *mut u8) -> *mut u8 {
    let since_look = SINCE_LOOK.get() + bytes;
    SINCE_LOOK.set(since_look);
    if since_look >= STRIDE {
        look(bytes);
    }
    let block = allocate();
    if block.is_null() { give_up() } else { block }
}

#[cold]
fn look(wanted: usize) {
    SINCE_LOOK.set(0);
    if resident_bytes().unwrap_or(0).saturating_add(wanted as u64) > ALLOWED.load(Relaxed) {
        give_up();
    }
}

/// The memory in use that no file backs, as Linux reports it. Nothing is allocated.
fn resident_bytes() -> Option<u64> {
    let mut status = [0; 4096];
    let length = File::open("/proc/self/status").ok()?.read(&mut status).ok()?;
    let line = status[..length].split(|&byte| byte == b'\n').find_map(|line| line.strip_prefix(b"RssAnon:"))?;
    Some(str::from_utf8(line).ok()?.trim_end_matches("kB").trim().parse::<u64>().ok()? << 10)
}

#[cold]
fn give_up() -> ! {
    ALLOWED.store(u64::MAX, Relaxed);
    let _ = io::stderr().write_all(b"error: over the limit on memory: the job needs more than this process may use\n");
    std::process::exit(3)
}

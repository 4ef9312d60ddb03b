//! The floating-point state: the library computes in the default one, whatever the host has set.

use std::cell::Cell;

#[cfg(target_arch = "x86_64")]
mod state {
    use std::arch::asm;

    /// MXCSR: traps, flags, rounding and flush-to-zero. The library never uses the x87 unit.
    pub type State = u32;

    pub fn get() -> State {
        let mut state: State = 0;
        // SAFETY: stores four bytes into a local.
        unsafe { asm!("stmxcsr [{}]", in(reg) &mut state, options(nostack)) };
        state
    }

    pub fn set(state: State) {
        // SAFETY: the value is the default or came from `get`, so no reserved bit is set.
        unsafe { asm!("ldmxcsr [{}]", in(reg) &state, options(nostack)) };
    }

    pub fn set_default() {
        set(0x1f80);
    }
}

#[cfg(target_arch = "aarch64")]
mod state {
    use std::arch::asm;

    /// FPCR, with traps, rounding and flush-to-zero, and FPSR, with the flags. The C libraries of Linux,
    /// macOS and Windows each name their default in another way.
    pub type State = (u64, u64);

    pub fn get() -> State {
        let (control, status): State;
        // SAFETY: reads two registers.
        unsafe {
            asm!("mrs {}, fpcr", "mrs {}, fpsr", out(reg) control, out(reg) status, options(nostack))
        };
        (control, status)
    }

    pub fn set((control, status): State) {
        // SAFETY: the values are the default or came from `get`.
        unsafe {
            asm!("msr fpcr, {}", "msr fpsr, {}", in(reg) control, in(reg) status, options(nostack))
        };
    }

    pub fn set_default() {
        set((0, 0));
    }
}

#[cfg(not(any(target_arch = "x86_64", target_arch = "aarch64")))]
mod state {
    /// Room for the `fenv_t` of any Linux target.
    pub type State = [u64; 8];

    extern "C" {
        fn fegetenv(state: *mut State) -> i32;
        fn fesetenv(state: *const State) -> i32;
    }

    pub fn get() -> State {
        let mut state = State::default();
        // SAFETY: the buffer is at least as large as `fenv_t`.
        unsafe { fegetenv(&mut state) };
        state
    }

    pub fn set(state: State) {
        // SAFETY: the value came from `get`.
        unsafe { fesetenv(&state) };
    }

    /// C's `FE_DFL_ENV`, a macro that each architecture defines in its own way.
    #[cfg(all(target_arch = "powerpc64", target_env = "gnu"))]
    fn default_state() -> *const State {
        extern "C" {
            static __fe_dfl_env: f64;
        }
        (&raw const __fe_dfl_env).cast()
    }

    /// An architecture that is not listed fails to compile here, until its `<fenv.h>` has been read.
    #[cfg(any(
        target_arch = "riscv64",
        target_arch = "s390x",
        target_arch = "loongarch64",
        target_env = "musl"
    ))]
    fn default_state() -> *const State {
        usize::MAX as *const State
    }

    pub fn set_default() {
        // SAFETY: the pointer is the C library's name for the default.
        unsafe { fesetenv(default_state()) };
    }
}

pub use state::set_default;

thread_local! {
    static HOST: Cell<Option<state::State>> = const { Cell::new(None) };
}

/// The optimiser may move arithmetic past a change of state, but not out of a call it cannot see.
#[inline(never)]
fn opaque<T>(body: impl FnOnce() -> T) -> T {
    std::hint::black_box(std::hint::black_box(body)())
}

/// Runs `body`, which must not unwind, in the default state; then restores the host's, flags too.
pub fn as_library<T>(body: impl FnOnce() -> T) -> T {
    let outer = HOST.replace(Some(state::get()));
    set_default();
    let result = opaque(body);
    if let Some(host) = HOST.replace(outer) {
        state::set(host);
    }
    result
}

/// Runs one of the host's callbacks in the host's own state.
pub fn as_host<T>(callback: impl FnOnce() -> T) -> T {
    if let Some(host) = HOST.get() {
        state::set(host);
    }
    let result = opaque(callback);
    HOST.set(Some(state::get()));
    set_default();
    result
}

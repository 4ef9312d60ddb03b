//! Builds and runs host programs against one installed copy of the package.

use std::ffi::OsStr;
use std::fs;
use std::os::fd::AsRawFd;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::LazyLock;

pub const WARNINGS: [&str; 4] = ["-Wall", "-Wextra", "-pedantic", "-Werror"];

pub fn repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

pub fn read(path: &str) -> String {
    fs::read_to_string(repository(path)).unwrap()
}

/// A directory outside the checkout, removed when its test ends.
pub struct Scratch(pub PathBuf);

impl Scratch {
    pub fn new() -> Self {
        static COUNT: AtomicUsize = AtomicUsize::new(0);
        let name =
            format!("blockfmm-{}-{}", std::process::id(), COUNT.fetch_add(1, Ordering::Relaxed));
        let path = std::env::temp_dir().join(name);
        fs::create_dir_all(&path).unwrap();
        Self(path)
    }

    pub fn join(&self, name: &str) -> PathBuf {
        self.0.join(name)
    }

    /// A command that runs here, with a time limit and without the settings that choose threads.
    pub fn command(&self, program: impl AsRef<OsStr>) -> Command {
        let mut command = Command::new("timeout");
        command.arg("900").arg(program).current_dir(&self.0);
        // cargo's library path would put the test build ahead of the installed one.
        let dropped = ["LD_LIBRARY_PATH", "BLOCKFMM_NUM_THREADS", "OMP_", "SLURM_", "MAKEFLAGS"];
        for (name, _) in std::env::vars_os() {
            if dropped.iter().any(|start| name.to_string_lossy().starts_with(start)) {
                command.env_remove(name);
            }
        }
        command
    }

    pub fn valgrind(&self, program: &Path) -> Command {
        let mut command = self.command("valgrind");
        command
            .args(["-q", "--error-exitcode=9", "--leak-check=full", "--fair-sched=yes"])
            .arg(program);
        command
    }

    /// Configures and builds a CMake project in `build`, with warnings as errors.
    pub fn cmake(&self, source: &Path, options: &[&str]) -> PathBuf {
        let flags = ["C", "CXX", "Fortran"]
            .map(|language| format!("-DCMAKE_{language}_FLAGS={}", WARNINGS.join(" ")));
        self.command("cmake")
            .arg("-S")
            .arg(source)
            .args(["-B", "build"])
            .args(flags)
            .args(options)
            .succeeds();
        self.command("cmake").args(["--build", "build", "--parallel", "2"]).succeeds();
        self.join("build")
    }

    /// Compiles a C99 or C++11 host from `tests/c` with the cc crate's compiler, or with `compiler`.
    pub fn compile(&self, compiler: Option<&str>, source: &str, options: &[&str]) -> PathBuf {
        let (cpp, mut build) = (source.ends_with(".cpp"), cc::Build::new());
        build.target(env!("BLOCKFMM_TARGET")).host(env!("BLOCKFMM_TARGET")).cargo_metadata(false);
        build.opt_level(2).debug(false).cpp(cpp).std(if cpp { "c++11" } else { "c99" });
        if let Some(compiler) = compiler {
            build.compiler(compiler);
        }
        let (tool, program) = (build.get_compiler(), self.join("host"));
        let mut command = self.command(tool.path());
        command.args(tool.args()).args(WARNINGS).arg("-I").arg(PREFIX.join("include"));
        command.arg(repository("tests/c").join(source)).arg("-o").arg(&program);
        command.args(options).args(link_options()).arg("-lm").succeeds();
        program
    }
}

impl Drop for Scratch {
    fn drop(&mut self) {
        _ = fs::remove_dir_all(&self.0);
    }
}

pub trait Run {
    /// The exit code and everything printed.
    fn outcome(&mut self) -> (Option<i32>, String);
    fn succeeds(&mut self) -> String;
    fn fails_with(&mut self, cause: &str);
}

impl Run for Command {
    fn outcome(&mut self) -> (Option<i32>, String) {
        let output = self.output().unwrap_or_else(|error| panic!("{self:?}: {error}"));
        (
            output.status.code(),
            String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into(),
        )
    }

    #[track_caller]
    fn succeeds(&mut self) -> String {
        let (code, text) = self.outcome();
        assert!(code == Some(0), "{self:?} ended with {code:?}:\n{text}");
        text
    }

    #[track_caller]
    fn fails_with(&mut self, cause: &str) {
        let (code, text) = self.outcome();
        assert!(code == Some(1) && text.contains(cause), "{self:?} ended with {code:?}:\n{text}");
    }
}

/// Under the target directory, where builds last from one run to the next.
pub fn kept(name: &str) -> PathBuf {
    Path::new(env!("CARGO_TARGET_TMPDIR")).join(name)
}

/// The same for a build of the library, which differs with the portable host.
fn kept_by_host(name: &str) -> PathBuf {
    kept(&format!("{name}{}", if cfg!(portable_host) { "-portable" } else { "" }))
}

/// Lets every CMake build of this checkout share one build of the crate.
pub fn cargo_option() -> String {
    format!("-DBLOCKFMM_CARGO_TARGET_DIR={}", kept_by_host("../cmake").display())
}

/// Waits for the sole use of something kept. Test runners may give each test a process of its own.
pub fn lock(name: &str) -> fs::File {
    let file = fs::File::create(kept(&format!("{name}.lock"))).unwrap();
    // SAFETY: the descriptor is open; closing it unlocks.
    assert_eq!(unsafe { libc::flock(file.as_raw_fd(), libc::LOCK_EX) }, 0);
    file
}

/// Builds the package, and installs it under `prefix`.
pub fn install(prefix: &Path) {
    let _lock = lock("package");
    let (scratch, build) = (Scratch::new(), kept_by_host("package"));
    let options =
        ["-DCMAKE_INSTALL_LIBDIR=lib", "-DCMAKE_Fortran_COMPILER=gfortran", &cargo_option()];
    let flags = [
        format!("-DCMAKE_C_FLAGS={}", WARNINGS.join(" ")),
        format!("-DCMAKE_Fortran_FLAGS=-std=f2003 {}", WARNINGS.join(" ")),
    ];
    scratch
        .command("cmake")
        .arg("-S")
        .arg(repository(""))
        .arg("-B")
        .arg(&build)
        .args(options)
        .args(flags)
        .succeeds();
    // A target that the user has set for other code must not reach this build.
    let mut command = scratch.command("cmake");
    command
        .arg("--build")
        .arg(&build)
        .env("CARGO_BUILD_TARGET", "wasm32-unknown-unknown")
        .succeeds();
    scratch.command("cmake").arg("--install").arg(&build).arg("--prefix").arg(prefix).succeeds();
}

pub static PREFIX: LazyLock<PathBuf> = LazyLock::new(|| {
    install(&kept_by_host("prefix"));
    kept_by_host("prefix")
});

pub fn prefix_option() -> String {
    format!("-DCMAKE_PREFIX_PATH={}", PREFIX.display())
}

pub fn link_options() -> [String; 3] {
    let lib = PREFIX.join("lib").display().to_string();
    [format!("-L{lib}"), format!("-Wl,-rpath,{lib}"), "-lblockfmm".into()]
}

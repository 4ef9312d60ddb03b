//! A failure as the caller sees it: its cause, and a message that lets them fix the call.

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Cause {
    Argument,
    Memory,
    NoSource,
    Busy,
    Cancelled,
    Unsupported,
    Mismatch,
    Transport,
    Buffer,
    Unreached,
    Internal,
}

impl Cause {
    /// The cause that `cause as usize` stands for, as it arrives from another rank.
    pub fn numbered(number: usize) -> Self {
        use Cause::*;
        let all = [
            Argument,
            Memory,
            NoSource,
            Busy,
            Cancelled,
            Unsupported,
            Mismatch,
            Transport,
            Buffer,
            Unreached,
        ];
        all.into_iter().find(|&cause| cause as usize == number).unwrap_or(Internal)
    }
}

#[derive(Clone, Debug)]
pub struct Error {
    pub cause: Cause,
    pub message: String,
    /// Whether there is nothing left to tell the other ranks.
    pub shared: bool,
}

pub type Result<T> = std::result::Result<T, Error>;

/// What a call that succeeded has to report.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Notice {
    None,
    NoInterface,
    SomeUnreached,
    SurfaceOpen,
}

impl Error {
    pub fn new(cause: Cause, message: impl Into<String>) -> Self {
        Self { cause, message: message.into(), shared: false }
    }

    pub fn argument(message: impl Into<String>) -> Self {
        Self::new(Cause::Argument, message)
    }

    pub fn memory(bytes: usize) -> Self {
        Self::new(Cause::Memory, format!("out of memory: could not allocate {bytes} bytes"))
    }

    /// Marks an error that every rank has met at the same point, or that cannot be told.
    pub fn on_every_rank(self) -> Self {
        Self { shared: true, ..self }
    }
}

/// Returns an invalid-argument error, with a formatted message, unless the condition holds.
macro_rules! require {
    ($condition:expr, $($message:tt)+) => {
        let holds: bool = $condition;
        if !holds {
            return Err($crate::error::Error::argument(format!($($message)+)));
        }
    };
}
pub(crate) use require;

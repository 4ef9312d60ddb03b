//! A failure as the caller sees it: a status and a message that lets them fix the call.

use crate::constants::{FMM_ERROR_ARGUMENT, FMM_ERROR_MEMORY};

#[derive(Clone, Debug)]
pub struct Error {
    pub status: i32,
    pub message: String,
}

pub type Result<T> = std::result::Result<T, Error>;

impl Error {
    pub fn new(status: i32, message: impl Into<String>) -> Self {
        let message = message.into();
        Self { status, message }
    }

    pub fn argument(message: impl Into<String>) -> Self {
        Self::new(FMM_ERROR_ARGUMENT, message)
    }

    pub fn memory(bytes: usize) -> Self {
        let message = format!("out of memory: could not allocate {bytes} bytes");
        Self::new(FMM_ERROR_MEMORY, message)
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

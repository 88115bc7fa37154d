//! The reasons why an answer to a lesson's question cannot be checked.

/// Why the student's scenario cannot be measured as a question asks.
#[derive(Debug, thiserror::Error)]
pub enum CheckError {
    #[error("With these settings, `{measure}` is not a number.")]
    NotANumber { measure: String },
    #[error("The processor is not running assembly. Go back to the editor.")]
    NotRunningAssembly,
    #[error("The program must keep its input: `var reading[i: 1..6] copies 3 := 10 * i`.")]
    LadderInputChanged,
}

into_input_error!(CheckError);

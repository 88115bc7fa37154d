//! Packs a text or a file for a link: raw DEFLATE in URL-safe Base64.
//!
//! The compression may start from a dictionary. With a built-in program as the dictionary, an edit
//! of that program costs little more than what was changed.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::deflate::core::{
    CompressorOxide, TDEFLFlush, compress_to_output, create_comp_flags_from_zip_params,
};
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_with_limit};
use upset_base::InputError;

use super::MAX_BYTES;
use super::error::ScenarioError;

/// Packs a text or a file, against a dictionary that may be empty.
///
/// The library has no preset dictionaries, so the dictionary is compressed first and that output is
/// dropped.
pub fn pack(text: impl AsRef<[u8]>, dictionary: &str) -> String {
    let mut compressor =
        Box::new(CompressorOxide::new(create_comp_flags_from_zip_params(9, -15, 0)));
    compress_to_output(&mut compressor, dictionary.as_bytes(), TDEFLFlush::Sync, |_| true);
    let mut packed = Vec::new();
    compress_to_output(&mut compressor, text.as_ref(), TDEFLFlush::Finish, |bytes| {
        packed.extend_from_slice(bytes);
        true
    });
    URL_SAFE_NO_PAD.encode(packed)
}

fn damaged() -> InputError {
    ScenarioError::DamagedPacking.into()
}

/// Unpacks what [`pack`] made of a text, given the same dictionary.
pub fn unpack(packed: &str, dictionary: &str) -> Result<String, InputError> {
    String::from_utf8(unpack_bytes(packed, dictionary)?).map_err(|_| damaged())
}

/// Unpacks what [`pack`] made of any bytes, given the same dictionary. More than 1 MiB is refused.
pub fn unpack_bytes(packed: &str, dictionary: &str) -> Result<Vec<u8>, InputError> {
    // Mail programs wrap long links.
    let packed: String = packed.split_whitespace().collect();
    let length = dictionary.len() as u16;
    // The dictionary goes in front, as a block that is stored rather than compressed.
    let mut stream =
        [&[0][..], &length.to_le_bytes(), &(!length).to_le_bytes(), dictionary.as_bytes()].concat();
    stream.extend(URL_SAFE_NO_PAD.decode(packed).map_err(|_| damaged())?);
    match decompress_to_vec_with_limit(&stream, dictionary.len() + MAX_BYTES) {
        Ok(mut bytes) => Ok(bytes.split_off(dictionary.len())),
        Err(error) if error.status == TINFLStatus::HasMoreOutput => {
            Err(ScenarioError::UnpacksTooLarge.into())
        }
        Err(_) => Err(damaged()),
    }
}

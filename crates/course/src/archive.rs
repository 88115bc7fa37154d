//! Zip archives, read and written in memory.

use std::io::Write;

use crc::{CRC_32_ISO_HDLC, Crc};
use miniz_oxide::deflate::compress_to_vec;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_with_limit};
use rawzip::extra_fields::{ExtraFieldId, ExtraFields};
use rawzip::{CompressionMethod, ZipArchive, ZipArchiveWriter};
use upset_base::InputError;
use upset_base::text::MAX_BYTES;
use upset_riscv::file::{is_binary_program, slimmed};

/// The most bytes that an archive may have. The same limit applies to all that is unpacked from it.
pub const MAX_ARCHIVE_BYTES: usize = 64 << 20;
/// The most bytes that an ELF file in an archive may have, before its debugging information is cut
/// down.
const MAX_PROGRAM_BYTES: u64 = 8 << 20;
const MAX_FILES: usize = 5000;
/// The checksum of zip files. Rawzip has its own, but its tables would add 16 KB to the page.
static CRC: Crc<u32> = Crc::<u32>::new(&CRC_32_ISO_HDLC);
/// The characters of code page 437 from byte 0x80 on. Old zip programs write names in it.
const CP437: &str = "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u{a0}";

/// Why an archive, or one file in it, cannot be unpacked.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum ArchiveError {
    #[error("The archive is larger than the limit of 64 MiB. Split it.")]
    TooLarge,
    #[error("The archive unpacks to more than the limit of 64 MiB. Split it.")]
    TooLargeUnpacked,
    #[error("The archive holds more than the limit of 5,000 files. Split it.")]
    TooManyFiles,
    #[error("The archive is damaged or cut short. Download it again.")]
    Damaged,
    #[error("The archive holds no files.")]
    Empty,
    #[error("The file is larger than the limit of 1 MiB.")]
    FileTooLarge,
    #[error("The file is larger than its archive says.")]
    FileLargerThanStated,
    #[error("The file is protected by a password.")]
    FileEncrypted,
    #[error("The file is packed by a method other than Deflate.")]
    UnknownMethod,
    #[error("The file is damaged in its archive.")]
    FileDamaged,
    /// The archive's own bytes could not be read.
    #[error(transparent)]
    Unreadable(InputError),
    /// A large ELF file could not be cut down to the size of an entry.
    #[error(transparent)]
    Executable(#[from] InputError),
}

into_input_error!(ArchiveError);

/// A file in an archive: its path, and its bytes or the reason why they cannot be read.
pub type Member = (String, Result<Vec<u8>, ArchiveError>);

/// Whether a file starts as a zip archive does.
pub fn is_archive(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"PK\x05\x06")
}

/// Unpacks the files of an archive. `allowance` is how many bytes may still be unpacked, and each
/// file is taken off it.
pub fn unpack(bytes: &[u8], allowance: &mut usize) -> Result<Vec<Member>, ArchiveError> {
    if bytes.len() > MAX_ARCHIVE_BYTES {
        return Err(ArchiveError::TooLarge);
    }
    let damaged = |_| ArchiveError::Damaged;
    let archive = ZipArchive::from_slice(bytes).map_err(damaged)?;
    let mut headers = archive.entries();
    let mut members = Vec::new();
    while let Some(header) = headers.next_entry().map_err(damaged)? {
        if header.is_dir() {
            continue;
        }
        if members.len() == MAX_FILES {
            return Err(ArchiveError::TooManyFiles);
        }
        let mut read = || {
            let packed = archive.get_entry(header.wayfinder()).map_err(damaged)?.data();

            // An ELF file may be larger than other files, since it may be mostly debugging
            // information, which is cut out below.
            let start =
                || decompress_to_vec_with_limit(packed, 64).unwrap_or_else(|error| error.output);
            let is_large = header.uncompressed_size_hint() > MAX_BYTES as u64;
            let is_large_program = is_large
                && header.uncompressed_size_hint() <= MAX_PROGRAM_BYTES
                && is_binary_program(&start());
            if header.flags().is_encrypted() {
                return Err(ArchiveError::FileEncrypted);
            } else if is_large && !is_large_program {
                return Err(ArchiveError::FileTooLarge);
            }
            // Charge the larger of the packed and unpacked sizes: a hostile archive can make either
            // one huge while the other is small.
            let size = header.uncompressed_size_hint() as usize;
            *allowance = allowance
                .checked_sub(size.min(MAX_BYTES).max(packed.len()))
                .ok_or(ArchiveError::TooLargeUnpacked)?;
            let bytes = match header.compression_method() {
                CompressionMethod::STORE => Some(packed.to_vec()),
                CompressionMethod::DEFLATE => {
                    match decompress_to_vec_with_limit(packed, size + 1) {
                        Err(error) if error.status == TINFLStatus::HasMoreOutput => {
                            return Err(ArchiveError::FileLargerThanStated);
                        }
                        unpacked => unpacked.ok(),
                    }
                }
                _ => return Err(ArchiveError::UnknownMethod),
            };
            let bytes = bytes
                .filter(|bytes| CRC.checksum(bytes) == header.crc32())
                .ok_or(ArchiveError::FileDamaged)?;
            Ok(if is_large_program { slimmed(&bytes)?.unwrap_or(bytes) } else { bytes })
        };
        let path = name_of(header.file_path().as_bytes(), header.extra_fields()).replace('\\', "/");
        members.push((path, read()));
    }
    Ok(members)
}

/// Decodes the name of a file in an archive.
///
/// A name is in UTF-8, or else in code page 437, perhaps with a copy in UTF-8 in an extra field
/// (APPNOTE 4.6.9 and appendix D). The flag that announces UTF-8 is ignored, since many programs
/// leave it out.
fn name_of(bytes: &[u8], mut extras: ExtraFields) -> String {
    let unicode = extras.find(|(id, _)| *id == ExtraFieldId::INFO_ZIP_UNICODE_PATH);
    let unicode = unicode.and_then(|(_, field)| {
        field.strip_prefix(&[1])?.strip_prefix(&CRC.checksum(bytes).to_le_bytes())
    });
    let letter = |byte: &u8| {
        byte.checked_sub(0x80)
            .and_then(|high| CP437.chars().nth(high.into()))
            .unwrap_or((*byte).into())
    };
    String::from_utf8(unicode.unwrap_or(bytes).into())
        .unwrap_or_else(|_| bytes.iter().map(letter).collect())
}

/// Writes an archive of some files, each given as its path and its bytes.
pub fn pack(files: &[(&str, &[u8])]) -> Result<Vec<u8>, rawzip::Error> {
    let mut archive = ZipArchiveWriter::new(Vec::new());
    for (name, bytes) in files {
        let file = archive.new_file(*name).compression_method(CompressionMethod::DEFLATE);
        let (mut entry, _) = file.start()?;
        // Compress as little as possible: the lab's page is mostly compressed already, and the
        // browser must not freeze. An `.xz` file is not compressed again at all.
        entry.write_all(&compress_to_vec(bytes, u8::from(!name.ends_with(".xz"))))?;
        entry.finish(rawzip::DataDescriptorOutput::new(CRC.checksum(bytes), bytes.len() as u64))?;
    }
    archive.finish()
}

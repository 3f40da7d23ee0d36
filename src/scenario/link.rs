//! A whole file inside the fragment of an address: `1.`, then zlib in URL-safe base64.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::deflate::compress_to_vec_zlib;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_zlib_with_limit};

use super::limits::MAX_UNPACKED_LINK_BYTES;
use super::problem::Problem;

const VERSION: u32 = 1;

/// What comes before a packed scenario in an address.
pub const RUN: &str = "#run=";
/// What comes before a packed lesson or challenge.
pub const LESSON: &str = "#lesson=";

pub fn pack(text: &str) -> String {
    // A run too long for a link is still packed for the autosave, where speed matters more.
    let effort = if text.len() < 200_000 { 9 } else { 1 };
    format!("{VERSION}.{}", URL_SAFE_NO_PAD.encode(compress_to_vec_zlib(text.as_bytes(), effort)))
}

pub fn unpack(packed: &str) -> Result<String, Problem> {
    let damaged = || {
        Problem::new("this link is damaged, perhaps cut short when it was copied; ask for it again, or for the file")
    };
    let too_large =
        || Problem::new(format!("this link unpacks to more than the limit of {} MB", MAX_UNPACKED_LINK_BYTES >> 20));
    if packed.len() > MAX_UNPACKED_LINK_BYTES {
        return Err(too_large());
    }
    let (version, payload) = packed.split_once('.').ok_or_else(damaged)?;
    match version.parse().map_err(|_| damaged())? {
        VERSION => {}
        0 => return Err(damaged()),
        newer => {
            return Err(Problem::new(format!(
                "this link (version {newer}) needs a newer Freeslot; reload the page to update it"
            )));
        }
    }
    // Mail wraps long lines, and sentences leave their punctuation on a link.
    let payload: String = payload.trim_end().trim_end_matches(['.', ',', ')', '>', '=']).split_whitespace().collect();
    let bytes = URL_SAFE_NO_PAD.decode(payload).map_err(|_| damaged())?;
    let text = decompress_to_vec_zlib_with_limit(&bytes, MAX_UNPACKED_LINK_BYTES);
    let text =
        text.map_err(|error| if error.status == TINFLStatus::HasMoreOutput { too_large() } else { damaged() })?;
    String::from_utf8(text).map_err(|_| damaged())
}

/// The file that a pasted address holds, or the text itself if it is no address.
pub fn resolve(text: &str) -> Result<std::borrow::Cow<'_, str>, Problem> {
    let packed = [RUN, LESSON].into_iter().find_map(|marker| text.split_once(marker));
    match packed.filter(|(before, _)| !before.contains('{')) {
        Some((_, packed)) => unpack(packed).map(Into::into),
        None => Ok(text.into()),
    }
}

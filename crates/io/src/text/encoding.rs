//! From bytes to text.

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::{Caution, CautionKind, ReadError};

pub(crate) struct Decoded<'a> {
    /// Every line ends in `\n`.
    pub(crate) text: Cow<'a, str>,
    pub(crate) encoding: String,
    pub(crate) caution: Option<Caution>,
}

const REMEDY: &str = "name the encoding with --encoding, as in --encoding windows-1251, or save the file as UTF-8";

pub(crate) fn decode<'a>(bytes: &'a [u8], label: Option<&str>) -> Result<Decoded<'a>, ReadError> {
    let named = label.map(|label| {
        let alias = label.to_lowercase().replace("cp932", "shift_jis").replace("cp949", "euc-kr");
        Encoding::for_label_no_replacement(alias.replace("latin-1", "latin1").as_bytes()).ok_or_else(|| {
            ReadError::new(
                format!("`{label}` is not a known encoding"),
                "use one such as utf-8, utf-16 or windows-1252",
            )
        })
    });
    let marked = Encoding::for_bom(bytes);
    let body = &bytes[marked.map_or(0, |(_, length)| length)..];
    let certain = marked.map(|(encoding, _)| encoding).or(named.transpose()?).or_else(|| unmarked_utf16(body));
    let mut decoded = match certain {
        Some(encoding) => {
            let text = encoding.decode_without_bom_handling_and_without_replacement(body).ok_or_else(|| {
                ReadError::new(format!("the file is not valid {}; it may be cut short", encoding.name()), REMEDY)
            })?;
            let mark = if marked.is_some() { " with a byte-order mark" } else { "" };
            Decoded { text, encoding: format!("{}{mark}", encoding.name()), caution: None }
        }
        None => match std::str::from_utf8(body) {
            Ok(text) => Decoded { text: text.into(), encoding: UTF_8.name().to_owned(), caution: None },
            Err(_) => decode_legacy(body),
        },
    };
    refuse_binary(&decoded.text)?;
    if decoded.text.contains('\r') {
        decoded.text = decoded.text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n").into();
    }
    Ok(decoded)
}

/// In UTF-16 every other byte of a digit or Latin letter is zero.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let pairs = || bytes.chunks_exact(2).take(500);
    let mostly_zero =
        |side: usize| pairs().filter(|pair| pair[side] == 0 && pair[1 - side] != 0).count() * 2 > pairs().count();
    [(1, UTF_16LE), (0, UTF_16BE)].into_iter().find(|(side, _)| mostly_zero(*side)).map(|(_, encoding)| encoding)
}

fn decode_legacy(bytes: &[u8]) -> Decoded<'_> {
    let western = |bytes| WINDOWS_1252.decode_without_bom_handling(bytes).0;
    let doubt = |symptom: &str, cause: &str| Some(Caution::new(CautionKind::AssumedEncoding, symptom, cause, REMEDY));
    let sound: usize = bytes.utf8_chunks().map(|chunk| chunk.valid().chars().filter(|c| !c.is_ascii()).count()).sum();
    if sound >= bytes.utf8_chunks().map(|chunk| chunk.invalid().len()).sum() {
        let text: String =
            bytes.utf8_chunks().flat_map(|chunk| [chunk.valid().into(), western(chunk.invalid())]).collect();
        let caution = doubt("some bytes are not valid UTF-8", "they were read as Windows-1252, and the rest as UTF-8");
        return Decoded { text: text.into(), encoding: "UTF-8 and windows-1252".to_owned(), caution };
    }
    // Western words have at most two accented letters in a row, as in "ação".
    let foreign = bytes.windows(4).any(|run| !run.iter().any(u8::is_ascii));
    let cause = "it was read as Windows-1252, but it looks like another code page, so names and labels may be garbled";
    let caution = doubt("the file's encoding is not UTF-8", cause).filter(|_| foreign);
    Decoded { text: western(bytes), encoding: WINDOWS_1252.name().to_owned(), caution }
}

fn refuse_binary(text: &str) -> Result<(), ReadError> {
    let sample = || text.chars().take(2000);
    let controls = sample().filter(|c| c.is_control() && !c.is_whitespace()).count();
    if controls > 4 && controls * 20 > sample().count() {
        return Err(ReadError::new("the file is neither text nor a format that cavaco reads", "export it as CSV"));
    }
    Ok(())
}

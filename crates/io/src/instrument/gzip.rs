//! Files compressed with gzip.

use std::io::Read;

use flate2::bufread::MultiGzDecoder;

use super::parts::damaged;
use crate::ReadError;

pub(crate) fn is_gzip(bytes: &[u8]) -> bool {
    bytes.starts_with(&[0x1f, 0x8b])
}

pub(crate) fn unpack(bytes: &[u8], limit: u64) -> Result<Vec<u8>, ReadError> {
    let mut content = Vec::new();
    (MultiGzDecoder::new(bytes).take(limit + 1).read_to_end(&mut content))
        .map_err(|error| damaged(format!("the gzip file cannot be unpacked: {error}")))?;
    if content.len() as u64 > limit {
        let cause = format!("the file unpacks to more than the limit of {} MiB", limit >> 20);
        return Err(ReadError::new(cause, "unpack it first, or export a shorter stretch"));
    }
    if is_gzip(&content) {
        return Err(ReadError::new("the file was compressed twice", "unpack it once"));
    }
    Ok(content)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn unpacking_stops_at_the_limit() {
        let mut packed = Vec::new();
        let zeros = std::io::repeat(b'0').take((1 << 20) + 1);
        flate2::read::GzEncoder::new(zeros, flate2::Compression::fast()).read_to_end(&mut packed).unwrap();
        assert!(unpack(&packed, 1 << 20).unwrap_err().cause.contains("limit of 1 MiB"));
        assert_eq!(unpack(&packed, (1 << 20) + 1).unwrap().len(), (1 << 20) + 1);
    }
}

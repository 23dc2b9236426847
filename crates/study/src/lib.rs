//! Study files, claims and the analyses of cavaco.

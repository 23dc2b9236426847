//! Reading files, through the public interface.

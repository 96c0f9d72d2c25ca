//! A layout on its way to someone else: in a link, or as a file.

#[cfg(feature = "documents")]
mod files;
mod link;
#[cfg(test)]
mod tests;

#[cfg(feature = "documents")]
pub(crate) use files::{write_csv, write_dxf};
pub(crate) use link::{LINK_NAME, is_same_picture, read_link, write_link};

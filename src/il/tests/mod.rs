mod accepted;
mod errors;
mod files;
mod limits;
mod no_panic;

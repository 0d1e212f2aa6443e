//! From typed IL to FFL.

use crate::il::typed;

pub fn lower(_chain: &typed::Chain) -> super::Chain {
    unimplemented!()
}

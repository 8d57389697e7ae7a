//! Storage units that have a square or cube root.

use super::compound::Product;
use super::{Si, Unit};
use crate::marker::Sealed;

/// A storage unit that has an `N`-th root: [`Si`], or the `N`-th power of a unit.
#[diagnostic::on_unimplemented(
    message = "the unit `{Self}` has no root of degree {N}",
    note = "call `to_si()` first"
)]
pub trait UnitRoot<const N: u8>: Unit + Sealed {
    /// That root.
    type Output: Unit;
}

impl Sealed for Si {}
impl<A, B> Sealed for Product<A, B> {}

#[diagnostic::do_not_recommend]
impl<const N: u8> UnitRoot<N> for Si {
    type Output = Si;
}

#[diagnostic::do_not_recommend]
impl<U: Unit> UnitRoot<2> for Product<U, U> {
    type Output = U;
}

#[diagnostic::do_not_recommend]
impl<U: Unit> UnitRoot<3> for Product<Product<U, U>, U> {
    type Output = U;
}

//! The dimension of each number of an axis, as a list of any length.

use crate::Dimension;
use crate::dimensions::Dimensionless;

pub trait Chain {
    type First: Dimension;
    type Rest: Chain;
    type EachPer<X: Dimension>: Chain;
    /// Each dimension divided by the one at the same position in `Other`.
    type Over<Other: Chain>: Chain;
    /// The product of those quotients.
    type Ratio<Other: Chain>: Dimension;
}

/// The empty list.
pub struct End;
pub struct Link<D, Rest>(D, Rest);

impl Chain for End {
    type First = Dimensionless;
    type Rest = End;
    type EachPer<X: Dimension> = End;
    type Over<Other: Chain> = End;
    type Ratio<Other: Chain> = Dimensionless;
}

impl<D: Dimension, Rest: Chain> Chain for Link<D, Rest> {
    type First = D;
    type Rest = Rest;
    type EachPer<X: Dimension> = Link<D::Per<X>, Rest::EachPer<X>>;
    type Over<Other: Chain> = Link<D::Per<Other::First>, Rest::Over<Other::Rest>>;
    type Ratio<Other: Chain> = <D::Per<Other::First> as Dimension>::Times<Rest::Ratio<Other::Rest>>;
}

/// A list that is not empty. The parameters are only for the error message.
#[diagnostic::on_unimplemented(
    message = "the axis `{A}` has no entry {I}",
    label = "entries are counted from zero"
)]
pub trait IsEntry<A, const I: usize> {}

#[diagnostic::do_not_recommend]
impl<D, Rest, A, const I: usize> IsEntry<A, I> for Link<D, Rest> {}

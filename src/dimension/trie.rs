//! Finds the one type that stands for a set of exponents.

use super::exponent::Exponent;
use super::label::{CurrentSlot, RestLabel};
use super::list::List;
use super::{Dimension, named};

pub type Lookup<Mass, Length, Time, Rest> = <<Time as Exponent>::TimeChild<
    <Length as Exponent>::LengthChild<<Mass as Exponent>::MassChild<<Rest as List>::Branch>>,
> as Leaf>::Or<Mass, Length, Time, Rest>;

pub trait Leaf {
    /// The named dimension, or else the labelled form of these exponents.
    type Or<Mass: Exponent, Length: Exponent, Time: Exponent, Rest: List>: Dimension;
}

pub struct Hit<D>(D);
/// The node for exponents that no named dimension has.
pub struct Miss;

impl<D: Dimension> Leaf for Hit<D> {
    type Or<Mass: Exponent, Length: Exponent, Time: Exponent, Rest: List> = D;
}

impl Leaf for Miss {
    type Or<Mass: Exponent, Length: Exponent, Time: Exponent, Rest: List> =
        <Rest::Labels<CurrentSlot> as RestLabel>::Dimension<Mass, Length, Time>;
}

include!("generated/trie.rs");
